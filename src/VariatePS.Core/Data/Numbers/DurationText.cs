using System.Globalization;
using System.Text.RegularExpressions;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>
/// Reads lengths of time. TimeSpan.Parse would take 36:00:00 for 36 days, 60 for 60 days, and 1:30, which in data may
/// be minutes and seconds, for hours and minutes.
/// </summary>
internal static class DurationText
{
    private const int Sixty = 60;
    private const int HoursInDay = 24;

    /// <summary>A cell in the form [-][days.]hours:minutes:seconds[.fraction], or null.</summary>
    public static TimeSpan? Read(string text) => FromSeconds(Seconds(text.Trim()));

    /// <summary>A parameter's value, which may also be hours:minutes, or have a unit: 30s, 5m, 1h, 1d.</summary>
    public static TimeSpan? ReadArgument(string text)
    {
        text = text.Trim();
        if (text.Contains(':'))
        {
            return Read(text) ?? Read(text + ":00");
        }

        if (text is [.., >= '0' and <= '9', 'w'] && ReadArgument(text.TrimEnd('w') + "d") is TimeSpan days)
        {
            return FromSeconds(7 * days.TotalSeconds);
        }

        // In data, an m is as often metres or millions.
        Quantity amount = Quantity.Read(text is [.., >= '0' and <= '9' or ' ', 'm'] ? text + "in" : text);
        bool isAmbiguous = amount.Number.IsAmbiguous && text.Contains(',');
        return amount.Unit is { IsTime: true } unit && !isAmbiguous
            ? FromSeconds(unit.Convert(amount.Number.Usual, Unit.Seconds))
            : null;
    }

    /// <summary>What <see cref="Read"/> reads, with all its decimals, or NaN.</summary>
    public static double Seconds(string text)
    {
        int sign = text is ['-', ..] ? -1 : 1;
        if (text.Substring(sign < 0 ? 1 : 0).Split(':') is not [string first, string minuteText, string last])
        {
            return double.NaN;
        }

        int dayEnd = first.IndexOf('.');
        double days = dayEnd < 0 ? 0 : Parse(first.Substring(0, dayEnd), NumberStyles.None);
        double hours = Parse(first.Substring(dayEnd + 1), NumberStyles.None);
        double minutes = Parse(minuteText, NumberStyles.None);
        double seconds = Parse(last.Replace(',', '.'), NumberStyles.AllowDecimalPoint);
        bool isOnClock = minuteText.Length == 2 && minutes < Sixty && last.Length >= 2 && seconds < Sixty;
        if (!isOnClock || (dayEnd >= 0 && hours >= HoursInDay))
        {
            return double.NaN;
        }

        return sign * Total(days, hours, minutes, seconds);
    }

    /// <summary>Whether it may be written as 1m30s or PT90S. This spares most text the pattern.</summary>
    public static bool HasParts(string text) => IsIso(text)
        || (text is [>= '0' and <= '9', ..] && text.IndexOfAny(['d', 'h', 'm']) is int unit and > 0
            && text.Skip(unit).Any(char.IsDigit));

    /// <summary>The seconds in days, hours, minutes and seconds that each have their unit, or NaN.</summary>
    public static double SumOfParts(string text)
    {
        const string Parts = @"^(?:(\d+) ?d ?)?(?:(\d+) ?hr? ?)?(?:(\d+) ?m(?:in)? ?)?(?:(\d+(?:\.\d+)?) ?s(?:ec)?)?$";
        string parts = IsIso(text) ? text.Substring(1).Replace("T", string.Empty).ToLowerInvariant() : text;
        Match match = Regex.Match(parts, Parts);
        double Part(int group) => Parse("0" + match.Groups[group].Value, NumberStyles.AllowDecimalPoint);
        return match.Success ? Total(Part(1), Part(2), Part(3), Part(4)) : double.NaN;
    }

    /// <summary>Before the T, an M would be months.</summary>
    private static bool IsIso(string text) =>
        text is ['P', .., >= '0' and <= '9', 'H' or 'M' or 'S'] && (text[1] == 'T' || text.Contains("DT"));

    private static double Total(double days, double hours, double minutes, double seconds) =>
        (((((days * HoursInDay) + hours) * Sixty) + minutes) * Sixty) + seconds;

    private static TimeSpan? FromSeconds(double seconds)
    {
        double ticks = Math.Round(seconds * TimeSpan.TicksPerSecond);
        return Math.Abs(ticks) < long.MaxValue ? new TimeSpan((long)ticks) : null;
    }

    private static double Parse(string digits, NumberStyles style) =>
        DoubleText.TryParse(digits, style, out double value) ? value : double.NaN;
}
