using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>
/// Cuts time into stretches by the clock of each value: UTC if it has a zone, and otherwise the clock as it read. They
/// count from a Monday's midnight, so days begin at midnight and weeks on Monday.
/// </summary>
internal sealed class Period
{
    private const int MonthsInYear = 12;

    private static readonly Dictionary<string, Period> Named = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Second"] = new(TimeSpan.TicksPerSecond),
        ["Minute"] = new(TimeSpan.TicksPerMinute),
        ["Hour"] = new(TimeSpan.TicksPerHour),
        ["Day"] = new(TimeSpan.TicksPerDay),
        ["Week"] = new(7 * TimeSpan.TicksPerDay),
        ["Month"] = new(0, months: 1),
        ["Mo"] = new(0, months: 1),
        ["Quarter"] = new(0, months: 3),
        ["Year"] = new(0, months: MonthsInYear),
        ["Y"] = new(0, months: MonthsInYear),
    };

    private readonly long _ticks;
    private readonly int _months;

    private Period(long ticks, int months = 0) => (_ticks, _months) = (ticks, months);

    public static Period Read(string parameter, string text)
    {
        if (DurationText.ReadArgument(text) is { Ticks: > 0 } span)
        {
            return new(span.Ticks);
        }

        const string Rule = "a length of time above 0, such as 30s, 5m, 1h or 1d, or else Week, Month, Quarter or Year";
        GroupCollection parts = Regex.Match(text, @"^\s*([1-9][0-9]{0,2})?\s*([A-Za-z]+?)[Ss]?\s*$").Groups;
        int count = parts[1].Success ? int.Parse(parts[1].Value, CultureInfo.InvariantCulture) : 1;
        return Named.TryGetValue(parts[2].Value, out Period? unit)
            ? new(count * unit._ticks, count * unit._months)
            : throw Guard.Broken(parameter, Rule, text);
    }

    /// <summary>Where the stretch that begins at this time ends, or the calendar does.</summary>
    public DateTime End(DateTime start) => _months > 0 && start < DateTime.MaxValue.AddMonths(-_months)
        ? start.AddMonths(_months)
        : new(Math.Min(start.Ticks + _ticks, DateTime.MaxValue.Ticks), start.Kind);

    /// <summary>The start of the stretch that holds a time.</summary>
    [MethodImpl(Jit.Inline)]
    public DateTime Start(DateTime time) => _months == 0
        ? new(time.Ticks - (time.Ticks % _ticks), time.Kind)
        : FirstMonth(time);

    private DateTime FirstMonth(DateTime time)
    {
        int month = (time.Year * MonthsInYear) + time.Month - 1;
        int first = Math.Max(MonthsInYear, month - (month % _months));
        return new(first / MonthsInYear, (first % MonthsInYear) + 1, 1, 0, 0, 0, time.Kind);
    }
}
