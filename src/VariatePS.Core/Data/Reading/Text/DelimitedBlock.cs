using System.Runtime.CompilerServices;

namespace VariatePS;

/// <summary>
/// The one splitter of delimited text. It notes where cells end, and takes their quotes off only in the columns that
/// are used. A CSV library must first turn all the bytes into UTF-16, and Sylvan took 1.5 to 2.5 times the CPU.
/// </summary>
internal class DelimitedBlock(TableInfo table, Chunk chunk, Dialect dialect, string[] names) : TextBlock(table, chunk)
{
    private const int Unclosed = -1;

    /// <summary>The line being split, counted from the chunk's first.</summary>
    private int _line;
    private int _openingLine;
    private bool _hasEscapes;
    private bool _hasShortRows;

    public override string[] Names => names;

    /// <summary>Whether the user named the first columns only, as Import-Csv allows.</summary>
    public bool DropsExtraCells { get; init; }

    /// <summary>How many quotes stood in the middle of a cell.</summary>
    public int StrayQuotes { get; private set; }

    [MethodImpl(Jit.Hot)]
    public sealed override unsafe void Load()
    {
        int end = Chunk.End;
        if (Chunk.Bounds.Length < end)
        {
            Chunk.Bounds = new int[end + (end / 8)];
        }

        fixed (byte* bytes = Chunk.Bytes)
        fixed (int* cellEnds = Chunk.Bounds)
        {
            int cells = 0;
            for (int start = AddUsualRows(bytes, cellEnds, 0, ref cells); start < end;)
            {
                start = AddOtherRow(bytes, cellEnds, start, ref cells);
                start = AddUsualRows(bytes, cellEnds, start, ref cells);
            }
        }
    }

    /// <summary>The cells of a row, with U+FFFD for bytes that are not valid.</summary>
    public string[] Preview(int row)
    {
        RowSpan span = Chunk.Rows[row];
        string[] texts = new string[span.Width];
        for (int column = 0; column < texts.Length; column++)
        {
            (int start, int end) = CellOf(span, column);
            texts[column] = Chunk.Preview(start, end);
        }

        return texts;
    }

    [MethodImpl(Jit.Hot)]
    protected sealed override Cells MakeColumn(int index)
    {
        (int[] starts, int[] ends, bool[]? blanks) = (new int[Count], new int[Count], null);
        (RowSpan[] rows, int[] cellEnds, byte[] bytes) = (Chunk.Rows, Chunk.Bounds, Chunk.Bytes);
        for (int row = 0; row < starts.Length; row++)
        {
            ref readonly RowSpan span = ref rows[row];
            if (index >= span.Width)
            {
                (blanks ??= new bool[starts.Length])[row] = true;
                continue;
            }

            int start = index == 0 ? span.Start : cellEnds[span.FirstCell + index - 1] + 1;
            bool isBare = bytes[start] > '"' && (dialect.Lead == 0 || index == span.Width - 1);
            (starts[row], ends[row]) = isBare ? (start, cellEnds[span.FirstCell + index]) : CellOf(span, index);
        }

        return new Utf8Cells(this, Chunk.Bytes, starts, ends) { Blanks = blanks };
    }

    /// <summary>Deals with a row that has something in a cell beyond the last column.</summary>
    protected virtual void OnExtraCells(in RowSpan row)
    {
        if (!DropsExtraCells)
        {
            throw File.Invalid(
                Chunk.FirstLine + row.Line,
                $"has {Show.Number(row.Width)} cells, but the header has {Show.Number(names.Length)} "
                    + $"({Show.List(names)}). Put quotes around a cell that holds the delimiter, or give "
                    + "-Delimiter, -HeaderRow or -Header.");
        }
    }

    /// <summary>Deals with a quote that is not closed in the chunk. No row follows it.</summary>
    protected virtual void OnUnclosedQuote(int rowLine)
    {
        const int MostLinesInCell = 100;
        int openLines = _line - _openingLine;
        bool isCut = Chunk.EndsMidLine && openLines == 1;
        if (!isCut && !(Chunk.IsLast && openLines <= MostLinesInCell && File.HasGrown))
        {
            throw NeverClosed();
        }

        LeaveOutUnfinished(rowLine);
    }

    /// <summary>Deals with a cell of several lines that has text after its closing quote.</summary>
    protected virtual void OnMismatchedQuote() => throw NeverClosed();

