using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>
/// Cuts time into stretches by the clock of each value: UTC if it has a zone, and otherwise the clock as it read. They
/// count from a Monday's midnight, so days begin at midnight and weeks on Monday.
/// </summary>
internal sealed class Period
{
    private static readonly Dictionary<string, Period> Named = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Second"] = new(TimeSpan.TicksPerSecond),
        ["Minute"] = new(TimeSpan.TicksPerMinute),
        ["Hour"] = new(TimeSpan.TicksPerHour),
        ["Day"] = new(TimeSpan.TicksPerDay),
        ["Week"] = new(7 * TimeSpan.TicksPerDay),
        ["Month"] = new(0, months: 1),
        ["Quarter"] = new(0, months: 3),
        ["Year"] = new(0, months: 12),
    };

    private readonly long _ticks;
    private readonly int _months;

    private Period(long ticks, int months = 0) => (_ticks, _months) = (ticks, months);

    public static Period Read(string parameter, string text)
    {
        if (Named.TryGetValue(text.Trim(), out Period? named))
        {
            return named;
        }

        const string Rule = "a length of time above 0, such as 30s, 5m, 1h or 1d, or else Week, Month, Quarter or Year";
        return DurationText.ReadArgument(text) is { Ticks: > 0 } span
            ? new(span.Ticks)
            : throw Guard.Broken(parameter, Rule, text);
    }

    /// <summary>Where the stretch that begins at this time ends, or the calendar does.</summary>
    public DateTime End(DateTime start) => _months > 0 && start.Year < DateTime.MaxValue.Year
        ? start.AddMonths(_months)
        : new(Math.Min(start.Ticks + _ticks, DateTime.MaxValue.Ticks), start.Kind);

    /// <summary>The start of the stretch that holds a time.</summary>
    [MethodImpl(Jit.Inline)]
    public DateTime Start(DateTime time) => _months == 0
        ? new(time.Ticks - (time.Ticks % _ticks), time.Kind)
        : new(time.Year, time.Month - ((time.Month - 1) % _months), 1, 0, 0, 0, time.Kind);
}
