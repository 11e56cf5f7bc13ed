namespace VariatePS.Tests;

/// <summary>
/// The p-values behind a verdict, against counting every outcome or plain shuffling. A simulated one has a standard
/// error of a tenth and is raised by that much. The bounds are 4 standard errors away: a false-alarm rate of 0.0001 each.
/// </summary>
public class StatisticsTailTests
{
    private readonly FalseAlarmStudy _study = new(seed: 7);

    [Fact]
    public void Two_cells_get_the_exact_binomial_tails()
    {
        // 13 or more heads in 17, or as many tails: 2 (2380 + 680 + 136 + 17 + 1) ways. Chi-square gives 0.029.
        Evidence test = ChiSquare.Fit([13, 4], [8.5, 8.5]);
        Reference.AssertClose(6428.0 / 131072, test.SafePValue(1).Value, 1e-12);
    }

    [Fact]
    public void Two_samples_of_two_categories_get_the_exact_hypergeometric_tails()
    {
        // 8, 9 or 10 of one kind, either way: 2 (45^2 + 10^2 + 1) of the C(20, 10) ways.
        Evidence test = ChiSquare.TwoSamples([8, 2], [2, 8]);
        Reference.AssertClose(4252.0 / 184756, test.SafePValue(1).Value, 1e-12);
    }

    [Fact]
    public void A_simulated_fit_agrees_with_counting_every_outcome()
    {
        double[] expected = [1, 3, 16];
        Evidence test = ChiSquare.Fit([4, 3, 13], expected);
        double Chance(long[] counts) => Choose(20, counts[0]) * Choose(20 - counts[0], counts[1])
            * Math.Pow(0.05, counts[0]) * Math.Pow(0.15, counts[1]) * Math.Pow(0.8, counts[2]);
        double exact = Splits(20)
            .Where(counts => ChiSquare.Statistic(counts, expected) >= test.Outcome.Statistic - 1e-9)
            .Sum(Chance);
        AssertSimulated(exact, test);
    }

    /// <summary>No outcome is worse than all four values in one cell, and 3 of the 81 are as bad.</summary>
    [Fact]
    public void Trials_that_tie_with_the_data_count_against_them() =>
        AssertSimulated(3.0 / 81, ChiSquare.Fit([4, 0, 0], [4 / 3.0, 4 / 3.0, 4 / 3.0]));

    [Fact]
    public void A_repeated_value_gets_a_part_of_alpha_as_large_as_its_chance()
    {
        // Three of three at 1 in 100, over that share, in one of three ways.
        TestOutcome test = SingleValue.Test([7, 7, 7], new IntegerDistribution(1, 100)).Outcome;
        Reference.AssertClose(3 * 1e-6 / 0.01, test.PValue, 1e-9);
    }

    [Fact]
    public void Ties_with_the_median_join_the_smaller_side_of_the_runs()
    {
        Assert.Equal(2, Runs.Cut([1, 2, 2, 2, 3, 3]));
        Assert.Equal(1, Runs.Cut([1, 1, 2, 2, 2, 3]));
    }

    /// <summary>Its variance is 2 L + 4 L^2 / n, or 165, where independent lags give 120. The standard error is 6%.</summary>
    [Fact]
    public void The_stand_in_for_shuffling_varies_as_much_as_many_lags_do()
    {
        double[] sorted = [.. Enumerable.Range(0, 320).Select(i => i - 159.5)];
        double length = Math.Sqrt(sorted.Sum(value => value * value));
        CloseExtremes model = new(sorted, value => value / length, lags: 60);
        RandomSource source = RandomGenerator.Create(7, RandomEngine.Fast).Source;
        Moments moments = new([.. Enumerable.Range(0, 1000).Select(_ => model.NextStatistic(source))]);
        Assert.InRange(moments.Mean, 58, 63);
        Assert.InRange(moments.Variance, 165, 280);
    }

    [Fact]
    public void A_simulated_comparison_agrees_with_counting_every_outcome()
    {
        long[] totals = [4, 10, 26];
        Evidence Test(long[] first) => ChiSquare.TwoSamples(first, [.. totals.Zip(first, (all, one) => all - one)]);
        double Ways(long[] first) => totals.Zip(first, (all, one) => Choose(all, one)).Aggregate((a, b) => a * b);
        Evidence test = Test([3, 3, 4]);
        double exact = Splits(10)
            .Where(first => Ways(first) > 0 && Test(first).Outcome.Statistic >= test.Outcome.Statistic - 1e-9)
            .Sum(Ways) / Choose(40, 10);
        AssertSimulated(exact, test);
    }

