using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS.Statistics;

/// <summary>
/// Two-way tables of unrelated columns with given totals. A full table is drawn cell by cell. A sparse one has fewer
/// values than that would take steps, so they are shuffled.
/// </summary>
internal sealed class RandomTables
{
    // About how many nanoseconds each takes. Few of a large table's urns come up twice.
    private const double StepsPerCell = 600;
    private const double StepsPerValue = 8;

    private readonly CellDraws _draws = new();
    private readonly long[] _rowTotals;
    private readonly long[] _columnTotals;
    private readonly long[] _table;
    private readonly int[]? _columnOfValue;

    public RandomTables(long[] rowTotals, long[] columnTotals)
    {
        (_rowTotals, _columnTotals) = (rowTotals, columnTotals);
        _table = new long[rowTotals.Length * columnTotals.Length];
        (double byCell, double byValue) = (StepsPerCell * _table.Length, StepsPerValue * rowTotals.Sum());
        StepsPerTable = Math.Min(byCell, byValue + _table.Length);
        if (byValue < byCell)
        {
            _columnOfValue = [.. columnTotals.SelectMany((total, column) => Enumerable.Repeat(column, (int)total))];
        }
    }

    public double StepsPerTable { get; }

    /// <summary>The cells, row after row, in an array that the next call overwrites.</summary>
    [MethodImpl(Jit.Hot)]
    public long[] Next(RandomSource source)
    {
        if (_columnOfValue is not { } columns)
        {
            _draws.FillTable(source, _rowTotals, _columnTotals, _table);
            return _table;
        }

        Array.Clear(_table, 0, _table.Length);
        for (int row = 0, i = 0; row < _rowTotals.Length; row++)
        {
            for (long end = i + _rowTotals[row]; i < end; i++)
            {
                _table[(row * _columnTotals.Length) + UniformIndex.SwapIn(source, columns, i)]++;
            }
        }

        return _table;
    }
}
