using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

namespace VariatePS.Statistics;

/// <summary>Work to time.</summary>
/// <param name="Name">What results call it.</param>
/// <param name="Run">Runs it so many times, and gives the seconds that count.</param>
internal sealed record Workload(string Name, Func<int, double> Run);

/// <summary>
/// Times workloads against a reference until each verdict is settled. Every round runs them in a new random order, so
/// whatever else the machine does is as likely to slow one as another. In a fixed order, identical code mostly differs.
/// </summary>
/// <param name="tolerance">The largest difference that does not matter.</param>
/// <param name="level">The confidence level, for all the comparisons together.</param>
/// <param name="maxSeconds">No round starts after this time.</param>
/// <param name="clock">Gives the seconds since the start.</param>
/// <param name="source">Gives the orders.</param>
internal sealed class Benchmark(
    Tolerance tolerance, ConfidenceLevel level, double maxSeconds, Func<double> clock, RandomSource source)
{
    private const string Unit = "ms";
    private const double MsPerSecond = 1000;

    /// <summary>Long for any clock, and short enough that most batches escape being interrupted.</summary>
    private const double BatchSeconds = 0.001;

    /// <summary>PowerShell and .NET compile code that has run for a while, in the background.</summary>
    private const double WarmUpSeconds = 0.5;

    private const double MostWarmUpShare = 0.1;

    /// <summary>A plain verdict comes in a few pairs. Where more are cheap, they give a ratio worth quoting.</summary>
    private const int UsualPairs = 40;

    private const double UsualSeconds = 2;

    /// <summary>Times that differ by under this share of the cost of a call cannot be told apart.</summary>
    private const double Resolution = 0.1;

    /// <summary>A verdict sorts all the times, so the next waits for this share more of them.</summary>
    private const double GrowthBetweenVerdicts = 1.0 / 16;

    /// <param name="idle">Does nothing, so its time is that of the call alone.</param>
    /// <param name="reference">What the others are compared with.</param>
    /// <param name="others">There is a result for each.</param>
    public ScriptComparison[] Compare(Workload idle, Workload reference, Workload[] others)
    {
        (Runner overhead, Runner first) = (new(idle), new(reference));
        Runner[] runners = Array.ConvertAll(others, other => new Runner(other));
        WarmUp(overhead, first, runners);

        Dictionary<Runner, ScriptComparison> results = [];
        List<Runner> open = [.. runners];
        for (int pairs = 1, nextVerdict = 1; open.Count > 0; pairs++)
        {
            foreach (Runner runner in InRandomOrder([overhead, first, .. open]))
            {
                runner.Measure();
            }

            bool isLast = clock() >= maxSeconds;
            bool hasEnough = pairs >= UsualPairs || clock() >= UsualSeconds;
            if (!isLast && !(hasEnough && pairs >= nextVerdict))
            {
                continue;
            }

            nextVerdict = pairs + (int)(pairs * GrowthBetweenVerdicts);
            foreach (Runner runner in open)
            {
                if (Judge(overhead, first, runner, runners.Length, isLast) is { } result)
                {
                    results[runner] = result;
                }
            }

            open.RemoveAll(results.ContainsKey);
        }

        return Array.ConvertAll(runners, runner => results[runner]);
    }

    private static double Median(IEnumerable<double> values) => Sorted.Quantile(Sorting.Sort([.. values]), 0.5);

    private void WarmUp(Runner overhead, Runner first, Runner[] others)
    {
        do
        {
            foreach (Runner runner in InRandomOrder([overhead, first, .. others]))
            {
                runner.Calibrate(clock);
            }
        }
        while (clock() < Math.Min(WarmUpSeconds, MostWarmUpShare * maxSeconds));

        // The first run of a batch finds the caches cold, so near equals must have batches of one size.
        foreach (Runner other in others.Where(other => other.Repeats <= 2 * first.Repeats))
        {
            other.Repeats = 2 * other.Repeats >= first.Repeats ? first.Repeats : other.Repeats;
        }
    }

    private IEnumerable<Runner> InRandomOrder(List<Runner> left)
    {
        while (left.Count > 0)
        {
            LongWork.Checkpoint(clock() / maxSeconds);
            Runner next = left[(int)UniformIndex.Below(source, left.Count)];
            left.Remove(next);
            yield return next;
        }
    }

    /// <summary>Null while the interval straddles the tolerance and there is time left.</summary>
    private ScriptComparison? Judge(Runner overhead, Runner first, Runner other, int comparisons, bool isLast)
    {
        double call = Median(overhead.Times);
        double least = Math.Max(Resolution * call, Elementary.Tiny);
        double[] Net(Runner runner) => [.. runner.Times.Select(time => Math.Max(time - call, least))];
        (double[] times, double[] referenceTimes) = (Net(other), Net(first));
        double[] ratios = Sorting.Sort([.. times.Zip(referenceTimes, (time, reference) => time / reference)]);

        ConfidenceLevel each = level with { Comparisons = comparisons };
        double reference = Median(referenceTimes);
        Inference ratio = SequentialSignTest.Of(ratios, each, target: 1);
        Inference found = ratio with { Lower = reference * (ratio.Lower - 1), Upper = reference * (ratio.Upper - 1) };
        bool isTooFine = tolerance.Amount(reference, Unit) < least;
        Side data = new(reference * Sorted.Quantile(ratios, 0.5), times.Length);
        Comparison comparison = new(Statistic.Median, each, data, new(reference, times.Length), found)
        {
            Tolerance = isTooFine ? new(new(nameof(Tolerance), least, null), IsShare: false) : tolerance,
            Unit = Unit,
        };
        bool isSettled = comparison.Verdict == Verdict.Same || comparison.IsBeyondTolerance;
        if (!isSettled && !isLast)
        {
            return null;
        }

        string? note = (isSettled, isTooFine) switch
        {
            (false, _) => OutOfTime(times.Length, each),
            (_, true) when comparison.Verdict == Verdict.Same =>
                "No finer tolerance can be measured in a call. To see more, give each block a loop.",
            _ => null,
        };
        Timing[] Pair(int i) => [new(i + 1, first.Name, referenceTimes[i]), new(i + 1, other.Name, times[i])];
        Timing[] timings = [.. Enumerable.Range(0, times.Length).SelectMany(Pair)];
        return new(comparison with { Found = found with { Note = note } }, other.Name, first.Name, timings);
    }

    private static string OutOfTime(int pairs, ConfidenceLevel level)
    {
        int least = SequentialSignTest.LeastCount(level);
        string need = pairs < least ? $", and a verdict needs {Show.Number(least)} or more" : string.Empty;
        return $"The time ran out after {Show.Number(pairs)} {(pairs == 1 ? "pair" : "pairs")}{need}. "
            + "Give a longer -MaxTime.";
    }

    /// <summary>Runs a workload in batches, and keeps the milliseconds of one run in each.</summary>
    private sealed class Runner(Workload workload)
    {
        private const int RecentBatches = 5;
        private const int MostRepeats = 100_000;

        private readonly List<double> _secondsPerRun = [];

        public string Name => workload.Name;

        public int Repeats { get; set; } = 1;

        public List<double> Times { get; } = [];

        public void Measure() => Times.Add(MsPerSecond * workload.Run(Repeats) / Repeats);

        /// <summary>By the clock, as a setup takes time too. The quickest batch was least disturbed.</summary>
        public void Calibrate(Func<double> clock)
        {
            double start = clock();
            workload.Run(Repeats);
            _secondsPerRun.Add((clock() - start) / Repeats);
            double quickest = _secondsPerRun.Skip(_secondsPerRun.Count - RecentBatches).Min();
            Repeats = (int)Elementary.Clamp(Math.Ceiling(BatchSeconds / quickest), 1, MostRepeats);
        }
    }
}
