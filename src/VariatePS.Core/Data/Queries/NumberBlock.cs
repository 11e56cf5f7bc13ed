namespace VariatePS.Data;

/// <summary>A stretch of a typed array, as a block of bare values.</summary>
internal sealed class NumberBlock(RealCells numbers, long firstRow) : ObjectRows
{
    public override int Count => numbers.Values.Length;

    public override string[] Names => [];

    public override bool AreBare => true;

    public override bool HaveOwnTypes => true;

    public override string[] NamesSoFar => [];

    public override object Item(int row) => numbers.Values[row];

    public override long Line(int row) => firstRow + row;

    public override Cells AsColumn() => numbers;

    protected override Cells MakeColumn(int index) => numbers;
}
