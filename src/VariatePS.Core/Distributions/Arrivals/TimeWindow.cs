using System.Globalization;
using VariatePS.Foundation;

namespace VariatePS.Distributions;

/// <summary>
/// A start and perhaps an end, as ticks of a clock that never jumps: UTC for a local start, and otherwise its own.
/// </summary>
internal sealed class TimeWindow
{
    /// <param name="start">The first moment.</param>
    /// <param name="end">The moment after the last. If it or the start has no time zone, both are on one clock.</param>
    /// <param name="duration">The time that passes from start to end.</param>
    public TimeWindow(DateTime start, DateTime? end = null, TimeSpan? duration = null)
    {
        Guard.NotBoth("End", end is not null, "Duration", duration is not null);
        Kind = start.Kind;
        StartTicks = Ticks(start);
        if (end is DateTime last)
        {
            bool lacksZone = Kind == DateTimeKind.Unspecified || last.Kind == DateTimeKind.Unspecified;
            EndTicks = Ticks(lacksZone ? DateTime.SpecifyKind(last, Kind) : last);
            if (EndTicks < StartTicks)
            {
                throw Guard.Broken("End", $"no earlier than Start ({Text(start)})", Text(last));
            }
        }
        else if (duration is TimeSpan length)
        {
            if (length.Ticks < 0 || length.Ticks > LastTicks - StartTicks)
            {
                throw Guard.Broken("Duration", "0 or more, and end before the year 10000", length);
            }

            EndTicks = StartTicks + length.Ticks;
        }
    }

    public static long LastTicks => DateTime.MaxValue.Ticks;

    public DateTimeKind Kind { get; }

    public long StartTicks { get; }

    public long? EndTicks { get; }

    public static string Text(DateTime time) =>
        time.ToString("yyyy-MM-dd'T'HH:mm:ss.FFFK", CultureInfo.InvariantCulture);

    /// <summary>The time at these ticks, of the start's kind.</summary>
    public DateTime TimeAt(long ticks) =>
        Kind == DateTimeKind.Local ? new DateTime(ticks, DateTimeKind.Utc).ToLocalTime() : new DateTime(ticks, Kind);

    /// <summary>The share of the window that lies before these ticks, or NaN if it has no end.</summary>
    public double ShareBefore(long ticks) =>
        EndTicks is long end ? (double)(ticks - StartTicks) / (end - StartTicks) : double.NaN;

    private static long Ticks(DateTime time) =>
        (time.Kind == DateTimeKind.Local ? time.ToUniversalTime() : time).Ticks;
}
