using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>A block of one column's cells before typing, and what may settle a doubt about them.</summary>
internal class RawColumn(Cells cells, int count)
{
    public Cells Cells => cells;

    public int Count => count;

    /// <summary>The rows to read, or null for all. The others raise no error, and mean nothing in the result.</summary>
    public bool[]? Keep { get; init; }

    /// <summary>Whether the source shows that 1.234 is a decimal, as a file with commas does.</summary>
    public bool PointIsDecimal { get; init; }

    /// <summary>Whether the source is of a kind that writes 1.234 for 1234, as a file with semicolons is.</summary>
    public bool PointMayGroup { get; init; }

    public static RawColumn Of(IReadOnlyList<object?> values)
    {
        MixedCells cells = new(values.Count);
        for (int row = 0; row < values.Count; row++)
        {
            cells.Values[row] = Cell.FromObject(values[row]);
        }

        return new(cells, values.Count);
    }

    public virtual string Place(int row) => RowPlace.Of(row + 1);

    /// <summary>Called before a cell changes what is known of the column, or is refused. It may throw.</summary>
    public virtual void RequireOrder()
    {
    }

    /// <summary>The other columns of these rows.</summary>
    public virtual IEnumerable<RawColumn> Neighbors() => [];

    /// <summary>This block, and then the rest of the column, read only as far as it is asked for.</summary>
    public virtual IEnumerable<RawColumn> Onward() => [this];

    /// <summary>The cells that are text, to look for evidence in.</summary>
    public IEnumerable<TextCell> Texts()
    {
        for (int row = 0; row < count; row++)
        {
            LongWork.Tick(row);
            if ((cells is Utf8Cells bytes ? bytes.Preview(row) : cells.Box(row)) is string text)
            {
                yield return new(this, row, text);
            }
        }
    }
}

/// <summary>A cell's text, and where it is.</summary>
internal sealed record TextCell(RawColumn Column, int Row, string Text)
{
    /// <summary>To name it as evidence: "row 2 ('1,5')".</summary>
    public string Citation => $"{Column.Place(Row)} ({Show.Value(Text)})";

    /// <summary>To begin an error: "Row 2 is '1,5'".</summary>
    public string Statement => $"{RowPlace.Capital(Column.Place(Row))} is {Show.Value(Text)}";
}
