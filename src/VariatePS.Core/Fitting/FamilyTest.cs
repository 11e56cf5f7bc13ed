using VariatePS.Foundation;

namespace VariatePS.Fitting;

/// <summary>Tests whether a sample comes from some member of a family.</summary>
internal static class FamilyTest
{
    /// <summary>The verdict, and the fitted member unless the data hold a value that the family cannot give.</summary>
    public static (TestResult Result, UnivariateDistribution? Member) Run(
        double[] sorted, Estimator estimator, double alpha)
    {
        string name = estimator.Family.Name;
        int least = FitVerdict.HasShapiroWilk(estimator) ? ShapiroWilk.LeastValues : FitRanking.LeastValues;
        Observations data = Observations.Of(sorted, $"A test of the {name} family", least);
        Candidate candidate = Candidate.Fit(estimator, data);
        string hypothesis = $"Any {name}";
        if (candidate.Error == ErrorId.DataOutOfRange)
        {
            return (new(hypothesis, data.Count, alpha, pValue: 0, [], Candidate.Explain([candidate]), []), null);
        }

        if (candidate.Member is not { } member)
        {
            throw candidate.ToError();
        }

        FitVerdict verdict = FitVerdict.Of(estimator, member, data, alpha);
        hypothesis += $", fitted as {ShortText.Of(member)}";
        if (estimator.UsesIntervals(data))
        {
            hypothesis += $" and rounded to {Show.Rounded(data.Grid.Step, digits: 6)}";
        }

        return (new(hypothesis, data.Count, alpha, verdict.PValue, verdict.Tests, reason: null, caveats: []), member);
    }
}
