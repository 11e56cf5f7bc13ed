using System.Globalization;
using System.Text.RegularExpressions;
using VariatePS.Foundation;

namespace VariatePS.Catalog;

/// <summary>A time that is counted from the present: now, today, -30d or today+9h.</summary>
internal static class RelativeTime
{
    private const int DaysPerWeek = 7;

    public static bool Is(string text) => text.Length > 0 && Parse(text).Success;

    /// <summary>Beside days, -6m would most likely be meant as months, so shorter units are refused.</summary>
    public static DateTime Day(string name, string text, DateTime now) => Unit(Parse(text)) is "s" or "m" or "h"
        ? throw Guard.Broken(name, "counted in days, weeks, months or years, such as -30d, -2w, -6mo or -1y", text)
        : Moment(name, text, now).Date;

    public static DateTime Moment(string name, string text, DateTime now)
    {
        Match match = Parse(text);
        DateTime from = match.Groups["today"].Success ? now.Date : now;
        if (!match.Groups["count"].Success)
        {
            return from;
        }

        if (match.Groups["unit"].Value == "M")
        {
            throw Guard.Broken(name, "written with mo for months, or a small m for minutes", text);
        }

        int count = int.Parse(match.Groups["count"].Value.Replace(" ", ""), CultureInfo.InvariantCulture);
        try
        {
            return Unit(match) switch
            {
                "s" => from.AddSeconds(count),
                "m" => from.AddMinutes(count),
                "h" => from.AddHours(count),
                "d" => from.AddDays(count),
                "w" => from.AddDays((double)DaysPerWeek * count),
                "mo" => from.AddMonths(count),
                _ => from.AddYears(count),
            };
        }
        catch (ArgumentOutOfRangeException)
        {
            throw Guard.Broken(name, "within the years 1 to 9999", text);
        }
    }

    private static Match Parse(string text) => Regex.Match(
        text,
        "^(now|(?<today>today))? *((?<count>[+-]? *[0-9]{1,9})(?<unit>mo|[smhdwy]))?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private static string Unit(Match match) => match.Groups["unit"].Value.ToLowerInvariant();
}
