using System.Runtime.CompilerServices;
using VariatePS.Commands.Binding;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands.Records;

/// <summary>
/// The row that is being made as an object, and the one before it. Each is built only when it is asked for.
/// </summary>
/// <param name="names">The columns' names.</param>
/// <param name="shown">The names of a finished row, if they are fewer or in another order.</param>
internal sealed class RowObjects(string[] names, string[]? shown)
{
    private PSObject? _row;
    private long _rowNumber;
    private int _filled;
    private bool _replaces;
    private PSObject? _previous;
    private long _previousNumber;

    /// <summary>The plan's cells of the row before. Empty if no block reads that.</summary>
    public Cell[] PreviousCells { get; set; } = [];

    /// <summary>A row with no cells yet. Where they will come in another order, their places are laid out.</summary>
    public PSObject NewRow()
    {
        PSObject row = Rows.New(names.Length);
        foreach (string name in shown ?? [])
        {
            Rows.Add(row, name, null);
        }

        return row;
    }

    /// <summary>Makes the next row this object, which may have properties already.</summary>
    /// <param name="row">Gets the columns.</param>
    /// <param name="replaces">Whether it has some of them already. Those keep their place.</param>
    public void Start(PSObject row, bool replaces)
    {
        _row = row;
        _replaces = replaces;
        _filled = 0;
        _rowNumber++;
    }

    /// <summary>The row with all the columns before this one.</summary>
    [MethodImpl(Jit.Hot)]
    public PSObject Before(int column, RowBlock block, int row)
    {
        if (_rowNumber != block.FirstRowNumber + row)
        {
            Start(NewRow(), replaces: false);
            _rowNumber = block.FirstRowNumber + row;
        }

        PSObject made = _row!;
        for (; _filled < column; _filled++)
        {
            Put(made, names[_filled], block.Columns[_filled].Box(row));
        }

        return made;
    }

    /// <summary>
    /// Keeps a copy of a finished row that has more than its cells show, before later commands can change it.
    /// </summary>
    public void KeepAsPrevious(PSObject row)
    {
        _previous = Rows.New(names.Length);
        _previousNumber = _rowNumber;
        foreach (PSPropertyInfo property in row.Properties)
        {
            Rows.Add(_previous, property.Name, property.Value);
        }
    }

    /// <summary>The row before the one with this number, or null for the first.</summary>
    public PSObject? Previous(long rowNumber)
    {
        if (_previousNumber != rowNumber - 1)
        {
            _previous = NewRow();
            _previousNumber = rowNumber - 1;
            for (int i = 0; i < PreviousCells.Length; i++)
            {
                Put(_previous, names[i], PreviousCells[i].ToObject());
            }
        }

        return _previous;
    }

    [MethodImpl(Jit.Inline)]
    private void Put(PSObject row, string name, object? value)
    {
        if ((_replaces || shown is not null) && row.Properties[name] is PSPropertyInfo old)
        {
            old.Value = value;
        }
        else
        {
            Rows.Add(row, name, value);
        }
    }
}
