using System.Runtime.CompilerServices;
using VariatePS.Commands.Binding;
using VariatePS.Commands.Generators;
using VariatePS.Commands.Records;
using VariatePS.Commands.Scripting;
using VariatePS.Data;
using VariatePS.Distributions;
using VariatePS.Foundation;

namespace VariatePS.Commands;

/// <summary>Gives the times at which random events arrive.</summary>
/// <remarks>
/// <para>
/// The times are those of a Poisson process: events come independently, at an average rate that may change with the
/// time. They stop at -Count, -End or -Duration, whichever comes first.
/// </para>
/// <para>
/// They have the Kind of -Start. Local times follow real elapsed time across a daylight saving change, so the clock
/// skips or repeats an hour while ToUniversalTime() and Gap never go backwards. A start in UTC, or one with no time
/// zone such as '2026-01-05', has no such changes.
/// </para>
/// </remarks>
/// <example>
/// <summary>Simulate a minute of requests</summary>
/// <code>Get-ArrivalTime -Rate 120 -Per Minute -Start '2026-01-05 09:00' -Duration 1m -AsObject -Seed 1</code>
/// <para>Gives about 120 objects, each with its Time and the Gap since the one before.</para>
/// </example>
/// <example>
/// <summary>Make the load move with the hour</summary>
/// <code>
/// $rate = { if ($_.Hour -in 9..16) { 30 } else { 2 } }
/// Get-ArrivalTime -Rate $rate -MaxRate 30 -Per Hour -Start '2026-01-05' -End '2026-01-06' |
///     Group-Object Hour -NoElement
/// </code>
/// <para>Office hours get about 30 arrivals each, and the others about 2.</para>
/// </example>
/// <seealso href="Add-RandomProperty"/>
/// <seealso href="Get-RExp"/>
/// <seealso href="Get-RPois"/>
[Cmdlet(VerbsCommon.Get, "ArrivalTime")]
[OutputType(typeof(DateTime), typeof(PSObject))]
public sealed class GetArrivalTimeCommand : RandomCmdlet
{
    /// <summary>The most arrivals to give. The default is all up to -End or -Duration, and 1 without those.</summary>
    [Parameter(Position = 0)]
    [Alias("N")]
    [Whole]
    public long? Count { get; set; }

    /// <summary>
    /// The average number of arrivals in one -Per, or a script block that computes it from the time, $_. A block needs
    /// -MaxRate.
    /// </summary>
    [Parameter(Mandatory = true, Position = 1)]
    public object Rate { get; set; } = null!;

    /// <summary>The unit of time for -Rate and -MaxRate. The default is Second. A Day is 24 hours.</summary>
    [Parameter(Position = 2)]
    [ValidateSet("Second", "Minute", "Hour", "Day")]
    public string Per { get; set; } = "Second";

    /// <summary>
    /// The most that -Rate can be; a rate above it is an error. The block runs this many times for each -Per, so keep
    /// it near the true peak.
    /// </summary>
    [Parameter]
    [Real]
    public double? MaxRate { get; set; }

    /// <summary>
    /// When the process starts. The default is now. Text has the year first, and is in UTC if it ends in Z.
    /// </summary>
    [Parameter]
    [Moment]
    public DateTime? Start { get; set; }

    /// <summary>All arrivals come before this time.</summary>
    [Parameter]
    [Moment]
    public new DateTime? End { get; set; }

    /// <summary>How long the process runs, such as 30s, 5m, 1h, 7d, Week, '01:30:00' or a [timespan].</summary>
    [Parameter]
    [Duration]
    public TimeSpan? Duration { get; set; }

    /// <summary>
    /// Returns objects with the Time, and the Gap since the arrival before it or since -Start, as a [timespan].
    /// </summary>
    [Parameter]
    public SwitchParameter AsObject { get; set; }

    [MethodImpl(Jit.Hot)]
    private protected override void Process()
    {
        long defaultCount = End is null && Duration is null ? 1 : long.MaxValue;
        long count = Guard.AtLeast(nameof(Count), Count ?? defaultCount, 0);
        using IEnumerator<(DateTime Time, TimeSpan Gap)> arrivals = CreateProcess().Arrivals(Source).GetEnumerator();
        for (long done = 0; done < count && arrivals.MoveNext(); done++)
        {
            WriteObject(AsObject ? Row(arrivals.Current) : arrivals.Current.Time);
        }
    }

    private static PSObject Row((DateTime Time, TimeSpan Gap) arrival)
    {
        PSObject row = Rows.New(2);
        Rows.Add(row, nameof(arrival.Time), arrival.Time);
        Rows.Add(row, nameof(arrival.Gap), arrival.Gap);
        return row;
    }

    private ArrivalProcess CreateProcess()
    {
        TimeWindow window = new(Start ?? DateTime.Now, End, Duration);
        TimeSpan unit = new(Per.ToUpperInvariant() switch
        {
            "SECOND" => TimeSpan.TicksPerSecond,
            "MINUTE" => TimeSpan.TicksPerMinute,
            "HOUR" => TimeSpan.TicksPerHour,
            _ => TimeSpan.TicksPerDay,
        });
        return Values.Unwrap(Rate) is ScriptBlock block
            ? VaryingProcess(window, unit, block)
            : new ArrivalProcess(window, unit, ConstantRate());
    }

    private double ConstantRate()
    {
        object? given = Values.Unwrap(Rate);
        if (given is string text && SentBlock.Advice(text) is string advice)
        {
            throw new VariateException(ErrorId.InvalidNumber, $"Rate: {advice}", text);
        }

        double rate = Guard.NotNegative(nameof(Rate), NumberReader.Real(nameof(Rate), given));
        return ArrivalProcess.WithinCeiling(rate, Guard.NotNegative(nameof(MaxRate), MaxRate ?? rate));
    }

    private ArrivalProcess VaryingProcess(TimeWindow window, TimeSpan unit, ScriptBlock block)
    {
        if (MaxRate is not double ceiling)
        {
            throw new VariateException(
                ErrorId.MissingParameter, "A Rate that is a script block needs -MaxRate, the most that it can return.");
        }

        CapturedBlock captured = new(SeededBlock.Unwrap(block), nameof(Rate), this);
        SeededBlock rateAt = new(captured, time => $"at {TimeWindow.Text((DateTime)time!)}", ActiveGenerator);
        Guard.Positive(nameof(MaxRate), ceiling);
        return new ArrivalProcess(window, unit, ceiling, time => rateAt.InvokeForNumber(time));
    }
}
