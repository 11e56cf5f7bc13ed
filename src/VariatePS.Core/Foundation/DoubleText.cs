using System.Globalization;
using System.Numerics;

namespace VariatePS.Foundation;

/// <summary>
/// Parses a finite number, the same on every runtime. .NET Framework may miss the nearest double by one and loses the
/// sign of zero, and it refuses a number that is too large where .NET gives infinity.
/// </summary>
internal static class DoubleText
{
    private const int FractionBits = 52;
    private const int ExponentBias = 1075;

    /// <summary>Longer text keeps the runtime's value, since the work grows with the square of the length.</summary>
    private const int LongestText = 1000;

    /// <summary>Such text, with a lower power of ten than this, is zero.</summary>
    private const int LeastPower = -LongestText - 324;

    public static bool TryParse(string text, NumberStyles style, out double value)
    {
        bool parsed = double.TryParse(text, style, CultureInfo.InvariantCulture, out value) && Guard.IsFinite(value);
#if !NET
        value = parsed ? Nearest(text, value) : value;
#endif
        return parsed && Guard.IsFinite(value);
    }

    /// <summary>A number to some significant digits. One that would round to infinity stays as it is.</summary>
    public static double Round(double value, int digits)
    {
        string text = value.ToString("G" + digits.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        return TryParse(text, NumberStyles.Float, out double rounded) ? rounded : value;
    }

    /// <summary>The double that is nearest to a valid number, found from one that is next to it or nearly so.</summary>
    public static double Nearest(string text, double estimate)
    {
        if (text.Length > LongestText)
        {
            return estimate;
        }

        (BigInteger digits, long power) = Split(text);
        long bits = 0;
        if (!digits.IsZero && power >= LeastPower)
        {
            bits = NearestBits(digits, (int)power, BitConverter.DoubleToInt64Bits(estimate) & long.MaxValue);
        }

        long sign = text.TrimStart()[0] == '-' ? long.MinValue : 0;
        return BitConverter.Int64BitsToDouble(sign | bits);
    }

    /// <summary>The number's size is digits * 10^power.</summary>
    private static (BigInteger Digits, long Power) Split(string text)
    {
        const ulong FullChunk = 1_000_000_000_000_000_000;

        // Arithmetic on big integers is slow, so digits are gathered in chunks.
        BigInteger digits = 0;
        (ulong chunk, ulong scale) = (0, 1);
        long power = 0;
        bool isPastPoint = false;
        int at = 0;
        for (; at < text.Length && text[at] is not ('e' or 'E'); at++)
        {
            isPastPoint |= text[at] == '.';
            if (text[at] is >= '0' and <= '9')
            {
                (chunk, scale) = ((10 * chunk) + (ulong)(text[at] - '0'), 10 * scale);
                power -= isPastPoint ? 1 : 0;
            }

            if (scale == FullChunk)
            {
                (digits, chunk, scale) = ((digits * scale) + chunk, 0, 1);
            }
        }

        return ((digits * scale) + chunk, at < text.Length ? power + Exponent(text.Substring(at + 1)) : power);
    }

    /// <summary>A number is finite with an exponent beyond Int32 only if it is zero.</summary>
    private static int Exponent(string text) =>
        int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int exponent)
            ? exponent
            : int.MinValue;

    private static long NearestBits(BigInteger digits, int power, long bits)
    {
        BigInteger scale = BigInteger.Pow(10, Math.Abs(power));
        (BigInteger numerator, BigInteger denominator) = power < 0 ? (digits, scale) : (digits * scale, BigInteger.One);
        while (RoundsAbove(numerator, denominator, bits))
        {
            bits++;
        }

        while (bits > 0 && !RoundsAbove(numerator, denominator, bits - 1))
        {
            bits--;
        }

        return bits;
    }

    /// <summary>Whether the ratio lies past halfway from this double to the next. A tie goes to the even one.</summary>
    private static bool RoundsAbove(BigInteger numerator, BigInteger denominator, long bits)
    {
        const long HiddenBit = 1L << FractionBits;
        int storedExponent = (int)(bits >> FractionBits);
        long significand = storedExponent == 0 ? bits : (bits & (HiddenBit - 1)) | HiddenBit;

        // Halfway is (2 * significand + 1) * 2^shift.
        int shift = Math.Max(storedExponent, 1) - ExponentBias - 1;
        BigInteger halfway = denominator * ((2 * significand) + 1);
        int order = (numerator << Math.Max(-shift, 0)).CompareTo(halfway << Math.Max(shift, 0));
        return order > 0 || (order == 0 && significand % 2 == 1);
    }
}
