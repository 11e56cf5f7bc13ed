using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands.Output;

/// <summary>
/// Sends rows of a source to a -Destination, with no objects made. In the same format they keep their text, delimiter
/// and encoding, also around columns that are added or replaced. In another format they go cell by cell.
/// </summary>
internal sealed class RowCopier : IDisposable
{
    private const int HeldRowsInBatch = 1024;

    private readonly RowSink _sink;
    private readonly string[] _added;

    /// <summary>The columns of the file. Null if rows keep their text.</summary>
    private readonly string[]? _names;

    /// <summary>That of the file, if the source has it too, so that its other cells can keep their text.</summary>
    private readonly char? _sharedDelimiter;
    private (SourceBlock? Block, Cells[] Columns) _held = (null, []);

    /// <param name="target">The file.</param>
    /// <param name="shape">That of the source.</param>
    /// <param name="added">The names of new columns. One that the rows have already is replaced in its place.</param>
    /// <param name="cmdlet">Shows warnings.</param>
    /// <param name="excluded">Columns to leave out.</param>
    public RowCopier(
        FileTarget target, TableShape shape, string[] added, VariateCmdlet cmdlet, string[]? excluded = null)
    {
        _added = added;
        TableInfo table = shape.First;
        bool isSameFormat = IsSameFormat(target.Path, table);
        bool isDelimited = table.Format == TableInfo.Delimited;
        bool staysDelimited = isDelimited && new TableFormat(target.Path).Kind == FormatKind.Delimited;
        (char? delimiter, CultureInfo? culture) = DialectFor(target.Path, shape);
        Encoding? encoding = isSameFormat || staysDelimited ? table.Encoding : null;
        TableFormat format = new(target.Path, delimiter, culture, encoding, allowFormula: true);
        bool isWhole = added.Length == 0 && excluded is null or [];
        if (isSameFormat && isWhole && shape.IsUniform && CanKeepHeader(shape, out string? header))
        {
            _sink = format.OpenText(target, header);
            return;
        }

        if (!(isSameFormat && isDelimited) && !HasTableExtension(target.Path))
        {
            string rule = $"a file that ends in one of {Show.List(TableFormat.Extensions)} for these rows";
            throw Guard.Broken("Destination", rule, Path.GetFileName(target.Path), ErrorId.InvalidPath);
        }

        IEnumerable<string> all = shape.Names.Union(added, StringComparer.OrdinalIgnoreCase);
        _names = [.. all.Except(excluded ?? [], StringComparer.OrdinalIgnoreCase)];
        _sharedDelimiter = isSameFormat && isDelimited && _names.Length > 1 ? table.Delimiter : null;
        _sink = format.Open(target, _names, ExportValues.Simplify, cmdlet.WriteWarning);
    }

    /// <summary>What a -Destination may end in: a format that we write, or one whose rows we only copy.</summary>
    public static string[] Extensions =>
        [.. TableFormat.Extensions, ".txt", ".log", ".dat", ".ndjson", ".txt.gz", ".log.gz"];

    /// <summary>A file to write, or null under -WhatIf. A bad one is refused before any row is read.</summary>
    public static FileTarget? Target(PSCmdlet cmdlet, IEnumerable<string>? inputs, string path, bool force)
    {
        const string Parameter = "Destination";
        if (inputs is null)
        {
            throw new VariateException(
                ErrorId.MissingParameter, $"{Parameter} needs -Path. To save piped rows, pipe them on to Export-Csv.");
        }

        FileTarget target =
            OutputFile.ForData(cmdlet.SessionState, Parameter, path, force, noClobber: false, Extensions);

        // A wildcard would take in what the last run wrote, and so have its rows twice.
        if (inputs.Skip(1).Any() && inputs.Any(input => FileSystem.AreSameFile(input, target.Path)))
        {
            throw Guard.Broken(Parameter, "outside the files that Path names", path, ErrorId.InvalidPath);
        }

        return cmdlet.ShouldProcess(target.Path) ? target : null;
    }

