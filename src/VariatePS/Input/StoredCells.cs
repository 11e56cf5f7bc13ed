using System.Runtime.CompilerServices;
using VariatePS.Commands.Binding;
using VariatePS.Foundation;

namespace VariatePS.Commands.Input;

/// <summary>Reads the cells of piped rows under the names that the first has, to look for totals.</summary>
internal sealed class StoredCells(object first)
{
    public string[] Names { get; } = PropertyNames.Stored(first);

    [MethodImpl(Jit.Hot)]
    public object?[] Read(object? row, object?[] cells)
    {
        PSMemberInfoCollection<PSPropertyInfo>? properties = (Values.Unwrap(row) as PSObject)?.Properties;
        for (int i = 0; i < cells.Length; i++)
        {
            if (properties?[Names[i]] is PSNoteProperty note)
            {
                cells[i] = Values.Unwrap(note.Value);
            }
            else
            {
                PropertyNames.TryRead(row, Names[i], out cells[i]);
            }
        }

        return cells;
    }
}
