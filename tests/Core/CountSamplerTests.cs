using System.Text.Json;

namespace VariatePS.Tests;

/// <summary>The count samplers in depth. Each chi-square test has a fixed seed and a false-alarm rate of 1e-4.</summary>
public class CountSamplerTests
{
    private const int FitCount = 4_000_000;

    private static readonly JsonElement Expected = Reference.Load("counts");

    public static TheoryData<string> Runs => Texts("runs");

    public static TheoryData<string> Fits => Texts("fits");

    [Theory]
    [MemberData(nameof(Runs))]
    public void A_long_run_equals_R_and_leaves_the_generator_where_R_does(string text)
    {
        JsonElement run = Row("runs", text);
        RandomSource source = Seeded(RandomEngine.R);
        AssertRun(run, Draw(text, source, (int)run.Number("count")), source);
    }

    [Fact]
    public void Multinomial_runs_equal_R() => Assert.All(Expected.GetProperty("multinomials").EnumerateArray(), run =>
    {
        RandomSource source = Seeded(RandomEngine.R);
        MultinomialSampler sampler = new(RandomEngine.R, (long)run.Number("size"), run.Numbers("prob"));
        AssertRun(run, [.. Enumerable.Range(0, (int)run.Number("count")).SelectMany(_ => sampler.Next(source))], source);
    });

    [Theory]
    [MemberData(nameof(Fits))]
    public void Draws_fit_far_into_both_tails(string text)
    {
        JsonElement fit = Row("fits", text);
        long[] draws = Draw(text, Seeded(Enum.Parse<RandomEngine>(fit.GetProperty("engine").GetString()!)), FitCount);
        Assert.InRange(Misfit(fit, draws), 0, fit.Number("critical"));
    }

    [Fact]
    public void The_fit_fails_a_table_without_its_tail_and_a_mean_that_is_slightly_off()
    {
        JsonElement fit = Row("fits", "pois(100)");
        long[] cut = [.. Draw("pois(100)", Seeded(RandomEngine.Fast), FitCount).Where(k => k <= 141)];
        Assert.True(Misfit(fit, cut) > fit.Number("critical"));
        Assert.True(Misfit(fit, Draw("pois(100.05)", Seeded(RandomEngine.Fast), FitCount)) > fit.Number("critical"));
    }

    [Theory]
    [InlineData("Geometric(1e-17)")]
    [InlineData("Zipf(9e15, 0.3)")]
    [InlineData("Poisson(9e15)")]
    [InlineData("Binomial(9e15, 0.9)")]
    [InlineData("NegativeBinomial(2, Mu=1e17)")]
    [InlineData("Hypergeometric(9e15, 9e15, 9e15)")]
    public void The_last_digits_of_huge_counts_are_even(string text)
    {
        long[] draws = Draw(text, Seeded(RandomEngine.Fast), 200_000);
        Assert.InRange(ChiSquare(draws.Select(k => (int)(k & 15)), [.. Enumerable.Repeat(1.0 / 16, 16)]), 0, Expected.Number("critical15"));
    }

    [Theory]
    [InlineData(RandomEngine.R)]
    [InlineData(RandomEngine.Fast)]
    public void Zipf_is_right_within_a_step_of_its_staircase(RandomEngine engine)
    {
        // Ranks 128 to 143 share one step.
        double[] weights = [.. Enumerable.Range(128, 16).Select(rank => 1.0 / rank)];
        IEnumerable<int> places = Draw("Zipf(150)", Seeded(engine), FitCount).Where(k => k is >= 128 and < 144).Select(k => (int)k - 128);
        Assert.InRange(ChiSquare(places, [.. weights.Select(weight => weight / weights.Sum())]), 0, Expected.Number("critical15"));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(40)]
    [InlineData(9_000_000_000)]
    public void Fast_multinomial_counts_have_the_right_means_and_covariance(long size)
    {
        const int Count = 200_000;
        RandomSource source = Seeded(RandomEngine.Fast);
        MultinomialSampler sampler = new(RandomEngine.Fast, size, [6, 1, 3]);
        long[][] rows = [.. Enumerable.Range(0, Count).Select(_ => sampler.Next(source))];
        double Standard(long count, double p) => (count - (size * p)) / Math.Sqrt(size * p * (1 - p));

        // Each mean has a standard error below 1.5 / sqrt(Count), so each bound is over 4 of them: a false-alarm rate below 1e-4.
        double bound = 6 / Math.Sqrt(Count);
        Assert.All(rows, row => Assert.Equal(size, row.Sum()));
        Assert.Equal(0, rows.Average(row => Standard(row[0], 0.6)), bound);
        Assert.Equal(0, rows.Average(row => Standard(row[1], 0.1)), bound);
        Assert.Equal(1, rows.Average(row => Math.Pow(Standard(row[2], 0.3), 2)), bound);
        Assert.Equal(-Math.Sqrt(0.6 * 0.1 / (0.4 * 0.9)), rows.Average(row => Standard(row[0], 0.6) * Standard(row[1], 0.1)), bound);
    }

