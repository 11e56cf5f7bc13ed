using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>
/// The one splitter of delimited text. It notes where cells end, so that only those in use need their quotes taken off.
/// A CSV library must first turn all the bytes into UTF-16: Sylvan took 1.5 to 2.5 times the CPU.
/// </summary>
internal sealed unsafe class Splitter
{
    private readonly Chunk _chunk;
    private readonly Dialect _dialect;
    private bool _hasEscapes;

    public Splitter(Chunk chunk, Dialect dialect)
    {
        (_chunk, _dialect) = (chunk, dialect);
        if (chunk.Bounds.Length < chunk.End)
        {
            chunk.Bounds = new int[chunk.End + (chunk.End / 8)];
        }
    }

    /// <summary>The line breaks inside the cells of the last row.</summary>
    public int InnerLines { get; private set; }

    /// <summary>How many of those come before its last opening quote.</summary>
    public int LinesBeforeQuote { get; private set; }

    /// <summary>How many quotes so far stood in the middle of a cell.</summary>
    public int StrayQuotes { get; private set; }

    /// <summary>The row that begins here. It has no cells if a quote in it is not closed.</summary>
    /// <param name="start">Its first byte.</param>
    /// <param name="firstCell">Where to note the ends of its cells in <see cref="Chunk.Bounds"/>.</param>
    /// <param name="line">Its line in the chunk.</param>
    /// <param name="isLiteral">Whether quotes are text like any other.</param>
    [MethodImpl(Jit.Inline)]
    public RowSpan Split(int start, int firstCell, int line, bool isLiteral = false)
    {
        (byte delimiter, bool isWide) = (_dialect.LastByte, _dialect.Lead > 0);
        InnerLines = 0;
        fixed (byte* bytes = &_chunk.Bytes[0])
        fixed (int* cellEnds = &_chunk.Bounds[firstCell])
        {
            Marks marks = new(bytes, delimiter, start);
            for (int width = 0, cell = start; ;)
            {
                int at = marks.Next();
                if (bytes[at] == delimiter)
                {
                    if (!isWide || _dialect.DelimiterEndsAt(_chunk.Bytes, at))
                    {
                        cellEnds[width++] = at;
                        cell = at + 1;
                    }
                }
                else if (bytes[at] != '"')
                {
                    cellEnds[width++] = at;
                    return new(start, at, firstCell, width, line, isLiteral);
                }
                else if (isLiteral || (at != cell && !_dialect.OpensCell(_chunk.Bytes, at)))
                {
                    StrayQuotes++;
                }
                else if (!PassQuoted(bytes, ref marks, delimiter, ref at))
                {
                    return new(start, at, firstCell, 0, line);
                }
            }
        }
    }

    /// <summary>A cell without its quotes, or without the spaces before it, as Import-Csv gives it.</summary>
    [MethodImpl(Jit.Hot)]
    public Utf8Cell CellOf(in RowSpan row, int column)
    {
        (byte[] bytes, int index) = (_chunk.Bytes, row.FirstCell + column);
        int start = column == 0 ? row.Start : _chunk.Bounds[index - 1] + 1;
        int end = _chunk.Bounds[index] - (column < row.Width - 1 ? _dialect.Lead : 0);
        while (start < end && _dialect.IsPadding(bytes[start]))
        {
            start++;
        }

        if (start == end || bytes[start] != '"' || row.IsLiteral)
        {
            return new(bytes, start, end);
        }

        bool isWrapped = !_hasEscapes || Array.IndexOf(bytes, (byte)'"', start + 1) == end - 1;
        return isWrapped ? new(bytes, start + 1, end - 1) : Unescape(start + 1, end);
    }

    /// <summary>Moves from an opening quote to the closing one, and returns false if there is none.</summary>
    [MethodImpl(Jit.Inline)]
    private bool PassQuoted(byte* bytes, ref Marks marks, byte delimiter, ref int at)
    {
        LinesBeforeQuote = InnerLines;
        while (true)
        {
            at = marks.Next();
            if (bytes[at] != '"')
            {
                if (bytes[at] != delimiter && !GoesOnAfter(at))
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
                return bytes[at + 1] == delimiter || LineBreaks.IsBreak(bytes[at + 1]) || AllowsTextAfter(at);
            }
        }
    }

    [MethodImpl(Jit.Rare)]
    private bool GoesOnAfter(int lineBreak)
    {
        InnerLines += LineBreaks.After(_chunk.Bytes, lineBreak) == lineBreak + 1 ? 1 : 0;
        return !_dialect.IsLog && lineBreak + 1 < _chunk.End;
    }

    /// <summary>On a later line than the opening quote, this one is more likely to open another cell.</summary>
    [MethodImpl(Jit.Rare)]
    private bool AllowsTextAfter(int closingQuote)
    {
        bool closes = _dialect.ClosesCell(_chunk.Bytes, closingQuote);
        _hasEscapes = true;
        StrayQuotes += closes ? 0 : 1;
        return closes || InnerLines == LinesBeforeQuote;
    }

    /// <summary>Copies a cell to the end of the chunk, so that the row keeps its own text.</summary>
    [MethodImpl(Jit.Rare)]
    private Utf8Cell Unescape(int at, int end)
    {
        _chunk.Reserve(end - at);
        (byte[] bytes, int first) = (_chunk.Bytes, _chunk.Length);
        for (; bytes[at] != '"' || bytes[at + 1] == '"'; at += bytes[at] == '"' ? 2 : 1)
        {
            bytes[_chunk.Length++] = bytes[at];
        }

        if (!_dialect.ClosesCell(bytes, at))
        {
            _chunk.Append(bytes, at + 1, end);
        }

        return new(bytes, first, _chunk.Length);
    }
}
