using VariatePS.Foundation;

namespace VariatePS.Statistics;

/// <summary>Tests whether each value of a series is independent of those before it.</summary>
internal static class Independence
{
    private const string Purpose = "A test of independence";

    /// <summary>With fewer, not even sorted values fail the runs test at the 5% level.</summary>
    private const int LeastValues = 10;

    private const int DefaultLags = 10;
    private const int ValuesPerLag = 5;

    /// <param name="values">The series, in its order.</param>
    /// <param name="maxLag">How many lags Ljung-Box covers: by default 10, or a fifth of the values if less.</param>
    /// <param name="alpha">The false-alarm rate.</param>
    /// <param name="sorted">The same values in ascending order, if the caller has them.</param>
    public static TestResult Test(
        double[] values, long? maxLag = null, double alpha = Findings.DefaultAlpha, double[]? sorted = null)
    {
        int n = values.Length;
        Findings findings = new("Independent values", n, alpha);
        SampleSize.Require(Purpose, n, LeastValues);
        int lags = (int)Guard.Between("MaxLag", maxLag ?? Math.Min(DefaultLags, n / ValuesPerLag), 1, n - 1);
        sorted ??= Sorting.SortedCopy(values);
        (double min, double max) = (sorted[0], sorted[n - 1]);
        if (min == max)
        {
            throw SampleSize.Constant(Purpose, min);
        }

        if (Guard.IsFinite(min) && Guard.IsFinite(max))
        {
            LjungBox.Run(findings, values, sorted, lags);
        }
        else
        {
            findings.LeaveOut(TestName.LjungBox, "finite values");
        }

        findings.Add(Runs.Test(values, Runs.Cut(sorted)));
        AddSerialPairs(findings, values, SerialPairs.Cuts(sorted));
        return findings.ToResult();
    }

    private static void AddSerialPairs(Findings findings, double[] values, double[] cuts)
    {
        if (cuts.Length > 0)
        {
            findings.Add(SerialPairs.Test(values, cuts));
        }
        else if (values.Length < SerialPairs.LeastValues)
        {
            findings.LeaveOut(TestName.SerialPairs, $"{SerialPairs.LeastValues} or more values");
        }
        else
        {
            findings.LeaveOut(TestName.SerialPairs, "more values, since so many are equal");
        }
    }
}
