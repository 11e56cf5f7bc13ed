using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>
/// Consecutive rows as a source gives them. A column is made when it is first asked for, so those that are not used
/// cost nothing. One thread uses a block at a time.
/// </summary>
internal abstract class SourceBlock(TableInfo table)
{
    private Cells?[]? _columns;
    private Dictionary<string, int>? _indexes;

    public TableInfo Table => table;

    public abstract int Count { get; }

    /// <summary>All different. The blocks of a table whose columns do not vary share the array.</summary>
    public abstract string[] Names { get; }

    /// <summary>Tells of a row that was left out.</summary>
    public string? Warning { get; protected set; }

    public Cells Column(int index) => (_columns ??= new Cells?[Names.Length])[index] ??= MakeColumn(index);

    /// <summary>The column with this name in any case, or null.</summary>
    public virtual Cells? Column(string name)
    {
        _indexes ??= IndexesOf(Names);
        if (_indexes.TryGetValue(name, out int index) || _indexes.TryGetValue(name.Trim(), out index))
        {
            return Column(index);
        }

        string advice = $"Write '{name}_1' or '{name}_2'.";
        return table.RepeatedNames.Contains(name, StringComparer.OrdinalIgnoreCase)
            ? throw table.File!.Invalid($"Its header has the name {Show.Value(name)} twice. {advice}")
            : null;
    }

    /// <summary>A column with each long number as a <see cref="Numeral"/>, for copying. Null if it has none.</summary>
    public virtual Cells? WithNumerals(string name) => null;

    /// <summary>The line on which a row begins.</summary>
    public abstract long Line(int row);

    /// <summary>Such as "line 7 of 'a.csv'".</summary>
    public virtual string Place(int row) => table.File?.PlaceOf(Line(row)) ?? $"row {Show.Number(Line(row))}";

    /// <summary>The names and values of a row's cells, for making an object.</summary>
    public virtual IEnumerable<KeyValuePair<string, object?>> Members(int row)
    {
        for (int column = 0; column < Names.Length; column++)
        {
            yield return new(Names[column], Column(column).Box(row));
        }
    }

    /// <summary>A row as it was written, without its line break. Null if the format has no such text.</summary>
    public virtual Utf8Cell? RowText(int row) => null;

    /// <summary>Adjacent columns as they were written, quotes and delimiters included, or null.</summary>
    public virtual Utf8Cells? TextOf(int first, int last) => null;

    /// <summary>True if a quick look shows that no first cell begins or ends with a word, as with ids.</summary>
    public virtual bool BeginsWithFigures() => false;

    /// <summary>Finds the rows. It is called once, on any core, before the block is used.</summary>
    public virtual void Load()
    {
    }

    /// <summary>Lets the source use the block's memory again.</summary>
    public virtual void Release()
    {
    }

    protected abstract Cells MakeColumn(int index);

    /// <summary>A name is also found without the spaces around it, unless another is just that.</summary>
    private static Dictionary<string, int> IndexesOf(string[] names)
    {
        Dictionary<string, int> indexes = new(StringComparer.OrdinalIgnoreCase);
        for (int index = 0; index < names.Length; index++)
        {
            indexes[names[index]] = index;
            if (!indexes.ContainsKey(names[index].Trim()))
            {
                indexes[names[index].Trim()] = index;
            }
        }

        return indexes;
    }
}

/// <summary>A block whose columns have been made already.</summary>
internal sealed class CellsBlock(TableInfo table, string[] names, Cells[] columns, long[] lines, int count)
    : SourceBlock(table)
{
    public override int Count => count;

    public override string[] Names => names;

    public override long Line(int row) => lines[row];

    protected override Cells MakeColumn(int index) => columns[index];
}

/// <summary>Some of the rows of a block.</summary>
internal sealed class SubsetBlock(SourceBlock whole, int[] rows) : SourceBlock(whole.Table)
{
    public override int Count => rows.Length;

    public override string[] Names => whole.Names;

    public override long Line(int row) => whole.Line(rows[row]);

    public override string Place(int row) => whole.Place(rows[row]);

    public override Utf8Cell? RowText(int row) => whole.RowText(rows[row]);

    public override IEnumerable<KeyValuePair<string, object?>> Members(int row) => whole.Members(rows[row]);

    public override Cells? Column(string name) => whole.Column(name) is { } all ? Pick(all) : null;

    public override Cells? WithNumerals(string name) => whole.WithNumerals(name) is { } all ? Pick(all) : null;

    public override Utf8Cells? TextOf(int first, int last) =>
        whole.TextOf(first, last) is { } all ? (Utf8Cells)Pick(all) : null;

    protected override Cells MakeColumn(int index) => Pick(whole.Column(index));

    private Cells Pick(Cells all)
    {
        bool[]? blanks = all.Blanks is null ? null : Pick(all.Blanks);
        if (all is Utf8Cells text)
        {
            return new Utf8Cells(this, text.Bytes, Pick(text.Starts), Pick(text.Ends)) { Blanks = blanks };
        }

        MixedCells cells = new(Count) { Blanks = blanks };
        for (int row = 0; row < Count; row++)
        {
            cells.Values[row] = all[rows[row]];
        }

        return cells;
    }

    private T[] Pick<T>(T[] values) => Array.ConvertAll(rows, row => values[row]);
}
