using VariatePS.Commands.Binding;
using VariatePS.Data;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Tables;

namespace VariatePS.Commands.Records;

/// <summary>
/// For blocks that may change their row: a plan that makes each row as an object, and copies its cells.
/// </summary>
internal sealed class FinishedRows
{
    private readonly RowMaker _maker;
    private PSObject _row = null!;

    private FinishedRows(RowMaker maker) => _maker = maker;

    public static TablePlan PlanOf(RowMaker maker, RandomSource source)
    {
        FinishedRows rows = new(maker);
        return new TablePlan([.. maker.Plan.Names.Select(name => new CopiedColumn(name, rows))], [], source);
    }

    private void Next(long rowNumber)
    {
        _row = _maker.NewRow();
        IEnumerable<string> names = _row.Properties.Select(property => property.Name);
        if (!names.SequenceEqual(_maker.Plan.Names))
        {
            throw new VariateException(
                ErrorId.InvalidColumn,
                $"A block added a property to row {Show.Number(rowNumber)} or removed one, "
                    + "but here every row must have just the columns of -Column. "
                    + "Give each value a column of its own, or use Get-RandomRecord.",
                _row);
        }
    }

    private sealed class CopiedColumn(string name, FinishedRows rows) : Column(name)
    {
        public override CellMaker CreateMaker(ColumnPlace place) => new CopiedCells(Name, place.Index, rows);
    }

    private sealed class CopiedCells(string name, int index, FinishedRows rows) : CellMaker
    {
        public override Kinds Kinds => Kinds.Any;

        public override Computing Computing => Computing.Script;

        public override Cells NewCells(int capacity) => new MixedCells(capacity);

        public override void Compute(RowBlock block, int row)
        {
            if (index == 0)
            {
                rows.Next(block.FirstRowNumber + row);
            }

            object? value = Values.Unwrap(rows._row.Properties[name].Value);
            ((MixedCells)block.Columns[index]).Values[row] = Cell.FromObject(value);
        }
    }
}
