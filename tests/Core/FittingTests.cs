using System.Text.Json;

namespace VariatePS.Tests;

/// <summary>
/// Fits and Shapiro-Wilk tests against R's, and the shortcuts for large samples against the long way.
/// </summary>
public class FittingTests
{
    private static readonly JsonElement R = Reference.Load("fitting");

    [Fact]
    public void Every_family_reaches_the_likelihood_of_fitdistrplus()
    {
        List<string> faults = [];
        foreach (JsonElement fit in Rows("fits"))
        {
            // R takes the values as exact.
            Observations data = new(WeightedValues.Tally(Sample(fit)), default);
            Candidate ours = Candidate.Fit(Estimators.Find(Text(fit, "family")), data);
            double gain = ours.LogLikelihood - fit.Number("logLikelihood");

            // R held some parameters at their true values, and fitting one more gains under 6 but 1 time in 2,000.
            double mostGain = Text(fit, "sample") == ours.Name ? 6 : 0.01;
            if (!(gain > -1e-6 && gain < mostGain))
            {
                faults.Add($"{Text(fit, "sample")}: {ours.Name} {ours.Member} gains {gain}");
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.Equal(
            Estimators.All.Select(estimator => estimator.Family.Name).Order(),
            Rows("fits").Select(fit => Text(fit, "family")).Distinct().Order());
    }

    [Fact]
    public void Only_the_hypergeometric_family_cannot_be_fitted() => Assert.Equal(
        ["Hypergeometric"],
        FamilyCatalog.Families.Select(family => family.Name).Except(Estimators.All.Select(each => each.Family.Name)));

    [Fact]
    public void Coarsely_rounded_values_are_fitted_as_intervals()
    {
        foreach (JsonElement fit in Rows("rounded"))
        {
            Observations data = Observe(Sample(fit));
            Candidate ours = Candidate.Fit(Estimators.Find(Text(fit, "family")), data);

            Assert.Equal(fit.Number("step"), data.Grid.Step);
            Assert.InRange(ours.LogLikelihood - fit.Number("logLikelihood"), -1e-6, 1e-3);
        }
    }

    [Fact]
    public void Shapiro_Wilk_equals_R_at_every_range_of_sizes()
    {
        foreach (JsonElement row in Rows("shapiro"))
        {
            int size = (int)row.Number("size");
            IEnumerable<double> scores =
                Enumerable.Range(0, size).Select(i => StandardNormal.Quantile((i + 0.5) / size));
            AssertEqualsR(row, ShapiroWilk.Test([.. scores.Select(z => z + (z * z / Math.Sqrt(size))).Order()]));
        }

        foreach (JsonElement row in Rows("shapiroOfData"))
        {
            AssertEqualsR(row, FamilyTest.Run(Sample(row), Estimators.Find(Text(row, "family")), 0.05).Result.Tests[0]);
        }
    }

    [Theory]
    [InlineData(1, 0, new double[] { 3, 4, 9, 12 })]
    [InlineData(1, 0, new double[] { 2, 4, 8 })]
    [InlineData(0.1, 0, new double[] { 0.1, 0.30000000000000004, 0.8, 1.1 })]
    [InlineData(0.25, 0, new double[] { 0.25, 0.5, 1, 1.75, 2.5, 3 })]
    [InlineData(100, 0, new double[] { 200, 300, 700, 1200 })]
    [InlineData(1, 0.5, new double[] { 0.5, 1.5, 2.5, 4.5, 7.5, 8.5 })]
    [InlineData(1e-9, 0, new double[] { 3e-9, 4e-9, 1.1e-8 })]
    [InlineData(1.0 / 60, 0, new double[] { 1.0 / 60, 2.0 / 60, 2.0 / 60, 7.0 / 60 })]
    [InlineData(0.1, 0, new double[] { 1e9 + 0.1 - 1e9, 1e9 + 0.4 - 1e9, 1e9 + 0.7 - 1e9, 1e9 + 0.8 - 1e9 })]
    [InlineData(1, 0, new double[] { 1e12 - 3, 1e12 - 1, 1e12 })]
    [InlineData(0, 0, new double[] { Math.E, Math.PI, Math.PI, Math.Tau })]
    public void Rounding_is_found(double step, double offset, double[] sorted)
    {
        RoundingGrid grid = RoundingGrid.Of(WeightedValues.Tally(sorted));

        Reference.AssertClose(step, grid.Step, 1e-12);
        Reference.AssertClose(offset, grid.Offset, 1e-12);
    }

    [Fact]
    public void A_few_values_that_keep_repeating_show_their_step() =>
        Assert.Equal(new(5), RoundingGrid.Of(new([0, 5, 10, 20], [90, 40, 9, 1], 140)));

    [Theory]
    [InlineData(1e9, 0)]
    [InlineData(1e-9, 0)]
    [InlineData(1e150, 0)]
    [InlineData(1, 1e9)]
    public void The_unit_and_the_origin_do_not_change_a_fit(double unit, double origin)
    {
        double[] values = Draw("Gamma(3, 1)", 100);
        Observations moved = Observe([.. values.Select(value => origin + (unit * value))]);
        foreach (Estimator estimator in Estimators.All.Where(each => !each.Family.IsCount && each.IsOffered(moved)))
        {
            if (estimator.Support == Support.Any || (origin == 0 && estimator.Support != Support.Share))
            {
                double expected = Candidate.Fit(estimator, Observe(values)).LogLikelihood - (100 * Math.Log(unit));
                double actual = Candidate.Fit(estimator, moved).LogLikelihood;
                Assert.True(Math.Abs(actual - expected) < 1e-3, $"{estimator.Family.Name}: {actual}, not {expected}");
            }
        }
    }

    [Theory]
    [InlineData(10)]
    [InlineData(86_400)]
    [InlineData(1.7e9)]
    public void Differences_of_clock_times_are_judged_as_the_durations_are(double clock)
    {
        double[] durations = [.. Draw("LogNormal(0, 0.5)", 500).Select(value => Math.Round(value, 1))];
        double Read(double time) => Math.Round(clock + time, 1);
        double[] differences = [.. durations.Select((value, i) => Read((0.7 * i) + value) - Read(0.7 * i))];
        DistributionFit Fit(double[] values) =>
            new FitRanking(new(Sorting.Sort(values)), [Estimators.Find("LogNormal")], 0.05).Fits[0];

        Assert.Equal("500 values, rounded to 0.1", Fit(differences).Data);
        Assert.Equal(Fit(durations).MaxError, Fit(differences).MaxError, tolerance: 1e-5);
    }

    [Fact]
    public void Values_close_to_one_round_number_were_not_rounded_to_it()
    {
        double[] values = Draw("Normal(1e9, 0.001)", 100);
        NamedDistribution fitted = Candidate.Fit(Estimators.Find("Normal"), Observe(values)).Member!;

        Assert.Equal(values.Average(value => value - 1e9), fitted.Mean - 1e9, tolerance: 1e-6);
    }

    [Theory]
    [InlineData("LogLogistic", "LogNormal(4, 2)")]
    [InlineData("Cauchy", "Cauchy(5, 2)")]
    [InlineData("NegativeBinomial", "NegativeBinomial(2, Mu=1e6)")]
    public void Condensing_a_large_sample_loses_no_likelihood(string family, string truth)
    {
        Observations data = Observe(Draw(truth, 6000));
        Estimator estimator = Estimators.Find(family);
        NamedDistribution whole = estimator.Fit(data, SearchSettings.Full with { MostLevels = int.MaxValue }).Member!;

        Assert.InRange(data.Levels.Condense(SearchSettings.Full.Fineness, estimator.Family.IsCount).Length, 100, 1000);
        Assert.Equal(estimator.LogLikelihood(data, whole), Candidate.Fit(estimator, data).LogLikelihood, 1e-5);
    }

    [Theory]
    [InlineData("GEV(10, 2, 2.5)", 200)]
    [InlineData("Triangle(0, 10, 0)", 30)]
    [InlineData("Triangle(0, 10, 10)", 600)]
    [InlineData("Pert(0, 0, 10)", 30)]
    [InlineData("Pert(0, 10, 10)", 600)]
    public void A_fit_is_at_least_as_likely_as_the_truth(string text, int size)
    {
        UnivariateDistribution truth = DistributionText.Parse(text);
        FalseAlarmStudy study = new(1);
        for (int i = 0; i < 20; i++)
        {
            double[] sorted = study.DrawSorted(truth, size);
            Candidate fit = Candidate.Fit(Estimators.Find(text.Split('(')[0]), Observe(sorted));

            Assert.True(fit.LogLikelihood >= sorted.Sum(truth.LogDensity), $"Sample {i}: {fit.Member}{fit.Cause}");
        }
    }

    /// <summary>With over half the values equal, the likelihood grows without limit as the scale shrinks.</summary>
    [Fact]
    public void A_spike_on_one_value_is_no_fit()
    {
        double[] sorted = [.. Enumerable.Repeat(0.0, 20), .. Draw("Exponential(1)", 10)];

        Assert.Equal(ErrorId.NotConverged, Candidate.Fit(Estimators.Find("Cauchy"), Observe(sorted)).Error);
    }

    [Fact]
    public void A_simulated_sample_gets_a_small_beta_binomial_that_fits_nearly_as_well()
    {
        Observations data = Observe(Draw("LogNormal(3, 0.6)", 200).Select(value => Math.Round(value)).ToArray());
        Estimator estimator = Estimators.Find("BetaBinomial");
        NamedDistribution full = estimator.Fit(data, SearchSettings.Full).Member!;
        NamedDistribution quick = estimator.Fit(data, SearchSettings.Quick).Member!;

        Assert.InRange(full.Max, 1000 * data.Levels.Max, 1e7);
        Assert.InRange(quick.Max, data.Levels.Max, 8 * data.Levels.Max);
        Assert.Equal(estimator.LogLikelihood(data, full), estimator.LogLikelihood(data, quick), tolerance: 1);
    }

    [Theory]
    [InlineData(10, 1e-4)]
    [InlineData(500, 1e-6)]
    [InlineData(50_000, 5e-3)]
    public void The_distance_is_the_Anderson_Darling_statistic(int size, double relative)
    {
        double[] sorted = Draw("Gamma(3, 1)", size);
        UnivariateDistribution gamma = DistributionText.Parse("Gamma(3.02, 1)");
        TestOutcome[] plain = GoodnessOfFit.Test(sorted, gamma).Tests;
        FitDistance distance = FitDistance.Of(WeightedValues.Tally(sorted), 0, gamma);

        Assert.Equal(plain[0].Statistic, distance.LargestGap, relative / 10);
        Reference.AssertClose(plain[1].Statistic, distance.Statistic, relative);
    }

    /// <summary>
    /// Of ten values, eight are 1 and two are 3. At 1 the data's share leaps to 0.8 where Integer(1, 3) has a third.
    /// That gap lies on the inner side of the run, toward the median, and mirrored data have it too.
    /// </summary>
    [Theory]
    [InlineData(new double[] { 1, 1, 1, 1, 1, 1, 1, 1, 3, 3 }, 0.8 - (1.0 / 3))]
    [InlineData(new double[] { 1, 1, 3, 3, 3, 3, 3, 3, 3, 3 }, 0.8 - (1.0 / 3))]
    public void The_largest_gap_may_lie_on_the_inner_side_of_equal_values(double[] sorted, double gap) =>
        Assert.Equal(gap, FitDistance.Of(WeightedValues.Tally(sorted), 1, new IntegerDistribution(1, 3)).LargestGap, 1e-12);

    private static void AssertEqualsR(JsonElement row, TestOutcome ours)
    {
        Reference.AssertClose(row.Number("statistic"), ours.Statistic, 1e-9, $"W of {row}");
        Reference.AssertClose(row.Number("pValue"), ours.PValue, 1e-7, $"p of {row}");
    }

    private static double[] Draw(string text, int size) =>
        Sorting.Sort(new FalseAlarmStudy(1).Draw(DistributionText.Parse(text), size));

    private static Observations Observe(double[] sorted) => Observations.Of(sorted, "A fit", 3);

    private static JsonElement.ArrayEnumerator Rows(string name) => R.GetProperty(name).EnumerateArray();

    private static string Text(JsonElement row, string name) => row.GetProperty(name).GetString()!;

    private static double[] Sample(JsonElement row) =>
        Sorting.Sort(Rows("samples").First(sample => Text(sample, "name") == Text(row, "sample")).Numbers("values"));
}
