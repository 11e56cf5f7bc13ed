using Xunit.Abstractions;

namespace VariatePS.Tests;

/// <summary>
/// Counts how often good data fail. Each bound on false alarms is passed with a chance of 0.0001 if the true rate is
/// Alpha. With VARIATEPS_FULL_STUDY set, every case runs, on 20,000 samples at each of 0.05 and 0.001.
/// </summary>
public class StatisticsCalibrationTests(ITestOutputHelper output)
{
    private const int QuickSamples = 1000;
    private const int FullSamples = 20_000;

    private static readonly bool IsFull = Environment.GetEnvironmentVariable("VARIATEPS_FULL_STUDY") is { Length: > 0 };

    /// <summary>The test, the data's distribution, their number, and the reference's size or the lags.</summary>
    private static readonly (string, string, int, int)[] QuickCases =
    [
        ("Uniformity", "Uniform(0, 1)", 5, 0),
        ("Uniformity", "Uniform(0, 1)", 30, 0),
        ("Uniformity", "Uniform(0, 1)", 1000, 0),
        ("Uniformity", "Integer(1, 6)", 12, 0),
        ("Uniformity", "Integer(0, 1)", 1000, 0),
        ("Uniformity", "Integer(1, 365)", 400, 0),
        ("ObservedRange", "Integer(1, 1000000)", 25, 0),
        ("Fit", "Normal(0, 1)", 5, 0),
        ("Fit", "Normal(0, 1)", 500, 0),
        ("Fit", "Cauchy(0, 1)", 30, 0),
        ("Fit", "Poisson(3)", 20, 0),
        ("Fit", "Poisson(0.5)", 30, 0),
        ("Fit", "Integer(0, 0)+Exponential(1)", 20, 0),
        ("Fit", "Integer(-1, 2)+Normal(0, 1)", 300, 0),
        ("Table", "Zipf(8, 1)", 40, 0),
        ("TwoSamples", "Normal(0, 1)", 12, 17),
        ("TwoSamples", "Normal(0, 1)", 300, 500),
        ("TwoSamples", "Poisson(3)", 30, 41),
        ("TwoTables", "Integer(1, 4)", 10, 10),
        ("Independence", "Uniform(0, 1)", 10, 0),
        ("Independence", "Uniform(0, 1)", 50, 0),
        ("Independence", "Integer(1, 6)", 30, 0),
        ("Independence", "Bernoulli(0.03)", 1000, 0),
    ];

    private static readonly (string, string, int, int)[] OtherCases =
    [
        ("Uniformity", "Uniform(0, 1)", 10, 0),
        ("Uniformity", "Uniform(0, 1)", 100, 0),
        ("Uniformity", "Integer(0, 1)", 17, 0),
        ("Uniformity", "Integer(1, 3)", 10, 0),
        ("Uniformity", "Integer(1, 6)", 60, 0),
        ("Uniformity", "Integer(1, 20)", 20, 0),
        ("Uniformity", "Integer(1, 31)", 155, 0),
        ("Uniformity", "Integer(1, 1000000)", 300, 0),
        ("ObservedRange", "Integer(1, 1000)", 10, 0),
        ("EqualCategories", "Integer(1, 4)", 20, 0),
        ("Fit", "Normal(0, 1)", 4, 0),
        ("Fit", "Exponential(1)", 100, 0),
        ("Fit", "Poisson(3)", 10, 0),
        ("Fit", "Poisson(3)", 50, 0),
        ("Fit", "Poisson(100)", 500, 0),
        ("Fit", "Poisson(0.01)", 600, 0),
        ("Fit", "Bernoulli(0.005)", 1000, 0),
        ("Fit", "Bernoulli(0.01)", 100, 0),
        ("Fit", "Binomial(25, 0.2)", 1000, 0),
        ("Fit", "Geometric(0.001)", 200, 0),
        ("Table", "Zipf(3, 1)", 10, 0),
        ("Table", "Zipf(3, 5)", 300, 0),
        ("Table", "Zipf(50, 1.5)", 60, 0),
        ("TwoSamples", "Normal(0, 1)", 4, 4),
        ("TwoSamples", "Normal(0, 1)", 100, 100),
        ("TwoSamples", "Normal(0, 1)", 10, 1000),
        ("TwoSamples", "Poisson(3)", 300, 500),
        ("TwoTables", "Bernoulli(0.5)", 25, 25),
        ("TwoTables", "Bernoulli(0.03)", 200, 1000),
        ("TwoTables", "Zipf(6, 1)", 15, 300),
        ("TwoTables", "Zipf(40, 1)", 60, 60),
        ("TwoTables", "Integer(1, 35)", 300, 300),
        ("Independence", "Normal(0, 1)", 20, 0),
        ("Independence", "Normal(0, 1)", 100, 0),
        ("Independence", "Normal(0, 1)", 320, 0),
        ("Independence", "Normal(0, 1)", 400, 60),
        ("Independence", "Normal(0, 1)", 5000, 0),
        ("Independence", "Exponential(1)", 1000, 0),
        ("Independence", "LogNormal(0, 1.5)", 500, 0),
        ("Independence", "Cauchy(0, 1)", 1000, 0),
        ("Independence", "Bernoulli(0.5)", 40, 0),
        ("Independence", "Bernoulli(0.1)", 100, 0),
        ("Independence", "Bernoulli(0.1)", 1000, 0),
        ("Independence", "Bernoulli(0.005)", 2000, 0),
        ("Independence", "Poisson(0.2)", 400, 0),
    ];

