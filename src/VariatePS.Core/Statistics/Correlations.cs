using System.Runtime.CompilerServices;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Statistics;

/// <summary>
/// Correlations over the pairs in which neither value is NaN. Each is NaN if a side is constant there. Math.NET's
/// would load that library for every simulation.
/// </summary>
internal static class Correlations
{
    public static double Spearman(double[] x, double[] y)
    {
        (x, y) = CompletePairs(x, y);
        return OfCentered(Ranks.Centered(x), Ranks.Centered(y));
    }

    public static double Pearson(double[] x, double[] y)
    {
        (x, y) = CompletePairs(x, y);
        return OfCentered(ScaledDeviations(x), ScaledDeviations(y));
    }

    /// <summary>Pearson's, for values whose mean is 0, such as <see cref="Ranks.Centered"/>.</summary>
    public static double OfCentered(double[] x, double[] y) =>
        Elementary.Clamp(Dot(x, y) / Math.Sqrt(Dot(x, x) * Dot(y, y)), -1, 1);

    /// <summary>The pairs with no NaN: the same arrays, if that is all of them.</summary>
    public static (double[] X, double[] Y) CompletePairs(double[] x, double[] y)
    {
        if (!Doubles.HasNaN(x) && !Doubles.HasNaN(y))
        {
            return (x, y);
        }

        int[] kept = [.. Enumerable.Range(0, x.Length).Where(i => !double.IsNaN(x[i]) && !double.IsNaN(y[i]))];
        return (Array.ConvertAll(kept, i => x[i]), Array.ConvertAll(kept, i => y[i]));
    }

    /// <summary>
    /// The values less their mean, scaled so that no square overflows. They are first measured from one of them, so
    /// that a constant leaves no rounding error.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public static double[] ScaledDeviations(double[] values)
    {
        double[] deviations = new double[values.Length];
        double largest = 0;
        for (int i = 0; i < values.Length; i++)
        {
            deviations[i] = (values[i] / 2) - (values[0] / 2);
            largest = Math.Max(largest, Math.Abs(deviations[i]));
        }

        double sum = 0;
        for (int i = 0; i < values.Length; i++)
        {
            deviations[i] /= largest;
            sum += deviations[i];
        }

        for (int i = 0; i < values.Length; i++)
        {
            deviations[i] -= sum / values.Length;
        }

        return deviations;
    }

    private static double Dot(double[] x, double[] y) => CholeskyFactor.Dot(x, y, x.Length);
}
