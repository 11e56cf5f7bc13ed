using VariatePS.Numerics;

namespace VariatePS.Distributions;

/// <summary>
/// The exponential distribution with mean 1, accurate in both tails. Several families are transforms of it.
/// </summary>
internal static class StandardExponential
{
    public static double Tail(double x, bool upper) => upper ? Math.Exp(-x) : -Elementary.Expm1(-x);

    public static double InverseTail(double p, bool upper) => -(upper ? Math.Log(p) : Elementary.Log1p(-p));
}
