using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Samplers;

/// <summary>
/// R's Poisson for a mean of 10 or more: Ahrens and Dieter (1982), algorithm PD. A normal draw, rounded down, is nearly
/// right. Where it is too likely it is thinned, and the mass that it lacks elsewhere comes from under a Laplace hat.
/// </summary>
internal sealed class AhrensDieterPoisson(double mean) : Sampler<long>
{
    public const double LeastMean = 10;

    private const double InverseSqrtTwoPi = 0.3989422804014327;
    private const double HatCentre = 1.8;
    private const double HatHeight = 0.1069;

    /// <summary>Below this many SDs from the mean, the normal curve lacks nothing.</summary>
    private const double HatStart = -0.6744;

    /// <summary>From this far below the mean upward, the normal curve has nothing to spare.</summary>
    private const double SureShortfall = 1.1484;

    /// <summary>Within this distance of 0, a polynomial stands in for a logarithm.</summary>
    private const double SeriesReach = 0.25;

    [MethodImpl(Jit.Hot)]
    public static long Draw(RandomSource source, double mean)
    {
        double sd = Math.Sqrt(mean);
        double k = Math.Floor(mean + (sd * NormalInversion.Standard(source)));
        if (k >= Math.Floor(mean - SureShortfall))
        {
            return (long)k;
        }

        if (k >= 0)
        {
            double uniform = source.NextUniform();
            double shortfall = mean - k;
            bool isSqueezed = 6 * mean * mean * uniform >= shortfall * shortfall * shortfall;
            if (isSqueezed || NormalMass(k, mean, sd) * (1 - uniform) <= PoissonMass(k, mean))
            {
                return (long)k;
            }
        }

        return FromHat(source, mean, sd);
    }

    [MethodImpl(Jit.Hot)]
    public override long Next(RandomSource source) => Draw(source, mean);

    [MethodImpl(Jit.Rare)]
    private static long FromHat(RandomSource source, double mean, double sd)
    {
        while (true)
        {
            double distance = AhrensDieterExponential.Standard(source);
            double signed = (2 * source.NextUniform()) - 1;
            double z = HatCentre + (signed < 0 ? -distance : distance);
            double k = Math.Floor(mean + (sd * z));
            double height = HatHeight / mean * Math.Abs(signed);
            if (z > HatStart && height <= (PoissonMass(k, mean) - NormalMass(k, mean, sd)) * Math.Exp(distance))
            {
                return (long)k;
            }
        }
    }

    /// <summary>The chance that the normal draw rounds down to k, by the paper's Hermite series.</summary>
    [MethodImpl(Jit.Rare)]
    private static double NormalMass(double k, double mean, double sd)
    {
        double z = (k - mean + 0.5) / sd;
        double square = z * z;
        double first = 1 / (24 * mean);
        double second = 0.3 * first * first;
        double third = first * second / 7;
        double hermite2 = square - 1;
        double hermite4 = ((square - 6) * square) + 3;
        double hermite6 = ((((square - 15) * square) + 45) * square) - 15;
        double series = 1 + (first * hermite2) + (second * hermite4) + (third * hermite6);
        return InverseSqrtTwoPi / sd * Math.Exp(-0.5 * square) * series;
    }

    /// <summary>The paper's eight digits. The exact mass would now and then decide a draw otherwise than R.</summary>
    [MethodImpl(Jit.Rare)]
    private static double PoissonMass(double k, double mean)
    {
        if (k < LeastMean)
        {
            return Math.Exp(-mean) * MassRatio.Poisson(mean).Across(0, (long)k);
        }

        double v = (mean - k) / k;
        double exponent = Math.Abs(v) > SeriesReach ? (k * Math.Log(1 + v)) - (mean - k) : k * v * v * LogSeries(v);
        double stirling = 1 / (12 * k);
        double nextStirling = 4.8 * stirling * stirling * stirling;
        return InverseSqrtTwoPi / Math.Sqrt(k) * Math.Exp(exponent - stirling + nextStirling);
    }

    /// <summary>The paper's fit to (log(1 + v) - v) / v^2.</summary>
    [MethodImpl(Jit.Inline)]
    private static double LogSeries(double v)
    {
        double highTerms = -0.1661269 + (v * (0.1421878 + (v * (-0.1384794 + (v * 0.1250060)))));
        return -0.5 + (v * (0.3333333 + (v * (-0.2500068 + (v * (0.2000118 + (v * highTerms)))))));
    }
}
