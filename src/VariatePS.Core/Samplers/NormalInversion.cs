using System.Runtime.CompilerServices;

namespace VariatePS;

/// <summary>R's default normal: the quantile of a uniform made from two, since one has only 32 bits.</summary>
internal sealed class NormalInversion(double mean, double sd) : Sampler<double>
{
    private const double CoarseSteps = 1 << 27;
    private const double LargestUniform = 1 - (1.0 / (1L << 53));

    /// <summary>A standard normal, for samplers of the R engine.</summary>
    [MethodImpl(Jit.Hot)]
    public static double Standard(RandomSource source)
    {
        double coarse = (int)(CoarseSteps * source.NextUniform());
        double uniform = (coarse + source.NextUniform()) / CoarseSteps;

        // The sum can round up to 1, where R gives Inf.
        return StandardNormal.Quantile(uniform < 1 ? uniform : LargestUniform);
    }

    [MethodImpl(Jit.Hot)]
    public override double Next(RandomSource source) => mean + (sd * Standard(source));
}
