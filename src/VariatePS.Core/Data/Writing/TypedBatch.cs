namespace VariatePS.Data;

/// <summary>Rows for a sink in which each column has one type.</summary>
internal sealed class TypedBatch(IReadOnlyList<string> names, SinkHost host) : RowBatch
{
    /// <summary>How many rows a sink sees before it settles the types, unless the table is shorter.</summary>
    public const int RowsToSettleTypes = 100_000;

    public TypedColumn[] Columns { get; } = [.. names.Select(name => new TypedColumn(name, host))];

    public int Count { get; private set; }

    public override long Size => Columns.Sum(column => column.Size);

    public override void Add(Cells[] columns, int count) => Add(columns, 0, count);

    public override void AddRow(Cells[] columns, int row) => Add(columns, row, row + 1);

    public void Add(TypedBatch later)
    {
        for (int i = 0; i < Columns.Length; i++)
        {
            Columns[i].Add(later.Columns[i]);
        }

        Count += later.Count;
    }

    public override void Clear()
    {
        Array.ForEach(Columns, column => column.Clear());
        Count = 0;
    }

    /// <summary>The columns' types, if these rows are the first.</summary>
    public ColumnType[] SettleTypes() =>
        Array.ConvertAll(Columns, column => column.Type == ColumnType.Unknown ? column.Fallback : column.Type);

    /// <summary>Refuses rows that do not fit the types.</summary>
    public void Require(ColumnType[] types, long firstRowNumber)
    {
        for (int i = 0; i < Columns.Length; i++)
        {
            Columns[i].Require(types[i], firstRowNumber);
        }
    }

    private void Add(Cells[] columns, int first, int end)
    {
        for (int i = 0; i < Columns.Length; i++)
        {
            Columns[i].Add(columns[i], first, end, FirstRowNumber);
        }

        Count += end - first;
    }
}
