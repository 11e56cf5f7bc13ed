using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS.Distributions;

/// <summary>
/// The times of a Poisson process. Gaps are exponential; a rate that varies is met by thinning (Lewis and Shedler
/// 1979). Time advances in UTC when the start is local, so a change of the clocks adds or loses no arrivals.
/// </summary>
internal sealed class ArrivalProcess
{
    private const int MostCandidatesRefused = 1_000_000;
    private const int CandidatesPerCheckpoint = 64;

    /// <summary>Lets a rate such as 0.1 + 0.2 pass a ceiling of 0.3.</summary>
    private const double RoundingAllowance = 1e-12;

    private readonly TimeWindow _window;
    private readonly double _ceiling;
    private readonly double _meanGapTicks;
    private readonly Func<DateTime, double>? _rateAt;

    /// <param name="window">When it runs.</param>
    /// <param name="unit">The time that rates are given for.</param>
    /// <param name="ceiling">The rate, or the most that <paramref name="rateAt"/> gives.</param>
    /// <param name="rateAt">The rate at a time, or null if it is constant.</param>
    public ArrivalProcess(TimeWindow window, TimeSpan unit, double ceiling, Func<DateTime, double>? rateAt = null)
    {
        string name = rateAt is null ? "Rate" : "MaxRate";

        // A date cannot tell apart arrivals that come faster than one a tick.
        _ceiling = Math.Abs(Guard.Limit(name, Guard.NotNegative(name, ceiling), unit.Ticks));
        if (ceiling == 0 && window.EndTicks is null)
        {
            throw Guard.Broken(name, "above 0 when there is no End or Duration", ceiling);
        }

        _window = window;
        _meanGapTicks = unit.Ticks / _ceiling;
        _rateAt = rateAt;
    }

    /// <summary>False where it is a part of other work, whose own progress counts.</summary>
    public bool ShowsProgress { get; init; } = true;

    /// <summary>Refuses a rate above the ceiling, for which thinning would silently give too few arrivals.</summary>
    public static double WithinCeiling(double rate, double ceiling, DateTime? time = null)
    {
        if (rate <= ceiling * (1 + RoundingAllowance))
        {
            return rate;
        }

        string when = time is DateTime at ? $"at {TimeWindow.Text(at)} " : string.Empty;
        throw new VariateException(
            ErrorId.RateAboveMaximum,
            $"Rate must be at most MaxRate ({Show.Number(ceiling)}), but {when}it is {Show.Number(rate)}. "
                + "Raise -MaxRate.",
            rate);
    }

    /// <summary>Each arrival and the time since the one before. Nothing is drawn until it is asked for.</summary>
    public IEnumerable<(DateTime Time, TimeSpan Gap)> Arrivals(RandomSource source)
    {
        long previous = _window.StartTicks;
        int refused = 0;
        foreach (long ticks in Candidates(source))
        {
            DateTime time = _window.TimeAt(ticks);
            if (Keeps(time, source))
            {
                yield return (time, new TimeSpan(ticks - previous));
                previous = ticks;
                refused = 0;
            }
            else if (_window.EndTicks is null && ++refused == MostCandidatesRefused)
            {
                throw new VariateException(
                    ErrorId.LimitExceeded,
                    $"Rate was so far below MaxRate that none of {Show.Number(refused)} candidates up to "
                        + $"{TimeWindow.Text(time)} arrived. Lower -MaxRate, or give -End or -Duration.");
            }
        }

        if (_window.EndTicks is null)
        {
            throw new VariateException(
                ErrorId.LimitExceeded,
                "The next arrival would come after the year 9999, where dates end. "
                    + "Raise -Rate, or give -End or -Duration.");
        }
    }

    /// <summary>The ticks of a process at the ceiling's rate, up to the end of the window or of all dates.</summary>
    private IEnumerable<long> Candidates(RandomSource source)
    {
        Sampler<double> exponential = new ExponentialDistribution(1, null).GetRealSampler(source.Engine);
        long limit = _window.EndTicks ?? TimeWindow.LastTicks;
        long now = _window.StartTicks;

        // The part of a tick is carried, so that rounding never shifts the rate.
        double fraction = 0;
        for (long tried = 1; ; tried++)
        {
            fraction += exponential.DrawOne(source) * _meanGapTicks;
            if (!(fraction < limit - now))
            {
                yield break;
            }

            now += (long)fraction;
            fraction -= Math.Floor(fraction);
            if (ShowsProgress && tried % CandidatesPerCheckpoint == 0)
            {
                LongWork.Checkpoint(_window.ShareBefore(now));
            }

            yield return now;
        }
    }

    private bool Keeps(DateTime time, RandomSource source)
    {
        if (_rateAt is null)
        {
            return true;
        }

        double rate = _rateAt(time);
        if (!(rate >= 0))
        {
            string subject = $"Rate at {TimeWindow.Text(time)}";
            throw Guard.Broken(subject, "a number, 0 or more", rate, ErrorId.InvalidFunction);
        }

        WithinCeiling(rate, _ceiling, time);
        lock (source)
        {
            return source.NextUniform() * _ceiling < rate;
        }
    }
}
