using System.Globalization;
using VariatePS.Statistics;

namespace VariatePS;

/// <summary>The verdict of one or more tests on a sample.</summary>
public sealed class TestResult
{
    internal TestResult(
        string hypothesis,
        long count,
        double alpha,
        PValueEstimate pValue,
        TestOutcome[] tests,
        string? reason,
        string[] caveats)
    {
        Hypothesis = hypothesis;
        Count = count;
        Alpha = alpha;
        (PValue, PValueIsBound) = (pValue.Value, pValue.IsBound);
        Tests = tests;
        Reason = reason;
        Caveats = caveats;
    }

    /// <summary>Whether PValue is above Alpha.</summary>
    public bool Passed => PValue > Alpha;

    /// <summary>
    /// The smallest of the tests' p-values, times the number of tests. Where that comes near failing the data,
    /// approximate p-values are checked first, so it may be larger.
    /// </summary>
    public double PValue { get; }

    public long Count { get; }

    public TestOutcome[] Tests { get; }

    public double Alpha { get; }

    /// <summary>What the data were tested for.</summary>
    public string Hypothesis { get; }

    /// <summary>Names the values that the hypothesis rules out, or is null. One is enough to fail.</summary>
    public string? Reason { get; }

    /// <summary>Whether PValue is an upper bound, as after a simulation. The true one may be far smaller.</summary>
    public bool PValueIsBound { get; }

    /// <summary>Tests that were left out, and notes on those that ran.</summary>
    internal string[] Caveats { get; }

    public override string ToString() => WithPValue(Passed ? "Passed" : "Failed", PValue, PValueIsBound);

    internal static string WithPValue(string label, double pValue, bool isBound = false) =>
        $"{label} (p {(isBound ? '<' : '=')} {pValue.ToString("G4", CultureInfo.InvariantCulture)})";
}
