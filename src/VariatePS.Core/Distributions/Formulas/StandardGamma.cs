using VariatePS.Numerics;

namespace VariatePS.Distributions;

/// <summary>The gamma distribution with scale 1, at a point top / bottom that may be too small for a double.</summary>
internal static class StandardGamma
{
    /// <summary>Below this cube root, the normal approximation is a worse start than the power at 0.</summary>
    private const double LeastNormalRoot = 0.6;

    public static double Tail(double shape, double top, double bottom, bool upper) => top / bottom < Elementary.Tiny
        ? IncompleteGamma.NearZero(shape, 0, Elementary.LogRatio(top, bottom), upper)
        : IncompleteGamma.Tail(shape, top / bottom, upper);

    /// <summary>The logarithm of the point times the density there.</summary>
    public static double LogSlope(double shape, double top, double bottom)
    {
        double logPoisson = top / bottom < Elementary.Tiny
            ? (shape * Elementary.LogRatio(top, bottom)) - LogGamma.Factorial(shape)
            : SaddlePoint.LogPoisson(shape, top / bottom);
        return Math.Log(shape) + logPoisson;
    }

    /// <summary>
    /// A rough quantile. The cube root is nearly normal (Wilson and Hilferty 1931), except near 0, where the lower tail
    /// is a power of x.
    /// </summary>
    public static double Guess(double shape, double p, bool upper)
    {
        double z = upper ? -StandardNormal.Quantile(p) : StandardNormal.Quantile(p);
        double root = 1 - (1 / (9 * shape)) + (z / (3 * Math.Sqrt(shape)));
        if (root > LeastNormalRoot)
        {
            return shape * root * root * root;
        }

        double logLower = upper ? Elementary.Log1p(-p) : Math.Log(p);
        return Math.Exp((logLower + LogGamma.Factorial(shape)) / shape);
    }
}
