using System.Runtime.CompilerServices;
#if NET
using System.Numerics;
#endif
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Samplers;

/// <summary>
/// Logarithms and exponentials of many numbers in place, several to an instruction. They are within a few last bits of
/// Math.Log and Math.Exp but not equal to them, so they serve unseeded draws only. .NET 8 has no vector form of either,
/// and loading System.Numerics.Tensors for one would cost a first call much of what it saves.
/// </summary>
internal static unsafe class BulkMath
{
    /// <summary>Replaces each x with factor * exp(rate * x), for a factor above 0.</summary>
    [MethodImpl(Jit.Hot)]
    public static void Exp(ArraySegment<double> values, double rate = 1, double factor = 1)
    {
        fixed (double* all = values.Array)
        {
            double* end = all + values.Offset + values.Count;
            for (double* x = all + values.Offset; (x = ExpOfVectors(x, end, rate, factor)) < end; x++)
            {
                *x = Elementary.TimesExp(factor, rate * *x);
            }
        }
    }

    /// <summary>Replaces each x with shift + scale * log(x).</summary>
    [MethodImpl(Jit.Hot)]
    public static void Log(ArraySegment<double> values, double shift = 0, double scale = 1)
    {
        fixed (double* all = values.Array)
        {
            double* end = all + values.Offset + values.Count;
            for (double* x = all + values.Offset; (x = LogOfVectors(x, end, shift, scale)) < end; x++)
            {
                *x = shift + (scale * Math.Log(*x));
            }
        }
    }

    /// <summary>Replaces each probability p with its odds, p / (1 - p).</summary>
    [MethodImpl(Jit.Hot)]
    public static void Odds(ArraySegment<double> values)
    {
        fixed (double* all = values.Array)
        {
            double* p = all + values.Offset;
            double* end = p + values.Count;
#if NET
            for (; Vector.IsHardwareAccelerated && end - p >= Vector<double>.Count; p += Vector<double>.Count)
            {
                Vector<double> chances = *(Vector<double>*)p;
                *(Vector<double>*)p = chances / (Vector<double>.One - chances);
            }
#endif
            for (; p < end; p++)
            {
                *p /= 1 - *p;
            }
        }
    }

#if NET
    private const int FractionBits = 52;
    private const double LargestPower = 700;
    private const double SmallestNormal = 2.2250738585072014e-308;
    private const double SqrtHalf = 0.7071067811865476;

    // log 2 in two parts. The first is so short that its product with an exponent is exact (Cody and Waite 1980).
    private const double Ln2High = 0.693145751953125;
    private const double Ln2Low = 1.4286068203094173e-6;

    /// <summary>Adding this rounds a number to a whole one, which is then the low bits of the sum.</summary>
    private const double Rounder = 1.5 * (1L << FractionBits);

    /// <summary>Goes on until a vector is short or holds an extreme value, and returns where it stopped.</summary>
    [MethodImpl(Jit.Rare)]
    private static double* ExpOfVectors(double* x, double* end, double rate, double factor)
    {
        for (; Vector.IsHardwareAccelerated && end - x >= Vector<double>.Count; x += Vector<double>.Count)
        {
            Vector<double> power = *(Vector<double>*)x * rate;
            if (!Vector.LessThanAll(Vector.Abs(power), new Vector<double>(LargestPower)))
            {
                break;
            }

            // exp(power) = 2^doublings * exp(r), with r within log 2 / 2 of zero.
            Vector<double> rounded = (power * (1 / Elementary.Ln2)) + new Vector<double>(Rounder);
            Vector<double> doublings = rounded - new Vector<double>(Rounder);
            Vector<double> r = power - (doublings * Ln2High) - (doublings * Ln2Low);

            // The Pade approximant of degree 6 is (even + odd) / (even - odd).
            Vector<double> r2 = r * r;
            Vector<double> even = (r2 + new Vector<double>(840)) * r2;
            even = ((even + new Vector<double>(75600)) * r2) + new Vector<double>(665280);
            Vector<double> odd = ((r2 * 42) + new Vector<double>(10080)) * r2;
            odd = (odd + new Vector<double>(332640)) * r;
            Vector<double> ofRest = Vector<double>.One + ((odd + odd) / (even - odd));

            Vector<long> bits = Vector.AsVectorInt64(ofRest) + (Vector.AsVectorInt64(rounded) << FractionBits);
            *(Vector<double>*)x = Vector.AsVectorDouble(bits) * factor;
        }

        return x;
    }

    /// <inheritdoc cref="ExpOfVectors"/>
    [MethodImpl(Jit.Rare)]
    private static double* LogOfVectors(double* x, double* end, double shift, double scale)
    {
        const long ExponentBias = 1023;
        Vector<long> oneBits = Vector.AsVectorInt64(Vector<double>.One);
        Vector<long> rounderBits = Vector.AsVectorInt64(new Vector<double>(Rounder));
        Vector<long> sqrtHalfBits = Vector.AsVectorInt64(new Vector<double>(SqrtHalf));
        for (; Vector.IsHardwareAccelerated && end - x >= Vector<double>.Count; x += Vector<double>.Count)
        {
            Vector<double> values = *(Vector<double>*)x;
            if (!Vector.GreaterThanAll(values, new Vector<double>(SmallestNormal))
                || !Vector.LessThanAll(values, new Vector<double>(double.MaxValue)))
            {
                break;
            }

            // x = 2^doublings * rest, with the rest from sqrt(1/2) to sqrt(2).
            Vector<long> bits = Vector.AsVectorInt64(values);
            Vector<long> biased = (bits - sqrtHalfBits + oneBits) >>> FractionBits;
            Vector<double> rest = Vector.AsVectorDouble(bits + oneBits - (biased << FractionBits));
            Vector<double> doublings =
                Vector.AsVectorDouble(biased + rounderBits) - new Vector<double>(Rounder + ExponentBias);

            // log(rest) = 2 (s + s^3 / 3 + ... + s^19 / 19), in two halves that the processor works on at once.
            Vector<double> s = (rest - Vector<double>.One) / (rest + Vector<double>.One);
            Vector<double> s2 = s * s;
            Vector<double> s4 = s2 * s2;
            Vector<double> first = (s4 * (2.0 / 19)) + new Vector<double>(2.0 / 15);
            first = (first * s4) + new Vector<double>(2.0 / 11);
            first = (first * s4) + new Vector<double>(2.0 / 7);
            first = (first * s4) + new Vector<double>(2.0 / 3);
            Vector<double> second = (s4 * (2.0 / 17)) + new Vector<double>(2.0 / 13);
            second = (second * s4) + new Vector<double>(2.0 / 9);
            second = (second * s4) + new Vector<double>(2.0 / 5);
            Vector<double> ofRest = s + s + (s * ((first * s2) + (second * s4)));

            Vector<double> logarithm = (doublings * Elementary.Ln2) + ofRest;
            *(Vector<double>*)x = new Vector<double>(shift) + (logarithm * scale);
        }

        return x;
    }
#else
    private static double* ExpOfVectors(double* x, double* end, double rate, double factor) => x;

    private static double* LogOfVectors(double* x, double* end, double shift, double scale) => x;
#endif
}