    [Fact]
    public void Simulated_pairs_agree_with_shuffling()
    {
        double[] values = [.. "11111111000100100010000100100000000000000000000000000000".Select(digit => (double)(digit - '0'))];
        Evidence test = SerialPairs.Test(values, [0]);
        AssertSimulated(ShuffledTail(values, series => SerialPairs.Test(series, [0]).Outcome.Statistic), test);
    }

    [Fact]
    public void Many_sparse_cells_get_a_tail_near_the_simulated_one()
    {
        double[] expected = [.. Enumerable.Repeat(5.0, 20), .. Enumerable.Repeat(100.0, 12)];
        double[] chances = CellDraws.ChancesInTurn(expected);
        RandomSource source = RandomGenerator.Create(7, RandomEngine.Fast).Source;
        long[] counts = new long[expected.Length];
        const double Statistic = 60;
        int hits = Enumerable.Range(0, 100_000).Count(_ =>
        {
            CellDraws.Scatter(source, 1300, chances, counts);
            return ChiSquare.Statistic(counts, expected) >= Statistic;
        });

        // About 220 hits, with a standard error of 7%. The chi-square curve would give 135.
        double tail = PearsonTail.FromCurve(ChiSquare.Outcome(Statistic, 31), expected)!.Value;
        Assert.InRange(tail * 100_000, 0.75 * hits, 1.4 * hits);
    }

    /// <summary>The series has pairs of extremes planted in it, so that Ljung-Box has the smallest p-value.</summary>
    [Theory]
    [InlineData("Exponential(1)", 60, 6)]
    [InlineData("LogNormal(0, 1)", 400, 14)]
    public void The_verdict_on_Ljung_Box_agrees_with_shuffling(string text, int size, double extreme)
    {
        double[] values = _study.Draw(DistributionText.Parse(text), size);
        (values[10], values[13]) = (extreme, extreme);
        double Statistic(double[] series) => Autocorrelation.Correlations(series, 10).Select((r, i) => r * r / (size - i - 1)).Sum();
        Findings findings = new("Ljung-Box alone", size, alpha: 0.5);
        LjungBox.Run(findings, values, Sorting.SortedCopy(values), 10);
        Assert.InRange(findings.ToResult().PValue / ShuffledTail(values, Statistic), 0.65, 1.7);
    }

    /// <summary>A bound that held for any tails would pass these, and so do the runs and the pairs.</summary>
    [Fact]
    public void Rare_events_that_come_in_clusters_fail()
    {
        double[] values = new double[2000];
        for (int start = 0; start < values.Length; start += 100)
        {
            values[start] = 1;
        }

        Array.ForEach([3, 103, 203, 303], place => values[place] = 1);
        Assert.InRange(Independence.Test(values).PValue, 0, 0.02);
    }

    [Fact]
    public void A_follow_up_test_takes_a_tenth_of_alpha()
    {
        static double Verdict(double main, double hidden)
        {
            Findings findings = new("Anything", 10, alpha: 0.05);
            findings.Add(new TestOutcome(TestName.ChiSquare, 1, main));
            findings.SetFollowUp(() => new(new TestOutcome(TestName.SingleValue, 1, hidden)));
            return findings.ToResult().PValue;
        }

        Assert.Equal([0.5, 0.04, 0.052], new[] { Verdict(0.5, 0.006), Verdict(0.5, 0.004), Verdict(0.0468, 1) }.Select(p => Math.Round(p, 9)));
    }

    private static void AssertSimulated(double exact, Evidence test) => Assert.InRange(test.Check!().Value / exact, 0.7, 1.65);

    private static double Choose(long n, long k) => MathNet.Numerics.SpecialFunctions.Binomial((int)n, (int)k);

    private static IEnumerable<long[]> Splits(int total) =>
        from first in Enumerable.Range(0, total + 1)
        from second in Enumerable.Range(0, total - first + 1)
        select new long[] { first, second, total - first - second };

    /// <summary>Shuffles until 400 orders reach the data's statistic, which gives its chance to 5%.</summary>
    private static double ShuffledTail(double[] values, Func<double[], double> statistic)
    {
        const int Hits = 400;
        double seen = statistic(values) * (1 - 1e-9);
        double[] series = [.. values];
        Random random = new(7);
        int tries = 0;
        for (int hits = 0; hits < Hits; tries++)
        {
            Assert.InRange(tries, 0, 200_000);
            random.Shuffle(series);
            hits += statistic(series) >= seen ? 1 : 0;
        }

        return (double)Hits / tries;
    }
}
