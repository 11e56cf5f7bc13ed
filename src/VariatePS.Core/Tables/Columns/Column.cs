using VariatePS.Data;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Tables;

/// <summary>The definition of a column. What changes from row to row belongs to its <see cref="CellMaker"/>.</summary>
internal abstract class Column(string name)
{
    public string Name => name;

    /// <summary>What makes this column's cells in one table.</summary>
    public abstract CellMaker CreateMaker(ColumnPlace place);

    /// <param name="reason">The rest of a sentence that begins with the column's name.</param>
    public VariateException Refusal(string reason) =>
        new(ErrorId.InvalidColumn, $"Column {Show.Value(Name)} {reason}", Name);
}

/// <summary>Where a column stands in a table.</summary>
/// <param name="Index">Its index in each block.</param>
/// <param name="Source">The table's source of random numbers.</param>
/// <param name="Earlier">The makers of the columns before it.</param>
internal sealed record ColumnPlace(int Index, RandomSource Source, IReadOnlyList<CellMaker> Earlier)
{
    public IReadOnlyList<Column> Columns { get; init; } = [];

    /// <summary>Draws new scores for a row of a block, for a column that must draw that row again.</summary>
    public Action<RowBlock, int>? DrawScores { get; init; }

    /// <summary>The nearest earlier column with this name.</summary>
    public int IndexOf(string name) => Enumerable.Range(0, Index).Last(i => Columns[i].Name == name);
}
