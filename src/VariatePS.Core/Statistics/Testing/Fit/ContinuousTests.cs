using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Statistics;

/// <summary>
/// Kolmogorov-Smirnov and Anderson-Darling against a distribution with a density, in one pass. Where a single point
/// also has probability, or the data were rounded, equal values are spread evenly over the probability that they stand
/// for. That errs toward passing.
/// </summary>
internal static class ContinuousTests
{
    /// <summary>Above this, one minus the CDF has lost digits that the upper tail still has.</summary>
    private const double NearOne = 0.999;

    /// <summary>A CDF may be a script block, which is too slow to wait for a tick.</summary>
    private const int ValuesPerCheckpoint = 256;

    /// <summary>Just over half the relative gap between doubles, so that adding it reaches the next one.</summary>
    private const double RelativeStep = 1.2e-16;

    public static TestResult Test(double[] sorted, UnivariateDistribution distribution, double alpha)
    {
        RoundingGrid grid = RoundingGrid.OfSample(sorted);
        bool isCoarse = grid.Step > 0 && RoundingShows(sorted, distribution);
        string rounding = isCoarse ? $", rounded to {Show.Rounded(grid.Step, 6)}" : string.Empty;
        Findings findings = new(distribution + rounding, sorted.Length, alpha);
        findings.RefuteOutside(sorted, distribution.Min, distribution.Max, margin: grid.Step / 2);
        SampleSize.Require("A test of fit", sorted.Length, findings.IsRefuted ? 1 : Kolmogorov.LeastValues);

        // Fine rounding leaves the rows as R gives them, and only checks a p-value that comes near failing.
        Lazy<TestOutcome[]> rounded = new(() => Outcomes(Array.ConvertAll(sorted, grid.Snap), distribution, grid.Step));
        TestOutcome[] rows = isCoarse ? rounded.Value : Outcomes(sorted, distribution, step: 0);
        foreach (int row in Enumerable.Range(0, rows.Length))
        {
            findings.Add(new Evidence(rows[row], grid.Step > 0 ? () => rounded.Value[row].PValue : null));
        }

        return findings.ToResult();
    }

    /// <summary>Whether a value was rounded onto an end, or ties move sqrt(n) D by a quarter or more.</summary>
    private static bool RoundingShows(double[] sorted, UnivariateDistribution distribution)
    {
        double longTie = Math.Max(2, Math.Sqrt(sorted.Length) / 2);
        return sorted[0] <= distribution.Min
            || sorted[sorted.Length - 1] >= distribution.Max
            || Sorted.Distinct(sorted).Any(tie => tie.Count >= longTie);
    }

    [MethodImpl(Jit.Hot)]
    private static TestOutcome[] Outcomes(double[] sorted, UnivariateDistribution distribution, double step)
    {
        int n = sorted.Length;
        (double min, double max) = (distribution.Min, distribution.Max);
        (double distance, double squares, bool hasTies) = (0, 0, false);
        for (int start = 0, end; start < n; start = end)
        {
            end = Sorted.TieEnd(sorted, start);
            (double below, double mass, double above) = step > 0
                ? SplitAround(distribution, sorted[start], step)
                : Split(distribution, sorted[start], min, max);
            double gapBefore = below - ((double)start / n);
            double gapAfter = ((double)end / n) - (below + mass);
            distance = Math.Max(distance, Math.Max(gapBefore, gapAfter));
            hasTies |= mass == 0 && end - start > 1;
            for (int i = start; i < end; i++)
            {
                double part = (i - start + 0.5) / (end - start);
                double weight = ((2.0 * i) + 1) / n;
                double logLower = Math.Log(below + (mass * part));
                double logUpper = Math.Log(above + (mass * (1 - part)));
                squares -= 1 + (weight * logLower) + ((2 - weight) * logUpper);
                if ((i + 1) % ValuesPerCheckpoint == 0)
                {
                    LongWork.Checkpoint((double)i / n);
                }
            }
        }

        return [Kolmogorov.OneSample(distance, n, hasTies), AndersonDarling.Outcome(squares, n)];
    }

    /// <summary>The probabilities below, within and above the interval that rounds to x.</summary>
    private static (double Below, double Mass, double Above) SplitAround(
        UnivariateDistribution distribution, double x, double step)
    {
        (double low, double high) = (x - (step / 2), x + (step / 2));
        (double below, double above) = (distribution.Tail(low, upper: false), distribution.Tail(high, upper: true));
        double mass = below < above
            ? distribution.Tail(high, upper: false) - below
            : distribution.Tail(low, upper: true) - above;
        return (below, Math.Max(0, mass), above);
    }

    /// <summary>P(X &lt; x), P(X = x) and P(X &gt; x).</summary>
    [MethodImpl(Jit.Hot)]
    private static (double Below, double Mass, double Above) Split(
        UnivariateDistribution distribution, double x, double min, double max)
    {
        // An end of the support stands for all that rounds to it: half of Gamma(0.001) is below the smallest double.
        bool isEnd = (x == min || x == max) && Guard.IsFinite(x);
        if (isEnd && x == max)
        {
            double last = distribution.Tail(x - Spacing(x), upper: true);
            return (1 - last, last, 0);
        }

        double atMost = distribution.Tail(isEnd ? x + Spacing(x) : x, upper: false);
        double mass = isEnd ? atMost : distribution.PointMass(x);
        double above = atMost < NearOne || isEnd ? 1 - atMost : distribution.Tail(x, upper: true);
        return (Math.Max(0, atMost - mass), mass, above);
    }

    private static double Spacing(double x) => Math.Max(double.Epsilon, Math.Abs(x) * RelativeStep);
}
