using Xunit.Abstractions;

namespace VariatePS.Tests;

/// <summary>
/// How often a family that ends where the data do is ranked first. Each limit is over 4 standard errors from the rate
/// of the full study, which VARIATEPS_FULL_STUDY=1 runs.
/// </summary>
public class FitRankingTests(ITestOutputHelper output)
{
    private static readonly bool IsFull = Environment.GetEnvironmentVariable("VARIATEPS_FULL_STUDY") is not null;

    private static readonly string[] Unbounded =
        ["Normal(100, 15)", "LogNormal(4, 0.6)", "Gamma(3, 0.1)", "Weibull(1.5, 100)", "Exponential(0.01)", "Logistic(50, 5)"];

    private static readonly string[] EndingWithData = ["Uniform", "LogUniform", "Pareto", "GeneralizedPareto"];

    public static TheoryData<int> Sizes => IsFull ? [20, 50, 200] : [20];

    [Theory]
    [MemberData(nameof(Sizes))]
    public void A_family_that_ends_with_the_data_seldom_wins_wrongly_and_mostly_wins_rightly(int size)
    {
        int samples = IsFull ? 900 : 300;
        FalseAlarmStudy study = new(seed: 3);
        (int wrong, int wrongByAic, int right) = (0, 0, 0);
        for (int i = 0; i < samples; i++)
        {
            Candidate[] fits = Fit(study, Unbounded[i % Unbounded.Length], size);
            wrong += EndingWithData.Contains(fits.MinBy(fit => fit.Score)!.Name) ? 1 : 0;
            wrongByAic += EndingWithData.Contains(fits.MinBy(fit => fit.Aic)!.Name) ? 1 : 0;
            right += i % 3 == 0 && Fit(study, "Uniform(10, 50)", size).MinBy(fit => fit.Score)!.Name == "Uniform" ? 3 : 0;
        }

        output.WriteLine($"{size} values, {samples} samples: wrong {wrong}, by AIC {wrongByAic}; uniform right {right}");
        Assert.InRange(wrong, 0, 0.17 * samples);
        Assert.InRange(right, 0.5 * samples, samples);
    }

    [Theory]
    [InlineData("Uniform", new[] { 1.1, 2.3, 2.9, 4.7, 6.1 }, 2)]
    [InlineData("LogUniform", new[] { 1.1, 2.3, 2.9, 4.7, 6.1 }, 2)]
    [InlineData("Pareto", new[] { 1.1, 2.3, 2.9, 4.7, 6.1 }, 1)]
    [InlineData("GeneralizedPareto", new[] { 1.1, 1.8, 2.9, 3.3, 4.7, 6.2, 9.9, 26.1 }, 1)]
    [InlineData("Normal", new[] { 1.1, 2.3, 2.9, 4.7, 6.1 }, 0)]
    [InlineData("Integer", new double[] { 1, 1, 2, 5, 6 }, 1)]
    [InlineData("Integer", new double[] { 1, 1, 2, 6, 6 }, 0)]
    public void Each_parameter_that_an_extreme_sets_costs_ln_n_more(string family, double[] sorted, int extremes)
    {
        DistributionFit fit = new FitRanking(new(sorted), [Estimators.Find(family)], 0.05).Fits[0];

        Assert.Equal(extremes * Math.Log(sorted.Length), fit.Score - fit.AIC, 1e-9);
    }

    private static Candidate[] Fit(FalseAlarmStudy study, string truth, int size)
    {
        Observations data = Observations.Of(study.DrawSorted(DistributionText.Parse(truth), size), "A fit", 5);
        IEnumerable<Estimator> offered = Estimators.All.Where(each => !each.Family.IsCount && each.IsOffered(data));
        return [.. offered.Select(each => Candidate.Fit(each, data)).Where(fit => fit.Member is not null)];
    }
}
