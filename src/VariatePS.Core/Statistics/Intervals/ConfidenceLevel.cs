using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Statistics;

/// <summary>Which ends of an interval are asked for. One end alone takes all the risk.</summary>
internal enum Sides
{
    Both,
    Lower,
    Upper,
}

/// <summary>How often an interval is to hold the true value.</summary>
internal readonly record struct ConfidenceLevel
{
    public const double Default = 0.95;

    private const double Least = 0.5;
    private const double Most = 0.999999;

    /// <summary>Rounding to these makes 1 - 0.95 the 0.05 that scripts compare a p-value with.</summary>
    private const int Decimals = 14;

    /// <param name="level">A share, or a percentage from 50. The two ranges do not meet.</param>
    public ConfidenceLevel(double level)
    {
        Value = level > 1 ? Math.Round(level / 100, Decimals) : level;
        if (Value is not (>= Least and <= Most))
        {
            throw Guard.Broken("Level", "from 50% to 99.9999%, written as 0.95, 95 or '95%'", level);
        }
    }

    public double Value { get; }

    public Sides Sides { get; init; }

    /// <summary>How many intervals are to hold together. They share the risk equally (Bonferroni).</summary>
    public int Comparisons { get; init; } = 1;

    /// <summary>The chance that one interval misses.</summary>
    public double Alpha => Math.Round(1 - Value, Decimals) / Comparisons;

    /// <summary>The chance of a miss at each end that is asked for.</summary>
    public double Tail => Sides == Sides.Both ? Alpha / 2 : Alpha;

    /// <summary>The normal score that leaves <see cref="Tail"/> beyond it.</summary>
    public double Z => -StandardNormal.Quantile(Tail);

    /// <summary>Student's t that leaves <see cref="Tail"/> beyond it.</summary>
    public double T(double df) => new TDistribution(df).InverseTail(Tail, upper: true);

    public override string ToString() => Show.Number(Math.Round(100 * Value, Decimals - 4)) + "%";
}
