using Xunit.Abstractions;

namespace VariatePS.Tests;

/// <summary>
/// Counts how often good samples fail a test with fitted parameters. A right test breaks a row's upper limit less than
/// 1 time in 10,000. VARIATEPS_FULL_STUDY=1 runs every row, with more samples.
/// </summary>
public class FittedAlphaTests(ITestOutputHelper output)
{
    private static readonly bool IsFull = Environment.GetEnvironmentVariable("VARIATEPS_FULL_STUDY") is not null;

    /// <summary>The true distribution, the size of a sample, its rounding, and the samples in a quick run.</summary>
    private static readonly (string Truth, int Size, double Step, int Quick)[] Kinds =
    [
        ("Normal(170, 10)", 5, 0, 1000),
        ("Normal(170, 10)", 1000, 1, 400),
        ("Normal(10, 1)", 60, 1, 0),
        ("Normal(10, 2)", 8, 1, 0),
        ("Normal(0, 1)", 6000, 0, 0),
        ("LogNormal(4, 0.6)", 2000, 1, 0),
        ("LogNormal(0.5, 1)", 40, 1, 0),
        ("LogNormal(1, 0.4)", 20_000, 1, 60),
        ("Exponential(2)", 8, 0, 300),
        ("Exponential(0.5)", 30, 1, 100),
        ("Gamma(0.5, 1)", 10, 0, 200),
        ("Gamma(2, 0.01)", 3000, 1, 0),
        ("Weibull(0.7, 100)", 15, 0, 0),
        ("LogLogistic(3, 20)", 12, 0, 0),
        ("InverseGaussian(1, 0.5)", 10, 0, 0),
        ("Pareto(1.5, 10)", 20, 0, 0),
        ("Uniform(2, 9)", 10, 0, 0),
        ("Cauchy(0, 1)", 10, 0, 0),
        ("Beta(0.5, 3)", 15, 0, 0),
        ("GEV(10, 2, 0.2)", 30, 0, 0),
        ("GeneralizedPareto(0, 2, 0.3)", 30, 0, 0),
        ("Triangle(2, 12, 4)", 30, 0, 0),
        ("Poisson(3)", 10, 0, 300),
        ("Poisson(0.01)", 5000, 0, 100),
        ("Geometric(0.2)", 20, 0, 0),
        ("NegativeBinomial(1, Mu=4)", 25, 0, 0),
        ("Binomial(10, 0.6)", 30, 0, 0),
        ("BetaBinomial(500, 2, 100)", 30, 0, 0),
    ];

    public static TheoryData<string, int, double, int> Studies()
    {
        TheoryData<string, int, double, int> rows = [];
        foreach ((string truth, int size, double step, int quick) in Kinds.Where(kind => IsFull || kind.Quick > 0))
        {
            rows.Add(truth, size, step, IsFull ? 400 : quick);
        }

        return rows;
    }

    [Theory]
    [MemberData(nameof(Studies))]
    public void Fitted_tests_keep_their_Alpha(string truth, int size, double step, int samples)
    {
        int alarms = Failures(truth.Split('(')[0], truth, size, step, samples);

        output.WriteLine($"{truth}, {size} values, step {step}: {alarms} of {samples}");
        Assert.InRange(alarms, 0, FalseAlarmStudy.MostAlarms(samples, Findings.DefaultAlpha));
    }

    [Theory]
    [InlineData("Gamma", "LogNormal(0, 0.7)", 200, 0)]
    [InlineData("Normal", "Gamma(2, 1)", 50, 0)]
    [InlineData("Normal", "Gamma(4, 1)", 150, 1)]
    [InlineData("Poisson", "NegativeBinomial(3, Mu=4)", 60, 0)]
    [InlineData("Poisson", "NegativeBinomial(25, Mu=4)", 3000, 0)]
    public void A_wrong_family_mostly_fails(string family, string truth, int size, double step) =>
        Assert.InRange(Failures(family, truth, size, step, samples: 30), 18, 30);

