using System.Text.Json;
using CsCheck;

namespace VariatePS.Tests;

public class IntervalTests
{
    private static readonly JsonElement R = Reference.Load("intervals");
    private static readonly ConfidenceLevel Usual = new(0.95);

    [Fact]
    public void Differences_of_percentiles_equal_a_sum_over_every_pair_of_limits()
    {
        foreach (JsonElement row in R.GetProperty("percentileDifferences").EnumerateArray())
        {
            RankDistribution Ranks(string key) => new(Sorting.Sort(Data(row.GetProperty(key).GetString()!)), row.Number("share"));
            Inference found = PercentileIntervals.OfDifference(Ranks("x"), Ranks("y"), Usual);

            Reference.AssertClose(row.Number("lower"), found.Lower, 1e-13);
            Reference.AssertClose(row.Number("upper"), found.Upper, 1e-13);
            Reference.AssertClose(row.Number("p"), found.PValue, 1e-11);
        }
    }

    [Theory]
    [InlineData("fisher")]
    [InlineData("mcnemar")]
    public void Differences_of_proportions_have_the_exact_tests_p_values_and_the_simulated_ends(string test)
    {
        foreach (JsonElement row in R.GetProperty(test).EnumerateArray())
        {
            long[] k = Array.ConvertAll(row.Numbers("counts"), count => (long)count);
            Inference found = test == "fisher"
                ? ProportionIntervals.OfDifference(new(k[0], k[1]), new(k[2], k[3]), Usual)
                : ProportionIntervals.OfPairs(k[0], k[1], k[2], Usual);

            Assert.Equal(row.Number("lower"), found.Lower, tolerance: 0.001);
            Assert.Equal(row.Number("upper"), found.Upper, tolerance: 0.001);
            Reference.AssertClose(row.Number("p"), found.PValue, 1e-11);
        }
    }

    /// <summary>The shortcut draws two order statistics. An end of 20,000 replicates varies by under a rank.</summary>
    [Theory]
    [InlineData("Median", 40)]
    [InlineData("Median", 41)]
    [InlineData("P90", 55)]
    public void A_percentile_bootstraps_as_whole_resamples_do(string name, int size)
    {
        double[] ranks = [.. Enumerable.Range(1, size).Select(rank => (double)rank)];
        Statistic statistic = Statistic.Find(name)!;
        Bootstrap bootstrap = new(RandomGenerator.Create(1, RandomEngine.Fast).Source, 20_000);
        ConfidenceLevel level = new(0.8);

        Inference quick = bootstrap.OfOne(statistic, new(statistic, ranks)).Infer(level);
        Inference whole = bootstrap.OfPairs(statistic, new(statistic, ranks), new(statistic, new double[size])).Infer(level);

        Assert.Equal(whole.Lower, quick.Lower, tolerance: 0.5);
        Assert.Equal(whole.Upper, quick.Upper, tolerance: 0.5);
    }

    [Fact]
    public void Long_data_get_about_the_acceleration_of_the_full_jackknife()
    {
        Sampler<double> sampler = DistributionText.Parse("LogNormal(0, 1)").GetRealSampler(RandomEngine.Fast);
        double[] values = new double[1200];
        sampler.FillAll(RandomGenerator.Create(1, RandomEngine.Fast).Source, values);

        double? grouped = Jackknife.Acceleration(Jackknife.Influence(Statistic.Mean, values));

        Reference.AssertClose(new Moments(values).Skewness / (6 * Math.Sqrt(values.Length)), grouped!.Value, 0.25);
    }

    [Fact]
    public void Swapping_the_samples_mirrors_a_bootstrap_of_skewed_data()
    {
        Sample skewed = new(Statistic.SD, Data("rivers"));
        Sample flat = new(Statistic.SD, [.. skewed.Values.Select((_, i) => i % 2.0)]);
        Bootstrap Seeded() => new(RandomGenerator.Create(1, RandomEngine.Fast).Source, 4000);

        Inference alone = Seeded().OfOne(Statistic.SD, skewed).Infer(Usual);
        Inference[] mirrored =
        [
            Seeded().OfDifference(Statistic.SD, flat, skewed).Infer(Usual),
            Seeded().OfPairs(Statistic.SD, flat, skewed).Infer(Usual),
        ];

        Assert.All(mirrored, found => Reference.AssertClose(-alone.Lower, found.Upper, 0.04));
    }

    /// <summary>The ends and the p-value come from different formulas, so a fault in either shows here.</summary>
    [Theory]
    [InlineData("Mean", "Two")]
    [InlineData("Mean", "Paired")]
    [InlineData("Mean", "Target")]
    [InlineData("Median", "Two")]
    [InlineData("Median", "Target")]
    [InlineData("SD", "Two")]
    [InlineData("SD", "Target")]
    public void An_interval_reaches_zero_at_the_level_of_its_p_value(string name, string design)
    {
        Statistic statistic = Statistic.Find(name)!;
        Sample first = new(statistic, Data("ozone")[50..80]);
        Sample second = new(statistic, Data("precip")[..30]);
        foreach ((Sample sample, Sample reference) in ((Sample, Sample)[])[(first, second), (second, first)])
        {
            Inference At(double alpha) => Infer(new(statistic, new(1 - alpha)), design, sample, reference);
            double pValue = At(0.05).PValue;
            double alpha = Elementary.Clamp(pValue, 2e-6, 0.49);

            Assert.Equal(pValue < 1.001 * alpha, LeavesOutZero(At(1.001 * alpha)));
            Assert.Equal(pValue < 0.999 * alpha, LeavesOutZero(At(0.999 * alpha)));
        }
    }

