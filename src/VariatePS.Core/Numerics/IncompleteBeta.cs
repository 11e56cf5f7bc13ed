using MathNet.Numerics;

namespace VariatePS;

/// <summary>The regularised incomplete beta function.</summary>
internal static class IncompleteBeta
{
    /// <summary>I(x; a, b), or 1 minus it for the upper tail. The caller gives y = 1 - x too, since it may know y to more digits.</summary>
    public static double Tail(double a, double b, double x, double y, bool upper) =>
        upper ? SpecialFunctions.BetaRegularized(b, a, y) : SpecialFunctions.BetaRegularized(a, b, x);
}
