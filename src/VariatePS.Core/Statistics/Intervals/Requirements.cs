using VariatePS.Foundation;

namespace VariatePS.Statistics;

/// <summary>
/// Refuses data on which an interval would not keep its level. Each such refusal is InsufficientData, which in a call
/// with groups becomes that group's note.
/// </summary>
internal static class Requirements
{
    public const string CountingAdvice = "Say what to count, as in -Property { $_.Result -eq 'Failed' }.";

    /// <summary>Between this size and its inverse, sums of squares neither overflow nor vanish.</summary>
    public const double LargestValue = 1e140;

    private const double MostSkewnessForSD = 1.5;

    /// <summary>Cochran's rule: a mean is near enough to normal from this many values per squared skewness.</summary>
    private const double ValuesPerSquaredSkewness = 25;

    /// <summary>Resamples hold only the values that were seen, so they need this many of the rarer kind.</summary>
    private const int LeastRareValues = 10;

    /// <param name="statistic">What is estimated.</param>
    /// <param name="sample">The values.</param>
    /// <param name="subject">What a message calls them.</param>
    public static void ValidValues(Statistic statistic, Sample sample, string subject)
    {
        if (statistic.Kind == StatisticKind.Proportion && !Sample.IsYesOrNo(sample.Values))
        {
            double stray = Array.Find(sample.Values, value => value is not (0 or 1));
            throw new VariateException(
                ErrorId.InvalidData,
                $"A proportion needs true or false, or 1 or 0, but a value of {subject} is {Show.Number(stray)}. "
                    + CountingAdvice,
                stray);
        }

        double largest = sample.Magnitude;
        if (largest is > LargestValue or (> 0 and < 1 / LargestValue))
        {
            string rule = $"from {Show.Number(1 / LargestValue)} to {Show.Number(LargestValue)} in size";
            throw Guard.Broken($"The largest value of {subject}", rule, largest, ErrorId.DataOutOfRange);
        }
    }

    public static void EnoughInEach(Statistic statistic, ConfidenceLevel level, long least, int count, int reference)
    {
        if (Math.Min(count, reference) < least)
        {
            throw Refusal(
                $"Comparing the {statistic.Noun} {At(level)} needs {Show.Number(least)} or more values in each "
                    + $"sample, but the data have {Show.Number(count)} and the Reference has {Show.Number(reference)}.",
                least);
        }
    }

    public static void Enough(Statistic statistic, ConfidenceLevel level, long least, int count) =>
        SampleSize.Require($"An interval for the {statistic.Noun} {At(level)}", count, least);

    /// <summary>For a method that judges by the data's spread, and so would call a constant certain.</summary>
    public static void Spread(Statistic statistic, Sample sample)
    {
        double size = sample.Magnitude;
        if (sample.IsConstant(size))
        {
            string advice = statistic.Kind == StatisticKind.Correlation ? "" : " -Statistic Median takes such data.";
            double value = RoundOff.Tidy(sample.Values[0], size);
            throw SampleSize.Constant($"An interval for the {statistic.Noun}", value, advice);
        }
    }

    /// <summary>The SD of skewed data rests on values so rare that a sample mostly lacks them.</summary>
    public static void LittleSkew(Sample sample)
    {
        double skewness = sample.Moments.Skewness;
        if (!(Math.Abs(skewness) > MostSkewnessForSD))
        {
            return;
        }

        double skewnessOfSquares = new Moments(sample.Influence()).Skewness;
        if (sample.Count < ValuesPerSquaredSkewness * skewnessOfSquares * skewnessOfSquares)
        {
            throw Refusal(
                $"No interval for the SD holds on data as skewed as these ({Show.Number(Math.Round(skewness, 1))}), "
                    + "since a few extreme values decide it. Percentiles show the spread: write -Statistic P10, P90.",
                skewness);
        }
    }

    public static void RareValuesToResample(Statistic statistic, Sample sample)
    {
        // A bootstrapped median keeps its level even in small samples.
        (double rare, string kind) = statistic.Kind switch
        {
            StatisticKind.Proportion => (Hits.In(sample.Values).Rarer, "values of each kind"),
            StatisticKind.Percentile when statistic.Share != Statistic.Median.Share =>
                (Math.Round(sample.Count * Math.Min(statistic.Share, 1 - statistic.Share)), "values beyond it"),
            _ => (LeastRareValues, string.Empty),
        };
        if (rare < LeastRareValues)
        {
            throw Refusal(
                $"A bootstrap of the {statistic.Noun} needs {Show.Number(LeastRareValues)} or more {kind}, but there "
                    + $"are {Show.Number(rare)}. Leave out -Method and -Replicate for an exact interval.",
                rare);
        }
    }

    public static VariateException Refusal(string message, object? target = null) =>
        new(ErrorId.InsufficientData, message, target);

    private static string At(ConfidenceLevel level) => level.Comparisons > 1
        ? $"at a level of {level} for {Show.Number(level.Comparisons)} comparisons together"
        : $"at a level of {level}";
}
