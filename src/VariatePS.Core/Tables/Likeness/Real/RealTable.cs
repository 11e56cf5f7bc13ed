using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Tables;

/// <summary>Real rows, by column. A nested object is a <see cref="JsonObject"/>, and an array an object?[].</summary>
internal sealed class RealTable
{
    /// <summary>The work of linking them grows with the cube of their number.</summary>
    private const int MostColumns = 500;

    private readonly Dictionary<string, RealColumn> _byName = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<RealColumn> _columns = [];

    public int RowCount { get; private set; }

    /// <summary>In the order in which they were first seen. A row that lacks one has a blank there.</summary>
    public IReadOnlyList<RealColumn> Columns
    {
        get
        {
            _columns.ForEach(column => column.PadTo(RowCount));
            return _columns;
        }
    }

    /// <summary>That of the first file, or null for objects.</summary>
    public TableInfo? Source { get; private set; }

    public static void LimitColumns(int count) => Guard.Limit("The number of columns in Like", count, MostColumns);

    /// <summary>Of two cells whose names differ only in letter case, the first counts.</summary>
    public void AddRow(IEnumerable<KeyValuePair<string, object?>> cells)
    {
        LongWork.Tick(RowCount);
        foreach (KeyValuePair<string, object?> cell in cells)
        {
            Open(cell.Key)?.Add(cell.Value);
        }

        RowCount++;
    }

    public void AddBlock(SourceBlock block)
    {
        Source ??= block.Table;
        for (int i = 0; i < block.Names.Length && block.Count > 0; i++)
        {
            Open(block.Names[i])?.Add(block.Column(i), block.Count);
        }

        RowCount += block.Count;
    }

    /// <summary>The column, ready for the next row's cell. Null if it has that already.</summary>
    private RealColumn? Open(string name)
    {
        if (!_byName.TryGetValue(name, out RealColumn? column))
        {
            LimitColumns(_columns.Count + 1);
            _byName[name] = column = new(name);
            _columns.Add(column);
        }

        column.PadTo(RowCount);
        return column.Codes.Count == RowCount ? column : null;
    }
}
