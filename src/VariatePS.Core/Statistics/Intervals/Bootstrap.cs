using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

namespace VariatePS.Statistics;

/// <summary>
/// Intervals by resampling. All draws come in order from one source on the calling thread, so a statistic may run a
/// script block, and no result depends on the number of cores.
/// </summary>
/// <param name="source">It is locked while drawing, and free while a statistic runs.</param>
/// <param name="count">The number of resamples.</param>
internal sealed class Bootstrap(RandomSource source, int count)
{
    public const int LeastValues = 5;

    private const int UsualCount = 10_000;
    private const int UsualCountForScripts = 2_000;
    private const int MostCount = 10_000_000;

    /// <summary>By default each end of an interval has at least this many resamples beyond it.</summary>
    private const int UsualBeyond = 50;

    /// <summary>Many comparisons have far tails, which would otherwise take millions of resamples in all.</summary>
    private const int UsualBeyondAmongMany = 10;

    /// <summary>The number of resamples: the one asked for, if it is enough for the level, or else a default.</summary>
    public static int CountFor(long? asked, Statistic statistic, ConfidenceLevel level)
    {
        if (asked is not long given)
        {
            int usual = statistic.Kind == StatisticKind.Custom ? UsualCountForScripts : UsualCount;
            int beyond = level.Comparisons > 1 ? UsualBeyondAmongMany : UsualBeyond;
            return (int)Elementary.Clamp(Math.Round(beyond / level.Tail), usual, MostCount);
        }

        string among = level.Comparisons > 1 ? $" for {Show.Number(level.Comparisons)} comparisons" : string.Empty;
        Guard.AtLeast($"Replicate, at a level of {level}{among},", given, (long)Math.Ceiling(1 / level.Tail));
        return (int)Guard.Limit("Replicate", given, MostCount);
    }

    public BootstrapResults OfOne(Statistic statistic, Sample sample) =>
        Results(Resample(statistic, sample), sample.Estimate, Influence(statistic, sample));

    public BootstrapResults OfDifference(Statistic statistic, Sample sample, Sample reference)
    {
        double[] differences = Sample.Subtract(Resample(statistic, sample), Resample(statistic, reference));
        double[] influence = [.. Influence(statistic, sample), .. Influence(statistic, reference).Select(u => -u)];
        return Results(differences, sample.Estimate - reference.Estimate, influence);
    }

    public BootstrapResults OfPairs(Statistic statistic, Sample sample, Sample reference)
    {
        double[] differences = ResampleRows(statistic, sample.Values, reference.Values);
        double[] influence = Sample.Subtract(Influence(statistic, sample), Influence(statistic, reference));
        return Results(differences, sample.Estimate - reference.Estimate, influence);
    }

    /// <summary>The jackknife says nothing true about a percentile, so BCa is not for one.</summary>
    private static double[] Influence(Statistic statistic, Sample sample) =>
        statistic.Kind == StatisticKind.Percentile ? [] : Jackknife.Influence(statistic, sample.Values);

    private static BootstrapResults Results(double[] resampled, double estimate, double[] influence) =>
        new(Sorting.Sort(resampled), estimate, Jackknife.Acceleration(influence));

    [MethodImpl(Jit.Hot)]
    private static double[] Gather(double[] values, int[] rows, double[] scratch)
    {
        for (int i = 0; i < rows.Length; i++)
        {
            scratch[i] = values[rows[i]];
        }

        return scratch;
    }

    private double[] Resample(Statistic statistic, Sample sample) => statistic.Kind == StatisticKind.Percentile
        ? ResamplePercentile(statistic.Share, sample.Ascending)
        : ResampleRows(statistic, sample.Values, partners: null);

    /// <summary>The statistic of each resample, less that of the same rows of the partners.</summary>
    private double[] ResampleRows(Statistic statistic, double[] values, double[]? partners)
    {
        double[] results = new double[count];
        double[] scratch = new double[values.Length];
        int[] rows = new int[values.Length];
        for (int i = 0; i < count; i++)
        {
            LongWork.Checkpoint((double)i / count);
            DrawRows(rows);
            results[i] = statistic.OfResample(Gather(values, rows, scratch));
            if (partners is not null)
            {
                results[i] -= statistic.OfResample(Gather(partners, rows, scratch));
            }
        }

        return results;
    }

    /// <summary>On the R engine these are the picks of R's sample(n, replace = TRUE).</summary>
    [MethodImpl(Jit.Hot)]
    private void DrawRows(int[] rows)
    {
        lock (source)
        {
            for (int i = 0; i < rows.Length; i++)
            {
                rows[i] = (int)UniformIndex.Below(source, rows.Length);
            }
        }
    }

    /// <summary>
    /// A percentile needs only two neighbours of a sorted resample. Sorted uniforms are the running shares of n + 1
    /// exponential gaps, so three gamma draws place those two, however many values there are.
    /// </summary>
    private double[] ResamplePercentile(double share, double[] sorted)
    {
        double position = (sorted.Length - 1) * share;
        int rank = (int)position + 1;
        double fraction = position - (int)position;
        Sampler<double> gapsBefore = GammaSampler.Create(source.Engine, rank, 1);
        Sampler<double> gapBetween = GammaSampler.Create(source.Engine, 1, 1);
        Sampler<double> gapsAfter = GammaSampler.Create(source.Engine, sorted.Length - rank, 1);
        double ValueAt(double uniform) => sorted[Math.Min((int)(uniform * sorted.Length), sorted.Length - 1)];

        double[] results = new double[count];
        for (int i = 0; i < count; i++)
        {
            LongWork.Tick(i, count);
            double toLow = gapsBefore.DrawOne(source);
            double toHigh = toLow + gapBetween.DrawOne(source);
            double total = toHigh + gapsAfter.DrawOne(source);
            double low = ValueAt(toLow / total);
            results[i] = low + (fraction * (ValueAt(toHigh / total) - low));
        }

        return results;
    }
}
