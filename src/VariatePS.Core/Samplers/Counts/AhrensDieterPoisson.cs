using System.Runtime.CompilerServices;

namespace VariatePS;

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

    [MethodImpl(Jit.Hot)]
    public static long Draw(RandomSource source, double mean)
    {
        double sd = Math.Sqrt(mean);
        double k = Math.Floor(mean + (sd * NormalInversion.Standard(source)));
        if (k >= Math.Floor(mean - 1.1484))
        {
            return (long)k;
        }

        if (k >= 0)
        {
            double uniform = source.NextUniform();
            double shortfall = mean - k;
            if (6 * mean * mean * uniform >= shortfall * shortfall * shortfall || NormalMass(k, mean, sd) * (1 - uniform) <= PoissonMass(k, mean))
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
            if (z > HatStart && HatHeight / mean * Math.Abs(signed) <= (PoissonMass(k, mean) - NormalMass(k, mean, sd)) * Math.Exp(distance))
            {
                return (long)k;
            }
        }
    }

    /// <summary>The chance that the normal draw rounds down to k, by the paper's expansion in Hermite polynomials.</summary>
    [MethodImpl(Jit.Rare)]
    private static double NormalMass(double k, double mean, double sd)
    {
        double z = (k - mean + 0.5) / sd;
        double square = z * z;
        double first = 1 / (24 * mean);
        double second = 0.3 * first * first;
        double third = first * second / 7;
        double series = 1 + (first * (square - 1)) + (second * (((square - 6) * square) + 3)) + (third * (((((square - 15) * square) + 45) * square) - 15));
        return InverseSqrtTwoPi / sd * Math.Exp(-0.5 * square) * series;
    }

    /// <summary>The paper's eight-digit approximation. The exact mass would now and then decide a draw otherwise than R does.</summary>
    [MethodImpl(Jit.Rare)]
    private static double PoissonMass(double k, double mean)
    {
        if (k < LeastMean)
        {
            return Math.Exp(-mean) * MassRatio.Poisson(mean).Across(0, (long)k);
        }

        double v = (mean - k) / k;
        double exponent = Math.Abs(v) > 0.25
            ? (k * Math.Log(1 + v)) - (mean - k)
            : k * v * v * (-0.5 + (v * (0.3333333 + (v * (-0.2500068 + (v * (0.2000118 + (v * (-0.1661269 + (v * (0.1421878 + (v * (-0.1384794 + (v * 0.1250060))))))))))))));
        double stirling = 1 / (12 * k);
        return InverseSqrtTwoPi / Math.Sqrt(k) * Math.Exp(exponent - stirling + (4.8 * stirling * stirling * stirling));
    }
}
