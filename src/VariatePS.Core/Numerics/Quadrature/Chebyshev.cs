using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Numerics;

/// <summary>
/// Interpolation and quadrature at 17 Chebyshev points on 0..1 (Clenshaw and Curtis 1960). Unlike Math.NET's
/// rules, it includes the ends, so it sees a jump next to one, and it gives the integral up to any point.
/// </summary>
internal static class Chebyshev
{
    public const int Degree = 16;

    private static readonly double[] Cosines = Tabulate(2 * Degree, j => Math.Cos(j * Math.PI / Degree));

    /// <summary>The points, rising from 0 to 1.</summary>
    public static double[] Nodes { get; } = Tabulate(Degree + 1, j => (1 - Cosines[j]) / 2);

    /// <summary>The quadrature weights, which are positive and add up to 1.</summary>
    public static double[] Weights { get; } = Tabulate(Degree + 1, WeightOf);

    /// <summary>The series in T(2t - 1) that takes these values at the nodes.</summary>
    [MethodImpl(Jit.Hot)]
    public static double[] Fit(double[] values)
    {
        double[] series = new double[Degree + 1];
        for (int k = 0; k <= Degree; k++)
        {
            double sum = 0;
            for (int j = 0; j <= Degree; j++)
            {
                sum += (j is 0 or Degree ? 0.5 : 1) * values[Degree - j] * Cosines[j * k % (2 * Degree)];
            }

            series[k] = sum * (k is 0 or Degree ? 1 : 2) / Degree;
        }

        return series;
    }

    /// <summary>An estimate of how far a series is from the function, from the size of its last terms.</summary>
    public static double Error(double[] series)
    {
        double sum = 0;
        for (int k = Degree - 3; k <= Degree; k++)
        {
            sum += Math.Abs(series[k]);
        }

        return sum / 2;
    }

    /// <summary>A function's values at the nodes, stretched to run from one point to another.</summary>
    public static double[] Sample(Func<double, double> function, double from, double to) =>
        Tabulate(Degree + 1, j => function(from + ((to - from) * Nodes[j])));

    /// <summary>The first and second derivatives of a series at t = 0.</summary>
    public static (double Slope, double Bend) DerivativesAtStart(double[] series)
    {
        double slope = 0;
        double bend = 0;
        for (int k = 1; k < series.Length; k++)
        {
            double term = (k % 2 == 0 ? series[k] : -series[k]) * k * k;
            slope -= 2 * term;
            bend += 4 * term * ((k * k) - 1) / 3;
        }

        return (slope, bend);
    }

    /// <summary>The series of the integral from 0 to t.</summary>
    public static double[] Integral(double[] series)
    {
        double[] integral = new double[Degree + 2];
        for (int k = Degree + 1; k > 0; k--)
        {
            double below = k == 1 ? 2 * series[0] : series[k - 1];
            double above = k < Degree ? series[k + 1] : 0;
            integral[k] = (below - above) / (4 * k);
            integral[0] += k % 2 == 1 ? integral[k] : -integral[k];
        }

        return integral;
    }

    [MethodImpl(Jit.Hot)]
    public static double Evaluate(double[] series, double t)
    {
        double s = (2 * t) - 1, next = 0, afterNext = 0;
        for (int k = series.Length - 1; k > 0; k--)
        {
            (next, afterNext) = (series[k] - afterNext + (2 * s * next), next);
        }

        return series[0] - afterNext + (s * next);
    }

    /// <summary>The integral of the polynomial that is 1 at this node and 0 at the others.</summary>
    private static double WeightOf(int node)
    {
        double[] values = new double[Degree + 1];
        values[node] = 1;
        return Evaluate(Integral(Fit(values)), 1);
    }

    private static double[] Tabulate(int count, Func<int, double> value)
    {
        double[] values = new double[count];
        for (int i = 0; i < count; i++)
        {
            values[i] = value(i);
        }

        return values;
    }
}
