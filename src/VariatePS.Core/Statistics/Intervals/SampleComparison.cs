using VariatePS.Statistics;

namespace VariatePS;

/// <summary>How a statistic of a sample differs from that of a reference.</summary>
public class SampleComparison
{
    private readonly Comparison _comparison;
    private readonly string _statement;

    internal SampleComparison(Comparison comparison, string? statement = null) =>
        (_comparison, _statement) = (comparison, statement ?? comparison.Statement());

    /// <summary>Its name, or the text of its script block.</summary>
    public string Statistic => _comparison.Statistic.Name;

    /// <summary>Null for a group that the reference lacks.</summary>
    public double? Reference => _comparison.Reference.Value;

    /// <summary>Null for a group that the data lack.</summary>
    public double? Value => _comparison.Data.Value;

    public double? Difference => _comparison.Difference;

    /// <summary>The difference as a share of the reference's size, or null if that is 0.</summary>
    public double? Change => _comparison.Change;

    /// <summary>The lower end of the interval for the difference. With no interval, the ends are infinite.</summary>
    public double Lower => _comparison.Found.Lower;

    public double Upper => _comparison.Found.Upper;

    /// <summary>
    /// It is below 1 - Level exactly when the interval leaves out 0, so it allows for the number of groups too.
    /// </summary>
    public double PValue => Math.Min(1, _comparison.Found.PValue * _comparison.Level.Comparisons);

    /// <summary>Same within the tolerance. Otherwise Unclear if the interval holds 0, or Higher or Lower.</summary>
    public string Verdict => _comparison.Verdict.ToString();

    /// <summary>As an amount, or null if none was given.</summary>
    public double? Tolerance => _comparison.Margin;

    public double Level => _comparison.Level.Value;

    /// <summary>How the interval and the p-value were found, or None if there are none.</summary>
    public string Method => _comparison.Found.Method.ToString();

    public long Count => _comparison.Data.Count;

    /// <summary>It is 0 for a fixed target.</summary>
    public long ReferenceCount => _comparison.Reference.Count;

    /// <summary>Whether the data show that the value is no worse than the reference, but for the tolerance.</summary>
    public bool Passed => _comparison.Passed;

    /// <summary>Which way is better: Lower or Higher.</summary>
    public string Better => _comparison.HigherIsBetter ? "Higher" : "Lower";

    /// <summary>Why the interval is wide or absent, or null.</summary>
    public string? Note => _comparison.Found.Note;

    /// <summary>The result in plain words.</summary>
    public override string ToString() => _statement;
}
