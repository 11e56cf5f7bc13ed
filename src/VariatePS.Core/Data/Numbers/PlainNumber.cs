using System.Globalization;
using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>How a number without group marks is written.</summary>
internal enum PlainForm : byte
{
    /// <summary>Not plain: <see cref="NumberText"/> must decide.</summary>
    None,

    /// <summary>With no decimal mark.</summary>
    Unmarked,

    /// <summary>With a mark that can only be the decimal one.</summary>
    Marked,

    /// <summary>Like 1.234, whose mark could also group thousands.</summary>
    Ambiguous,
}

/// <summary>
/// The short way through <see cref="NumberText"/> for nearly all cells: a minus, digits, one mark and an exponent.
/// </summary>
internal static unsafe class PlainNumber
{
    private const int LongestText = 40;
    private const int GroupLength = 3;
    private const ulong EachByte = 0x0101010101010101;

    /// <summary>With this many digits both sides of the division are exact, so it rounds once (Clinger 1990).</summary>
    private const int ExactDigits = 15;

    /// <summary>This many fit in a long, and cover what programs print for a double.</summary>
    private const int MostDigits = 18;

    private static readonly double[] PowersOfTen =
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18];

    [MethodImpl(Jit.Hot)]
    public static PlainForm Read(string text, char mark, out double value)
    {
        value = double.NaN;
        if (text.Length > LongestText)
        {
            return PlainForm.None;
        }

        byte* ascii = stackalloc byte[LongestText];
        for (int i = 0; i < text.Length; i++)
        {
            ascii[i] = (byte)Math.Min((int)text[i], byte.MaxValue);
        }

        PlainForm form = Scan(ascii, ascii + text.Length, mark, out value);
        if (form != PlainForm.None && double.IsNaN(value))
        {
            value = ParseLong(text, mark);
        }

        return Guard.IsFinite(value) ? form : PlainForm.None;
    }

    [MethodImpl(Jit.Inline)]
    public static PlainForm Read(Utf8Cell cell, char mark, out double value)
    {
        fixed (byte* bytes = cell.Bytes)
        {
            PlainForm form = Scan(bytes + cell.Start, bytes + cell.End, mark, out value);
            if (form != PlainForm.None && double.IsNaN(value))
            {
                value = ParseLong(bytes + cell.Start, cell.Length, mark);
            }

            return Guard.IsFinite(value) ? form : PlainForm.None;
        }
    }

    /// <summary>
    /// Reads up to eight digits, or seven around a mark, as one word, with no branch on their number to mispredict.
    /// The cell must not be empty, and eight bytes must be readable at its start. None leaves it to the full Read.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static PlainForm ReadShort(byte* text, int length, char mark, out double value)
    {
        value = double.NaN;
#if NET
        if (length > sizeof(ulong) || !BitConverter.IsLittleEndian)
        {
            return PlainForm.None;
        }

        // The last digit goes to the top byte, with zeros before the first.
        ulong ones = (*(ulong*)text ^ ('0' * EachByte)) << (8 * (sizeof(ulong) - length));
        ulong others = AboveNine(ones);
        if (others == 0)
        {
            value = JoinDigits(ones);
            return PlainForm.Unmarked;
        }

        int decimals = System.Numerics.BitOperations.LeadingZeroCount(others) >> 3;
        int wholeLength = length - decimals - 1;
        ulong whole = (1UL << (8 * (sizeof(ulong) - 1 - decimals))) - 1;
        if (wholeLength < 1 || text[wholeLength] != mark || (others & whole) != 0)
        {
            return PlainForm.None;
        }

        value = JoinDigits(((ones & whole) << 8) | (ones & (~whole << 8))) / PowersOfTen[decimals];
        return CouldBeGrouped(text, wholeLength, decimals) ? PlainForm.Ambiguous : PlainForm.Marked;
#else
        return PlainForm.None;
#endif
    }

    [MethodImpl(Jit.Inline)]
    private static bool CouldBeGrouped(byte* first, long wholeLength, long decimals) =>
        decimals == GroupLength && wholeLength <= GroupLength && *first != '0';

    /// <summary>Has bits in each byte of a word that is no digit's value.</summary>
    [MethodImpl(Jit.Inline)]
    private static ulong AboveNine(ulong ones) => (ones | (ones + (6 * EachByte))) & (0xF0 * EachByte);

    /// <summary>The number that eight digits spell, by adding neighbours in pairs within the word.</summary>
    [MethodImpl(Jit.Inline)]
    private static long JoinDigits(ulong ones)
    {
        ulong pairs = ((10 * ones) + (ones >> 8)) & 0x00FF00FF00FF00FF;
        ulong fours = ((100 * pairs) + (pairs >> 16)) & 0x0000FFFF0000FFFF;
        return (uint)((10_000 * fours) + (fours >> 32));
    }

    /// <summary>Checks the form. The value is NaN if it has an exponent or too many digits to work out here.</summary>
    [MethodImpl(Jit.Inline)]
    private static PlainForm Scan(byte* start, byte* end, char mark, out double value)
    {
        value = double.NaN;
        bool isNegative = start < end && *start == '-';
        byte* first = isNegative ? start + 1 : start;
        long digits = 0;
        byte* wholeEnd = PassDigits(first, end, ref digits);
        bool hasMark = wholeEnd < end && *wholeEnd == mark;
        byte* last = hasMark ? PassDecimals(wholeEnd + 1, end, ref digits) : wholeEnd;
        long wholeLength = wholeEnd - first;
        long decimals = hasMark ? last - wholeEnd - 1 : 0;
        PlainForm form = hasMark ? PlainForm.Marked : PlainForm.Unmarked;
        if (wholeLength == 0)
        {
            return PlainForm.None;
        }

        if (last < end)
        {
            return IsExponent(last, end) ? form : PlainForm.None;
        }

        if (wholeLength + decimals <= MostDigits)
        {
            double power = PowersOfTen[decimals];
            double size = wholeLength + decimals <= ExactDigits ? digits / power : DivideLong(digits, power);
            value = isNegative ? -size : size;
        }

        return CouldBeGrouped(first, wholeLength, decimals) ? PlainForm.Ambiguous : form;
    }

    /// <summary>
    /// Corrects the quotient by its exact remainder. What error is left, under 2^-102 of it, is less than a fraction
    /// over 10^17 can lie from a tie, so it rounds rightly. NaN on the portable build, which has no fused multiply-add.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    private static double DivideLong(long digits, double power)
    {
#if NET
        double rounded = digits;
        double quotient = rounded / power;
        double remainder = Math.FusedMultiplyAdd(-quotient, power, rounded) + (digits - (long)rounded);
        return quotient + (remainder / power);
#else
        return double.NaN;
#endif
    }

    /// <summary>Takes eight digits at a step while it can.</summary>
    [MethodImpl(Jit.Inline)]
    private static byte* PassDecimals(byte* next, byte* end, ref long digits)
    {
        for (; BitConverter.IsLittleEndian && end - next >= sizeof(ulong); next += sizeof(ulong))
        {
            ulong ones = *(ulong*)next ^ ('0' * EachByte);
            if (AboveNine(ones) != 0)
            {
                break;
            }

            digits = (100_000_000 * digits) + JoinDigits(ones);
        }

        return PassDigits(next, end, ref digits);
    }

    [MethodImpl(Jit.Inline)]
    private static byte* PassDigits(byte* next, byte* end, ref long digits)
    {
        for (; next < end && IsDigit(*next); next++)
        {
            digits = (10 * digits) + (*next - '0');
        }

        return next;
    }

    [MethodImpl(Jit.Inline)]
    private static bool IsDigit(byte letter) => (uint)(letter - '0') <= 9;

    [MethodImpl(Jit.Hot)]
    private static bool IsExponent(byte* letter, byte* end)
    {
        const int LongestExponent = 3;
        byte* first = letter + 1;
        if (first < end && (char)*first is '-' or '+')
        {
            first++;
        }

        long power = 0;
        return (char)*letter is 'e' or 'E' && end - first is > 0 and <= LongestExponent
            && PassDigits(first, end, ref power) == end;
    }

    private static double ParseLong(string text, char mark) =>
        DoubleText.TryParse(text.Replace(mark, '.'), NumberStyles.Float, out double value) ? value : double.NaN;

#if NET
    // Not inlined, so that the library is loaded only for a file that has such numbers.
    [MethodImpl(Jit.Rare)]
    private static double ParseLong(byte* start, int length, char mark)
    {
        bool parsed = csFastFloat.FastDoubleParser.TryParseDouble(
            start, start + length, out int used, out double value, NumberStyles.Float, (byte)mark, (byte)'_');
        return parsed && used == length ? value : double.NaN;
    }
#else
    private static double ParseLong(byte* start, int length, char mark) =>
        ParseLong(System.Text.Encoding.ASCII.GetString(start, length), mark);
#endif
}