    /// <summary>The source's delimiter and decimal comma, if a file of this name has its format.</summary>
    public static (char? Delimiter, CultureInfo? Culture) DialectFor(string path, TableShape shape) =>
        shape.First.Format == TableInfo.Delimited && IsSameFormat(path, shape.First)
            ? (shape.First.Delimiter, shape.HasDecimalComma ? DecimalComma() : null)
            : default;

    /// <summary>Puts all the files in place, or none. Close the source first: one of them may replace it.</summary>
    public static void Commit(params RowCopier[] copiers) =>
        RowSink.Commit(Array.ConvertAll(copiers, copier => copier._sink));

    /// <summary>It may run on any core.</summary>
    /// <param name="block">Rows of the source.</param>
    /// <param name="added">The cells of the new columns, row for row with the block.</param>
    /// <param name="rows">The rows to take, or null for all.</param>
    [MethodImpl(Jit.Hot)]
    public RowBatch Copy(SourceBlock block, Cells[] added, List<int>? rows = null)
    {
        RowBatch batch = _sink.NewBatch();
        int count = rows?.Count ?? block.Count;
        if (count > 0 && Splice(block, added) is var (others, stretches))
        {
            TextBatch text = (TextBatch)batch;
            for (int i = 0; i < count; i++)
            {
                text.AddRow(others, stretches, rows is null ? i : rows[i]);
            }

            return batch;
        }

        Cells[]? columns = count == 0 ? null : ColumnsOf(block, added);
        if (columns is not null && rows is null)
        {
            batch.Add(columns, count);
            return batch;
        }

        for (int i = 0; i < count; i++)
        {
            int row = rows is null ? i : rows[i];
            if (columns is null)
            {
                Utf8Cell line = block.RowText(row)!.Value;
                ((TextBatch)batch).AddLine(line.Bytes, line.Start, line.Length);
            }
            else
            {
                batch.AddRow(columns, row);
            }
        }

        return batch;
    }

    /// <summary>Takes the batches in order, on one thread at a time.</summary>
    public void Write(RowBatch batch) => _sink.Write(batch);

    /// <summary>A copy of a row that outlives its block, for <see cref="WriteHeld"/>.</summary>
    public object Hold(SourceBlock block, int row)
    {
        if (_names is not null)
        {
            _held = _held.Block == block ? _held : (block, ColumnsOf(block, [])!);
            return Array.ConvertAll(_held.Columns, cells =>
                cells is DateCells { IsDays: true } && cells[row] is { Kind: Kinds.Time } day
                    ? Cell.FromObject(new PlainDay(day.Time))
                    : cells[row]);
        }

        Utf8Cell text = block.RowText(row)!.Value;
        byte[] copy = new byte[text.Length];
        Buffer.BlockCopy(text.Bytes, text.Start, copy, 0, copy.Length);
        return copy;
    }

    [MethodImpl(Jit.Hot)]
    public void WriteHeld(IEnumerable<object?> rows, long count)
    {
        RowBatch batch = _sink.NewBatch();
        long done = 0;
        foreach (object? row in rows)
        {
            if (row is byte[] text)
            {
                ((TextBatch)batch).AddLine(text, 0, text.Length);
            }
            else
            {
                batch.AddRow(Restore((Cell[])row!), 0);
            }

            if (++done % HeldRowsInBatch == 0)
            {
                _sink.Write(batch);
                batch = _sink.NewBatch();
                LongWork.Checkpoint((double)done / count);
            }
        }

        _sink.Write(batch);
    }

    public void Dispose() => _sink.Dispose();

    /// <summary>A held row as columns of one cell. A day is still written without a time.</summary>
    private static Cells[] Restore(Cell[] row) => Array.ConvertAll(row, Cells (cell) =>
        cell.Kind == Kinds.Other && cell.ToObject() is PlainDay day
            ? new DateCells(1, isDays: true) { Values = { [0] = day.Day } }
            : new MixedCells(1) { Values = { [0] = cell } });

