using VariatePS.Engines;
using VariatePS.Samplers;

namespace VariatePS.Catalog;

/// <summary>Days or moments in a range, all equally likely.</summary>
internal sealed class TimeKind : Kind<DateTime>
{
    private readonly DateTime _first;
    private readonly long _stepTicks;
    private readonly long _count;

    private TimeKind(DateTime first, long stepTicks, long count) =>
        (_first, _stepTicks, _count) = (first, stepTicks, count);

    public override double Size => _count;

    public override bool IsDays => _stepTicks == TimeSpan.TicksPerDay;

    public override Func<long, DateTime> ValueAt => At;

    public override Func<double, bool, DateTime> InverseTail => (p, upper) =>
    {
        long fromEnd = Math.Min((long)(p * _count), _count - 1);
        return At(upper ? _count - 1 - fromEnd : fromEnd);
    };

    /// <summary>Both ends are included.</summary>
    public static TimeKind Days(DateTime first, DateTime last) =>
        new(first, TimeSpan.TicksPerDay, (last - first).Days + 1);

    /// <summary>Each millisecond from the start, and before the end unless that is the start.</summary>
    public static TimeKind Moments(DateTime start, DateTime end)
    {
        const long Step = TimeSpan.TicksPerMillisecond;
        return new(start, Step, Math.Max(((end - start).Ticks + Step - 1) / Step, 1));
    }

    public override Func<RandomSource, DateTime> Start(KindRun run) => source => At(UniformIndex.Below(source, _count));

    private DateTime At(long step) => _first.AddTicks(step * _stepTicks);
}
