using VariatePS.Numerics;
using VariatePS.Statistics;

namespace VariatePS;

/// <summary>One test's statistic and its own p-value.</summary>
public sealed class TestOutcome
{
    internal TestOutcome(TestName name, double statistic, double pValue, int? df = null) =>
        (Name, Statistic, PValue, DF) = (name.ToString(), statistic, Elementary.Clamp(pValue, 0, 1), df);

    public string Name { get; }

    public double Statistic { get; }

    public double PValue { get; }

    /// <summary>The degrees of freedom, for a statistic that is compared with a chi-square distribution.</summary>
    public int? DF { get; }

    public override string ToString() => TestResult.WithPValue(Name, PValue);
}
