using System.Numerics;
using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>
/// Finds the shortest decimal that reads back as a given double, and the nearest if there are several, by Schubfach
/// (R. Giulietti, "The Schubfach way to render doubles", 2020). It is ours because .NET Framework has no such format,
/// .NET's own is most of the time of writing a table, and CsvHelper's needs System.Memory.
/// </summary>
internal static class ShortestDecimal
{
    private const int FractionBits = 52;
    private const ulong HiddenBit = 1UL << FractionBits;
    private const int ExponentBias = 1075;

    // Logarithms times 2^20. With these, a product and a shift give the exact floor for every exponent of a double.
    private const int LogScale = 20;
    private const int Log10Of2 = 315_653;
    private const int Log10OfFourThirds = 131_008;
    private const int Log2Of10 = 3_483_294;

    private const int LeastPower = -292;
    private const int GreatestPower = 324;

    /// <summary>The first 128 bits of each power of ten, rounded up. Each is made at its first use.</summary>
    private static readonly Power?[] Powers = new Power?[GreatestPower - LeastPower + 1];

    /// <summary>The digits, which may end in zeros. Times 10^exponent they read back as the value.</summary>
    /// <param name="bits">The bits of a finite double above 0.</param>
    /// <param name="exponent">The power of ten of the last digit.</param>
    [MethodImpl(Jit.Hot)]
    public static ulong Find(ulong bits, out int exponent)
    {
        // The value is significand * 2^binaryExponent.
        int storedExponent = (int)(bits >> FractionBits);
        ulong fraction = bits & (HiddenBit - 1);
        ulong significand = storedExponent == 0 ? fraction : fraction | HiddenBit;
        int binaryExponent = Math.Max(storedExponent, 1) - ExponentBias;

        // Below a power of two, doubles lie twice as close together.
        bool isLopsided = fraction == 0 && storedExponent > 1;
        exponent = ((binaryExponent * Log10Of2) - (isLopsided ? Log10OfFourThirds : 0)) >> LogScale;

        // The value and the ends of what rounds to it, in quarters of 10^exponent. Ties round to an even significand.
        Power scale = Powers[-exponent - LeastPower] ?? MakePower(-exponent);
        int shift = binaryExponent + FloorLog2OfPower(-exponent) + 1;
        ulong quarters = significand << 2;
        ulong openEnd = significand & 1;
        ulong lower = Multiply(scale, (quarters - (isLopsided ? 1UL : 2UL)) << shift) + openEnd;
        ulong value = Multiply(scale, quarters << shift);
        ulong upper = Multiply(scale, (quarters + 2) << shift) - openEnd;

        // The nearest whole unit, ties to even. It may fall short of a lopsided interval.
        ulong nearest = (value + 1 + ((value >> 2) & 1)) >> 2;
        nearest += nearest << 2 < lower ? 1UL : 0UL;

        // The interval is from 1 to 10 units wide, so it holds one multiple of ten at most. That is shorter still.
        // A branch here would be a coin toss, so a mask chooses.
        ulong tens = upper / 40 * 10;
        ulong fallsShort = (ulong)((long)((tens << 2) - lower) >> 63);
        return tens + ((nearest - tens) & fallsShort);
    }

    [MethodImpl(Jit.Inline)]
    private static int FloorLog2OfPower(int power) => (power * Log2Of10) >> LogScale;

    /// <summary>The top 64 bits of the product, made odd if it is inexact, so that it compares exactly.</summary>
    [MethodImpl(Jit.Inline)]
    private static ulong Multiply(Power scale, ulong factor)
    {
        ulong carried = HighHalf(scale.Low, factor);
        ulong middle = (scale.High * factor) + carried;
        ulong top = HighHalf(scale.High, factor) + (middle < carried ? 1UL : 0UL);
        return top | (middle != 0 ? 1UL : 0UL);
    }

    [MethodImpl(Jit.Inline)]
    private static ulong HighHalf(ulong left, ulong right)
    {
#if NET
        return Math.BigMul(left, right, out _);
#else
        ulong low = (ulong)(uint)left * (uint)right;
        ulong first = ((left >> 32) * (uint)right) + (low >> 32);
        ulong second = ((uint)left * (right >> 32)) + (uint)first;
        return ((left >> 32) * (right >> 32)) + (first >> 32) + (second >> 32);
#endif
    }

    /// <summary>Two threads may both make a power. They make the same one.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Power MakePower(int power)
    {
        int shift = 127 - FloorLog2OfPower(power);
        BigInteger numerator = BigInteger.Pow(10, Math.Max(power, 0)) << Math.Max(shift, 0);
        BigInteger denominator = BigInteger.Pow(10, Math.Max(-power, 0)) << Math.Max(-shift, 0);
        BigInteger roundedUp = (numerator + denominator - 1) / denominator;
        Power made = new((ulong)(roundedUp >> 64), (ulong)(roundedUp & ulong.MaxValue));
        Volatile.Write(ref Powers[power - LeastPower], made);
        return made;
    }

    private sealed class Power(ulong high, ulong low)
    {
        public readonly ulong High = high;
        public readonly ulong Low = low;
    }
}
