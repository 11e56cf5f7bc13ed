using VariatePS.Distributions;

namespace VariatePS.Statistics;

/// <summary>An estimate that is near normal, such as a mean, with what a t interval needs to know of it.</summary>
/// <param name="Value">The estimate.</param>
/// <param name="Variance">Its squared standard error.</param>
/// <param name="DF">The degrees of freedom of that.</param>
/// <param name="Skewness">The skewness of the estimate, or 0 for Student's own interval.</param>
internal readonly record struct MeanEstimate(double Value, double Variance, double DF, double Skewness = 0)
{
    public static MeanEstimate Of(Sample sample, SerialDependence dependence, bool allowsForSkew)
    {
        (Moments moments, double n) = (sample.Moments, sample.Count);
        double effective = n / Math.Max(1, dependence.VarianceRatio);
        bool showsSkew = allowsForSkew && n > 2 && moments.SD > 0;
        double skewness = showsSkew ? moments.Skewness * Math.Sqrt(n * (n - 1)) / (n - 2) : 0;
        double df = Math.Min(n - 1, dependence.DF);
        return new(moments.Mean, moments.Variance / effective, df, skewness / Math.Sqrt(effective));
    }

    /// <summary>The difference of independent estimates, with the degrees of freedom of Welch (1947).</summary>
    public MeanEstimate Less(MeanEstimate other)
    {
        double variance = Variance + other.Variance;
        (double share, double otherShare) = (Variance / variance, other.Variance / variance);
        double df = 1 / ((share * share / DF) + (otherShare * otherShare / other.DF));
        double skewness = (Skewness * Math.Pow(share, 1.5)) - (other.Skewness * Math.Pow(otherShare, 1.5));
        return new(Value - other.Value, variance, df, skewness);
    }

    /// <summary>
    /// Student's interval, joined with that of Willink (2005), which reaches further on the long side. A sample of
    /// skewed data that lacks its rare large values has both a low mean and a low SD, so t alone misses there.
    /// </summary>
    public Inference Interval(IntervalMethod method, ConfidenceLevel level, double target = 0)
    {
        double error = Math.Sqrt(Variance);
        double t = level.T(DF);
        double lower = Value - (error * Math.Max(t, WithSkew(t)));
        double upper = Value - (error * Math.Min(-t, WithSkew(-t)));

        TDistribution student = new(DF);
        double score = (Value - target) / error;
        LowerBound rise = new(lower, student.Tail(Math.Min(score, WithoutSkew(score)), upper: true));
        LowerBound fall = new(-upper, student.Tail(Math.Max(score, WithoutSkew(score)), upper: false));
        return Inference.FromBounds(method, rise, fall);
    }

    /// <summary>The rising cubic that takes the skew out of a t score (Hall 1992).</summary>
    private double WithoutSkew(double score)
    {
        double a = Skewness / 6;
        double bend = a * score;
        return a + (score * (1 + (2 * bend) + (4 * bend * bend / 3)));
    }

    /// <summary>Its inverse, in a form that does not cancel as the skewness nears 0.</summary>
    private double WithSkew(double score)
    {
        double a = Skewness / 6;
        double cube = 1 + (6 * a * (score - a));
        double root = Math.Sign(cube) * Math.Pow(Math.Abs(cube), 1.0 / 3);
        return (score - a) * (3 / ((root * root) + root + 1));
    }
}
