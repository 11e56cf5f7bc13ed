using System.Globalization;
using System.Text;

namespace VariatePS.Data;

/// <summary>What the user said about a file. The rules settle whatever is null.</summary>
internal sealed record ReadOptions
{
    /// <summary>The most bytes in a record, as UTF-8.</summary>
    public const int LongestRecord = 16 << 20;

    public const int MostColumns = 100_000;

    public char? Delimiter { get; init; }

    /// <summary>A byte order mark overrules it.</summary>
    public Encoding? Encoding { get; init; }

    public string[]? Header { get; init; }

    /// <summary>The line that holds the names, or 0 if none does.</summary>
    public int? HeaderRow { get; init; }

    public TotalRowAction? TotalRow { get; init; }

    public string? Sheet { get; init; }

    /// <summary>The culture in which cells will be read.</summary>
    public CultureInfo? Culture { get; init; }

    /// <summary>Whether each line is one row of one cell, whatever it holds.</summary>
    public bool AsLine { get; init; }

    /// <summary>The columns that the call names. One of them may show which row is the header.</summary>
    public IReadOnlyList<string> NamedColumns { get; init; } = [];

    /// <summary>Where data taken for names would leak, this must vouch for a header of words over words.</summary>
    public Func<string[], bool>? AreColumnNames { get; init; }
}

/// <summary>Where a reader's findings go.</summary>
internal sealed record ReadLog(Action<string> Verbose, Action<string> Warn);