    private readonly FalseAlarmStudy _study = new(seed: 2021);

    public static IEnumerable<object[]> Cases => QuickCases
        .Concat(IsFull ? OtherCases : [])
        .Select(given => new object[] { given.Item1, given.Item2, given.Item3, given.Item4 });

    [Theory]
    [MemberData(nameof(Cases))]
    public void Good_data_fail_at_most_at_alpha(string test, string text, int size, int other)
    {
        int samples = IsFull ? FullSamples : QuickSamples;

        // With one rare event expected, the data can fail but not pass.
        bool mayRefuse = (text, size) is ("Bernoulli(0.01)", 100);
        double[] alphas = IsFull ? [0.05, 0.001] : [0.05];
        int[] alarms = FalseAlarmStudy.Alarms(samples, alphas, _study.Trial(test, text, size, other), mayRefuse);
        output.WriteLine($"{test} on {size} of {text}, {other}: {string.Join(" and ", alarms)} alarms in {samples}");

        // A test that never fails good data has lost its power.
        Assert.NotEqual(0, alarms[0]);
        Assert.All(alphas.Zip(alarms), run => Assert.InRange(run.Second, 0, FalseAlarmStudy.MostAlarms(samples, run.First)));
    }

    [Theory]
    [InlineData("Normal(0.25, 1)", "Normal(0, 1)", 200, 500)]
    [InlineData("Normal(0, 1.4)", "Normal(0, 1)", 200, 500)]
    [InlineData("Poisson(4.5)", "Poisson(4)", 300, 30)]
    public void Fit_rejects_most_samples_of_a_slightly_wrong_distribution(string drawn, string claimed, int size, int samples)
    {
        (UnivariateDistribution wrong, UnivariateDistribution distribution) = (DistributionText.Parse(drawn), DistributionText.Parse(claimed));
        int alarms = Enumerable.Range(0, samples).Count(_ => !GoodnessOfFit.Test(_study.DrawSorted(wrong, size), distribution).Passed);
        Assert.InRange(alarms, samples * 2 / 3, samples);
    }

    /// <summary>Each value is a fold of the one before, plus noise. That leaves them uncorrelated.</summary>
    [Fact]
    public void Serial_pairs_catch_dependence_without_correlation()
    {
        double[] values = _study.Draw(new UniformDistribution(0, 1), 2000);
        for (int i = 1; i < values.Length; i++)
        {
            values[i] = (Math.Abs((2 * values[i - 1]) - 1) + (0.2 * (values[i] - 0.5)) + 1) % 1;
        }

        TestOutcome[] tests = Independence.Test(values).Tests;
        Assert.InRange(tests.Single(test => test.Name == "LjungBox").PValue, 0.001, 1);
        Assert.InRange(tests.Single(test => test.Name == "SerialPairs").PValue, 0, 1e-12);
    }
}
