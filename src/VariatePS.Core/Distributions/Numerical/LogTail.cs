using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Distributions;

/// <summary>
/// The logarithm of a tail probability, also where that underflows. There it adds up the density in logarithms.
/// </summary>
internal static class LogTail
{
    /// <summary>
    /// Each stretch takes the density down by a factor of about e or more, so these leave under 1e-17.
    /// </summary>
    private const int Stretches = 40;

    /// <summary>A stretch of counts is summed at no more than so many points.</summary>
    private const int MostPoints = 16;

    public static double Of(UnivariateDistribution distribution, double x, bool upper)
    {
        double tail = distribution.Tail(x, upper);
        bool hasDensity = distribution.IsCount || !distribution.HasAtoms;
        bool isAtEnd = x == (upper ? distribution.Max : distribution.Min);
        if (tail > Elementary.Tiny || !hasDensity || (isAtEnd && tail == 0 && !distribution.IsCount))
        {
            return Math.Log(tail);
        }

        // The upper tail of counts begins at the next whole number.
        double start = distribution.IsCount ? Math.Floor(x) + (upper ? 1 : 0) : x;
        double logHeight = distribution.LogDensity(start);
        if (!Guard.IsFinite(logHeight))
        {
            return Math.Log(tail);
        }

        int outward = upper ? 1 : -1;
        double Height(double distance) => Math.Exp(distribution.LogDensity(start + (outward * distance)) - logHeight);

        double length = distribution.IsCount ? 1 : Doubles.Spacing(Math.Max(Math.Abs(start), Elementary.Tiny));
        while (Height(length) > 1 / Math.E)
        {
            length *= 2;
        }

        return logHeight + Math.Log(distribution.IsCount ? Sum(Height, length) : Integral(Height, length));
    }

    private static double Sum(Func<double, double> height, double length)
    {
        double stride = Math.Ceiling(length / MostPoints);
        double sum = 0;
        for (double distance = Math.Floor(stride / 2); distance < Stretches * length; distance += stride)
        {
            sum += stride * height(distance);
        }

        return sum;
    }

    private static double Integral(Func<double, double> height, double length)
    {
        double sum = 0;
        for (double from = 0, to = length; from < Stretches * length; (from, to) = (to, 2 * to))
        {
            double[] values = Chebyshev.Sample(height, from, to);
            sum += (to - from) * CholeskyFactor.Dot(values, Chebyshev.Weights, values.Length);
        }

        return sum;
    }
}
