using VariatePS.Commands.Binding;
using VariatePS.Data;

namespace VariatePS.Commands.Scripting;

/// <summary>Rows with all their cells typed, for a block that hands its row on.</summary>
internal sealed class WholeRows(ITypedRows rows)
{
    private UsedCells[]? _columns;

    /// <summary>A .NET object or a bare value is itself.</summary>
    public object Row(int row)
    {
        object? item = rows.Item(row);
        if (item is not null && Values.Unwrap(item) is not PSObject)
        {
            return item;
        }

        PSObject copy = (item as PSObject)?.Copy() ?? Rows.New(rows.Names.Count);
        foreach ((string name, object? value) in Cells(row))
        {
            if (item is null)
            {
                Rows.Add(copy, name, value);
            }
            else if (copy.Properties[name] is PSNoteProperty { Value: string } note)
            {
                note.Value = value;
            }
        }

        return copy;
    }

    public IEnumerable<(string Name, object? Value)> Cells(int row)
    {
        _columns ??= [.. rows.Names.Select(name => UsedCells.Load(new CellUse(syntax: null, [name]), rows))];
        return _columns.Select(column => (column.Use.Column, Values.OfCell(column.Stored(row).ToObject())));
    }
}