    [Fact]
    public void Verdict_interval_and_p_value_agree_on_any_data()
    {
        Gen<int[]> steps = Gen.Int[-2, 2].Array[80];
        Gen<string> names = Gen.OneOfConst("Mean", "Median", "P40", "SD");
        Gen<string> designs = Gen.OneOfConst("Two", "Paired", "Target");
        HashSet<string> verdicts = [];
        Properties.Hold(
            Gen.Select(steps, Gen.OneOfConst(12, 40), Gen.OneOfConst(0, 0.7, 1), names, designs, Gen.Int[-3, 3], Gen.Bool),
            given =>
            {
                (int[] noise, int count, double memory, string name, string design, int shift, bool resamples) = given;
                double level = 0;
                double[] series = [.. noise.Select(step => level = (memory * level) + (0.1 * step))];
                Statistic statistic = Statistic.Find(name)!;
                IntervalFinder finder = new(statistic, Usual)
                {
                    Method = resamples ? NamedMethod.Bootstrap : NamedMethod.Default,
                    Source = RandomGenerator.Create(1).Source,
                    Replicates = 79,
                };
                Sample sample = new(statistic, [.. series[..count].Select(value => value + (0.1003 * shift))]);
                Sample reference = new(statistic, series[^count..]);
                Inference found = Inference.UnlessRefused(() => Infer(finder, design, sample, reference));
                SampleComparison result = new(new Comparison(statistic, Usual, Side.Of(sample), Side.Of(reference), found)
                {
                    Tolerance = Tolerance.Read("+/-0.2"),
                    HigherIsBetter = resamples,
                });

                Assert.True(result.Lower <= result.Upper);
                Assert.Equal(LeavesOutZero(found), result.PValue < 0.05);
                Assert.Equal(result.Lower >= -0.2 && result.Upper <= 0.2, result.Verdict == "Same");
                Assert.Equal(resamples ? result.Lower >= -0.2 : result.Upper <= 0.2, result.Passed);
                Assert.True(result.Verdict is "Same" || result.Verdict == "Higher" == result.Lower > 0);
                Assert.True(result.Verdict is "Same" || result.Verdict == "Lower" == result.Upper < 0);
                Assert.DoesNotMatch("NaN|Inf", result.ToString());
                verdicts.Add(result.Verdict);
            },
            count: 1000);
        Assert.Equal(4, verdicts.Count);
    }

    /// <summary>An autoregression's long-run variance is (1 + r) / (1 - r) of its own. The estimate has an SD of 13%.</summary>
    [Theory]
    [InlineData(0.2)]
    [InlineData(0.9)]
    public void A_long_series_gets_the_variance_ratio_of_its_closed_form(double r)
    {
        RandomSource source = RandomGenerator.Create(1, RandomEngine.Fast).Source;
        double level = 0;
        double[] series = [.. Enumerable.Range(0, 100_000).Select(_ => level = (r * level) + source.NextUniform() - 0.5)];

        SerialDependence found = SerialDependence.Of(series, series);

        Assert.True(found.IsEvident);
        Reference.AssertClose((1 + r) / (1 - r), found.VarianceRatio, 4 * Math.Sqrt(2 / found.DF));
    }

    /// <summary>Stretches of one random walk differ far more than either shows. A false alarm rate of 5% gives up to 23.</summary>
    [Theory]
    [InlineData("Mean")]
    [InlineData("Median")]
    public void A_drifting_level_raises_few_alarms_and_hides_no_plain_gap(string name)
    {
        RandomSource source = RandomGenerator.Create(2, RandomEngine.Fast).Source;
        IntervalFinder finder = new(Statistic.Find(name)!, Usual);
        double level = 0;
        Sample Walk(double shift) => new(
            finder.Statistic,
            [.. Enumerable.Range(0, 64).Select(_ => (level += source.NextUniform() - 0.5) + (2 * source.NextUniform()) + shift)]);

        Assert.InRange(Enumerable.Range(0, 200).Count(_ => LeavesOutZero(finder.OfDifference(Walk(0), Walk(0)))), 0, 23);
        Assert.True(finder.OfDifference(Walk(50), Walk(0)).Lower > 0);
    }

    /// <summary>With a design effect of 1 but for round-off, the general forms must give the exact ones.</summary>
    [Fact]
    public void Effective_counts_that_are_not_whole_follow_on_from_whole_ones()
    {
        Inference exact = ProportionIntervals.OfDifference(new(12, 40), new(3, 50), Usual);
        Inference general = ProportionIntervals.OfDifference(new Hits(12, 40).Over(1 + 1e-9), new(3, 50), Usual);

        Reference.AssertClose(exact.PValue, general.PValue, 1e-6);
        Reference.AssertClose(exact.Lower, general.Lower, 1e-6);
    }

    /// <summary>The ranks of two uniform samples differ by a near normal amount, with a variance of 2 n p (1 - p).</summary>
    [Fact]
    public void Gaps_that_are_taken_together_give_the_normal_limit()
    {
        RankDistribution ranks = new([.. Enumerable.Range(0, 100_000).Select(rank => (double)rank)], 0.9, DesignEffect: 4);

        Reference.AssertClose(1.959964 * Math.Sqrt(4 * 2e5 * 0.09), PercentileIntervals.OfDifference(ranks, ranks, Usual).Upper, 0.005);
    }

    private static double[] Data(string name) => R.GetProperty("samples").Numbers(name);

    private static bool LeavesOutZero(Inference found) => found.Lower > 0 || found.Upper < 0;

    private static Inference Infer(IntervalFinder finder, string design, Sample sample, Sample reference) => design switch
    {
        "Two" => finder.OfDifference(sample, reference),
        "Paired" => finder.OfPairs(sample, reference),
        _ => finder.AgainstTarget(sample, reference.Estimate),
    };
}