    /// <summary>The mean of 60 even p-values has an SD of 0.037, and leaves this range 1 time in 10,000.</summary>
    [Theory]
    [InlineData("Exponential(0.5)", 60, 1)]
    [InlineData("Uniform(2, 9)", 10, 0)]
    [InlineData("Pareto(1.5, 10)", 20, 0)]
    public void The_right_family_gets_p_values_that_average_a_half(string truth, int size, double step)
    {
        FalseAlarmStudy study = new(seed: 15);
        double PValue(int _)
        {
            double[] sorted = study.DrawSorted(DistributionText.Parse(truth), size);
            return Test(truth.Split('(')[0], Array.ConvertAll(sorted, new RoundingGrid(step).Snap)).PValue;
        }

        Assert.InRange(Enumerable.Range(0, 60).Average(PValue), 0.35, 0.65);
    }

    [Fact]
    public void A_trial_that_fits_exactly_as_well_counts_for_the_data() =>
        Assert.Equal(1, Test("Bernoulli", [.. Enumerable.Repeat(0.0, 20), .. Enumerable.Repeat(1.0, 10)]).PValue);

    [Fact]
    public void The_data_count_as_a_trial_so_no_simulated_p_value_is_0() =>
        Assert.Equal(1.0 / 121, Test("Normal", [.. Enumerable.Range(0, 90).Select(i => 10.0 * (i / 30))]).PValue);

    /// <summary>
    /// SciPy's anderson gives 1.283 as the 5% point for an exponential fitted to 20 values. The error of 100 trials
    /// is 0.022, and that of 1,000 is 0.007. Each statistic seeds trials of its own.
    /// </summary>
    [Fact]
    public void A_p_value_near_Alpha_gets_enough_trials()
    {
        UnivariateDistribution member = DistributionText.Parse("Exponential(1)");
        Observations data = Observations.Of(new FalseAlarmStudy(15).DrawSorted(member, 20), "A test", 5);
        FitSimulation simulation = new(Estimators.Find("Exponential"), member, data);
        double SquaredError(int i) => Math.Pow(simulation.PValue(1.283 + (1e-5 * i), 0.05).Value - 0.05, 2);

        Assert.InRange(Math.Sqrt(Enumerable.Range(0, 40).Average(SquaredError)), 0, 0.016);
    }

    /// <summary>The mean of 20,000 values has an SD of 0.01.</summary>
    [Fact]
    public void A_trial_drawn_as_counts_has_the_mean_of_the_fit()
    {
        Observations data = Observations.Of([0, 1, 2, 3, 4], "A test", 5);
        FitSimulation simulation = new(Estimators.Find("Poisson"), DistributionText.Parse("Poisson(2)"), data);
        RandomSource source = RandomGenerator.Create(15, RandomEngine.Fast).Source;

        Assert.Equal(2, Enumerable.Range(0, 4000).Average(_ => simulation.DrawCounts(source).Mean), tolerance: 0.05);
    }

    private static TestResult Test(string family, double[] sorted) =>
        FamilyTest.Run(sorted, Estimators.Find(family), Findings.DefaultAlpha).Result;

    private static int Failures(string family, string truth, int size, double step, int samples)
    {
        FalseAlarmStudy study = new(seed: 15);
        UnivariateDistribution source = DistributionText.Parse(truth);
        int failures = 0;
        int refusals = 0;
        for (int i = 0; i < samples; i++)
        {
            double[] sorted = Sorting.Sort(Array.ConvertAll(study.Draw(source, size), new RoundingGrid(step).Snap));
            try
            {
                failures += Test(family, sorted).Passed ? 0 : 1;
            }
            catch (VariateException error) when (error.Id is ErrorId.InsufficientData or ErrorId.NotConverged)
            {
                refusals++;
            }
        }

        Assert.InRange(refusals, 0, samples / 20);
        return failures;
    }
}
