using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Samplers;

/// <summary>R's default normal: the quantile of a uniform made from two, since one has only 32 bits.</summary>
internal sealed class NormalInversion(double mean, double sd) : Sampler<double>
{
    private const int CoarseBits = 27;
    private const double CoarseSteps = 1 << CoarseBits;
    private const double LargestUniform = 1 - (1.0 / (1L << 53));

    /// <summary>A standard normal, for samplers of the R engine.</summary>
    [MethodImpl(Jit.Hot)]
    public static double Standard(RandomSource source) => StandardNormal.Quantile(FineUniform(source));

    [MethodImpl(Jit.Hot)]
    public override double Next(RandomSource source) => mean + (sd * Standard(source));

    // With the uniforms ready, the choice between centre and tail is known early and the polynomials overlap.
    [MethodImpl(Jit.Hot)]
    public override void Fill(RandomSource source, double[] buffer, int offset, int count)
    {
        for (int i = offset; i < offset + count; i++)
        {
            buffer[i] = FineUniform(source);
        }

        for (int i = offset; i < offset + count; i++)
        {
            buffer[i] = mean + (sd * StandardNormal.Quantile(buffer[i]));
        }
    }

    [MethodImpl(Jit.Inline)]
    private static double FineUniform(RandomSource source)
    {
        double coarse = (int)(source.NextWord() >> (64 - CoarseBits));
        double uniform = (coarse + source.NextUniform()) / CoarseSteps;

        // The sum can round up to 1, where R gives Inf.
        return uniform < 1 ? uniform : LargestUniform;
    }
}
