using System.Collections;
using System.Runtime.CompilerServices;
using VariatePS.Commands.Binding;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands.Input;

/// <summary>Piped or passed objects as a block of rows. A property is read when it is first asked for.</summary>
/// <param name="items">The objects, as they came.</param>
/// <param name="firstRow">The number of the first, from 1.</param>
/// <param name="shapes">The names that earlier blocks had.</param>
internal sealed class ObjectBlock(object?[] items, long firstRow, ObjectShapes shapes) : ObjectRows
{
    private readonly List<(string Name, Cells? Cells)> _read = [];
    private string[]? _names;
    private Cells? _values;

    /// <summary>Cells that were read as each object came. Those before the first table row have none.</summary>
    public (string[] Names, object?[][] Rows) Stored { get; init; } = ([], []);

    public override int Count => items.Length;

    public override string[] Names => _names ??= First is null ? [] : PropertyNames.Of(First);

    public override bool AreBare => Array.TrueForAll(items, IsBare);

    public override bool HaveOwnTypes => Values.Unwrap(First) is not (null or string) && !IsTableRow(First);

    public override string[] NamesSoFar => shapes.Add(items);

    private object? First => Array.Find(items, item => Values.Unwrap(item) is not null);

    public static bool IsBare(object? item) => Values.Unwrap(item) is null or ValueType or string or DBNull;

    /// <summary>Only these are looked through: another object's properties may be slow, or fail.</summary>
    public static bool IsTableRow(object? item) => Values.Unwrap(item) is PSObject or IDictionary;

    public override object? Item(int row) => items[row];

    public override long Line(int row) => firstRow + row;

    public override string[] NamesOf(object value) => PropertyNames.Of(value);

    [MethodImpl(Jit.Hot)]
    public override Cells AsColumn()
    {
        if (_values is null)
        {
            MixedCells cells = new(items.Length);
            for (int row = 0; row < items.Length; row++)
            {
                cells.Values[row] = Cell.FromObject(Values.Unwrap(items[row]));
            }

            _values = cells;
        }

        return _values;
    }

    [MethodImpl(Jit.Hot)]
    public override Cells? Column(string name)
    {
        foreach ((string known, Cells? column) in _read)
        {
            if (known == name)
            {
                return column;
            }
        }

        MixedCells cells = new(items.Length);
        int stored = Array.FindIndex(Stored.Names, other => other.Equals(name, StringComparison.OrdinalIgnoreCase));
        bool isFound = stored >= 0;
        for (int row = 0; row < items.Length; row++)
        {
            object? value = null;
            if (stored >= 0 && Stored.Rows[row].Length > 0)
            {
                value = Stored.Rows[row][stored];
            }
            else
            {
                isFound |= PropertyNames.TryRead(items[row], name, out value);
            }

            cells.Values[row] = Cell.FromObject(value);
        }

        _read.Add((name, isFound ? cells : null));
        return isFound ? cells : null;
    }

    public override string? Hint(string? wanted) => Values.Unwrap(First) switch
    {
        DirectoryInfo when ColumnNames.Find(typeof(FileInfo).GetProperties().Select(known => known.Name), wanted ?? "")
            is not null => "They are folders. Add -File to Get-ChildItem to leave those out.",
        string text when InputPath.LooksLikeData(text) || InputPath.LooksLikeData(wanted) =>
            "That row is only text. To read a file, put -Path before its name, or -DataPath for a plot.",
        string => "For the text itself, write { $_ }.",
        var bare when NumberReader.FromNumeric(bare) is not null =>
            "If it was meant for another parameter, put that parameter's name before it.",
        _ => null,
    };

    protected override Cells MakeColumn(int index) => Column(Names[index]) ?? new TextCells(Count);
}
