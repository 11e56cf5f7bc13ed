using System.Globalization;

namespace VariatePS;

/// <summary>The verdict of one or more tests on a sample.</summary>
public sealed class TestResult
{
    internal TestResult(string hypothesis, long count, double alpha, double pValue, TestOutcome[] tests, string? reason, string[] caveats) =>
        (Hypothesis, Count, Alpha, PValue, Tests, Reason, Caveats) = (hypothesis, count, alpha, pValue, tests, reason, caveats);

    /// <summary>Whether PValue is above Alpha.</summary>
    public bool Passed => PValue > Alpha;

    /// <summary>The smallest of the tests' p-values, times the number of tests.</summary>
    public double PValue { get; }

    public long Count { get; }

    public TestOutcome[] Tests { get; }

    public double Alpha { get; }

    /// <summary>What the data were tested for.</summary>
    public string Hypothesis { get; }

    /// <summary>Names the values that the hypothesis rules out, or is null if there are none. One is enough to fail.</summary>
    public string? Reason { get; }

    /// <summary>Tests that were left out, and doubts about those that ran.</summary>
    internal string[] Caveats { get; }

    public override string ToString() => $"{(Passed ? "Passed" : "Failed")} (p = {PValue.ToString("G4", CultureInfo.InvariantCulture)})";
}

/// <summary>One test's statistic and its own p-value.</summary>
public sealed class TestOutcome
{
    internal TestOutcome(TestName name, double statistic, double pValue, int? df = null) =>
        (Name, Statistic, PValue, DF) = (name.ToString(), statistic, Elementary.Clamp(pValue, 0, 1), df);

    public string Name { get; }

    public double Statistic { get; }

    public double PValue { get; }

    /// <summary>The degrees of freedom, for a statistic that is compared with a chi-square law.</summary>
    public int? DF { get; }

    public override string ToString() => $"{Name} (p = {PValue.ToString("G4", CultureInfo.InvariantCulture)})";
}

/// <summary>Scripts match on these names, so none may change.</summary>
internal enum TestName
{
    KolmogorovSmirnov,
    AndersonDarling,
    ChiSquare,
    LjungBox,
    Runs,
    SerialPairs,
    Binomial,
}
