using System.Globalization;
using System.Text.RegularExpressions;

namespace VariatePS.Data;

/// <summary>What the format of a workbook's cell adds to its number.</summary>
internal sealed class NumberFormat
{
    private const int GroupLength = 3;

    /// <summary>Beyond this, a decimal cannot shift the point.</summary>
    private const double LargestPercent = 1e20;

    private readonly string? _code;
    private readonly int _percentScale;

    public NumberFormat(string format)
    {
        // Room is kept by _x and *x, and [$EUR-407] names a currency. Only a % outside quotes multiplies.
        string shown = Regex.Replace(format, @"[_*].|\[\$([^]-]*)[^]]*]|\[[^]]*]", "\"$1\"");
        bool multiplies = Regex.Replace(shown, @"""[^""]*""|\\.", string.Empty).Contains('%');
        _percentScale = multiplies ? 100 : shown.Contains('%') ? 1 : 0;
        _code = format is ['0', '0', ..] && format.All(@"0\-".Contains) ? format : null;
        Currency = Regex.Split(shown.Replace("\\", string.Empty), @"[\s""#0?,.;()-]+")
            .Select(Unit.Find)
            .FirstOrDefault(unit => unit is { IsMoney: true });
    }

    public Unit? Currency { get; }

    /// <summary>Digits that cannot be taken for a group of thousands.</summary>
    public static string Digits(double number, int scale, string decimalMark)
    {
        string digits = Math.Abs(number) < LargestPercent
            ? ((decimal)number * scale).ToString("0.############################", CultureInfo.InvariantCulture)
            : (number * scale).ToString("R", CultureInfo.InvariantCulture);
        return (digits.Split('.') is [_, { Length: GroupLength }] ? digits + "0" : digits).Replace(".", decimalMark);
    }

    /// <summary>A percentage, and a code that 00000 shows with its zeros, are the text that people see.</summary>
    public object Read(double number, string decimalMark) => this switch
    {
        { _percentScale: > 0 } => Digits(number, _percentScale, decimalMark) + "%",
        { _code: not null } when number % 1 == 0 => number.ToString(_code, CultureInfo.InvariantCulture),
        _ => number,
    };
}
