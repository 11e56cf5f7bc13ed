using System.Globalization;
using System.Numerics;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>
/// The text that stands for a value when values are grouped. Equal values have the same text, whatever their types, so
/// 7, 7.0 and '7' meet, as do 0 and -0. Values that differ, if only in the last digit, have different texts.
/// </summary>
internal static class GroupKey
{
    /// <summary>The text of a blank, text, number or moment, or null for a value of any other type.</summary>
    public static string? TextOf(object? value) => value switch
    {
        string text => text,
        null or DBNull => string.Empty,
        int whole => Show.Number(whole),
        long whole => Show.Number(whole),
        double real => OfReal(real),
        float single => OfReal(Widen(single)),
        decimal money => OfDecimal(money),
        DateTime time => OfTime(time),
        DateTimeOffset moment => OfTime(moment.UtcDateTime) + "Z",
        _ => null,
    };

    /// <summary>One text for several. Their own commas are doubled, to keep ('a, b', 'c') from ('a', 'b, c').</summary>
    public static string Join(IEnumerable<string> texts) =>
        string.Join(", ", texts.Select(text => text.Replace(",", ",,")));

    /// <summary>
    /// Without surrounding spaces, with control characters written out, and with each accent joined to its letter,
    /// since it may also be stored after it.
    /// </summary>
    public static string Tidy(string text)
    {
        text = Show.Text(text.Trim());
        try
        {
            return text.Normalize();
        }
        catch (ArgumentException)
        {
            // Invalid Unicode stays as it is.
            return text;
        }
    }

    private static string OfReal(double value)
    {
        if (!Guard.IsFinite(value))
        {
            return value.ToString(CultureInfo.InvariantCulture);
        }

        bool isWhole = value == Math.Floor(value);
        return isWhole ? new BigInteger(value).ToString(CultureInfo.InvariantCulture) : Show.Number(value);
    }

    /// <summary>The double that a float was written as, where there is one: 0.1, not 0.10000000149.</summary>
    private static double Widen(float value)
    {
        string digits = value.ToString("G7", CultureInfo.InvariantCulture);
        bool parsed = DoubleText.TryParse(digits, NumberStyles.Float, out double written);
        return parsed && value != Math.Floor(value) && (float)written == value ? written : value;
    }

    private static string OfDecimal(decimal value)
    {
        const string WithoutTrailingZeros = "0.############################";
        if (value == decimal.Truncate(value))
        {
            return new BigInteger(value).ToString(CultureInfo.InvariantCulture);
        }

        string digits = value.ToString(WithoutTrailingZeros, CultureInfo.InvariantCulture);
        string asDouble = Show.Number(NumberText.Read(digits).WithPoint);
        bool fitsDouble = decimal.Parse(asDouble, NumberStyles.Float, CultureInfo.InvariantCulture) == value;
        return fitsDouble ? asDouble : digits;
    }

    // Times are equal when their clocks read the same, as with -eq, so the kind is left out.
    private static string OfTime(DateTime time) =>
        DateTime.SpecifyKind(time, DateTimeKind.Unspecified).ToString("o", CultureInfo.InvariantCulture);
}
