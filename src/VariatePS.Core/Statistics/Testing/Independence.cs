namespace VariatePS;

/// <summary>Tests whether each value of a series is independent of those before it.</summary>
internal static class Independence
{
    private const string Purpose = "A test of independence";

    /// <summary>With fewer, not even sorted values fail the runs test at the 5% level.</summary>
    private const int LeastValues = 10;

    private const int DefaultLags = 10;
    private const int ValuesPerLag = 5;

    /// <summary>A correlation of independent values has an excess kurtosis near (the values' kurtosis)^2 / n. Above this it is far from normal.</summary>
    private const double MostKurtosis = 1.5;

    /// <param name="values">The series, in its order.</param>
    /// <param name="maxLag">How many lags Ljung-Box covers. The default is 10, or a fifth of the values if that is less.</param>
    /// <param name="alpha">The false-alarm rate.</param>
    /// <param name="sorted">The same values in ascending order, if the caller has them.</param>
    public static TestResult Test(double[] values, long? maxLag = null, double alpha = Findings.DefaultAlpha, double[]? sorted = null)
    {
        int n = values.Length;
        Findings findings = new("Independent values", n, alpha);
        SampleSize.Require(Purpose, n, LeastValues);
        int lags = (int)Guard.Between("MaxLag", maxLag ?? Math.Min(DefaultLags, n / ValuesPerLag), 1, n - 1);
        (double cut, double[] classes, bool finite) = Survey(sorted ?? Sorting.SortedCopy(values));
        if (finite)
        {
            LjungBox(findings, values, lags);
        }
        else
        {
            findings.LeaveOut(TestName.LjungBox, "finite values");
        }

        findings.Add(Runs.Test(values, cut));
        if (classes.Length > 0)
        {
            findings.Add(SerialPairs.Test(values, classes));
        }
        else
        {
            findings.LeaveOut(TestName.SerialPairs, n < SerialPairs.LeastValues ? $"{SerialPairs.LeastValues} or more values" : "more values, since so many are equal");
        }

        return findings.ToResult();
    }

    private static (double Cut, double[] Classes, bool Finite) Survey(double[] sorted)
    {
        (double min, double max) = (sorted[0], sorted[sorted.Length - 1]);
        return min < max ? (Runs.Cut(sorted), SerialPairs.Cuts(sorted), Guard.IsFinite(min) && Guard.IsFinite(max)) : throw SampleSize.Constant(Purpose, min);
    }

    /// <summary>
    /// Ljung and Box (1978). With heavy tails, two extreme values that happen to lie close give a tiny p-value. The
    /// statistic's mean is still about the number of lags, so the verdict then rests on Markov's inequality.
    /// </summary>
    private static void LjungBox(Findings findings, double[] values, int lags)
    {
        double n = values.Length;
        double sum = Autocorrelation.Correlations(values, lags).Select((correlation, i) => correlation * correlation / (n - i - 1)).Sum();
        TestOutcome test = ChiSquare.Outcome(n * (n + 2) * sum, lags, TestName.LjungBox);
        double kurtosis = new Moments(values).ExcessKurtosis + 3;
        bool heavyTails = kurtosis * kurtosis / n > MostKurtosis;
        findings.Add(test, heavyTails ? lags / test.Statistic : test.PValue);
        if (heavyTails && test.PValue <= findings.Alpha)
        {
            findings.Caution("A few extreme values dominate the data, which can make the LjungBox p-value far too small. The verdict uses a safe bound in its place.");
        }
    }
}
