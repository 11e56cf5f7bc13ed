using Xunit.Abstractions;

namespace VariatePS.Tests;

/// <summary>
/// Verdicts on rounded data and on two columns. A right test breaks a limit on false alarms less than 1 time in 10,000.
/// VARIATEPS_FULL_STUDY=1 draws ten times the samples.
/// </summary>
public class VerdictTests(ITestOutputHelper output)
{
    private static readonly int Samples = Environment.GetEnvironmentVariable("VARIATEPS_FULL_STUDY") is null ? 300 : 3000;

    private readonly FalseAlarmStudy _study = new(seed: 21);

    [Theory]
    [InlineData("Normal(20, 3)", 1000, 1)]
    [InlineData("Normal(20, 3)", 30, 1)]
    [InlineData("Normal(20, 3)", 2000, 0.1)]
    [InlineData("Exponential(0.1)", 20, 1)]
    [InlineData("LogNormal(1, 1)", 300, 5)]
    [InlineData("Uniform(0.3, 9.7)", 200, 1)]
    public void Rounded_data_keep_Alpha(string text, int size, double step)
    {
        UnivariateDistribution truth = DistributionText.Parse(text);
        AssertKeepsAlpha($"{text}, {size}, step {step}", () => GoodnessOfFit.Test(Rounded(truth, size, step), truth));
    }

    [Theory]
    [InlineData(50, 0.1)]
    [InlineData(2000, 0.01)]
    [InlineData(1000, 0.001)]
    public void Rounded_uniforms_keep_Alpha(int size, double step) =>
        AssertKeepsAlpha($"Uniform, {size}, step {step}", () => Uniformity.Test(Rounded(new UniformDistribution(0, 1), size, step)));

    [Theory]
    [InlineData("Normal(20.5, 3)")]
    [InlineData("Normal(20, 3.5)")]
    public void Rounding_does_not_hide_a_wrong_parameter(string claimed)
    {
        UnivariateDistribution truth = DistributionText.Parse("Normal(20, 3)");
        bool Fails(int _) => !GoodnessOfFit.Test(Rounded(truth, 1000, 1), DistributionText.Parse(claimed)).Passed;

        Assert.InRange(Enumerable.Range(0, 40).Count(Fails), 34, 40);
    }

    [Theory]
    [InlineData("Bernoulli(0.3)", "Bernoulli(0.3)", 30, true, true)]
    [InlineData("Zipf(8, 2)", "Zipf(6, 2)", 40, true, true)]
    [InlineData("Zipf(20, 3)", "Zipf(20, 3)", 500, true, true)]
    [InlineData("Integer(1, 20)", "Integer(1, 20)", 700, true, true)]
    [InlineData("Normal(0, 1)", "Normal(0, 1)", 6, false, false)]
    [InlineData("NegativeBinomial(0.005, Mu=1e4)", "NegativeBinomial(0.005, Mu=1e4)", 90, false, false)]
    [InlineData("NegativeBinomial(0.005, Mu=1e4)", "Zipf(6, 2)", 90, false, true)]
    [InlineData("Exponential(1)", "Integer(1, 3)", 12, false, true)]
    public void Unrelated_columns_keep_Alpha(string first, string second, int size, bool isFirstText, bool isSecondText)
    {
        Func<Variable> Source(string text, bool isText)
        {
            UnivariateDistribution truth = DistributionText.Parse(text);
            return () => isText
                ? new(text, Array.ConvertAll(_study.Draw(truth, size), value => (int)value))
                : new(text, _study.Draw(truth, size));
        }

        (Func<Variable> x, Func<Variable> y) = (Source(first, isFirstText), Source(second, isSecondText));
        AssertKeepsAlpha($"{first} by {second}, {size}", () => Association.Test(x(), y()));
    }

