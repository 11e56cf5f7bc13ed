using System.Globalization;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>
/// What a piece of text means as a number under each decimal mark. "1,5" has a meaning only with a
/// decimal comma, "15" means the same under both, and "1,234" has two meanings.
/// </summary>
/// <param name="WithPoint">Its value if the decimal mark is a point, or NaN.</param>
/// <param name="WithComma">Its value if the decimal mark is a comma, or NaN.</param>
internal readonly record struct NumberText(double WithPoint, double WithComma)
{
    private const int GroupLength = 3;
    private const NumberStyles Plain =
        NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    private static readonly char[] ExponentLetters = ['e', 'E'];

    // Spaces of three widths, and the Swiss apostrophe in two forms.
    private static readonly char[] GroupMarks = [',', '.', ' ', '\u00A0', '\u202F', '\u2009', '\'', '\u2019'];

    private static readonly HashSet<string> MissingWords =
        new(StringComparer.OrdinalIgnoreCase) { string.Empty, "NA", "NaN", "N/A", "#N/A", "null" };

    // Dashes, and Excel's errors in English, German, French and Spanish.
    private static readonly HashSet<string> Placeholders = new(StringComparer.OrdinalIgnoreCase)
    {
        "-", "--", "---", "\u2013", "\u2014", "\u2212",
        "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!", "#FIELD!", "#BLOCKED!",
        "#CONNECT!", "#BUSY!", "#UNKNOWN!", "#GETTING_DATA", "#ERROR!",
        "#NV", "#WERT!", "#BEZUG!", "#ZAHL!", "#VALEUR!", "#NOM?", "#NOMBRE!",
        "#N/D", "#\u00A1DIV/0!", "#\u00A1VALOR!", "#\u00A1REF!", "#\u00A1NUM!", "#\u00BFNOMBRE?",
    };

    public bool IsNumber => !double.IsNaN(WithPoint) || !double.IsNaN(WithComma);

    public bool IsAmbiguous => !double.IsNaN(WithPoint) && !double.IsNaN(WithComma) && WithPoint != WithComma;

    /// <summary>Its value with a decimal point if it has one, and otherwise with a comma. NaN for no number.</summary>
    public double Usual => double.IsNaN(WithPoint) ? WithComma : WithPoint;

    public static NumberText Read(string text)
    {
        text = Tidy(text);
        string unsigned = text.Length > 0 && text[0] is '-' or '+' ? text.Remove(0, 1) : text;
        double sign = text.Length > 0 && text[0] == '-' ? -1 : 1;
        return IsInfinity(unsigned)
            ? new(sign * double.PositiveInfinity, sign * double.PositiveInfinity)
            : new(sign * ReadUnsigned(unsigned, '.'), sign * ReadUnsigned(unsigned, ','));
    }

    /// <summary>Whether the text is a way of writing "no value".</summary>
    public static bool IsMissing(string text) => MissingWords.Contains(text.Trim());

    /// <summary>Whether the text stands for "no value" among numbers, though among words it is a category.</summary>
    public static bool IsPlaceholder(string text) => Placeholders.Contains(text.Trim());

    /// <summary>Whether the text is an IPv4 address, which 192.168.100.200 is more often than a number.</summary>
    public static bool IsAddress(string text)
    {
        const int LongestAddress = 15;
        string trimmed = text.Trim();
        return trimmed.Length <= LongestAddress
            && trimmed.Split('.') is { Length: 4 } parts
            && Array.TrueForAll(parts, IsOctet);
    }

    /// <summary>Without surrounding space or direction marks, and with an ASCII minus.</summary>
    public static string Tidy(string text) =>
        text.Replace("\u200E", string.Empty).Replace("\u200F", string.Empty).Replace('\u2212', '-').Trim();

    private static bool IsInfinity(string text) =>
        text.Length > 0 && !IsDigit(text[0]) && Spelling.IsOneOf(text, "Inf", ["Infinity", "\u221E"]);

    /// <summary>Addresses are not padded with zeros, as groups of thousands are.</summary>
    private static bool IsOctet(string part) =>
        byte.TryParse(part, NumberStyles.None, CultureInfo.InvariantCulture, out _) && part is not ['0', _, ..];

    private static double ReadUnsigned(string text, char decimalMark)
    {
        int exponent = text.IndexOfAny(ExponentLetters);
        int end = exponent < 0 ? text.Length : exponent;
        int mark = text.IndexOf(decimalMark, 0, end);
        int wholeEnd = mark < 0 ? end : mark;
        int firstGroupEnd = text.IndexOfAny(GroupMarks, 0, wholeEnd);
        if (end == 0 || !(IsDigit(text[0]) || mark == 0))
        {
            return double.NaN;
        }

        if (firstGroupEnd >= 0)
        {
            // Nobody groups the digits before an exponent, so "1,234e5" has a decimal comma.
            if (exponent >= 0 || !IsGrouped(text, firstGroupEnd, wholeEnd))
            {
                return double.NaN;
            }

            string groupMark = text[firstGroupEnd].ToString();
            text = text.Substring(0, wholeEnd).Replace(groupMark, string.Empty) + text.Substring(wholeEnd);
        }

        string withPoint = text.Replace(decimalMark, '.');
        bool parsed = DoubleText.TryParse(withPoint, Plain, out double value);
        bool endsInNul = text[text.Length - 1] == '\0';
        return parsed && !endsInNul ? value : double.NaN;
    }

    /// <summary>One to three digits with no leading zero, then groups of three behind one same mark.</summary>
    private static bool IsGrouped(string text, int firstGroupEnd, int wholeEnd)
    {
        const int Stride = GroupLength + 1;
        bool grouped = firstGroupEnd <= GroupLength && text[0] != '0' && (wholeEnd - firstGroupEnd) % Stride == 0;
        for (int i = firstGroupEnd; grouped && i < wholeEnd; i++)
        {
            bool isMarkPlace = (i - firstGroupEnd) % Stride == 0;
            grouped = isMarkPlace ? text[i] == text[firstGroupEnd] : IsDigit(text[i]);
        }

        return grouped;
    }

    private static bool IsDigit(char letter) => letter is >= '0' and <= '9';
}
