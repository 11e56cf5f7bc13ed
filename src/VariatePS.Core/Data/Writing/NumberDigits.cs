using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>
/// Writes numbers as ASCII, as .NET 10 prints them, on every runtime. Each method returns the end of its text.
/// Digits are stored eight at a time, so it needs <see cref="Room"/> bytes, and leaves scraps after that end.
/// </summary>
internal static unsafe class NumberDigits
{
    public const int Room = 32;

    private const ulong SignBit = 1UL << 63;
    private const ulong EightZeros = 0x3030_3030_3030_3030;
    private const ulong TenTo8 = 100_000_000;
    private const ulong TenTo16 = TenTo8 * TenTo8;
    private const int MostDigits = 17;

    /// <summary>From 0.0001 to just under 1E+17, a number is written without an exponent.</summary>
    private const int MostLeadingZeros = 3;

    [MethodImpl(Jit.Hot)]
    public static byte* Whole(byte* text, long value)
    {
        *text = (byte)'-';
        return value < 0 ? Unsigned(text + 1, (ulong)-value) : Unsigned(text, (ulong)value);
    }

    /// <summary>The shortest digits that read back as a finite value.</summary>
    [MethodImpl(Jit.Hot)]
    public static byte* Real(byte* text, double value, byte decimalMark)
    {
        ulong bits = (ulong)BitConverter.DoubleToInt64Bits(value);
        *text = (byte)'-';
        text += bits >> 63;
        bits &= ~SignBit;
        if (bits == 0)
        {
            *text = (byte)'0';
            return text + 1;
        }

        ulong digits = ShortestDecimal.Find(bits, out int exponent);

        // There are 16 or 17 digits, as by a coin toss, so a mask evens them. Only a subnormal value has fewer.
        long isShort = (long)(digits - TenTo16) >> 63;
        digits += (digits * 9) & (ulong)isShort;
        exponent += (int)isShort;
        while (digits < TenTo16)
        {
            digits *= 10;
            exponent--;
        }

        // The value is 0.digits * 10^point.
        int point = exponent + MostDigits;
        if (point is <= 0 and >= -MostLeadingZeros)
        {
            Store(text, EightZeros);
            text[1] = decimalMark;
            text += 2 - point;
            return text + Significant(text, digits, out _);
        }

        // The digits go one place to the right. Those before the decimal mark then move back.
        int count = Significant(text + 1, digits, out ulong firstEight);
        if (point is > 0 and < 8)
        {
            ulong before = (1UL << (8 * point)) - 1;
            Store(text, (firstEight & before) | ((firstEight & ~before) << 8));
            text[point] = decimalMark;
            return text + (count > point ? count + 1 : point);
        }

        return MarkLargeOrSmall(text, point, count, decimalMark);
    }

    /// <summary>Exactly so many digits, up to eight, with zeros in front.</summary>
    [MethodImpl(Jit.Inline)]
    public static byte* Padded(byte* text, int value, int width)
    {
        Store(text, (Spread((uint)value) | EightZeros) >> (8 * (8 - width)));
        return text + width;
    }

    [MethodImpl(Jit.Hot)]
    private static byte* Unsigned(byte* text, ulong value)
    {
        if (value >= TenTo8)
        {
            ulong upper = value / TenTo8;
            return Padded(Unsigned(text, upper), (int)(value - (upper * TenTo8)), 8);
        }

        // The last digit counts even when it is 0.
        ulong digits = Spread(value);
        int zeros = LeadingZeros(digits | (1UL << 56));
        Store(text, (digits | EightZeros) >> (8 * zeros));
        return text + 8 - zeros;
    }

    /// <summary>Writes all 17 digits, and gives their number without the zeros at the end.</summary>
    [MethodImpl(Jit.Hot)]
    private static int Significant(byte* text, ulong digits, out ulong firstEight)
    {
        ulong firstNine = digits / TenTo8;
        ulong first = firstNine / TenTo8;
        ulong middle = Spread(firstNine - (first * TenTo8));
        ulong last = Spread(digits - (firstNine * TenTo8));
        firstEight = first | (middle << 8) | EightZeros;
        *text = (byte)firstEight;
        Store(text + 1, middle | EightZeros);
        Store(text + 9, last | EightZeros);
        return last != 0 ? MostDigits - TrailingZeros(last) : 9 - TrailingZeros(middle);
    }

    [MethodImpl(Jit.Rare)]
    private static byte* MarkLargeOrSmall(byte* text, int point, int count, byte decimalMark)
    {
        bool needsExponent = point is <= 0 or > MostDigits;
        int before = needsExponent ? 1 : point;
        for (int i = 0; i < before; i++)
        {
            text[i] = text[i + 1];
        }

        text[before] = decimalMark;
        byte* end = text + (count > before ? count + 1 : before);
        return needsExponent ? Exponent(end, point - 1) : end;
    }

    [MethodImpl(Jit.Inline)]
    private static byte* Exponent(byte* text, int exponent)
    {
        text[0] = (byte)'E';
        text[1] = (byte)(exponent < 0 ? '-' : '+');
        int size = Math.Abs(exponent);
        return Padded(text + 2, size, size < 100 ? 2 : 3);
    }

    /// <summary>
    /// The eight digits of a value under 10^8, one a byte, with the first in the lowest. It is split into fours, twos
    /// and ones, and each multiplication divides all the parts at once.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    private static ulong Spread(ulong value)
    {
        const ulong OneHundredth = (1 << 20) / 100 + 1;
        const ulong OneTenth = (1 << 10) / 10 + 1;

        ulong firstFour = (uint)value / 10_000;
        ulong fours = firstFour | ((value - (firstFour * 10_000)) << 32);
        ulong hundreds = ((fours * OneHundredth) >> 20) & 0x0000_007F_0000_007F;
        ulong twos = hundreds | ((fours - (hundreds * 100)) << 16);
        ulong tens = ((twos * OneTenth) >> 10) & 0x000F_000F_000F_000F;
        return tens | ((twos - (tens * 10)) << 8);
    }

    /// <summary>How many of eight spread digits are 0 before the first that is not.</summary>
    [MethodImpl(Jit.Inline)]
    private static int LeadingZeros(ulong digits)
    {
#if NET
        return System.Numerics.BitOperations.TrailingZeroCount(digits) >> 3;
#else
        int zeros = 0;
        while (zeros < 8 && (byte)(digits >> (8 * zeros)) == 0)
        {
            zeros++;
        }

        return zeros;
#endif
    }

    /// <summary>How many of eight spread digits are 0 after the last that is not.</summary>
    [MethodImpl(Jit.Inline)]
    private static int TrailingZeros(ulong digits)
    {
#if NET
        return System.Numerics.BitOperations.LeadingZeroCount(digits) >> 3;
#else
        int zeros = 0;
        while (zeros < 8 && (digits << (8 * zeros)) >> 56 == 0)
        {
            zeros++;
        }

        return zeros;
#endif
    }

    /// <summary>Stores the lowest byte first. Every host of the portable build is little-endian.</summary>
    [MethodImpl(Jit.Inline)]
    private static void Store(byte* text, ulong bytes)
    {
#if NET
        System.Buffers.Binary.BinaryPrimitives.WriteUInt64LittleEndian(new Span<byte>(text, sizeof(ulong)), bytes);
#else
        *(ulong*)text = bytes;
#endif
    }
}