    /// <summary>One rare value in each of two columns meets 1 time in 100, where chi-square gives 2e-20.</summary>
    [Fact]
    public void A_sparse_table_gets_the_chance_of_its_coincidence()
    {
        int[] first = [2, .. Enumerable.Range(0, 99).Select(i => i % 2)];
        int[] second = [2, .. Enumerable.Range(0, 99).Select(i => i / 2 % 2)];
        TestResult result = Association.Test(new("a", first), new("b", second));

        Assert.InRange(result.Tests[0].PValue, 0, 1e-15);
        Assert.InRange(result.PValue, 0.007, 0.0165);
        Assert.True(result.PValueIsBound);
    }

    /// <summary>
    /// The first cell is hypergeometric. Over 4,000 tables its mean has a standard error of 1.6% of its SD, and its
    /// variance of 2.3%.
    /// </summary>
    [Theory]
    [InlineData(10)]
    [InlineData(1000)]
    public void Random_tables_keep_their_totals_and_vary_as_an_urn_does(long scale)
    {
        RandomTables tables = new([scale, 2 * scale, 3 * scale], [3 * scale, 2 * scale, scale]);
        RandomSource source = RandomGenerator.Create(21, RandomEngine.Fast).Source;
        long[][] drawn = [.. Enumerable.Range(0, 4000).Select(_ => tables.Next(source).ToArray())];
        Moments first = new([.. drawn.Select(table => (double)table[0])]);
        HypergeometricDistribution urn = new(3 * scale, 3 * scale, scale);

        Assert.All(drawn, table => Assert.Equal((2 * scale, scale), (table[3..6].Sum(), table[2] + table[5] + table[8])));
        Assert.Equal(urn.Mean, first.Mean, tolerance: 0.065 * urn.SD);
        Assert.InRange(first.Variance / urn.Variance, 0.9, 1.1);
    }

    /// <summary>Of the 120 orders of five, two are perfect. The t approximation gives 0.</summary>
    [Fact]
    public void Five_pairs_in_order_get_the_chance_of_that_order() => Assert.InRange(
        Association.Test(new("a", [1.0, 2, 3, 4, 5]), new("b", [2.0, 3, 5, 7, 11])).PValue * 60, 0.7, 1.65);

    /// <summary>The one value that is not 0 falls in the group of two 1 time in 20. Chi-square gives 1e-5.</summary>
    [Fact]
    public void A_rare_value_in_a_small_group_gets_the_chance_of_that()
    {
        Evidence test = RankTests.KruskalWallis([7, .. new double[39]], [1, 1, .. new int[38]], [38, 2]);

        Assert.InRange(test.SafePValue(0.1).Value * 20, 0.7, 1.65);
    }

    /// <summary>All four values above 0 fall in one half in 2 C(6, 1) of the C(10, 5) ways to split them.</summary>
    [Fact]
    public void Shuffling_only_the_unusual_ranks_agrees_with_counting_every_split()
    {
        Evidence test = RankTests.KruskalWallis([1, 2, 3, 4, .. new double[6]], [1, 1, 1, 1, 1, .. new int[5]], [5, 5]);

        Assert.InRange(test.Check!().Value / (12.0 / 252), 0.7, 1.65);
    }

    [Fact]
    public void Data_beyond_every_trial_do_not_pass_for_a_tiny_Alpha()
    {
        Findings findings = new("Anything", 10, alpha: 1e-9);
        findings.Add(new Evidence(new(TestName.ChiSquare, 1, 1e-12), () => new(3e-6, IsBound: true, IsBeyondTrials: true)));

        Assert.EndsWith("Give an Alpha of 1e-5 or more.", Assert.Throws<VariateException>(findings.ToResult).Message);
    }

    private double[] Rounded(UnivariateDistribution truth, int size, double step) =>
        Array.ConvertAll(_study.DrawSorted(truth, size), new RoundingGrid(step).Snap);

    private void AssertKeepsAlpha(string kind, Func<TestResult> test)
    {
        int alarms = FalseAlarmStudy.Alarms(Samples, [Findings.DefaultAlpha], () => _ => test())[0];

        output.WriteLine($"{kind}: {alarms} of {Samples}");
        Assert.InRange(alarms, 0, FalseAlarmStudy.MostAlarms(Samples, Findings.DefaultAlpha));
    }
}
