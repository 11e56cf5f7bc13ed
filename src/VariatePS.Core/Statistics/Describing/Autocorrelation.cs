using System.Runtime.CompilerServices;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Statistics;

namespace VariatePS;

/// <summary>The correlation of a series with itself some steps later, as R's acf gives it.</summary>
public sealed class Autocorrelation
{
    private const string Purpose = "An autocorrelation";
    private const int BlockLength = 1 << 12;

    private Autocorrelation(int lag, double correlation, double bound, double peak) =>
        (Lag, Correlation, Bound, Peak) = (lag, correlation, bound, peak);

    public int Lag { get; }

    public double Correlation { get; }

    /// <summary>For independent values, about 95% of the correlations lie within plus or minus this.</summary>
    public double Bound { get; }

    /// <summary>The largest size among the bound and all lags, to which bars are scaled.</summary>
    internal double Peak { get; }

    /// <summary>Lags from 1. As in R, there are 10 log10(n) by default, and never more than n - 1.</summary>
    internal static Autocorrelation[] Of(double[] values, long? maxLag = null)
    {
        SampleSize.Require(Purpose, values.Length, 2);
        long asked = Guard.AtLeast("MaxLag", maxLag ?? (long)(10 * Math.Log10(values.Length)), 1);
        int lags = (int)Math.Min(asked, values.Length - 1);
        double[] correlations = Correlations(values, lags);
        double bound = StandardNormal.Quantile(0.975) / Math.Sqrt(values.Length);
        double peak = Math.Max(bound, correlations.Max(Math.Abs));
        return [.. correlations.Select((correlation, i) => new Autocorrelation(i + 1, correlation, bound, peak))];
    }

    /// <summary>The correlations at lags 1 to lags, which is below the number of values.</summary>
    internal static double[] Correlations(double[] values, int lags)
    {
        Moments moments = CheckedMoments(values);
        double[] deviations = new double[Math.Min(values.Length, (long)BlockLength + lags)];
        double[] sums = new double[lags + 1];

        // A block stays in the cache while all its lags are summed.
        for (int start = 0; start < values.Length; start += BlockLength)
        {
            int left = values.Length - start;
            FillDeviations(deviations, values, start, moments);
            for (int lag = 0; lag <= lags && lag < left; lag++)
            {
                sums[lag] += SumOfProducts(deviations, Math.Min(BlockLength, left - lag), lag);
                LongWork.Checkpoint((double)start / values.Length);
            }
        }

        return [.. sums.Skip(1).Select(sum => sum / sums[0])];
    }

    [MethodImpl(Jit.Hot)]
    private static Moments CheckedMoments(double[] values)
    {
        bool varies = false;
        foreach (double value in values)
        {
            varies |= value != values[0];
            if (double.IsInfinity(value))
            {
                string message = $"{Purpose} needs finite values, but one is {Show.Number(value)}.";
                throw new VariateException(ErrorId.InvalidData, message, value);
            }
        }

        return varies ? new(values) : throw SampleSize.Constant(Purpose, values[0]);
    }

    [MethodImpl(Jit.Hot)]
    private static void FillDeviations(double[] deviations, double[] values, int start, Moments moments)
    {
        for (int i = 0; i < deviations.Length && i < values.Length - start; i++)
        {
            deviations[i] = moments.Deviation(values[start + i]);
        }
    }

    // Two sums, so that an addition need not wait for the one before.
    [MethodImpl(Jit.Hot)]
    internal static double SumOfProducts(double[] x, int end, int lag)
    {
        (double even, double odd) = (0, 0);
        int i = 0;
        for (; i + 1 < end; i += 2)
        {
            even += x[i] * x[i + lag];
            odd += x[i + 1] * x[i + 1 + lag];
        }

        return even + odd + (i < end ? x[i] * x[i + lag] : 0);
    }
}
