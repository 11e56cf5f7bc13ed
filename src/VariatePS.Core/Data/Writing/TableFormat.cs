using System.Globalization;
using System.Text;
using VariatePS.Foundation;

namespace VariatePS.Data;

internal enum FormatKind
{
    Delimited,
    JsonLines,
    JsonArray,
    Parquet,
}

/// <summary>How rows are to be written: what a file's extension says, with the options that suit it.</summary>
internal sealed class TableFormat
{
    private const string Gzip = ".gz";

    private static readonly Format[] Formats =
    [
        new(".csv", FormatKind.Delimited, TextSink.Delimited),
        new(".tsv", FormatKind.Delimited, TextSink.Delimited, Delimiter: '\t'),
        new(".jsonl", FormatKind.JsonLines, TextSink.JsonLines),
        new(".json", FormatKind.JsonArray, TextSink.JsonArray),
        new(".parquet", FormatKind.Parquet, ParquetSink.Open, IsText: false),
    ];

    private readonly Format _format;

    /// <param name="path">Ends in one of <see cref="Extensions"/>. Any other is written as CSV.</param>
    /// <param name="delimiter">The character between cells, or null for that of the extension or the culture.</param>
    /// <param name="culture">Gives the decimal mark, which is otherwise a point.</param>
    /// <param name="encoding">Null stands for UTF-8 with no byte order mark.</param>
    /// <param name="allowFormula">Whether text that a spreadsheet would run is written as it is.</param>
    public TableFormat(
        string path,
        char? delimiter = null,
        CultureInfo? culture = null,
        Encoding? encoding = null,
        bool allowFormula = false)
    {
        IsCompressed = Spelling.EndsWithOneOf(path, Gzip);
        string plainPath = IsCompressed ? path.Remove(path.Length - Gzip.Length) : path;
        _format = Array.Find(Formats, format => Spelling.EndsWithOneOf(plainPath, format.Extension)) ?? Formats[0];
        Refuse("Delimiter", delimiter, applies: Kind == FormatKind.Delimited);
        Refuse("Culture", culture, applies: Kind == FormatKind.Delimited);
        Refuse("Encoding", encoding, applies: _format.IsText);

        DecimalMark = culture?.NumberFormat.NumberDecimalSeparator ?? ".";
        Delimiter = delimiter ?? _format.Delimiter ?? ListSeparator(culture);
        Encoding = new OutputEncoding(encoding);
        AllowsFormula = allowFormula;
        if (Encoding.FindMissing($"{Delimiter}{DecimalMark}") is string missing)
        {
            throw Encoding.Lacks(missing, "The delimiter or the decimal mark");
        }
    }

    private delegate RowSink Opener(FileTarget target, TableFormat format, IReadOnlyList<string> names, SinkHost host);

    public static string[] Extensions =>
    [
        .. Formats.Select(format => format.Extension),
        .. Formats.Where(format => format.IsText).Select(format => format.Extension + Gzip),
    ];

    public FormatKind Kind => _format.Kind;

    public bool IsCompressed { get; }

    public char Delimiter { get; }

    public string DecimalMark { get; }

    public OutputEncoding Encoding { get; }

    public bool AllowsFormula { get; }

    /// <summary>Starts the file, with its header.</summary>
    /// <param name="target">The file.</param>
    /// <param name="names">The columns' names.</param>
    /// <param name="simplify">As in <see cref="SinkHost"/>.</param>
    /// <param name="warn">The same.</param>
    public RowSink Open(
        FileTarget target, IReadOnlyList<string> names, Func<object, object?> simplify, Action<string> warn) =>
        _format.Open(target, this, names, new SinkHost(simplify, warn));

    /// <summary>Starts a file for rows that keep their own text, with a header as it was written, or none.</summary>
    public RowSink OpenText(FileTarget target, string? headerLine) => TextSink.Lines(target, this, headerLine);

    private void Refuse(string name, object? value, bool applies)
    {
        if (value is not null && !applies)
        {
            string message = $"{name} does not apply to a {_format.Extension} file. Leave out -{name}.";
            throw new VariateException(ErrorId.ConflictingParameters, message, value);
        }
    }

    /// <summary>What that culture's spreadsheets expect between cells.</summary>
    private char ListSeparator(CultureInfo? culture) =>
        DecimalMark == "," || culture?.TextInfo.ListSeparator == ";" ? ';' : ',';

    private sealed record Format(
        string Extension, FormatKind Kind, Opener Open, char? Delimiter = null, bool IsText = true);
}
