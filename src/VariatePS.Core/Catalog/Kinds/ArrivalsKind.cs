using VariatePS.Distributions;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Catalog;

/// <summary>The rising times of a Poisson process, one for each row.</summary>
internal sealed class ArrivalsKind(DateTime start, double rate, TimeSpan unit) : Kind<DateTime>
{
    private readonly ArrivalProcess _process =
        new(new TimeWindow(start, DateTime.MaxValue), unit, Guard.Positive("Rate", rate)) { ShowsProgress = false };

    public override bool NeedsEarlierRows => true;

    public override Func<RandomSource, DateTime> Start(KindRun run)
    {
        IEnumerator<(DateTime Time, TimeSpan Gap)>? arrivals = null;
        long reached = 0;
        return source =>
        {
            arrivals ??= _process.Arrivals(source).GetEnumerator();

            // A blank row has its arrival too, so that the rows keep their rate.
            do
            {
                if (!arrivals.MoveNext())
                {
                    throw new VariateException(
                        ErrorId.LimitExceeded, "The next arrival would come after the year 9999. Raise the Rate.");
                }
            }
            while (++reached < run.Row);

            reached = run.Row;
            return arrivals.Current.Time;
        };
    }
}
