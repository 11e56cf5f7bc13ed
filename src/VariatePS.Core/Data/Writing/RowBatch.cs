namespace VariatePS.Data;

/// <summary>Rows on their way into a <see cref="RowSink"/>. It copies them, so their cells may be used again.</summary>
internal abstract class RowBatch
{
    /// <summary>About how many bytes the rows take.</summary>
    public abstract long Size { get; }

    /// <summary>The number in the table, from 1, of the row at index 0, for errors.</summary>
    public long FirstRowNumber { get; set; } = 1;

    /// <summary>Adds the first rows of these columns.</summary>
    public abstract void Add(Cells[] columns, int count);

    public abstract void AddRow(Cells[] columns, int row);

    public abstract void Clear();
}
