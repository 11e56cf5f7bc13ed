using VariatePS.Distributions;

namespace VariatePS.Statistics;

/// <summary>
/// An interval for a median that holds however often one looks, and whenever one stops: a confidence sequence. A value
/// is left out once a bet on the signs around it, with a uniform prior, has paid 1 / alpha (Robbins 1970). A usual test
/// after every new value would in the end reject any median.
/// </summary>
internal static class SequentialSignTest
{
    /// <param name="sorted">The values so far.</param>
    /// <param name="level">The confidence level.</param>
    /// <param name="target">What the p-value is of.</param>
    public static Inference Of(double[] sorted, ConfidenceLevel level, double target)
    {
        int count = sorted.Length;
        int outside = 0;
        while (PValue(outside, count) < level.Alpha)
        {
            outside++;
        }

        double lower = outside > 0 ? sorted[outside - 1] : double.NegativeInfinity;
        double upper = outside > 0 ? sorted[count - outside] : double.PositiveInfinity;
        int fewer = Math.Min(Sorted.CountAtMost(sorted, target), count - Sorted.CountBelow(sorted, target));
        return new(IntervalMethod.SequentialSign, lower, upper, PValue(fewer, count));
    }

    /// <summary>The fewest values that give an interval.</summary>
    public static int LeastCount(ConfidenceLevel level) =>
        Enumerable.Range(1, int.MaxValue).First(count => PValue(0, count) < level.Alpha);

    /// <summary>One over the winnings, when only so many of the values lie to one side.</summary>
    private static double PValue(int fewer, int count) =>
        2 * fewer >= count ? 1 : Math.Min(1, (count + 1) * new BinomialDistribution(count, 0.5).Density(fewer));
}
