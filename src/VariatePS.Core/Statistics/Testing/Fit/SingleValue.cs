using VariatePS.Distributions;

namespace VariatePS.Statistics;

/// <summary>
/// Looks for what a pooled cell hides: one value that lies too far out, or comes up too often. The statistic is
/// that value, and the p-value is Bonferroni's bound over all that were looked at.
/// </summary>
internal static class SingleValue
{
    /// <summary>Too low, too high and too often.</summary>
    private const int Ways = 3;

    /// <summary>A count within this many SDs of its mean cannot fail, so its tail is not worked out.</summary>
    private const double UnremarkableSDs = 3;

    public static Evidence Test(double[] sorted, UnivariateDistribution distribution)
    {
        int n = sorted.Length;
        (double smallest, double largest) = (sorted[0], sorted[n - 1]);
        List<(double Value, double Bound)> suspects = [(smallest, 1), .. Repeats(sorted, distribution)];

        // The ends of a flat range are as likely as any value, and are often taken from the data themselves.
        if (distribution is not IntegerDistribution)
        {
            suspects.Add((smallest, n * distribution.Cdf(smallest)));
            suspects.Add((largest, n * (distribution.Tail(largest, upper: true) + distribution.PointMass(largest))));
        }

        (double value, double bound) = suspects.OrderBy(suspect => suspect.Bound).First();
        return new(new TestOutcome(TestName.SingleValue, value, Ways * bound));
    }

    /// <summary>Each possible value gets a part of Alpha as large as its own probability.</summary>
    private static IEnumerable<(double Value, double Bound)> Repeats(
        double[] sorted, UnivariateDistribution distribution)
    {
        foreach ((double value, int count) in Sorted.Distinct(sorted))
        {
            // Very large counts repeat by rounding alone.
            if (count == 1 || Math.Abs(value) >= DiscreteTests.LargestWhole)
            {
                continue;
            }

            double mass = distribution.PointMass(value);
            double expected = sorted.Length * mass;
            if (count > expected + (UnremarkableSDs * Math.Sqrt(expected)))
            {
                yield return (value, RareOutcomes.AtLeast(count, sorted.Length, mass) / mass);
            }
        }
    }
}
