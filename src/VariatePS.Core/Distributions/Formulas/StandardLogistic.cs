using VariatePS.Numerics;

namespace VariatePS.Distributions;

/// <summary>The logistic distribution with location 0 and scale 1. For the upper tail, negate.</summary>
internal static class StandardLogistic
{
    public static double LogDensity(double z) => -Math.Abs(z) - (2 * Elementary.Log1p(Math.Exp(-Math.Abs(z))));

    /// <summary>The log odds, which near one half keep their digits only as a distance from 1.</summary>
    public static double Quantile(double p) =>
        p < 0.25 ? Math.Log(p / (1 - p)) : Elementary.Log1p(((2 * p) - 1) / (1 - p));
}