    [Theory]
    [InlineData(RandomEngine.R, 0xFFFF_FFFF_0000_0000)]
    [InlineData(RandomEngine.Fast, ulong.MaxValue)]
    public void A_uniform_just_under_1_ends_a_search_within_the_support(RandomEngine engine, ulong word)
    {
        RandomSource source = new(engine, words => Array.Fill(words, word));
        BinomialDistribution binomial = new(16_000_000, 3e-10);
        Assert.InRange((int)binomial.GetSampler(engine).Draw(source)!, 0, 10);
        Assert.InRange(binomial.LightSampler(engine).Next(source), 3, 10);
        Assert.InRange((int)new PoissonDistribution(100).GetSampler(engine, DrawMethod.ModeSearch).Draw(source)!, 0, 220);
    }

    [Fact]
    public void ModeSearch_reaches_beyond_70_to_130()
    {
        RandomSource source = new(RandomEngine.Fast, words => Array.Fill(words, ulong.MaxValue - (1UL << 24)));
        Assert.InRange((int)new PoissonDistribution(100).GetSampler(RandomEngine.Fast, DrawMethod.ModeSearch).Draw(source)!, 170, 190);
    }

    [Fact]
    public void The_rejection_hat_and_its_squeezes_hold_for_every_distribution_that_uses_them()
    {
        for (double variance = TransformedRejection.LeastVariance; variance < 1e14; variance *= variance < 100 ? 1.03 : 3.3)
        {
            List<CountDistribution> distributions = [new PoissonDistribution(variance)];
            foreach (double p in new[] { 0.03, 0.2, 0.5 })
            {
                distributions.Add(new BinomialDistribution((long)(variance / p / (1 - p)) + 1, p));
                foreach (double drawn in variance > CountTable.LargestVariance ? [0.05, 0.5, 0.9] : Array.Empty<double>())
                {
                    double population = Math.Min(variance / (p * (1 - p) * drawn * (1 - drawn)), CountDistribution.LargestSize);
                    distributions.Add(new HypergeometricDistribution((long)(population * p), (long)(population * (1 - p)), (long)(population * drawn)));
                }
            }

            Assert.All(distributions, distribution => Assert.True(HatHolds(distribution, distribution.Variance), distribution.ToString()));
        }

        Assert.False(HatHolds(new PoissonDistribution(1e4), 1.05e4));
    }

    private static bool HatHolds(CountDistribution distribution, double variance)
    {
        TransformedRejection.Hat hat = new(distribution.Mean, variance);
        return Enumerable.Range(-999, 1999).Select(step => step / 2000.0).All(u =>
        {
            double k = Math.Floor(Math.Floor(distribution.Mean) + Math.Floor((distribution.Mean % 1) + hat.Offset(u) + 0.5));
            double share = distribution.Density(k) / hat.Height(u);
            double z = (k - distribution.Mean) / distribution.SD;
            return share <= 1
                && (Math.Abs(u) > TransformedRejection.Hat.SureReach || share >= hat.SureShare)
                && (Math.Abs(z) >= TransformedRejection.Hat.NormalReach
                    || Math.Abs(distribution.LogDensity(k) + Math.Log(distribution.SD) - StandardNormal.LogDensity(z)) <= hat.NormalError(z));
        });
    }

    private static TheoryData<string> Texts(string section) => [.. Expected.GetProperty(section).EnumerateArray().Select(row => row.GetProperty("text").GetString()!)];

    private static JsonElement Row(string section, string text) => Expected.GetProperty(section).EnumerateArray().Single(row => row.GetProperty("text").ValueEquals(text));

    private static RandomSource Seeded(RandomEngine engine) => FamilyDraws.Source(engine, 1);

    private static long[] Draw(string text, RandomSource source, int count)
    {
        long[] draws = new long[count];
        DistributionText.Parse(text).GetSampler(source.Engine).FillAll(source, draws);
        return draws;
    }

    private static void AssertRun(JsonElement run, long[] draws, RandomSource source)
    {
        Assert.Equal(run.Number("checksum"), draws.Select((k, i) => k % 997 * (((i + 1) % 991) + 1)).Sum());
        Reference.AssertClose(run.Number("nextUniform"), source.NextUniform(), 1e-12);
    }

    private static double Misfit(JsonElement fit, long[] draws)
    {
        double[] tops = fit.Numbers("tops");
        return ChiSquare(draws.Select(k => Search.LastAtMost(tops, k - 1) + 1), fit.Numbers("chances"));
    }

    private static double ChiSquare(IEnumerable<int> cells, double[] chances)
    {
        double[] counts = new double[chances.Length];
        foreach (int cell in cells)
        {
            counts[cell]++;
        }

        double total = counts.Sum();
        return counts.Zip(chances, (count, chance) => Math.Pow(count - (total * chance), 2) / (total * chance)).Sum();
    }
}
