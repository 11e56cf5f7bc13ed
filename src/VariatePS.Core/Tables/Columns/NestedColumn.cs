using VariatePS.Data;

namespace VariatePS.Tables;

/// <summary>A column of objects, whose properties are earlier columns of the table.</summary>
/// <param name="name">The column's name.</param>
/// <param name="fields">Each property's name, and the name of the column that has its values.</param>
/// <param name="newRecord">Makes an object.</param>
internal sealed class NestedColumn(string name, (string Name, string Column)[] fields, RecordFactory newRecord)
    : Column(name)
{
    public override CellMaker CreateMaker(ColumnPlace place) => new Records(
        Array.ConvertAll(fields, field => field.Name),
        Array.ConvertAll(fields, field => place.IndexOf(field.Column)),
        newRecord);

    private sealed class Records(string[] names, int[] columns, RecordFactory newRecord) : CellMaker
    {
        public override Kinds Kinds => Kinds.Other;

        public override IReadOnlyList<int> Reads => columns;

        public override Cells NewCells(int capacity) => new MixedCells(capacity);

        public override Cells NewCells(int capacity, Cells[] earlier) =>
            new RecordCells(names, Array.ConvertAll(columns, column => earlier[column]), newRecord);
    }
}