    /// <summary>Whether a row has a cell for each column, perhaps with a delimiter after the last.</summary>
    [MethodImpl(Jit.Inline)]
    private static unsafe bool IsFull(int* cellEnds, int width, int columns) =>
        width == columns || (width == columns + 1 && width > 1 && cellEnds[columns] == cellEnds[columns - 1] + 1);

    [MethodImpl(Jit.Inline)]
    private static unsafe bool MayBeBlank(byte* bytes, int start, int end) =>
        end <= start || bytes[end - 1] <= ' ' || (bytes[end - 1] == '"' && bytes[Math.Max(start, end - 2)] == '"');

    private VariateException NeverClosed() => File.Invalid(
        Chunk.FirstLine + _openingLine,
        "opens a quote that is never closed. Close it, or write a quote that is part of the text twice.");

    /// <summary>Adds rows while each has a cell for every column and something in its first, then stops.</summary>
    [MethodImpl(Jit.Rare)]
    private unsafe int AddUsualRows(byte* bytes, int* cellEnds, int start, ref int cells)
    {
        (int end, int columns, int first) = (Chunk.End, names.Length, cells);
        (byte delimiter, int lead) = (dialect.LastByte, dialect.Lead);
        int firstLead = columns > 1 ? lead : 0;
        int directive = dialect.IsLog ? '#' : -1;
        Marks marks = new(bytes, delimiter);
        marks.MoveTo(start);
        while (start < end && bytes[start] != directive)
        {
            int line = _line;
            int width = Split(bytes, cellEnds + first, start, ref marks, delimiter, lead, readsQuotes: true);
            if (!IsFull(cellEnds + first, width, columns) || MayBeBlank(bytes, start, cellEnds[first] - firstLead))
            {
                _line = line;
                break;
            }

            int rowEnd = cellEnds[first + width - 1];
            AddRow(new(start, rowEnd, first, width, line));
            first += width;
            _line++;
            start = (bytes[rowEnd] == '\r' && bytes[rowEnd + 1] == '\n' ? marks.Next() : rowEnd) + 1;
        }

        cells = first;
        return start;
    }

    [MethodImpl(Jit.Rare)]
    private unsafe int AddOtherRow(byte* bytes, int* cellEnds, int start, ref int cells)
    {
        int line = _line;
        if (dialect.IsLog && bytes[start] == '#')
        {
            _line++;
            return LineBreaks.After(Chunk.Bytes, LineBreaks.Next(Chunk.Bytes, start, Chunk.End));
        }

        // A log's writer may not escape what a client sent, so quotes count only if they give the right fields.
        int width = SplitAt(bytes, cellEnds + cells, start, readsQuotes: true);
        bool isLiteral = dialect.IsLog && width != names.Length
            && (width == Unclosed || SplitAt(bytes, cellEnds + cells, start, readsQuotes: false) == names.Length);
        width = dialect.IsLog ? SplitAt(bytes, cellEnds + cells, start, !isLiteral) : width;
        if (width == Unclosed)
        {
            OnUnclosedQuote(line);
            return Chunk.End;
        }

        RowSpan row = new(start, cellEnds[cells + width - 1], cells, width, line, isLiteral);
        if (IsKept(row))
        {
            AddRow(row);
            cells += width;
        }

        _line++;
        return LineBreaks.After(Chunk.Bytes, row.End);
    }

    [MethodImpl(Jit.Rare)]
    private unsafe int SplitAt(byte* bytes, int* cellEnds, int start, bool readsQuotes)
    {
        Marks marks = new(bytes, dialect.LastByte);
        marks.MoveTo(start);
        return Split(bytes, cellEnds, start, ref marks, dialect.LastByte, dialect.Lead, readsQuotes);
    }

    /// <summary>Writes where the cells of one row end, and returns how many there are.</summary>
    [MethodImpl(Jit.Inline)]
    private unsafe int Split(
        byte* bytes, int* cellEnds, int start, ref Marks marks, byte delimiter, int lead, bool readsQuotes)
    {
        for (int width = 0; ;)
        {
            int at = marks.Next();
            if (bytes[at] == delimiter)
            {
                if (lead == 0 || dialect.DelimiterEndsAt(Chunk.Bytes, at))
                {
                    cellEnds[width++] = at;
                    start = at + 1;
                }
            }
            else if (bytes[at] != '"')
            {
                cellEnds[width++] = at;
                return width;
            }
            else if (!readsQuotes || (at != start && !dialect.OpensCell(Chunk.Bytes, at)))
            {
                StrayQuotes++;
            }
            else if (!PassQuoted(bytes, ref marks, delimiter))
            {
                return Unclosed;
            }
        }
    }

