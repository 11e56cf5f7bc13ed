using MathNet.Numerics.Integration;
using VariatePS.Numerics;

namespace VariatePS.Distributions;

/// <summary>
/// The normal's upper tail over its density. Math.NET has both, but their quotient underflows far out.
/// </summary>
internal static class MillsRatio
{
    /// <summary>
    /// From here on, <see cref="FractionTerms"/> terms of Laplace's continued fraction give every digit.
    /// </summary>
    private const double FractionStart = 3;

    private const int FractionTerms = 60;

    /// <summary>
    /// Over a smaller share of the distance from 0, a difference of two ratios loses too many digits.
    /// </summary>
    private const double NarrowShare = 0.1;

    private const int QuadratureOrder = 8;

    public static double At(double z) => z < FractionStart
        ? StandardNormal.Cdf(-z) / Math.Exp(StandardNormal.LogDensity(z))
        : 1 / (z + Fraction(z));

    /// <summary>At(z) - At(z + gap), accurate in relative terms however small the gap.</summary>
    public static double Drop(double z, double gap) => gap < NarrowShare * Math.Max(z, 1)
        ? gap * GaussLegendreRule.Integrate(share => Fall(z + (share * gap)), 0, 1, QuadratureOrder)
        : At(z) - At(z + gap);

    /// <summary>Minus the slope.</summary>
    private static double Fall(double z) => z < FractionStart ? 1 - (z * At(z)) : 1 / (1 + (z / Fraction(z)));

    /// <summary>1 / (z + 2 / (z + 3 / (z + ...))).</summary>
    private static double Fraction(double z)
    {
        double rest = 0;
        for (int term = FractionTerms; term > 0; term--)
        {
            rest = term / (z + rest);
        }

        return rest;
    }
}
