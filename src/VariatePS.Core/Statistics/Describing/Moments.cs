using System.Runtime.CompilerServices;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Statistics;

/// <summary>
/// The mean and central moments of finite values, by the corrected two-pass algorithm (Chan, Golub and
/// LeVeque 1983). Values are first scaled by a power of two, so that their fourth powers stay in range.
/// </summary>
internal sealed class Moments
{
    private const int LargestExponent = 1000;

    /// <summary>A plain sum of so few terms loses next to nothing.</summary>
    private const int RangeLength = 1 << 12;

    private readonly double _scale;
    private readonly double _centre;
    private readonly double _correction;
    private readonly double _second;
    private readonly double _third;
    private readonly double _fourth;
    private readonly int _count;

    [MethodImpl(Jit.Hot)]
    public Moments(double[] values)
    {
        _count = values.Length;
        _scale = ScaleFor(Doubles.LargestSize(values));
        _centre = MeanAbout(values, _scale, 0);
        _correction = MeanAbout(values, _scale, _centre);
        (double second, double third, double fourth) = (0, 0, 0);
        for (int i = 0; i < values.Length; i++)
        {
            double deviation = Deviation(values[i]);
            double square = deviation * deviation;
            second += square;
            third += square * deviation;
            fourth += square * square;
            LongWork.Tick(i);
        }

        (_second, _third, _fourth) = (second / _count, third / _count, fourth / _count);
    }

    /// <summary>
    /// One pass on all cores, which may differ in the last digits. The median is within one SD of the mean, so moments
    /// about it become those about the mean with little cancelling.
    /// </summary>
    /// <param name="values">Finite numbers.</param>
    /// <param name="largest">The largest of their sizes.</param>
    /// <param name="median">Their median.</param>
    public Moments(double[] values, double largest, double median)
    {
        _count = values.Length;
        _scale = ScaleFor(largest);
        _centre = median * _scale;
        double[] powers = MeanPowers(values);
        double shift = _correction = powers[0];
        _second = powers[1] - (shift * shift);
        _third = powers[2] - (shift * ((3 * _second) + (shift * shift)));
        _fourth = powers[3] - (shift * ((4 * _third) + (shift * ((6 * _second) + (shift * shift)))));
    }

    public double Mean => (_centre + _correction) / _scale;

    /// <summary>With n - 1 as the divisor.</summary>
    public double Variance => _second * _count / (_count - 1) / _scale / _scale;

    public double SD => Math.Sqrt(_second * _count / (_count - 1)) / _scale;

    public double Skewness => _third / (_second * Math.Sqrt(_second));

    public double ExcessKurtosis => (_fourth / (_second * _second)) - 3;

    /// <summary>The distance from the mean, in the scaled units.</summary>
    [MethodImpl(Jit.Inline)]
    public double Deviation(double value) => (value * _scale) - _centre - _correction;

    /// <summary>
    /// Keeps what each addition rounds off (Ogita, Rump and Oishi 2005), so that cents add up as they do on paper.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public static double Sum(double[] values)
    {
        (double sum, double lost) = (0, 0);
        foreach (double value in values)
        {
            double next = sum + value;
            double taken = next - sum;
            lost += sum - (next - taken) + (value - taken);
            sum = next;
        }

        return Guard.IsFinite(sum) ? sum + lost : sum;
    }

    private static double ScaleFor(double largest)
    {
        double exponent = Math.Ceiling(Math.Log(largest, 2));
        return Math.Pow(2, Elementary.Clamp(-exponent, -LargestExponent, LargestExponent));
    }

    /// <summary>The means of the first four powers of the scaled distance from the centre.</summary>
    private double[] MeanPowers(double[] values)
    {
        double[][] sums = new double[Cores.PartsOf(_count, RangeLength)][];
        Cores.ForRanges(
            _count, RangeLength, (offset, count) => sums[offset / RangeLength] = SumPowers(values, offset, count));

        double[] totals = new double[sums[0].Length];
        foreach (double[] ofRange in sums)
        {
            for (int power = 0; power < totals.Length; power++)
            {
                totals[power] += ofRange[power];
            }
        }

        return Array.ConvertAll(totals, total => total / _count);
    }

    [MethodImpl(Jit.Hot)]
    private double[] SumPowers(double[] values, int offset, int count)
    {
        (double first, double second, double third, double fourth) = (0, 0, 0, 0);
        for (int i = offset; i < offset + count; i++)
        {
            double deviation = (values[i] * _scale) - _centre;
            double square = deviation * deviation;
            first += deviation;
            second += square;
            third += square * deviation;
            fourth += square * square;
        }

        return [first, second, third, fourth];
    }

    // Kahan's compensated sum: in sorted data the running total grows large before it cancels.
    [MethodImpl(Jit.Hot)]
    private static double MeanAbout(double[] values, double scale, double centre)
    {
        (double sum, double lost) = (0, 0);
        for (int i = 0; i < values.Length; i++)
        {
            double term = (values[i] * scale) - centre - lost;
            double next = sum + term;
            lost = next - sum - term;
            sum = next;
            LongWork.Tick(i);
        }

        return sum / values.Length;
    }
}
