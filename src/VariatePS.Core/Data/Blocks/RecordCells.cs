namespace VariatePS.Data;

/// <summary>Makes the object that PowerShell sees for named values.</summary>
internal delegate object RecordFactory(string[] names, object?[] values);

/// <summary>Nested objects, whose values are other columns of the same block. Each is made when it is read.</summary>
internal sealed class RecordCells(string[] names, Cells[] fields, RecordFactory newRecord) : Cells
{
    public string[] Names => names;

    public Cells[] Fields => fields;

    /// <summary>These columns, with each nested one replaced by its fields.</summary>
    public static IEnumerable<Cells> Leaves(Cells[] columns) =>
        columns.SelectMany(cells => cells is RecordCells records ? Leaves(records.Fields) : [cells]);

    protected override Cell Read(int row) =>
        Cell.FromObject(newRecord(names, Array.ConvertAll(fields, cells => cells.Box(row))));
}