    /// <summary>Moves from an opening quote to the closing one, and returns false if there is none.</summary>
    [MethodImpl(Jit.Inline)]
    private unsafe bool PassQuoted(byte* bytes, ref Marks marks, byte delimiter)
    {
        _openingLine = _line;
        while (true)
        {
            int at = marks.Next();
            if (bytes[at] != '"')
            {
                if (bytes[at] != delimiter && !PassLineBreak(at))
                {
                    return false;
                }
            }
            else if (bytes[at + 1] == '"')
            {
                marks.Next();
                _hasEscapes = true;
            }
            else
            {
                if (bytes[at + 1] != delimiter && !LineBreaks.IsBreak(bytes[at + 1]))
                {
                    NoteTextAfterQuote(at);
                }

                return true;
            }
        }
    }

    /// <summary>Whether a quoted cell may go on after this line break.</summary>
    [MethodImpl(Jit.Rare)]
    private bool PassLineBreak(int at)
    {
        if (dialect.IsLog)
        {
            return false;
        }

        _line += LineBreaks.After(Chunk.Bytes, at) == at + 1 ? 1 : 0;
        return at + 1 < Chunk.End;
    }

    [MethodImpl(Jit.Rare)]
    private void NoteTextAfterQuote(int quote)
    {
        _hasEscapes = true;
        if (!dialect.ClosesCell(Chunk.Bytes, quote))
        {
            StrayQuotes++;
            if (_line > _openingLine)
            {
                OnMismatchedQuote();
            }
        }
    }

    [MethodImpl(Jit.Hot)]
    private bool IsKept(in RowSpan row)
    {
        File.CheckWidth(row.Width, Chunk.FirstLine + row.Line);

        // A line of "" is how a table of one column writes a blank.
        bool isQuotedBlank = row.Width == 1 && Chunk.Bytes[row.Start] == '"';
        if (!isQuotedBlank && IsBlankFrom(row, 0))
        {
            return false;
        }

        if (!IsBlankFrom(row, names.Length))
        {
            OnExtraCells(row);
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

    [MethodImpl(Jit.Hot)]
    private bool IsBlankFrom(in RowSpan row, int firstColumn)
    {
        for (int column = firstColumn; column < row.Width; column++)
        {
            (int start, int end) = CellOf(row, column);
            if (start < end)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>A cell without its quotes, or without the spaces before it, as Import-Csv gives it.</summary>
    [MethodImpl(Jit.Hot)]
    private (int Start, int End) CellOf(in RowSpan row, int column)
    {
        (byte[] bytes, int index) = (Chunk.Bytes, row.FirstCell + column);
        int start = column == 0 ? row.Start : Chunk.Bounds[index - 1] + 1;
        int end = Chunk.Bounds[index] - (column < row.Width - 1 ? dialect.Lead : 0);
        while (start < end && dialect.IsPadding(bytes[start]))
        {
            start++;
        }

        if (start == end || bytes[start] != '"' || row.IsLiteral)
        {
            return (start, end);
        }

        bool isWrapped = !_hasEscapes || Array.IndexOf(bytes, (byte)'"', start + 1) == end - 1;
        return isWrapped ? (start + 1, end - 1) : Unescape(start + 1, end);
    }

    /// <summary>Copies a cell to the end of the chunk, so that the row keeps its own text.</summary>
    [MethodImpl(Jit.Rare)]
    private (int Start, int End) Unescape(int at, int end)
    {
        Chunk.Reserve(end - at);
        (byte[] bytes, int first) = (Chunk.Bytes, Chunk.Length);
        for (; bytes[at] != '"' || bytes[at + 1] == '"'; at += bytes[at] == '"' ? 2 : 1)
        {
            bytes[Chunk.Length++] = bytes[at];
        }

        if (!dialect.ClosesCell(bytes, at))
        {
            Chunk.Append(bytes, at + 1, end);
        }

        return (first, Chunk.Length);
    }
}
