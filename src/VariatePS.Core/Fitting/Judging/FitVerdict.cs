using VariatePS.Distributions;
using VariatePS.Numerics;
using VariatePS.Statistics;

namespace VariatePS.Fitting;

/// <summary>A test of a fitted member, whose p-value allows for the fitting.</summary>
/// <param name="PValue">Decides the verdict.</param>
/// <param name="Tests">The tests that ran. The last gave the p-value.</param>
/// <param name="LargestGap">As in <see cref="FitDistance"/>.</param>
internal sealed record FitVerdict(PValueEstimate PValue, TestOutcome[] Tests, double LargestGap)
{
    /// <summary>Above this and above Alpha, a p-value fails nobody, so ties need no check.</summary>
    private const double CheckLevel = 0.1;

    /// <summary>Ties that lower a p-value by less than this factor leave it as R gives it.</summary>
    private const double HarmlessFactor = 1.1;

    public static bool HasShapiroWilk(Estimator estimator) =>
        IsLogNormal(estimator) || ReferenceEquals(estimator.Family, NormalDistribution.Family);

    public static FitVerdict Of(Estimator estimator, UnivariateDistribution member, Observations data, double alpha)
    {
        FitSimulation simulation = new(estimator, member, data);
        (double statistic, double gap) = simulation.Distance();
        bool takesLogs = IsLogNormal(estimator);
        List<TestOutcome> tests = [];
        if (HasShapiroWilk(estimator) && data.Count <= ShapiroWilk.MostValues && !(takesLogs && data.Zeros > 0))
        {
            tests.Add(ShapiroWilk.Test(Spread(data.Levels, 0, takesLogs)));
            if (!estimator.UsesIntervals(data) || data.Levels.Length == data.Count)
            {
                return new(AllowForTies(tests[0].PValue, data, takesLogs, alpha), [.. tests], gap);
            }
        }

        PValueEstimate pValue = simulation.PValue(statistic, alpha);
        return new(pValue, [.. tests, new(TestName.AndersonDarling, statistic, pValue.Value)], gap);
    }

    private static bool IsLogNormal(Estimator estimator) =>
        ReferenceEquals(estimator.Family, LogNormalDistribution.Family);

    /// <summary>Shapiro-Wilk takes the steps of rounded data for a wrong shape, unless they are smoothed out.</summary>
    private static double AllowForTies(double pValue, Observations data, bool takesLogs, double alpha)
    {
        if (pValue > Math.Max(CheckLevel, alpha))
        {
            return pValue;
        }

        double smoothed = ShapiroWilk.Test(Spread(data.Levels, data.Grid.Step, takesLogs)).PValue;
        return smoothed > HarmlessFactor * pValue ? smoothed : pValue;
    }

    /// <summary>Every value in order, with equal ones spread evenly over an interval around them.</summary>
    private static double[] Spread(WeightedValues levels, double width, bool takesLogs)
    {
        double median = levels.Median;
        List<double> values = [];
        for (int i = 0; i < levels.Length; i++)
        {
            for (int tie = 0; tie < levels.Weights[i]; tie++)
            {
                double value = levels.Values[i] + (width * (((tie + 0.5) / levels.Weights[i]) - 0.5));
                values.Add(takesLogs ? Elementary.LogRatio(value, median) : value);
            }
        }

        return [.. values];
    }
}
