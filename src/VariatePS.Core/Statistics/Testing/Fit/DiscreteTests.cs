using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Statistics;

/// <summary>
/// Chi-square against a discrete distribution. Neighbouring values are pooled until each cell is expected five times,
/// and the end cells take the whole tails. The cells depend on the distribution and the sample's size alone.
/// </summary>
internal static class DiscreteTests
{
    /// <summary>From here on, doubles skip whole numbers.</summary>
    public const double LargestWhole = 1L << 53;

    private const int MostCells = 10_000;

    /// <summary>In a range narrower than this share of its values, their rounding would show.</summary>
    private const double NarrowRange = 1e-9;

    /// <summary>Whether doubles hold every whole number from low to high. If not, refuses a narrow range.</summary>
    public static bool CheckResolution(double low, double high)
    {
        double size = Math.Max(Math.Abs(low), Math.Abs(high));
        if (size >= LargestWhole && high - low < size * NarrowRange)
        {
            throw new VariateException(
                ErrorId.LimitExceeded,
                $"Whole numbers as large as {Show.Number(size)} cannot be told from their neighbours "
                + "(a limit of VariatePS). Subtract the smallest from each.",
                size);
        }

        return size < LargestWhole;
    }

    public static void Run(Findings findings, double[] sorted, UnivariateDistribution distribution)
    {
        int n = sorted.Length;
        SampleSize.Require("A test of fit", n, 1);
        RefuteImpossible(findings, sorted, distribution);
        if (findings.IsRefuted)
        {
            findings.Add(ChiSquare.Impossible);
            return;
        }

        SampleSize.Require("A chi-square test", n, ChiSquare.LeastValues);
        if (distribution.IsCount)
        {
            CheckResolution(sorted[0], sorted[n - 1]);
        }

        List<Edge> edges = FullCells(distribution, n);
        if (edges.Count == 0 && distribution.PointMass(sorted[0]) < 1)
        {
            double median = distribution.Quantile(0.5);
            if (distribution.PointMass(median) > RareOutcomes.UsualShare)
            {
                TestRareOutcomes(findings, sorted, distribution, median);
                return;
            }

            edges.Add(EvenestCut(distribution, median));
        }

        TestCells(findings, sorted, distribution, [.. edges, new(distribution.Max, 1)]);
    }

    private static void TestCells(Findings findings, double[] sorted, UnivariateDistribution distribution, Edge[] edges)
    {
        long[] observed = new long[edges.Length];
        double[] expected = new double[edges.Length];
        (int counted, double covered, bool isPooled) = (0, 0, false);
        for (int cell = 0; cell < edges.Length; cell++)
        {
            (double top, double cdf) = edges[cell];
            int atMost = Sorted.CountAtMost(sorted, top);
            observed[cell] = atMost - counted;
            expected[cell] = sorted.Length * (cdf - covered);
            isPooled |= distribution.PointMass(top) < (cdf - covered) * ChiSquare.Slack;
            (counted, covered) = (atMost, cdf);
        }

        findings.Add(ChiSquare.Fit(observed, expected));
        if (isPooled)
        {
            findings.SetFollowUp(() => SingleValue.Test(sorted, distribution));
        }
    }

    private static void TestRareOutcomes(
        Findings findings, double[] sorted, UnivariateDistribution distribution, double usual)
    {
        int usuals = Sorted.CountAtMost(sorted, usual) - Sorted.CountBelow(sorted, usual);
        double chance = distribution.Cdf(Doubles.Before(usual)) + distribution.Tail(usual, upper: true);
        RareOutcomes.Run(findings, sorted.Length, sorted.Length - usuals, chance);
    }

    private static void RefuteImpossible(Findings findings, double[] sorted, UnivariateDistribution distribution)
    {
        (long impossible, double? example) = (0, null);
        var ruledOut = Sorted.Distinct(sorted).Where(tie => distribution.PointMass(tie.Value) == 0);
        foreach ((double value, int count) in ruledOut)
        {
            impossible += count;
            example ??= value;
        }

        if (example is double first)
        {
            bool hasNoChance = double.IsNegativeInfinity(distribution.LogDensity(first));
            string degree = hasNoChance ? "impossible" : "all but impossible";
            bool isData = distribution is NumberTable { IsData: true };
            string advice = isData ? ". To compare two samples, use -Reference" : string.Empty;
            findings.Refute(impossible, first, $"{degree} under {distribution}{advice}");
        }
    }

    /// <summary>For a sample too small for two full cells. The p-value of two cells is exact at any size.</summary>
    private static Edge EvenestCut(UnivariateDistribution distribution, double median)
    {
        Edge after = new(median, distribution.Cdf(median));
        double previous = Doubles.Before(median);
        Edge before = new(previous, distribution.Cdf(previous));
        return after.Cdf - 0.5 <= 0.5 - before.Cdf ? after : before;
    }

    /// <summary>
    /// Thousands of thin cells would hide a smooth departure, so a wide range gets fewer, fuller ones.
    /// </summary>
    private static List<Edge> FullCells(UnivariateDistribution distribution, int count)
    {
        int coarse = ChiSquare.CellsFor(count);
        double leastShare = (double)ChiSquare.LeastExpected / count;
        List<Edge> fine = [];
        int pooled = 0;
        foreach (Edge edge in Edges(distribution, leastShare))
        {
            pooled += distribution.PointMass(edge.Top) < leastShare * ChiSquare.Slack ? 1 : 0;
            if (pooled > coarse || fine.Count == MostCells)
            {
                return [.. Edges(distribution, 1.0 / coarse)];
            }

            fine.Add(edge);
        }

        return fine;
    }

    /// <summary>The top of each cell but the last, where each holds at least the share.</summary>
    private static IEnumerable<Edge> Edges(UnivariateDistribution distribution, double share)
    {
        share *= ChiSquare.Slack;
        double covered = 0;
        while (covered + (2 * share) <= 1)
        {
            double top = distribution.Quantile(covered + share);
            double cdf = distribution.Cdf(top);
            if (cdf <= covered || 1 - cdf < share)
            {
                yield break;
            }

            yield return new(top, cdf);
            covered = cdf;
            LongWork.Checkpoint();
        }
    }

    private readonly record struct Edge(double Top, double Cdf);
}
