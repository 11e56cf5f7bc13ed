using System.Globalization;

namespace VariatePS.Data;

/// <summary>What to read from rows, and how to group it.</summary>
/// <param name="Values">The columns to analyse: one, unless <see cref="ExpandsPatterns"/>.</param>
internal sealed record Question(params Selector[] Values)
{
    public DataKind Kind { get; init; }

    /// <summary>Names that are categories even if they look missing or differ only in case.</summary>
    public string[]? KnownCategories { get; init; }

    public bool AcceptsTimes { get; init; }

    /// <summary>Whether a wildcard, or no name for rows of several columns, means all that hold numbers.</summary>
    public bool ExpandsPatterns { get; init; }

    public CultureInfo? Culture { get; init; }

    public RowFunction? Where { get; init; }

    public Selector[] GroupBy { get; init; } = [];

    public Period? Every { get; init; }

    /// <summary>The column for <see cref="Every"/>, or null for the only one that holds times.</summary>
    public Selector? Time { get; init; }

    /// <summary>How many observations each row stands for.</summary>
    public Selector? Frequency { get; init; }

    public Selector? Against { get; init; }

    public DataKind AgainstKind { get; init; }

    /// <summary>True for the rows that are the reference, if it is in the same table.</summary>
    public Selector? Side { get; init; }

    /// <summary>Whether each row belongs with one of the reference: by <see cref="Key"/> or by position.</summary>
    public bool IsPaired { get; init; }

    public Selector? Key { get; init; }

    public bool IsGrouped => GroupBy.Length > 0 || Every is not null;

    /// <summary>Whether it asks only for the piped values themselves.</summary>
    public bool IsPlain => Values is [{ Name: null, Function: null }] && !IsGrouped && !IsPaired
        && Where is null && Frequency is null && Against is null && Side is null;

    public List<RowFunction> Functions() =>
        [.. Selectors().Select(selector => selector.Function).Append(Where).OfType<RowFunction>()];

    /// <summary>The names of the columns that it reads.</summary>
    public List<string> Names()
    {
        List<string> names = [.. Selectors().Select(selector => selector.Name).OfType<string>()];
        Functions().ForEach(function => names.AddRange(function.Reads.Select(read => read.Column)));
        return names;
    }

    private List<Selector> Selectors() =>
        [.. Values, .. GroupBy, .. new[] { Time, Frequency, Against, Side, Key }.OfType<Selector>()];
}
