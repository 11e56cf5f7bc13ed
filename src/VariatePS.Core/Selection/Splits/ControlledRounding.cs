using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS.Selection;

/// <summary>
/// Cox (1987): rounds each cell of the table row * column / total up or down at random, so that every row and column
/// keeps its sum and every cell its mean. Rounding each row alone would not: groups of one would all go the same way.
/// </summary>
/// <remarks>
/// A row or column with a fraction in one cell has one in another too, so a walk along such cells, by rows and columns
/// in turn, comes round in a loop. Adding and taking away in turn round that loop keeps all sums, and goes on until a
/// cell is whole.
/// </remarks>
internal sealed class ControlledRounding
{
    private const int BytesPerCell = 32;

    private readonly RandomSource _source;
    private readonly int _rowCount;
    private readonly long _total;

    /// <summary>The cells times the total, which makes every fraction a whole number.</summary>
    private readonly long[,] _scaled;

    /// <summary>For each line (the rows, then the columns), those that it may share a fraction with.</summary>
    private readonly List<int>[] _crossing;

    private ControlledRounding(RandomSource source, long[] rows, long[] columns)
    {
        Guard.ArrayLength("The number of groups times parts", (long)rows.Length * columns.Length, BytesPerCell);
        _source = source;
        _rowCount = rows.Length;
        _total = rows.Sum();
        _scaled = new long[rows.Length, columns.Length];
        _crossing = [.. Enumerable.Range(0, rows.Length + columns.Length).Select(_ => new List<int>())];
        for (int row = 0; row < rows.Length; row++)
        {
            for (int column = 0; column < columns.Length; column++)
            {
                _scaled[row, column] = rows[row] * columns[column];
                _crossing[row].Add(_rowCount + column);
                _crossing[_rowCount + column].Add(row);
            }
        }
    }

    /// <summary>A table with the given sums. Rows and columns add up to the same total, above 0.</summary>
    public static long[,] Round(RandomSource source, long[] rows, long[] columns)
    {
        ControlledRounding table = new(source, rows, columns);
        long loops = 0;
        for (int row = rows.Length - 1; row >= 0; row--)
        {
            while (table.NextLine(row, cameFrom: -1) is not null)
            {
                table.Shift(table.FindLoop(row));
                LongWork.Tick(loops++);
            }
        }

        long[,] cells = table._scaled;
        for (int row = 0; row < rows.Length; row++)
        {
            for (int column = 0; column < columns.Length; column++)
            {
                cells[row, column] /= table._total;
            }
        }

        return cells;
    }

    private ref long Cell(int line, int other) => ref _scaled[Math.Min(line, other), Math.Max(line, other) - _rowCount];

    /// <summary>Another line that shares a fraction with this one. Those that no longer do are dropped.</summary>
    private int? NextLine(int line, int cameFrom)
    {
        List<int> others = _crossing[line];
        for (int i = others.Count - 1; i >= 0; i--)
        {
            if (Cell(line, others[i]) % _total == 0)
            {
                others.RemoveAt(i);
            }
            else if (others[i] != cameFrom)
            {
                return others[i];
            }
        }

        return null;
    }

    /// <summary>The lines of a loop, with the first again at the end.</summary>
    private List<int> FindLoop(int start)
    {
        List<int> path = [start];
        int cameFrom = -1;
        while (true)
        {
            int line = path[path.Count - 1];
            int next = NextLine(line, cameFrom)!.Value;
            int earlier = path.IndexOf(next);
            path.Add(next);
            if (earlier >= 0)
            {
                path.RemoveRange(0, earlier);
                return path;
            }

            cameFrom = line;
        }
    }

    /// <summary>Moves either way round until a cell is whole, with chances that make the mean move 0.</summary>
    private void Shift(List<int> loop)
    {
        long forward = _total;
        long backward = _total;
        for (int i = 1; i < loop.Count; i++)
        {
            long fraction = Cell(loop[i - 1], loop[i]) % _total;
            long roomForward = i % 2 == 0 ? _total - fraction : fraction;
            forward = Math.Min(forward, roomForward);
            backward = Math.Min(backward, _total - roomForward);
        }

        long move;
        lock (_source)
        {
            move = UniformIndex.Below(_source, forward + backward) < backward ? forward : -backward;
        }

        for (int i = 1; i < loop.Count; i++)
        {
            Cell(loop[i - 1], loop[i]) += i % 2 == 0 ? move : -move;
        }
    }
}
