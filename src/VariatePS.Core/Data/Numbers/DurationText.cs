using System.Globalization;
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

        return sign * ((((((days * HoursInDay) + hours) * Sixty) + minutes) * Sixty) + seconds);
    }

    private static TimeSpan? FromSeconds(double seconds)
    {
        double ticks = Math.Round(seconds * TimeSpan.TicksPerSecond);
        return Math.Abs(ticks) < long.MaxValue ? new TimeSpan((long)ticks) : null;
    }

    private static double Parse(string digits, NumberStyles style) =>
        DoubleText.TryParse(digits, style, out double value) ? value : double.NaN;
}
