namespace VariatePS.Tests;

/// <summary>On a made-up machine with a clock of its own. Each count would fail right code on at most 1 seed in 10,000.</summary>
public class BenchmarkTests
{
    private const double Call = 2e-6;

    private readonly RandomSource _source = RandomGenerator.Create(1, RandomEngine.Fast).Source;
    private double _now;
    private double _load = 1;
    private double _lastCost;

    /// <summary>The machine's speed wanders, and whatever runs after its equal finds the caches warm.</summary>
    [Fact]
    public void Equal_work_seldom_differs_however_often_the_test_looks()
    {
        int alarms = Enumerable.Range(0, 200).Count(_ => Compare("0%", 0.5, 1e-3, 1e-3)[0].Verdict is "Higher" or "Lower");

        Assert.InRange(alarms, 0, FalseAlarmStudy.MostAlarms(200, 0.05));
    }

    [Theory]
    [InlineData(1.1, "Higher", false)]
    [InlineData(1.02, "Same", true)]
    [InlineData(0.5, "Lower", true)]
    public void It_stops_soon_after_the_verdict_is_settled(double ratio, string verdict, bool passed)
    {
        ScriptComparison result = Compare("5%", 30, 1e-3, ratio * 1e-3)[0];

        Assert.Equal((verdict, passed), (result.Verdict, result.Passed));
        Assert.InRange(_now, 0.5, 5);
        Assert.InRange(result.Reference!.Value * (ratio - 1), result.Lower, result.Upper);
        Assert.Equal(2 * result.Pairs, result.Timings.Count);
    }

    /// <summary>One run would read as 0 or 10 microseconds, and with the call in it the ratio would be 2.</summary>
    [Fact]
    public void Quick_work_is_repeated_and_the_call_is_taken_out() =>
        Assert.InRange(Compare("5%", 30, 2e-6, 6e-6)[0].Ratio, 2.7, 3.3);

    [Fact]
    public void Work_that_is_lost_in_the_call_is_the_same_within_what_can_be_measured()
    {
        ScriptComparison result = Compare("5%", 30, 1e-9, 2e-9)[0];

        Assert.Equal("Same", result.Verdict);
        Assert.Contains("give each block a loop", result.Note, StringComparison.Ordinal);
    }

    [Fact]
    public void Too_few_pairs_at_the_time_limit_are_unclear()
    {
        ScriptComparison result = Compare("5%", 10, 1, 2)[0];

        Assert.Equal(("Unclear", false), (result.Verdict, result.Passed));
        Assert.Contains("a verdict needs 8 or more", result.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Work_whose_verdict_is_settled_leaves_the_rounds()
    {
        ScriptComparison[] results = Compare("0.5%", 30, 1e-3, 2e-3, 1e-3);

        Assert.Equal(["Higher", "Same"], results.Select(result => result.Verdict));
        Assert.True(results[0].Pairs < results[1].Pairs);
        Assert.Contains("all 2 comparisons", results[0].ToString(), StringComparison.Ordinal);
    }

    /// <summary>2^30 / (31 C(30, 6)) is 58.3, and with 7 it is 17.0, which is under 1 / 0.05.</summary>
    [Fact]
    public void The_interval_leaves_out_what_robbins_bet_rejects()
    {
        Inference found = SequentialSignTest.Of([.. Enumerable.Range(1, 30).Select(i => (double)i)], new(0.95), target: 6.5);

        Assert.Equal((7, 24), (found.Lower, found.Upper));
        Reference.AssertClose(31 * 593_775 / Math.Pow(2, 30), found.PValue, 1e-12);
    }

    private ScriptComparison[] Compare(string tolerance, double maxSeconds, params double[] costs)
    {
        _now = 0;
        Workload[] work = [.. costs.Select(Work)];
        Benchmark benchmark = new(Tolerance.Read(tolerance), new(0.95), maxSeconds, () => _now, _source);
        return benchmark.Compare(Work(0, -1), work[0], work[1..]);
    }

    private Workload Work(double cost, int index) => new($"Work {index}", repeats =>
    {
        const double Tick = 1e-5;
        _load = Elementary.Clamp(_load + (0.01 * (_source.NextUniform() - 0.5)), 0.9, 1.1);
        double warmth = cost == _lastCost ? 0.97 : 1;
        double interruption = _source.NextUniform() < 0.1 ? 0.004 : 0;
        double start = _now;
        _now += (repeats * (Call + cost) * _load * warmth * (1 + (0.04 * _source.NextUniform()))) + interruption;
        _lastCost = cost;
        return cost >= 1e-4 ? _now - start : Tick * (Math.Floor(_now / Tick) - Math.Floor(start / Tick));
    });
}