    private static CultureInfo DecimalComma() => new(string.Empty) { NumberFormat = { NumberDecimalSeparator = "," } };

    private static bool HasTableExtension(string path) => Spelling.EndsWithOneOf(path, TableFormat.Extensions);

    /// <summary>A name such as .log or .txt asks for no format, and so takes any whose rows are text.</summary>
    private static bool IsSameFormat(string path, TableInfo table)
    {
        TableFormat named = new(path);
        bool isFree = !HasTableExtension(path);
        return table.Format switch
        {
            TableInfo.Lines => named.Kind is FormatKind.Delimited or FormatKind.JsonLines,
            TableInfo.JsonLines => isFree || named.Kind == FormatKind.JsonLines,
            TableInfo.W3C or TableInfo.AccessLog => isFree,
            TableInfo.Delimited when named.Kind == FormatKind.Delimited => isFree || table.Delimiter switch
            {
                null => true,
                '\t' => named.Delimiter == '\t' || table.File!.HasExtension(".csv"),
                ' ' => false,
                _ => named.Delimiter != '\t',
            },
            _ => false,
        };
    }

    /// <summary>False if the names are not all the file's own, so that a header must be made for them.</summary>
    private static bool CanKeepHeader(TableShape shape, out string? header)
    {
        TableInfo table = shape.First;
        header = table.Format == TableInfo.W3C
            ? $"#Fields: {string.Join($"{table.Delimiter}", shape.Names)}"
            : table.HeaderText;
        return header is not null || table.Format != TableInfo.Delimited || shape.Names.All(TableHead.IsNumberedName);
    }

    /// <summary>The block's cells for each column of the file, or null if rows keep their text.</summary>
    private Cells[]? ColumnsOf(SourceBlock block, Cells[] added)
    {
        if (_names is null)
        {
            return null;
        }

        Cells? blank = null;
        Cells Own(int index) => block.WithNumerals(block.Names[index]) ?? block.Column(index);
        return Array.ConvertAll(PlacesIn(block), place => place < 0
            ? blank ??= new TextCells(block.Count)
            : place < added.Length ? added[place] : Own(place - added.Length));
    }

    /// <summary>For each column of the file, its index among the added columns and then the block's, or -1.</summary>
    private int[] PlacesIn(SourceBlock block)
    {
        Dictionary<string, int> places = new(StringComparer.OrdinalIgnoreCase);
        int next = 0;
        foreach (string name in _added.Concat(block.Names))
        {
            places[name] = places.TryGetValue(name, out int earlier) ? earlier : next;
            next++;
        }

        return Array.ConvertAll(_names!, name => places.TryGetValue(name, out int place) ? place : -1);
    }

    /// <summary>The added columns, and the block's own text between them. Null if it has none that fits.</summary>
    private (Cells?[] Others, Utf8Cells?[] Stretches)? Splice(SourceBlock block, Cells[] added)
    {
        if (_sharedDelimiter is null || block.Table.Delimiter != _sharedDelimiter)
        {
            return null;
        }

        int[] places = PlacesIn(block);
        (Cells?[] others, Utf8Cells?[] stretches) = (new Cells?[places.Length], new Utf8Cells?[places.Length]);
        for (int first = 0, last = 0; first < places.Length; first = ++last)
        {
            if (places[first] < added.Length)
            {
                others[first] = places[first] < 0 ? new TextCells(block.Count) : added[places[first]];
                continue;
            }

            while (last + 1 < places.Length && places[last + 1] == places[last] + 1)
            {
                last++;
            }

            // A cell that begins with # needs quotes once it begins the line.
            bool movesToFront = first == 0 && places[first] > added.Length;
            stretches[first] = block.TextOf(places[first] - added.Length, places[last] - added.Length);
            if (stretches[first] is null || movesToFront)
            {
                return null;
            }
        }

        return (others, stretches);
    }
}
