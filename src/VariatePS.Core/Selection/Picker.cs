using System.Collections;

namespace VariatePS;

/// <summary>Is shown the items of one collection or group in order, and then gives the sample.</summary>
internal abstract class Picker
{
    /// <summary>How many items it has been shown.</summary>
    public long Population { get; protected set; }

    /// <summary>How many of them have a weight above 0.</summary>
    public virtual long Eligible => Population;

    /// <summary>R's picks need the number of items first. The other engines keep only the sample, where its size is known.</summary>
    public static Picker Create(SampleRequest request, RandomSource source, bool weighted) =>
        source.Engine == RandomEngine.R || request.Replace || request.Count is not (long count and > 0) ? new CollectingPicker(request, source, weighted)
        : weighted ? new WeightedReservoir(source, count)
        : new Reservoir(source, count);

    public abstract void Add(object? item, double weight);

    /// <summary>All the items at once, unweighted. An override may go faster, but must give the same picks.</summary>
    public virtual void AddAll(IList items)
    {
        foreach (object? item in items)
        {
            Add(item, 1);
        }
    }

    /// <param name="size">From <see cref="SampleRequest.SizeFor"/>.</param>
    public abstract IEnumerable<object?> Pick(long size);
}
