namespace VariatePS.Tests;

/// <summary>
/// Each case tests 2,000 good samples at Alpha 0.05. With a true rate of 0.05, more than 140 rejections have a chance of
/// 0.00004. Ljung-Box and chi-square are approximations whose rate reaches 0.06 on small samples, and then the chance is 0.03.
/// </summary>
public class StatisticsCalibrationTests
{
    private const int Samples = 2000;
    private const int MostRejections = 140;

    private readonly RandomSource _source = RandomGenerator.Create(2021, RandomEngine.Fast).Source;

    [Theory]
    [InlineData("Uniform(0, 1)", 5)]
    [InlineData("Uniform(0, 1)", 30)]
    [InlineData("Uniform(0, 1)", 1000)]
    [InlineData("Integer(1, 6)", 12)]
    [InlineData("Integer(0, 1)", 1000)]
    [InlineData("Integer(1, 365)", 400)]
    [InlineData("Integer(1, 1000000)", 300)]
    public void Uniformity_rejects_good_data_at_about_alpha(string text, int size)
    {
        UnivariateDistribution law = DistributionText.Parse(text);
        Assert.InRange(Rejections(() => Uniformity.Test(DrawSorted(law, size), law.Min, law.Max)), 30, MostRejections);
    }

    [Fact]
    public void Uniformity_stays_calibrated_on_the_observed_range() =>
        Assert.InRange(Rejections(() => Uniformity.Test(DrawSorted(new IntegerDistribution(1, 1000), 25))), 20, MostRejections);

    [Theory]
    [InlineData("Normal(0, 1)", 5)]
    [InlineData("Normal(0, 1)", 500)]
    [InlineData("Cauchy(0, 1)", 30)]
    [InlineData("Poisson(0.5)", 30)]
    [InlineData("Poisson(100)", 500)]
    [InlineData("Binomial(25, 0.2)", 1000)]
    [InlineData("Geometric(0.001)", 200)]
    public void Fit_rejects_good_data_at_about_alpha(string text, int size)
    {
        UnivariateDistribution law = DistributionText.Parse(text);
        Assert.InRange(Rejections(() => GoodnessOfFit.Test(DrawSorted(law, size), law)), 30, MostRejections);
    }

    [Theory]
    [InlineData("Integer(0, 0)", "Exponential(1)", 20)]
    [InlineData("Integer(-1, 2)", "Normal(0, 1)", 300)]
    public void Fit_with_atoms_and_a_density_rejects_good_data_at_most_at_alpha(string atoms, string density, int size)
    {
        UnivariateDistribution law = (UnivariateDistribution)MixtureDistribution.Create([DistributionText.Parse(atoms), DistributionText.Parse(density)], weights: null);
        Assert.InRange(Rejections(() => GoodnessOfFit.Test(DrawSorted(law, size), law)), 10, MostRejections);
    }

    [Theory]
    [InlineData("Normal(0, 1)", 12, 17)]
    [InlineData("Normal(0, 1)", 300, 500)]
    [InlineData("Poisson(3)", 30, 41)]
    [InlineData("Poisson(3)", 300, 500)]
    public void Two_samples_of_one_law_differ_at_most_at_alpha(string text, int first, int second)
    {
        UnivariateDistribution law = DistributionText.Parse(text);
        Assert.InRange(Rejections(() => GoodnessOfFit.Compare(DrawSorted(law, first), DrawSorted(law, second))), 5, MostRejections);
    }

    [Theory]
    [InlineData("Uniform(0, 1)", 10)]
    [InlineData("Normal(0, 1)", 60)]
    [InlineData("Exponential(1)", 1000)]
    [InlineData("Cauchy(0, 1)", 1000)]
    [InlineData("Integer(1, 6)", 30)]
    [InlineData("Bernoulli(0.5)", 500)]
    [InlineData("Bernoulli(0.02)", 1000)]
    public void Independence_rejects_good_data_at_about_alpha(string text, int size)
    {
        UnivariateDistribution law = DistributionText.Parse(text);
        Assert.InRange(Rejections(() => Independence.Test(Draw(law, size))), 10, MostRejections);
    }

    /// <summary>Taken at face value, Ljung-Box would reject about 60. At the true rate of 0.001, more than 10 have a chance of 0.00001.</summary>
    [Fact]
    public void Heavy_tails_do_not_pass_for_dependence_at_a_small_alpha() =>
        Assert.InRange(Rejections(() => Independence.Test(Draw(DistributionText.Parse("Cauchy(0, 1)"), 1000), alpha: 0.001)), 0, 10);

    [Theory]
    [InlineData("Normal(0.25, 1)", "Normal(0, 1)", 200)]
    [InlineData("Normal(0, 1.4)", "Normal(0, 1)", 200)]
    [InlineData("Poisson(4.5)", "Poisson(4)", 300)]
    public void Fit_rejects_most_samples_of_a_slightly_wrong_law(string drawn, string claimed, int size)
    {
        (UnivariateDistribution wrong, UnivariateDistribution law) = (DistributionText.Parse(drawn), DistributionText.Parse(claimed));
        Assert.InRange(Rejections(() => GoodnessOfFit.Test(DrawSorted(wrong, size), law)), Samples * 3 / 4, Samples);
    }

    /// <summary>Each value is a fold of the one before, plus noise. That leaves them uncorrelated.</summary>
    [Fact]
    public void Serial_pairs_catch_dependence_without_correlation()
    {
        double[] values = Draw(new UniformDistribution(0, 1), 2000);
        for (int i = 1; i < values.Length; i++)
        {
            values[i] = (Math.Abs((2 * values[i - 1]) - 1) + (0.2 * (values[i] - 0.5)) + 1) % 1;
        }

        TestOutcome[] tests = Independence.Test(values).Tests;
        Assert.InRange(tests.Single(test => test.Name == "LjungBox").PValue, 0.001, 1);
        Assert.InRange(tests.Single(test => test.Name == "SerialPairs").PValue, 0, 1e-12);
    }

    private static int Rejections(Func<TestResult> test) => Enumerable.Range(0, Samples).Count(_ => !test().Passed);

    private double[] DrawSorted(UnivariateDistribution law, int size) => Sorting.Sort(Draw(law, size));

    private double[] Draw(UnivariateDistribution law, int size)
    {
        double[] values = new double[size];
        law.GetRealSampler(_source.Engine).Fill(_source, values, 0, size);
        return values;
    }
}
