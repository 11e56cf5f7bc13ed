using VariatePS.Numerics;

namespace VariatePS.Statistics;

/// <summary>
/// A level that moves within a series may move as far between two series, and more values do not average that out.
/// So a comparison allows for the spread of the statistic between the quarters of each series, with a t interval.
/// </summary>
internal static class Quarters
{
    /// <summary>
    /// A weight is the variance of a series' level, in units of that between its quarters. It is 0.25 for a steady
    /// series. Two stretches of a random walk need 1.6, and of a straight trend about 1.
    /// </summary>
    public const double MostWeight = 2;

    // These two were chosen on recorded timings, whose memory is long.
    private const double LeastWeight = 0.6;
    private const double WeightPerSlowShare = 5;

    private const int Parts = 4;

    /// <summary>The more of a series is slow swings, the more like a random walk it is. A steady one gets 0.</summary>
    public static double WeightFor(SerialDependence series) => series switch
    {
        { Drifts: true } => MostWeight,
        { SlowShare: > 0 } => Elementary.Clamp(WeightPerSlowShare * series.SlowShare, LeastWeight, MostWeight),
        _ => 0,
    };

    /// <summary>The statistic of each quarter.</summary>
    public static double[] Of(Statistic statistic, Sample sample)
    {
        double OfPart(int part)
        {
            int start = (int)((long)sample.Count * part / Parts);
            int length = (int)((long)sample.Count * (part + 1) / Parts) - start;

            // A script block may count on the length of its array, so there the quarter is repeated.
            double[] values = new double[statistic.Kind == StatisticKind.Custom ? sample.Count : length];
            for (int filled = 0; filled < values.Length; filled += length)
            {
                Array.Copy(sample.Values, start, values, filled, Math.Min(length, values.Length - filled));
            }

            return statistic.OfResample(values);
        }

        return [.. Enumerable.Range(0, Parts).Select(OfPart)];
    }

    /// <summary>The interval, widened to allow for the quarters of one or two series.</summary>
    public static Inference Widen(
        Inference found, double difference, IEnumerable<double[]> quarters, double weight, ConfidenceLevel level)
    {
        MeanEstimate[] moving =
        [
            .. quarters
                .Select(parts => new MeanEstimate(0, weight * new Moments(parts).Variance, Parts - 1))
                .Where(series => series.Variance > 0),
        ];
        if (moving.Length == 0)
        {
            return found;
        }

        MeanEstimate both = moving.Aggregate((first, second) => first.Less(second)) with { Value = difference };
        return found.Joined(both.Interval(found.Method, level));
    }
}
