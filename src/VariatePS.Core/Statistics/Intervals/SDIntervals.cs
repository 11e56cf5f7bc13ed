namespace VariatePS.Statistics;

/// <summary>
/// The interval of Bonett (2006) for an SD, which allows for heavy tails. We stretch its upper end for skewed data.
/// Two are combined by recovering each variance from its limits (Zou and Donner 2008).
/// </summary>
internal sealed class SDIntervals
{
    public const int LeastValues = 5;

    private readonly double _sd;
    private readonly double _count;
    private readonly double _kurtosis;
    private readonly double _upperStretch;

    public SDIntervals(Sample sample, double designEffect)
    {
        _sd = sample.Moments.SD;
        _count = Math.Max(LeastValues, sample.Count / designEffect);
        _kurtosis = _sd > 0 ? KurtosisAboutTrimmedMean(sample) : 1;
        _upperStretch = _sd > 0 ? 1 + (2 * Math.Abs(sample.Moments.Skewness) / Math.Sqrt(_count)) : 1;
    }

    public Inference OfOne(ConfidenceLevel level, double target) =>
        Inference.ByInversion(IntervalMethod.Bonett, EndsAt, level, target);

    /// <param name="reference">What to take away.</param>
    /// <param name="correlation">That of the two estimates, for pairs.</param>
    /// <param name="level">The confidence level.</param>
    public Inference Less(SDIntervals reference, double correlation, ConfidenceLevel level)
    {
        double Margin(double a, double b) => Math.Sqrt(Math.Max(0, (a * a) + (b * b) - (2 * correlation * a * b)));
        (double, double) Ends(double score)
        {
            (double lower, double upper) = EndsAt(score);
            (double otherLower, double otherUpper) = reference.EndsAt(score);
            double difference = _sd - reference._sd;
            return (
                difference - Margin(_sd - lower, otherUpper - reference._sd),
                difference + Margin(upper - _sd, reference._sd - otherLower));
        }

        return Inference.ByInversion(IntervalMethod.Bonett, Ends, level, target: 0);
    }

    private static double KurtosisAboutTrimmedMean(Sample sample)
    {
        int n = sample.Count;
        int cut = (int)(n / (2 * Math.Sqrt(n - 4)));
        double centre = new ArraySegment<double>(sample.Ascending, cut, n - (2 * cut)).Average();
        double sd = sample.Moments.SD;
        double fourths = 0;
        foreach (double value in sample.Values)
        {
            double score = (value - centre) / sd;
            fourths += score * score * score * score;
        }

        return fourths * n / ((n - 1.0) * (n - 1.0));
    }

    private (double Lower, double Upper) EndsAt(double score)
    {
        double smallSample = _count / Math.Max(1, _count - score);
        double error = smallSample * Math.Sqrt((_kurtosis - ((_count - 3) / _count)) / (_count - 1));
        double centre = _sd * Math.Sqrt(smallSample);
        return (centre * Math.Exp(-score * error / 2), centre * Math.Exp(_upperStretch * score * error / 2));
    }
}
