using System.Text;

namespace VariatePS.Data;

/// <summary>What the blocks of one table have in common.</summary>
/// <param name="File">Null for piped objects.</param>
/// <param name="Format">Its name in messages.</param>
internal sealed record TableInfo(DataFile? File, string Format)
{
    public const string Delimited = "delimited text";
    public const string Lines = "lines of text";
    public const string W3C = "a W3C log";
    public const string AccessLog = "an access log";
    public const string Aligned = "columns lined up with spaces";
    public const string JsonLines = "JSON Lines";
    public const string JsonDocument = "a JSON document";

    /// <summary>Null if there is one column, or the format has no delimiter.</summary>
    public char? Delimiter { get; init; }

    /// <summary>Whether the format shows that the point in 1.234 is a decimal mark.</summary>
    public bool PointIsDecimal { get; init; }

    /// <summary>Whether a column that one block lacks may be in another.</summary>
    public bool ColumnsVary { get; init; }

    /// <summary>Whether people, and not only programs, write this format.</summary>
    public bool MayHoldTotals { get; init; }

    /// <summary>The header as it was written, if it is what names the columns.</summary>
    public string? HeaderText { get; init; }

    public Encoding? Encoding { get; init; }

    /// <summary>The names that the header has more than once. The columns have them with _1, _2 and so on.</summary>
    public IReadOnlyList<string> RepeatedNames { get; init; } = [];
}
