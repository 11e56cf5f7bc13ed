using System.Globalization;
using System.Numerics;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>
/// Reads a parameter's value as a number, the same under every culture. <see cref="ColumnFormat"/> does so for data.
/// </summary>
internal static class NumberReader
{
    private const double TwoToThe63 = 9223372036854775808.0;

    public static double Real(string name, object? value)
    {
        double number = value is string text
            ? Unambiguous(name, NumberText.Read(text), text)
            : FromNumeric(value) ?? double.NaN;
        return !double.IsNaN(number) ? number : throw Guard.Broken(name, "a number", value, ErrorId.InvalidNumber);
    }

    /// <summary>A number, or a percentage: '5%' is 0.05. The caller checks its range.</summary>
    public static double Share(string name, object? value)
    {
        if (!IsPercentage(value))
        {
            return Real(name, value);
        }

        string text = (string)value!;
        double percent = Unambiguous(name, Quantity.Read(text).Number, text);

        // Moving the point in decimal gives 25.7% the very value of 0.257, which dividing by 100 may not.
        string[] parts = Show.Number(percent).Split('e');
        int exponent = parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0;
        return NumberText.Read($"{parts[0]}e{Show.Number(exponent - 2)}").WithPoint;
    }

    public static bool IsPercentage(object? value) =>
        value is string text && text.Contains('%') && Quantity.Read(text) is { IsNumber: true, Unit.Symbol: "%" };

    /// <summary>Whether percentages, as shares, make 100% but for rounding, as '33%', '33%', '33%' do.</summary>
    public static bool AddUpToWhole(double[] shares)
    {
        const double RoundingOfPercent = 0.005;
        return Math.Abs(shares.Sum() - 1) <= RoundingOfPercent * shares.Length;
    }

    public static long Whole(string name, object? value)
    {
        // Beyond 2^53 a double would round, so whole numbers that can be read exactly are.
        decimal? exact = Exactly(value);
        double number = Real(name, value);
        bool isWhole = exact is decimal known ? known == decimal.Floor(known) : number == Math.Floor(number);
        if (!isWhole)
        {
            throw Guard.Broken(name, "a whole number", value, ErrorId.InvalidNumber);
        }

        const string Fits = "a whole number that fits in 64 bits (up to about 9.2e18)";
        return exact switch
        {
            >= long.MinValue and <= long.MaxValue => (long)exact,
            null when number is >= -TwoToThe63 and < TwoToThe63 => (long)number,
            _ => throw Guard.Broken(name, Fits, value, ErrorId.InvalidNumber),
        };
    }

    /// <summary>The value of any of .NET's number types, or null for another type.</summary>
    public static double? FromNumeric(object? value) => value switch
    {
        double real => real,
        int whole => whole,
        long or float or decimal or short or byte or sbyte or ushort or uint or ulong =>
            ((IConvertible)value).ToDouble(null),
        BigInteger big => (double)big,
        _ => null,
    };

    private static decimal? Exactly(object? value) => value switch
    {
        int small => small,
        long large => large,
        ulong unsigned => unsigned,
        decimal money => money,
        BigInteger big when BigInteger.Abs(big) <= ulong.MaxValue => (decimal)big,
        string text => FromDigits(NumberText.Tidy(text)),
        _ => null,
    };

    private static decimal? FromDigits(string text) =>
        decimal.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out decimal digits)
            ? digits
            : null;

    /// <summary>On its own, a point is always a decimal point, as in PowerShell's literals.</summary>
    public static double Unambiguous(string name, NumberText number, string text)
    {
        if (number.IsAmbiguous && text.Contains(','))
        {
            string rule = $"written as {Show.Number(number.WithPoint)} or as {Show.Number(number.WithComma)}, "
                + "since its comma could mean either (-Culture applies to data alone)";
            throw Guard.Broken(name, rule, text, ErrorId.AmbiguousNumber);
        }

        return number.Usual;
    }
}
