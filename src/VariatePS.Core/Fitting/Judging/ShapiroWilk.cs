using System.Runtime.CompilerServices;
using MathNet.Numerics;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Statistics;

namespace VariatePS.Fitting;

/// <summary>
/// The Shapiro-Wilk test of normality, with the weights and p-values of Royston (1992, 1995). Math.NET has none.
/// </summary>
internal static class ShapiroWilk
{
    public const int LeastValues = 3;

    /// <summary>Royston's formulas were fitted up to here.</summary>
    public const int MostValues = 5000;

    private const int MostWithOneEndWeight = 5;
    private const int MostSmallSample = 11;

    /// <summary>What to add to the two outermost weights, as polynomials in 1 / sqrt(n).</summary>
    private static readonly double[][] EndCorrections =
    [
        [0, 0.221157, -0.147981, -2.071190, 4.434685, -2.706056],
        [0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633],
    ];

    public static TestOutcome Test(double[] sorted)
    {
        double shortfall = Shortfall(sorted);
        return new(TestName.ShapiroWilk, 1 - shortfall, PValue(shortfall, sorted.Length));
    }

    /// <summary>1 - W, where W is the squared correlation of the values with the weights.</summary>
    [MethodImpl(Jit.Hot)]
    private static double Shortfall(double[] sorted)
    {
        int n = sorted.Length;
        double[] weights = UpperWeights(n);
        double sd = new Moments(sorted).SD;
        double sum = 0;
        for (int i = 0; i < weights.Length; i++)
        {
            sum += weights[i] * ((sorted[n - 1 - i] - sorted[i]) / sd);
        }

        double correlation = sum / Math.Sqrt(n - 1);
        return Math.Max(0, (1 - correlation) * (1 + correlation));
    }

    /// <summary>From the largest value inward. The lower half mirrors them, and all their squares sum to 1.</summary>
    private static double[] UpperWeights(int n)
    {
        if (n == LeastValues)
        {
            return [Math.Sqrt(0.5)];
        }

        double[] scores = new double[n / 2];
        for (int i = 0; i < scores.Length; i++)
        {
            scores[i] = -StandardNormal.Quantile((i + 0.625) / (n + 0.25));
        }

        double length = Math.Sqrt(2 * scores.Sum(score => score * score));
        int ends = n > MostWithOneEndWeight ? 2 : 1;
        double[] outer = new double[ends];
        for (int i = 0; i < ends; i++)
        {
            outer[i] = (scores[i] / length) + Polynomial.Evaluate(1 / Math.Sqrt(n), EndCorrections[i]);
        }

        double[] inner = [.. scores.Skip(ends)];
        double squaresLeft = 0.5 - outer.Sum(weight => weight * weight);
        double factor = Math.Sqrt(squaresLeft / inner.Sum(score => score * score));
        return [.. outer, .. inner.Select(score => score * factor)];
    }

    /// <summary>Exact for 3 values. For more, a transform of 1 - W is nearly normal.</summary>
    private static double PValue(double shortfall, int n)
    {
        if (n == LeastValues)
        {
            return 1 - (6 / Math.PI * Math.Asin(Math.Sqrt(shortfall)));
        }

        double score = Math.Log(shortfall);
        if (n > MostSmallSample)
        {
            double mean = Polynomial.Evaluate(Math.Log(n), -1.5861, -0.31082, -0.083751, 0.0038915);
            double logSD = Polynomial.Evaluate(Math.Log(n), -0.4803, -0.082676, 0.0030302);
            return StandardNormal.Cdf((mean - score) / Math.Exp(logSD));
        }

        double room = -2.273 + (0.459 * n) - score;
        double smallMean = Polynomial.Evaluate(n, 0.5440, -0.39978, 0.025054, -0.0006714);
        double smallLogSD = Polynomial.Evaluate(n, 1.3822, -0.77857, 0.062767, -0.0020322);
        return room > 0 ? StandardNormal.Cdf((smallMean + Math.Log(room)) / Math.Exp(smallLogSD)) : 0;
    }
}
