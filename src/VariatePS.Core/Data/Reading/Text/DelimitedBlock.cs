using System.Runtime.CompilerServices;
using System.Text;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>Rows of delimited text. Blank ones are skipped, and short ones are filled up with blanks.</summary>
/// <param name="table">What the blocks of the file have in common.</param>
/// <param name="chunk">The text.</param>
/// <param name="dialect">How it is split.</param>
/// <param name="names">One for each column.</param>
/// <param name="dropsExtraCells">Whether the user named the first columns only, as Import-Csv allows.</param>
internal sealed class DelimitedBlock(
    TableInfo table, Chunk chunk, Dialect dialect, string[] names, bool dropsExtraCells = false)
    : TextBlock(table, chunk)
{
#if NET
    /// <summary>A file with quotes in every row should not pay for a try at each.</summary>
    private const int LinesBetweenTries = 16;
#endif

    private readonly Splitter _splitter = new(chunk, dialect);
    private readonly byte[] _header = Encoding.UTF8.GetBytes(TellingHeader(table, names));
    private bool _hasShortRows;

    public override string[] Names => names;

    [MethodImpl(Jit.Hot)]
    public override void Load()
    {
        (byte[] bytes, int end, int directive) = (Chunk.Bytes, Chunk.End, dialect.IsLog ? '#' : -1);
        if (Chunk.Remark is string remark)
        {
            Warning = $"Left out {Show.Value(remark)} below the table in {File.Name}: it follows a gap, and has no "
                + "delimiter. If it is a row, delete the gap.";
        }

        int headerEnd = _header is [.., byte last] ? last : -1;
        for (int start = 0, cells = 0, line = 0; start < end; line++)
        {
#if NET
            if (line % LinesBetweenTries == 0 && dialect.Lead == 0 && !dialect.IsLog)
            {
                int before = Count;
                start = LoadPlainRows(start, cells, line);
                (cells, line) = (cells + ((Count - before) * names.Length), line + Count - before);
                if (start >= end)
                {
                    return;
                }
            }
#endif

            if (bytes[start] == directive)
            {
                start = LineBreaks.After(bytes, LineBreaks.Next(bytes, start, end));
                continue;
            }

            RowSpan row = _splitter.Split(start, cells, line);
            if (dialect.IsLog && row.Width != names.Length)
            {
                row = SplitAgain(row);
            }

            if (row.Width == 0)
            {
                OnUnclosedQuote(row);
                return;
            }

            bool isRow = (row.Width == names.Length && PlainlyHasFirstCell(row)) || KeepsUnusual(row);
            if (isRow && !(bytes[row.End - 1] == headerEnd && RepeatsHeader(row)))
            {
                AddRow(row);
                cells += row.Width;
            }

            line += _splitter.InnerLines;
            start = LineBreaks.After(bytes, row.End);
        }
    }

    [MethodImpl(Jit.Hot)]
    public override Utf8Cells? TextOf(int first, int last)
    {
        if (_hasShortRows || dialect.IsLog || dialect.Lead > 0)
        {
            return null;
        }

        (int[] starts, int[] ends) = (new int[Count], new int[Count]);
        (RowSpan[] rows, int[] cellEnds) = (Chunk.Rows, Chunk.Bounds);
        for (int row = 0; row < starts.Length; row++)
        {
            ref readonly RowSpan span = ref rows[row];
            starts[row] = first == 0 ? span.Start : cellEnds[span.FirstCell + first - 1] + 1;
            ends[row] = cellEnds[span.FirstCell + last];
        }

        return new Utf8Cells(this, Chunk.Bytes, starts, ends);
    }

    [MethodImpl(Jit.Hot)]
    public override bool BeginsWithFigures()
    {
        (RowSpan[] rows, int[] cellEnds, byte[] bytes) = (Chunk.Rows, Chunk.Bounds, Chunk.Bytes);
        for (int row = 0, count = Count; row < count; row++)
        {
            // A time may end in Z.
            int end = cellEnds[rows[row].FirstCell];
            if (!IsDigit(bytes[rows[row].Start]) || !(IsDigit(bytes[end - 1]) || IsDigit(bytes[end - 2])))
            {
                return false;
            }
        }

        return true;

        [MethodImpl(Jit.Inline)]
        static bool IsDigit(byte letter) => (uint)(letter - '0') <= 9;
    }

    /// <summary>A sample takes few rows of a block, so no column is made for them.</summary>
    [MethodImpl(Jit.Hot)]
    public override IEnumerable<KeyValuePair<string, object?>> Members(int row)
    {
        RowSpan span = Chunk.Rows[row];
        KeyValuePair<string, object?>[] members = new KeyValuePair<string, object?>[names.Length];
        for (int column = 0; column < members.Length; column++)
        {
            string? text = column < span.Width
                ? Utf8Cells.Decode(_splitter.CellOf(span, column)) ?? throw File.NotUtf8(Line(row))
                : null;
            members[column] = new(names[column], text);
        }

        return members;
    }

    [MethodImpl(Jit.Hot)]
    protected override Cells MakeColumn(int index)
    {
        (int[] starts, int[] ends, bool[]? blanks) = (BulkArray.New<int>(Count), BulkArray.New<int>(Count), null);
        (RowSpan[] rows, int[] cellEnds, byte[] bytes) = (Chunk.Rows, Chunk.Bounds, Chunk.Bytes);
        bool endsAtMark = dialect.Lead == 0 || dialect.Delimiter is null;
        for (int row = 0; row < starts.Length; row++)
        {
            ref readonly RowSpan span = ref rows[row];
            if (index >= span.Width)
            {
                (blanks ??= new bool[starts.Length])[row] = true;
                (starts[row], ends[row]) = (0, 0);
                continue;
            }

            int start = index == 0 ? span.Start : cellEnds[span.FirstCell + index - 1] + 1;
            Utf8Cell cell = endsAtMark && bytes[start] > '"'
                ? new(bytes, start, cellEnds[span.FirstCell + index])
                : _splitter.CellOf(span, index);
            (starts[row], ends[row]) = (cell.Start, cell.End);
        }

        return new Utf8Cells(this, Chunk.Bytes, starts, ends) { Blanks = blanks };
    }

#if NET
    /// <summary>
    /// Adds rows while they are full, have no quote and cannot be blank or a header. Returns where the next begins.
    /// </summary>
    [MethodImpl(Jit.Rare)]
    private unsafe int LoadPlainRows(int start, int cells, int line)
    {
        (RowSpan[] rows, int count, int end) = (Chunk.Rows, Count, Chunk.End);
        (byte delimiter, int width) = (dialect.LastByte, names.Length);
        int headerEnd = _header is [.., byte last] ? last : -1;
        fixed (byte* bytes = Chunk.Bytes)
        fixed (int* cellEnds = Chunk.Bounds)
        {
            while (start < end && count < rows.Length && bytes[start] > '"' && bytes[start] != delimiter)
            {
                int* next = cellEnds + cells;
                int stop = Marks.PassPlain(bytes, delimiter, start, ref next);
                bool isHeader = bytes[stop - 1] == headerEnd && RepeatsHeader(new(start, stop, cells, width, line));
                if (bytes[stop] == '"' || next != cellEnds + cells + width - 1 || isHeader)
                {
                    break;
                }

                *next = stop;
                rows[count++] = new(start, stop, cells, width, line++);
                cells += width;
                start = stop + (bytes[stop] == '\r' && bytes[stop + 1] == '\n' ? 2 : 1);
            }
        }

        KeepRows(count);
        return start;
    }
#endif

    /// <summary>The header, or nothing if a row could look the same, as under A,B or 0,1.</summary>
    private static string TellingHeader(TableInfo table, string[] names)
    {
        const int LettersOfWord = 3;
        bool isTelling = names.Length > 1 && Array.Exists(names, name => name.Count(char.IsLetter) >= LettersOfWord);
        return (isTelling ? table.HeaderText : null) ?? string.Empty;
    }

    /// <summary>Files that were joined have their headers among the rows, perhaps after a byte order mark.</summary>
    [MethodImpl(Jit.Hot)]
    private bool RepeatsHeader(in RowSpan row)
    {
        const int MarkLength = 3;
        int start = row.End - _header.Length;
        bool isSame = start == row.Start || (start == row.Start + MarkLength && Chunk.Bytes[row.Start] == 0xEF);
        for (int i = 0; isSame && i < _header.Length; i++)
        {
            isSame = Chunk.Bytes[start + i] == _header[i];
        }

        return isSame;
    }

    /// <summary>A log's writer may not escape what a client sent, so quotes that do not fit are text.</summary>
    private RowSpan SplitAgain(RowSpan quoted)
    {
        RowSpan literal = _splitter.Split(quoted.Start, quoted.FirstCell, quoted.Line, isLiteral: true);
        bool fits = quoted.Width == 0 || literal.Width == names.Length;
        return fits ? literal : _splitter.Split(quoted.Start, quoted.FirstCell, quoted.Line);
    }

    [MethodImpl(Jit.Inline)]
    private bool PlainlyHasFirstCell(in RowSpan row)
    {
        int first = row.Start + (Chunk.Bytes[row.Start] == '"' ? 1 : 0);
        return Chunk.Bytes[first] > '"' && first + dialect.Lead < Chunk.Bounds[row.FirstCell];
    }

    [MethodImpl(Jit.Rare)]
    private bool KeepsUnusual(RowSpan row)
    {
        File.CheckWidth(row.Width, Chunk.FirstLine + row.Line);

        // A line of "" is how a table of one column writes a blank.
        bool isQuotedBlank = row.Width == 1 && Chunk.Bytes[row.Start] == '"';
        if (!isQuotedBlank && IsBlankFrom(row, 0))
        {
            return false;
        }

        if (!dropsExtraCells && !IsBlankFrom(row, names.Length))
        {
            throw TooWide(row);
        }

        bool isShort = row.Width < names.Length;
        if (isShort && !_hasShortRows && Count > 0 && MayBeUnfinished(row.End))
        {
            LeaveOutUnfinished(row.Line);
            return false;
        }

        _hasShortRows |= isShort;
        return true;
    }

    [MethodImpl(Jit.Inline)]
    private bool IsBlankFrom(in RowSpan row, int column)
    {
        while (column < row.Width && _splitter.CellOf(row, column).Length == 0)
        {
            column++;
        }

        return column >= row.Width;
    }

    private VariateException TooWide(RowSpan row)
    {
        string cause = $"has {Show.Number(row.Width)} cells, but the header has {Show.Number(names.Length)} "
            + $"({Show.List(names)}).";
        const string Advice =
            " Put quotes around a cell that holds the delimiter, or give -Delimiter, -HeaderRow or -Header.";
        return File.Invalid(Chunk.FirstLine + row.Line, dialect.IsLog ? cause : cause + Advice);
    }

    /// <summary>At the end of a file, the quote may yet be closed by its writer.</summary>
    private void OnUnclosedQuote(RowSpan row)
    {
        const int MostLinesInCell = 100;
        int openLines = _splitter.InnerLines - _splitter.LinesBeforeQuote;
        bool isAtEnd = Chunk.IsLast && row.End + 1 == Chunk.End;
        bool isUnfinished = (Chunk.EndsMidLine && openLines == 1) || (openLines <= MostLinesInCell && File.HasGrown);
        if (!isAtEnd || !isUnfinished)
        {
            throw File.Invalid(
                Chunk.FirstLine + row.Line + _splitter.LinesBeforeQuote,
                "opens a quote that is never closed. Close it, or write a quote that is part of the text twice.");
        }

        LeaveOutUnfinished(row.Line);
    }
}
