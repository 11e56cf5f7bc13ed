using VariatePS.Distributions;
using VariatePS.Numerics;

namespace VariatePS.Statistics;

/// <summary>How many of a sample's values are true. Effective counts need not be whole.</summary>
internal readonly record struct Hits(double Count, double Trials)
{
    /// <summary>How many there are of the rarer kind.</summary>
    public double Rarer => Math.Min(Count, Trials - Count);

    public bool AreWhole => Count == Math.Floor(Count) && Trials == Math.Floor(Trials);

    /// <summary>The distribution whose quantiles are the exact lower limits (Clopper and Pearson 1934).</summary>
    public BetaDistribution LowerLimit => new(Count, Trials - Count + 1);

    public BetaDistribution UpperLimit => new(Count + 1, Trials - Count);

    public static Hits In(double[] values) => new(values.Count(value => value == 1), values.Length);

    /// <summary>The counts of independent values that would say as much (Korn and Graubard 1998).</summary>
    public Hits Over(double designEffect) => new(Count / designEffect, Trials / designEffect);
}

/// <summary>
/// Exact intervals for proportions. Those for a difference are melded from each proportion's own limits (Fay, Proschan
/// and Brittain 2015; for pairs, Fay and Lumbard 2021), which is what makes them agree with the exact tests.
/// </summary>
internal static class ProportionIntervals
{
    /// <summary>Averages run over normal scores in this many steps on each side of 0.</summary>
    private const int Steps = 350;

    private const double StepWidth = 0.02;

    public static Inference OfOne(Hits hits, ConfidenceLevel level, double target = 0)
    {
        (BetaDistribution low, BetaDistribution high) = (hits.LowerLimit, hits.UpperLimit);
        double atLeastTarget = hits.Count == hits.Trials ? 1 : high.Tail(target, upper: true);
        LowerBound rise = new(low.InverseTail(level.Tail, upper: false), low.Cdf(target));
        LowerBound fall = new(-high.InverseTail(level.Tail, upper: true), atLeastTarget);
        return Inference.FromBounds(IntervalMethod.ExactBinomial, rise, fall);
    }

    public static Inference OfDifference(Hits sample, Hits reference, ConfidenceLevel level) =>
        Inference.FromBounds(IntervalMethod.Fisher, Meld(sample, reference, level), Meld(reference, sample, level));

    /// <param name="rises">The pairs that went from false to true.</param>
    /// <param name="falls">Those that went from true to false.</param>
    /// <param name="pairs">All the pairs.</param>
    /// <param name="level">The confidence level.</param>
    public static Inference OfPairs(double rises, double falls, double pairs, ConfidenceLevel level)
    {
        Hits changes = new(rises + falls, pairs);
        return Inference.FromBounds(
            IntervalMethod.McNemar, MeldPairs(rises, changes, level), MeldPairs(falls, changes, level));
    }

    private static LowerBound Meld(Hits high, Hits low, ConfidenceLevel level)
    {
        double? pValue = high.AreWhole && low.AreWhole ? FisherTail(high, low) : null;

        // Averaging over the narrower limit leaves a smooth function to average.
        (BetaDistribution top, BetaDistribution bottom) = (high.LowerLimit, low.UpperLimit);
        return top.Variance < bottom.Variance
            ? Solve(top, (value, difference) => bottom.Tail(value - difference, upper: true), pValue, level)
            : Solve(bottom, (value, difference) => top.Cdf(value + difference), pValue, level);
    }

    private static double FisherTail(Hits high, Hits low)
    {
        long hits = (long)(high.Count + low.Count);
        HypergeometricDistribution byChance = new(hits, (long)(high.Trials + low.Trials) - hits, (long)high.Trials);
        return byChance.Tail(high.Count - 1, upper: true);
    }

    /// <summary>The difference is the share of pairs that changed, times the lead of the rises among those.</summary>
    private static LowerBound MeldPairs(double rises, Hits changes, ConfidenceLevel level)
    {
        if (rises == 0)
        {
            return new(-changes.UpperLimit.InverseTail(level.Tail, upper: true), 1);
        }

        BetaDistribution riseShare = new Hits(rises, changes.Count).LowerLimit;
        double pValue = riseShare.Cdf(0.5);
        BetaDistribution changeShare = pValue < level.Tail ? changes.LowerLimit : changes.UpperLimit;
        return Solve(changeShare, (share, difference) => riseShare.Cdf((1 + (difference / share)) / 2), pValue, level);
    }

    /// <param name="outer">The limit to average over.</param>
    /// <param name="chanceAtMost">Given that limit's value, the chance of at most a difference.</param>
    /// <param name="exact">The average at a difference of 0, if it is known. It settles the bound's side of 0.</param>
    /// <param name="level">The confidence level.</param>
    private static LowerBound Solve(
        BetaDistribution outer, Func<double, double, double> chanceAtMost, double? exact, ConfidenceLevel level)
    {
        (double Value, double Weight)[] nodes = Nodes(outer);
        double Average(double difference) => nodes.Sum(node => node.Weight * chanceAtMost(node.Value, difference));

        double pValue = exact ?? Average(0);
        (double least, double most) = pValue < level.Tail ? (double.Epsilon, 1.0) : (-1.0, 0.0);
        return new(Search.FirstRoot(difference => Average(difference) - level.Tail, least, most), pValue);
    }

    private static (double Value, double Weight)[] Nodes(BetaDistribution limit)
    {
        (double Value, double Weight)[] nodes = new (double, double)[(2 * Steps) + 1];
        for (int i = 0; i < nodes.Length; i++)
        {
            double score = (i - Steps) * StepWidth;
            double value = limit.InverseTail(StandardNormal.Cdf(-Math.Abs(score)), upper: score > 0);
            nodes[i] = (value, StepWidth * Math.Exp(StandardNormal.LogDensity(score)));
        }

        return nodes;
    }
}
