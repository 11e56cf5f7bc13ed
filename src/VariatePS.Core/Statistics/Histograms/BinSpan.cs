namespace VariatePS.Statistics;

/// <summary>The values that a bin holds. A value that misses an edge only by round-off counts as on it.</summary>
/// <param name="From">The smallest.</param>
/// <param name="To">Where they end.</param>
/// <param name="IsClosed">Whether To is itself among them.</param>
internal readonly record struct BinSpan(double From, double To, bool IsClosed)
{
    public int CountIn(double[] sorted)
    {
        int end = IsClosed ? Sorted.CountAtMost(sorted, To) : Sorted.CountBelow(sorted, To);
        return end - Sorted.CountBelow(sorted, From);
    }

    public double ShareOf(UnivariateDistribution distribution) =>
        Math.Max(0, distribution.Between(From, To) - (IsClosed ? 0 : distribution.PointMass(To)));
}
