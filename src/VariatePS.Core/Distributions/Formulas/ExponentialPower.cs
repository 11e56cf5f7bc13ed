using VariatePS.Numerics;

namespace VariatePS.Distributions;

/// <summary>
/// The moments of e^h for a standard exponential e, which are those of the Weibull and GEV distributions.
/// </summary>
internal static class ExponentialPower
{
    /// <summary>Below this power the two terms of <see cref="LogMomentRatio"/> nearly cancel.</summary>
    private const double SeriesReach = 1e-4;

    /// <summary>log Gamma(1 + h), for h above -1.</summary>
    public static double LogMean(double h) => h >= 0 ? LogGamma.Factorial(h) : -LogGamma.Rising(1 + h, -h);

    /// <summary>The logarithm of the mean square over the squared mean, for h above -1/2.</summary>
    public static double LogMomentRatio(double h)
    {
        if (Math.Abs(h) >= SeriesReach)
        {
            return LogMean(2 * h) - (2 * LogMean(h));
        }

        // The coefficients are zeta(2), 2 zeta(3) and 3.5 zeta(4).
        return h * h * (1.6449340668482264 - (h * (2.4041138063191885 - (h * 3.7881313179889835))));
    }

    /// <summary>The SD over the mean.</summary>
    public static double RelativeSD(double h) => Math.Sqrt(Elementary.Expm1(LogMomentRatio(h)));
}
