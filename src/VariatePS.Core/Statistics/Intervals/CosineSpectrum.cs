using System.Runtime.CompilerServices;
using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Statistics;

/// <summary>
/// How the variance of a short series divides among slow and quick swings: the squares of its orthonormal DCT-II
/// coefficients, slowest first. For independent values each is the variance, on average.
/// </summary>
internal sealed class CosineSpectrum
{
    private readonly double[] _powers;
    private readonly double _lagOne;

    private CosineSpectrum(double[] powers, double lagOne) => (_powers, _lagOne) = (powers, lagOne);

    /// <summary>One less than the length of the series.</summary>
    public int Count => _powers.Length;

    /// <param name="centered">A series less its mean.</param>
    public static CosineSpectrum Of(double[] centered) => new(Transform(centered), LagOne(centered, 0));

    /// <summary>The correlation of neighbours.</summary>
    [MethodImpl(Jit.Hot)]
    public static double LagOne(double[] series, double mean)
    {
        (double products, double squares, double previous) = (0, 0, 0);
        foreach (double value in series)
        {
            double deviation = value - mean;
            products += deviation * previous;
            squares += deviation * deviation;
            previous = deviation;
        }

        return squares > 0 ? products / squares : 0;
    }

    /// <summary>The mean power of the slowest swings.</summary>
    public double Mean(int count) => Mean(0, count);

    /// <summary>The p-value of the slowest swings being no stronger than those after them, up to an end.</summary>
    public double SlowExcess(int count, int end)
    {
        (double slow, double quick) = (Mean(0, count), Mean(count, end));
        return slow > quick ? new FDistribution(count, end - count).Tail(slow / quick, upper: true) : 1;
    }

    /// <summary>
    /// Divided by the spectrum of a first-order autoregression, which makes that of such a series flat at the height
    /// of its long-run variance (Andrews and Monahan 1992).
    /// </summary>
    /// <param name="mostCorrelation">A limit on the correlation of neighbours that is taken out.</param>
    public CosineSpectrum Prewhitened(double mostCorrelation)
    {
        int n = Count + 1;
        double unbiased = _lagOne + ((1 + (3 * _lagOne)) / n);
        double r = Elementary.Clamp(unbiased, 0, mostCorrelation);
        double Gain(int j) => (1 + (r * r) - (2 * r * Math.Cos(Math.PI * j / n))) / ((1 - r) * (1 - r));
        return new([.. _powers.Select((power, i) => power * Gain(i + 1))], lagOne: 0);
    }

    [MethodImpl(Jit.Hot)]
    private static double[] Transform(double[] series)
    {
        int n = series.Length;
        double[] cosines = new double[4 * n];
        for (int i = 0; i < cosines.Length; i++)
        {
            cosines[i] = Math.Cos(Math.PI * i / (2 * n));
        }

        double[] powers = new double[n - 1];
        for (int j = 1; j < n; j++)
        {
            double sum = 0;
            for (int i = 0, angle = j; i < n; i++)
            {
                sum += series[i] * cosines[angle];
                angle += 2 * j;
                angle -= angle >= cosines.Length ? cosines.Length : 0;
            }

            powers[j - 1] = 2 * sum * sum / n;
        }

        return powers;
    }

    private double Mean(int start, int end)
    {
        double sum = 0;
        for (int i = start; i < end; i++)
        {
            sum += _powers[i];
        }

        return sum / (end - start);
    }
}
