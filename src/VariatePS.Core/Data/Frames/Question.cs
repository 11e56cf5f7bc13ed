using System.Globalization;

namespace VariatePS;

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

    /// <summary>Whether each row belongs with one of the reference: by <see cref="Key"/>, or else by position.</summary>
    public bool IsPaired { get; init; }

    public Selector? Key { get; init; }

    public bool IsGrouped => GroupBy.Length > 0 || Every is not null;

    /// <summary>Whether it asks only for the piped values themselves.</summary>
    public bool IsPlain => Values is [{ Name: null, Function: null }] && !IsGrouped && !IsPaired
        && Where is null && Frequency is null && Against is null;

    /// <summary>The names of the columns that it reads.</summary>
    public IEnumerable<string> Names()
    {
        Selector[] selectors = [.. Values, .. GroupBy, .. new[] { Time, Frequency, Against, Key }.OfType<Selector>()];
        IEnumerable<RowFunction> functions = selectors.Select(selector => selector.Function).Append(Where).OfType<RowFunction>();
        IEnumerable<string> read = functions.SelectMany(function => function.Reads).Select(cell => cell.Column);
        return selectors.Select(selector => selector.Name).OfType<string>().Concat(read);
    }
}
