namespace VariatePS;

/// <summary>How many values a question needs.</summary>
public sealed class SamplePlan
{
    internal SamplePlan(long count, string statement, long? allowedFailures = null) =>
        (Count, Statement, AllowedFailures) = (count, statement, allowedFailures);

    /// <summary>The size of the sample; for a comparison, of each side.</summary>
    public long Count { get; }

    /// <summary>For an audit, the most items that may fail without spoiling its conclusion. Otherwise null.</summary>
    public long? AllowedFailures { get; }

    /// <summary>The plan in words.</summary>
    public string Statement { get; }

    public override string ToString() => Statement;
}
