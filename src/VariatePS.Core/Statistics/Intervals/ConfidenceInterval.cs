using VariatePS.Foundation;
using VariatePS.Statistics;

namespace VariatePS;

/// <summary>A statistic of a sample, and the range in which its true value lies.</summary>
public sealed class ConfidenceInterval
{
    private readonly string _statement;

    internal ConfidenceInterval(IntervalFinder finder, double? estimate, long count, Inference found, string? unit)
    {
        Statistic statistic = finder.Statistic;
        Statistic = statistic.Name;
        Estimate = estimate;
        Lower = Math.Max(found.Lower, statistic.Range.Least);
        Upper = Math.Min(found.Upper, statistic.Range.Most);
        Level = finder.Level.Value;
        Method = found.Method.ToString();
        Count = count;
        EffectiveCount = (long?)found.EffectiveCount ?? count;
        Note = found.Note;

        Figures figures = new(statistic, unit, found);
        string?[] sentences =
        [
            estimate is double known ? $"The {statistic.Noun} is {figures.Value(known)} in this sample." : null,
            found.Method != IntervalMethod.None && Range(figures, finder.Level.Sides) is string range
                ? $"With {finder.Level} confidence, the true {statistic.Noun} is {range}."
                : "There is no interval.",
            Note,
        ];
        _statement = string.Join(" ", sentences.OfType<string>());
    }

    /// <summary>Its name, or the text of its script block.</summary>
    public string Statistic { get; }

    /// <summary>Null for a group with too few values to work it out.</summary>
    public double? Estimate { get; }

    /// <summary>With no lower limit, the least that the statistic can be, such as 0 or minus infinity.</summary>
    public double Lower { get; }

    public double Upper { get; }

    public double Level { get; }

    /// <summary>How the interval was found, or None if there is none.</summary>
    public string Method { get; }

    public long Count { get; }

    /// <summary>How many independent values would say as much.</summary>
    public long EffectiveCount { get; }

    /// <summary>Why the interval is wide or absent, or null.</summary>
    public string? Note { get; }

    /// <summary>The result in plain words.</summary>
    public override string ToString() => _statement;

    private string? Range(Figures figures, Sides sides)
    {
        bool hasLower = sides != Sides.Upper && Guard.IsFinite(Lower);
        bool hasUpper = sides != Sides.Lower && Guard.IsFinite(Upper);
        return (hasLower, hasUpper) switch
        {
            (true, true) when Lower == Upper => $"{figures.Value(Lower)} too",
            (true, true) => $"between {figures.Value(Lower)} and {figures.Value(Upper)}",
            (true, false) => $"at least {figures.Value(Lower)}",
            (false, true) => $"at most {figures.Value(Upper)}",
            _ => null,
        };
    }
}
