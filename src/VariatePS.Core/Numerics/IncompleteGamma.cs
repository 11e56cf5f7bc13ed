using MathNet.Numerics;

namespace VariatePS;

/// <summary>The regularised incomplete gamma function.</summary>
internal static class IncompleteGamma
{
    /// <summary>P(shape, x), or Q(shape, x) for the upper tail.</summary>
    public static double Tail(double shape, double x, bool upper) =>
        upper ? SpecialFunctions.GammaUpperRegularized(shape, x) : SpecialFunctions.GammaLowerRegularized(shape, x);
}
