using VariatePS.Statistics;

namespace VariatePS;

/// <summary>A sample's size, moments and quartiles. A statistic that the data do not define is null.</summary>
public sealed class SampleSummary
{
    /// <param name="sorted">In order, at least at both ends and around the quartiles.</param>
    /// <param name="onAllCores">Whether speed counts for more than the last digits of the moments.</param>
    internal SampleSummary(double[] sorted, bool onAllCores = false)
    {
        SampleSize.Require("A summary", sorted.Length, 1);
        Count = sorted.Length;
        Sum = Defined(Moments.Sum(sorted));
        Min = sorted[0];
        Max = sorted[Count - 1];
        Q1 = Defined(Sorted.Quantile(sorted, 0.25));
        Median = Defined(Sorted.Quantile(sorted, 0.5));
        Q3 = Defined(Sorted.Quantile(sorted, 0.75));
        if (double.IsInfinity(Min) || double.IsInfinity(Max))
        {
            Mean = Defined(Min + Max);
        }
        else if (Min == Max)
        {
            Mean = Min;
            SD = Variance = Count > 1 ? 0 : null;
        }
        else
        {
            Moments moments = onAllCores ? new(sorted, Math.Max(-Min, Max), sorted[(Count - 1) / 2]) : new(sorted);
            Mean = moments.Mean;
            SD = moments.SD;
            Variance = moments.Variance;
            Skewness = moments.Skewness;
            Kurtosis = moments.ExcessKurtosis;
        }
    }

    public int Count { get; }

    public double? Sum { get; }

    public double? Mean { get; }

    /// <summary>With n - 1 as the divisor, as in R.</summary>
    public double? SD { get; }

    /// <inheritdoc cref="SD"/>
    public double? Variance { get; }

    /// <summary>m3 / m2^1.5, from the central moments with n as the divisor.</summary>
    public double? Skewness { get; }

    /// <summary>The excess kurtosis m4 / m2^2 - 3, which is 0 for a normal distribution.</summary>
    public double? Kurtosis { get; }

    public double Min { get; }

    public double? Q1 { get; }

    public double? Median { get; }

    public double? Q3 { get; }

    public double Max { get; }

    internal static double? Defined(double value) => double.IsNaN(value) ? null : value;
}
