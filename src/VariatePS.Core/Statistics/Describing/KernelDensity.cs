using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Statistics;

/// <summary>
/// A Gaussian kernel density estimate with the bandwidth of Silverman's rule of thumb (1986, equation 3.31), as in R.
/// Math.NET's sums over every value at every point, which is too slow for millions.
/// </summary>
internal sealed class KernelDensity
{
    /// <summary>How far a kernel counts, in bandwidths.</summary>
    private const double Reach = 5;

    /// <summary>Values within this share of a bandwidth count as one, at their mean.</summary>
    private const double Resolution = 1.0 / 16;

    private const double NormalQuartileSpread = 1.34;

    private readonly double[] _places;
    private readonly double[] _weights;
    private readonly (double Low, double High) _bounds;

    /// <param name="sorted">Numbers that are not all the same, in ascending order.</param>
    /// <param name="range">Where the estimate is needed.</param>
    /// <param name="bounds">Ends that no value can pass. What would spill over one is mirrored back.</param>
    public KernelDensity(double[] sorted, (double Low, double High) range, (double Low, double High) bounds)
    {
        _bounds = bounds;

        // An infinity or a far outlier must not spread the kernel beyond the range.
        double sd = Math.Min(new SampleSummary(sorted).SD ?? double.PositiveInfinity, range.High - range.Low);
        double quartiles = (Sorted.Quantile(sorted, 0.75) - Sorted.Quantile(sorted, 0.25)) / NormalQuartileSpread;
        double spread = quartiles > 0 ? Math.Min(sd, quartiles) : sd;
        Bandwidth = 0.9 * spread * Math.Pow(sorted.Length, -0.2);
        double margin = 2 * Reach * Bandwidth;
        (_places, _weights) = Gather(sorted, Resolution * Bandwidth, range.Low - margin, range.High + margin);
    }

    public double Bandwidth { get; }

    public double At(double x) =>
        Unbounded(x) + Unbounded(_bounds.Low - (x - _bounds.Low)) + Unbounded(_bounds.High + (_bounds.High - x));

    [MethodImpl(Jit.Hot)]
    private static (double[] Places, double[] Weights) Gather(double[] sorted, double width, double low, double high)
    {
        List<double> places = [], weights = [];
        for (int i = Sorted.CountBelow(sorted, low), end = Sorted.CountAtMost(sorted, high); i < end;)
        {
            int first = i++;
            double offsets = 0;
            for (; i < end && sorted[i] - sorted[first] <= width; i++)
            {
                offsets += sorted[i] - sorted[first];
            }

            places.Add(sorted[first] + (offsets / (i - first)));
            weights.Add((double)(i - first) / sorted.Length);
            LongWork.Tick(places.Count);
        }

        return ([.. places], [.. weights]);
    }

    private double Unbounded(double x)
    {
        double sum = 0;
        int end = Sorted.CountAtMost(_places, x + (Reach * Bandwidth));
        for (int i = Sorted.CountBelow(_places, x - (Reach * Bandwidth)); i < end; i++)
        {
            double z = (x - _places[i]) / Bandwidth;
            sum += _weights[i] * Math.Exp(-z * z / 2);
        }

        return sum / (Bandwidth * Math.Sqrt(2 * Math.PI));
    }
}
