using VariatePS.Data;

namespace VariatePS.Statistics;

/// <summary>Tests whether a sample comes from a given distribution, or from the same one as another sample.</summary>
internal static class GoodnessOfFit
{
    private const string SameAsReference = "Same distribution as the reference";

    /// <summary>Beyond this many different values, a table of them would hide more than it shows.</summary>
    private const int MostTabulated = 100;

    public static TestResult Test(
        double[] sorted, UnivariateDistribution distribution, double alpha = Findings.DefaultAlpha)
    {
        if (!distribution.IsDiscrete && distribution.Min < distribution.Max)
        {
            return ContinuousTests.Test(sorted, distribution, alpha);
        }

        Findings findings = new(distribution.ToString(), sorted.Length, alpha);
        DiscreteTests.Run(findings, sorted, distribution);
        return findings.ToResult();
    }

    public static TestResult Test(
        CategoryCounts categories, CategoryShares shares, string hypothesis, double alpha = Findings.DefaultAlpha)
    {
        Findings findings = new(hypothesis, categories.Total, alpha);
        CategoryTests.Fit(findings, categories, shares);
        return findings.ToResult();
    }

    public static TestResult Compare(double[] sorted, double[] sortedReference, double alpha = Findings.DefaultAlpha)
    {
        Findings findings = new(SameAsReference, sorted.Length, alpha);
        SampleSize.Require("A comparison of two samples", sorted.Length, Kolmogorov.LeastValues);
        SampleSize.Require("Reference", sortedReference.Length, Kolmogorov.LeastValues);

        // Kolmogorov-Smirnov hardly notices a rare value that becomes three times as common.
        bool fillTable = Math.Min(sorted.Length, sortedReference.Length) >= ChiSquare.LeastValues;
        double[]? values = fillTable ? FewValues.Of(MostTabulated, sorted, sortedReference) : null;
        if (values is null || values.Length > FewValues.MostAsCategories)
        {
            findings.Add(Kolmogorov.TwoSample(sorted, sortedReference));
        }

        if (values is not null)
        {
            CategoryTests.Compare(findings, CountEach(values, sorted), CountEach(values, sortedReference));
        }

        return findings.ToResult();
    }

    public static TestResult Compare(
        CategoryCounts categories, CategoryCounts reference, double alpha = Findings.DefaultAlpha)
    {
        Findings findings = new(SameAsReference, categories.Total, alpha);
        SampleSize.Require("A comparison of categories", categories.Total, ChiSquare.LeastValues);
        SampleSize.Require("Reference", reference.Total, ChiSquare.LeastValues);
        string[] names = [.. categories.Names.Union(reference.Names).OrderBy(name => name, StringComparer.Ordinal)];
        long[] first = categories.Match(names).Counts;
        long[] second = reference.Match(names).Counts;
        CategoryTests.Compare(findings, first, second);
        TestResult result = findings.ToResult();
        if (result.Passed)
        {
            CategoryTests.RequireCommonGround(names, first, second);
        }

        return result;
    }

    private static long[] CountEach(double[] values, double[] sorted) =>
        Array.ConvertAll(values, value => (long)Sorted.CountAtMost(sorted, value) - Sorted.CountBelow(sorted, value));
}
