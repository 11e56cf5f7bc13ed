using VariatePS.Foundation;

namespace VariatePS.Statistics;

/// <summary>Scripts match on these names, so none may change.</summary>
internal enum Verdict
{
    Higher,
    Lower,
    Unclear,
    Same,
}

/// <summary>One side of a comparison.</summary>
/// <param name="Value">Its statistic, or null if it has too few values for one.</param>
/// <param name="Count">Its number of values, which for a fixed target is 0.</param>
internal readonly record struct Side(double? Value, long Count)
{
    public bool IsTarget => Value is not null && Count == 0;

    public static Side Of(Sample sample) => new(sample.EstimateIfAny, sample.Count);
}

/// <summary>An interval for a difference, judged against a tolerance and put into words.</summary>
internal sealed record Comparison(
    Statistic Statistic, ConfidenceLevel Level, Side Data, Side Reference, Inference Found)
{
    /// <summary>Enough for any percentage as it was typed, and few enough to shed round-off.</summary>
    private const int TypedDigits = 12;

    public Tolerance? Tolerance { get; init; }

    public bool HigherIsBetter { get; init; }

    /// <summary>The unit of the statistic, or null.</summary>
    public string? Unit { get; init; }

    public double? Difference => Data.Value - Reference.Value;

    public double? Change => Reference.Value is double size and not 0 ? Difference / Math.Abs(size) : null;

    /// <summary>The tolerance as an amount.</summary>
    public double? Margin => Reference.Value is double size ? Tolerance?.Amount(size, Unit) : null;

    public bool Passed => (HigherIsBetter ? -Found.Lower : Found.Upper) <= (Margin ?? 0);

    public bool IsBeyondTolerance => Math.Max(Found.Lower, -Found.Upper) > (Margin ?? 0);

    public Verdict Verdict => Found switch
    {
        _ when Math.Max(-Found.Lower, Found.Upper) <= (Margin ?? 0) => Verdict.Same,
        { Lower: > 0 } => Verdict.Higher,
        { Upper: < 0 } => Verdict.Lower,
        _ => Verdict.Unclear,
    };

    /// <summary>Such as "95% confidence".</summary>
    public string Confidence => Level.Comparisons > 1
        ? $"{Level} confidence for all {Show.Number(Level.Comparisons)} comparisons"
        : $"{Level} confidence";

    public string Statement()
    {
        Figures figures = new(Statistic, Unit, Found);
        string?[] sentences = Found.Method == IntervalMethod.None
            ? [Headline(figures), Found.Note]
            : [Headline(figures), Range(figures), Consequence(figures), Found.Note];
        return string.Join(" ", sentences.OfType<string>());
    }

    /// <summary>Such as "5% (2.7 ms)", or null with no tolerance.</summary>
    public string? Limit(Figures figures) => (Tolerance, Margin) switch
    {
        ({ IsShare: true }, double amount) =>
            $"{Show.Rounded(100 * Tolerance.Size, TypedDigits)}% ({figures.Gap(amount)})",
        (_, double amount) => figures.Gap(amount),
        _ => null,
    };

    public string? Consequence(Figures figures) => Verdict switch
    {
        Verdict.Unclear when Passed && Limit(figures) is string limit => $"If it is worse, then by {limit} at most.",
        Verdict.Unclear when Tolerance is { IsShare: true } && Reference.Value == 0 =>
            "A share of 0 allows nothing, so give the tolerance as an amount.",
        Verdict.Unclear => Found.Note is null ? "More values would narrow that." : null,
        Verdict.Same => null,
        _ when Limit(figures) is string limit =>
            $"That {(IsBeyondTolerance ? "is" : "may be")} beyond the tolerance of {limit}.",
        _ => null,
    };

    private string Headline(Figures figures)
    {
        string noun = Statistic.Noun;
        string finding = Verdict switch
        {
            Verdict.Higher => $"The {noun} is higher",
            Verdict.Lower => $"The {noun} is lower",
            Verdict.Unclear when Reference.IsTarget => $"The data do not show whether the {noun} is higher or lower",
            Verdict.Unclear => $"The data do not show whether the {noun} has changed",
            _ when Limit(figures) is string limit => $"The {noun} is the same, within the tolerance of {limit}",
            _ => $"The {noun} is the same",
        };
        if (Data.Value is not double value || Reference.Value is not double reference)
        {
            return finding + ".";
        }

        string other = Reference.IsTarget ? "the target of" : "the reference's";
        string change = Figures.Change(Change ?? 0) is string percent ? $" ({percent})" : string.Empty;
        return $"{finding}: {figures.Value(value)} against {other} {figures.Value(reference)}{change}.";
    }

    private string Range(Figures figures)
    {
        string range = Found.Lower == Found.Upper
            ? figures.SignedGap(Found.Lower)
            : $"between {figures.SignedGap(Found.Lower)} and {figures.SignedGap(Found.Upper)}";
        return $"With {Confidence}, the true difference is {range}.";
    }
}
