using System.Data;
using System.Globalization;
using System.Runtime.CompilerServices;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Tables;

/// <summary>A plan's rows as DataTables, which all have the same typed columns, with DBNull for blanks.</summary>
internal static class DataTables
{
    /// <summary>The most rows that a DataTable can hold.</summary>
    public const int MostRows = 1 << 24;

    /// <summary>Gives one table, which is empty, for no rows.</summary>
    public static IEnumerable<DataTable> Of(TablePlan plan, long count, int batchSize, SinkHost host)
    {
        RowBlock block = plan.BlockFor(count);
        TypedBatch rows = new(plan.Names, host);
        ColumnType[]? types = null;
        long done = 0;
        do
        {
            int tables = types is null ? Cores.PartsOf(TypedBatch.RowsToSettleTypes, batchSize) : 1;
            Fill(rows, plan, block, Math.Min((long)tables * batchSize, count - done), count);
            types ??= rows.SettleTypes();
            rows.Require(types, done + 1);
            for (int first = 0; first < Math.Max(rows.Count, 1); first += batchSize)
            {
                yield return Table(rows, types, first, Math.Min(first + batchSize, rows.Count));
            }

            done += rows.Count;
            rows.Clear();
        }
        while (done < count);
    }

    private static void Fill(TypedBatch rows, TablePlan plan, RowBlock block, long count, long total)
    {
        do
        {
            plan.Fill(block, (int)Math.Min(block.Capacity, count - rows.Count));
            rows.FirstRowNumber = block.FirstRowNumber;
            rows.Add(block.Shown, block.Count);
            LongWork.Checkpoint(block.FirstRowNumber / (total + 1.0));
        }
        while (rows.Count < count);
    }

    [MethodImpl(Jit.Hot)]
    private static DataTable Table(TypedBatch rows, ColumnType[] types, int first, int end)
    {
        DataTable table = new() { Locale = CultureInfo.InvariantCulture, MinimumCapacity = end - first };
        table.Columns.AddRange([.. rows.Columns.Select((column, i) => NewColumn(column.Name, types[i]))]);
        table.BeginLoadData();
        object[] values = new object[types.Length];
        for (int row = first; row < end; row++)
        {
            LongWork.Tick(row);
            for (int i = 0; i < values.Length; i++)
            {
                values[i] = Value(rows.Columns[i], row, types[i]) ?? DBNull.Value;
            }

            table.Rows.Add(values);
        }

        table.EndLoadData();
        return table;
    }

    private static DataColumn NewColumn(string name, ColumnType type) => type switch
    {
        ColumnType.Whole => new(name, typeof(long)),
        ColumnType.Decimal => new(name, typeof(decimal)),
        ColumnType.Real => new(name, typeof(double)),
        ColumnType.Boolean => new(name, typeof(bool)),
        ColumnType.Day or ColumnType.Time => new(name, typeof(DateTime)),
        ColumnType.UtcTime => new(name, typeof(DateTime)) { DateTimeMode = DataSetDateTime.Utc },
        ColumnType.LocalTime => new(name, typeof(DateTime)) { DateTimeMode = DataSetDateTime.Local },
        ColumnType.Duration => new(name, typeof(TimeSpan)),
        ColumnType.Guid => new(name, typeof(Guid)),
        _ => new(name, typeof(string)),
    };

    [MethodImpl(Jit.Hot)]
    private static object? Value(TypedColumn column, int row, ColumnType type) => type switch
    {
        ColumnType.Text => column.AsText(column[row]),
        _ when TypedColumn.IsBlank(column[row]) => null,
        ColumnType.Whole => column[row].Whole,
        ColumnType.Decimal => TypedColumn.AsDecimal(column[row]),
        ColumnType.Real => TypedColumn.AsReal(column[row]),
        ColumnType.UtcTime => TypedColumn.AsUtc(column[row]),
        _ => column[row].ToObject(),
    };
}
