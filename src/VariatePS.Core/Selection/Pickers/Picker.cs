using System.Collections;

namespace VariatePS.Selection;

/// <summary>Is shown the items of one collection or group in order, and then gives the sample.</summary>
internal abstract class Picker
{
    /// <summary>How many items it has been shown.</summary>
    public long Population { get; protected set; }

    /// <summary>How many of them have a weight above 0.</summary>
    public virtual long Eligible => Population;

    /// <summary>The sum of their weights.</summary>
    public double Weight { get; set; }

    /// <summary>How many of the coming items it need not see, if there are no weights.</summary>
    public virtual long Unwanted => 0;

    /// <param name="item">Makes the item. It is called at once or never, so a row that is passed over is free.</param>
    /// <param name="weight">Its weight, already checked.</param>
    public abstract void Add(Func<object?> item, double weight);

    /// <summary>Counts items without seeing them: at most <see cref="Unwanted"/>.</summary>
    public void PassOver(long count) => Population += count;

    /// <summary>All the items at once, unweighted. It gives the same picks as adding each.</summary>
    public virtual void AddAll(IList items)
    {
        int index = 0;
        Func<object?> current = () => items[index];
        while (Unwanted < items.Count - Population)
        {
            PassOver(Unwanted);
            index = (int)Population;
            Add(current, 1);
        }

        Population = items.Count;
    }

    /// <param name="size">From <see cref="SampleSizes"/>.</param>
    public abstract IEnumerable<object?> Pick(long size);
}
