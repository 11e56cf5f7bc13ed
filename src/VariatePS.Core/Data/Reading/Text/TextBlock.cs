using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>The rows of a chunk of text.</summary>
internal abstract class TextBlock(TableInfo table, Chunk chunk) : SourceBlock(table)
{
    private int _count;

    public sealed override int Count => _count;

    protected Chunk Chunk { get; } = chunk;

    protected DataFile File => Table.File!;

    public sealed override long Line(int row) => Chunk.FirstLine + Chunk.Rows[row].Line;

    public override Utf8Cell? RowText(int row) => new Utf8Cell(Chunk.Bytes, Chunk.Rows[row].Start, Chunk.Rows[row].End);

    public sealed override void Release() => Chunk.Release();

    [MethodImpl(Jit.Inline)]
    protected void AddRow(in RowSpan row)
    {
        if (_count == Chunk.Rows.Length)
        {
            GrowRows();
        }

        Chunk.Rows[_count++] = row;
    }

    /// <summary>For rows that were written straight into <see cref="Chunk.Rows"/>: how many it now has.</summary>
    protected void KeepRows(int count) => _count = count;

    /// <summary>Whether a line that ends here is the file's last, and had no line break.</summary>
    protected bool MayBeUnfinished(int end) => Chunk.EndsMidLine && end + 1 >= Chunk.End;

    protected void LeaveOutUnfinished(int line) => Warning =
        $"Left out {File.PlaceOf(Chunk.FirstLine + line)}: the file ends in the middle of it.";

    protected void RefuseUnlessUnfinished(int end, int line, string cause)
    {
        if (!MayBeUnfinished(end) || Chunk.FirstLine + line == 1)
        {
            throw File.Invalid(Chunk.FirstLine + line, cause);
        }

        LeaveOutUnfinished(line);
    }

    private void GrowRows()
    {
        RowSpan[] rows = Chunk.Rows;
        Array.Resize(ref rows, 4 * _count);
        Chunk.Rows = rows;
    }
}

/// <summary>Rows of one line each, whose cells are stretches of the line as it stands.</summary>
internal abstract class LineBlock(TableInfo table, Chunk chunk) : TextBlock(table, chunk)
{
    private int _bounds;

    [MethodImpl(Jit.Hot)]
    public override void Load()
    {
        for (int start = 0, line = 0; start < Chunk.End; line++)
        {
            int end = LineBreaks.Next(Chunk.Bytes, start, Chunk.End);
            int first = _bounds;
            if (Split(start, end, line))
            {
                AddRow(new(start, end, first, (_bounds - first) / 2, line));
            }

            start = LineBreaks.After(Chunk.Bytes, end);
        }
    }

    /// <summary>Adds the cells of a line, and returns whether it is a row.</summary>
    protected abstract bool Split(int start, int end, int line);

    [MethodImpl(Jit.Inline)]
    protected void AddCell(int start, int end)
    {
        int[] bounds = Chunk.Bounds;
        if (_bounds + 2 > bounds.Length)
        {
            Array.Resize(ref bounds, 4 * (_bounds + 2));
            Chunk.Bounds = bounds;
        }

        bounds[_bounds++] = start;
        bounds[_bounds++] = end;
    }

    [MethodImpl(Jit.Hot)]
    protected sealed override Cells MakeColumn(int index)
    {
        (int[] starts, int[] ends, bool[]? blanks) = (new int[Count], new int[Count], null);
        (RowSpan[] rows, int[] bounds) = (Chunk.Rows, Chunk.Bounds);
        for (int row = 0; row < starts.Length; row++)
        {
            if (index < rows[row].Width)
            {
                int at = rows[row].FirstCell + (2 * index);
                (starts[row], ends[row]) = (bounds[at], bounds[at + 1]);
            }
            else
            {
                (blanks ??= new bool[Count])[row] = true;
            }
        }

        return new Utf8Cells(this, Chunk.Bytes, starts, ends) { Blanks = blanks };
    }
}
