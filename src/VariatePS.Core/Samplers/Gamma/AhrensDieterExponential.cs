using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Samplers;

/// <summary>
/// R's exponential: Ahrens and Dieter (1972), algorithm SA. The leading zero bits of a uniform count
/// whole multiples of log 2, and the remainder is the least of a random number of uniforms.
/// </summary>
internal sealed class AhrensDieterExponential(double scale) : Sampler<double>
{
    private const int MostUniforms = 16;

    // The layout of a double.
    private const int FractionBits = 52;
    private const long FractionMask = (1L << FractionBits) - 1;
    private const long ExponentOfOne = 1023;

    /// <summary>An exponential with mean 1, for samplers of the R engine.</summary>
    [MethodImpl(Jit.Hot)]
    public static double Standard(RandomSource source)
    {
        // One below the uniform's bits, so that an exact power of two falls in the octave beneath it.
        long bits = BitConverter.DoubleToInt64Bits(source.NextUniform()) - 1;
        long leadingZeros = ExponentOfOne - 1 - (bits >> FractionBits);
        long bitsFromOneToTwo = (ExponentOfOne << FractionBits) + (bits & FractionMask) + 1;
        double wholePart = leadingZeros * Elementary.Ln2;
        double fraction = BitConverter.Int64BitsToDouble(bitsFromOneToTwo) - 1;
        if (fraction <= Elementary.Ln2)
        {
            return wholePart + fraction;
        }

        // The chance of needing at most k uniforms is the sum of (log 2)^i / i! up to i = k.
        double least = source.NextUniform();
        double term = Elementary.Ln2;
        double chance = term;
        for (int uniforms = 2; fraction > chance && uniforms <= MostUniforms; uniforms++)
        {
            least = Math.Min(least, source.NextUniform());
            term *= Elementary.Ln2 / uniforms;
            chance += term;
        }

        return wholePart + (least * Elementary.Ln2);
    }

    [MethodImpl(Jit.Hot)]
    public override double Next(RandomSource source) => scale * Standard(source);
}
