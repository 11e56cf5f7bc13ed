using System.Collections.ObjectModel;
using System.Globalization;

namespace VariatePS;

/// <summary>A drawn column, and how closely a simulation's result follows it.</summary>
public sealed class SimulationDriver
{
    /// <summary>An unrelated column's correlation passes this many standard errors once in 16,000 times.</summary>
    private const double NoiseErrors = 4;

    /// <summary>Anything weaker explains less than a quarter of a percent of the result.</summary>
    private const double LeastWorthNaming = 0.05;

    /// <summary>A correlation below this share of a column's whole effect hides that the effect turns.</summary>
    private const double LeastShareShown = 0.5;

    /// <summary>A quarter of the variance. Less could be an outlier that happens to meet a rare value.</summary>
    private const double LeastBySize = 0.5;

    /// <param name="name">The column's name.</param>
    /// <param name="correlation">Spearman's correlation, or null for a column of categories.</param>
    /// <param name="ratio">The correlation ratio over its categories, or over bands of its values.</param>
    /// <param name="bySize">The root of the share of the result's own variance that it explains.</param>
    /// <param name="trials">How many trials those come from.</param>
    internal SimulationDriver(string name, double? correlation, double ratio, double bySize, int trials)
    {
        Name = name;
        Correlation = correlation ?? ratio;
        bool isCategory = correlation is null;
        HasDirection = !isCategory;

        // Only the square of a ratio is as steady as a correlation, so it needs a wider berth.
        double noise = NoiseErrors / Math.Sqrt(trials);
        bool isRatioClear = ratio >= Math.Max(LeastWorthNaming, 2 * noise);
        Turns = isRatioClear && Math.Abs(Correlation) < LeastShareShown * ratio;
        Strength = Turns ? ratio : Math.Abs(Correlation);
        IsClear = isCategory || Turns ? isRatioClear : Strength >= Math.Max(LeastWorthNaming, noise);

        // Ranks ignore size, so they hide a rare, large loss that decides the average.
        if (bySize >= Math.Max(LeastBySize, 2 * noise) && Strength < LeastShareShown * bySize)
        {
            (Strength, IsClear) = (bySize, true);
            HasDirection = HasDirection && Math.Abs(Correlation) >= noise;
        }
    }

    public string Name { get; }

    /// <summary>
    /// Spearman's rank correlation with the result, from -1 to 1. Text has no order, so for it this runs from 0 to 1.
    /// </summary>
    public double Correlation { get; }

    /// <summary>Whether it can be said to raise or lower the result. Text cannot.</summary>
    internal bool HasDirection { get; }

    /// <summary>Whether the result rises over some of the column's range and falls over the rest.</summary>
    internal bool Turns { get; }

    /// <summary>From 0 to 1. It orders the drivers.</summary>
    internal double Strength { get; }

    /// <summary>Whether it is too strong to be chance, and strong enough to matter.</summary>
    internal bool IsClear { get; }

    internal string CorrelationText => (Math.Round(Correlation, 2) + 0.0).ToString("F2", CultureInfo.InvariantCulture);

    public override string ToString() => $"{Name} {CorrelationText}";
}

/// <summary>A result's drivers, the strongest first. As text, and so in a CSV file, they are one line.</summary>
public sealed class SimulationDriverCollection : ReadOnlyCollection<SimulationDriver>
{
    internal SimulationDriverCollection(List<SimulationDriver> drivers)
        : base(drivers)
    {
    }

    public override string ToString() => string.Join("; ", this);
}
