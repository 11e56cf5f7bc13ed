using System.Linq.Expressions;
using System.Management.Automation.Language;
using System.Runtime.CompilerServices;
using VariatePS.Commands.Scripting;
using VariatePS.Data;
using VariatePS.Foundation;
using VariatePS.Tables;

namespace VariatePS.Commands.Records;

/// <summary>
/// A block that is compiled once for all rows, because the plan knows the types of the cells that it reads.
/// </summary>
internal sealed class PlannedFormula(int index, Formula formula, IReadOnlyList<int> reads) : CellMaker
{
    public override Kinds Kinds => formula.Kinds;

    public override Computing Computing => formula.Draws ? Computing.InOrder : Computing.Anywhere;

    public override IReadOnlyList<int> Reads => reads;

    public override Cells NewCells(int capacity) => Cells.For(Kinds, capacity);

    [MethodImpl(Jit.Hot)]
    public override void Compute(RowBlock block, int row) =>
        ((SettableCells)block.Columns[index]).Set(row, formula.Compute(block, row));
}

/// <summary>The earlier columns of a row, read straight from its block.</summary>
internal sealed class PlannedInputs(BlockColumn column, ColumnPlace place) : IFormulaInputs
{
    private readonly List<int> _reads = [];

    public IReadOnlyList<int> Reads => _reads;

    /// <summary>Whether a cell that was read may have more than one type.</summary>
    public bool HasVaryingTypes { get; private set; }

    [MethodImpl(Jit.Inline)]
    public static double ReadReal(RowBlock block, int row, int index) => ((RealCells)block.Columns[index]).Values[row];

    [MethodImpl(Jit.Inline)]
    public static Cell ReadCell(RowBlock block, int row, int index) => block.Columns[index][row];

    public Term Read(Ast part, string name, bool isPrevious)
    {
        int index = column.Table.IndexOf(name, before: place.Index);
        if (index < 0)
        {
            throw new NotCompiledException(part, "is not an earlier column");
        }

        CellMaker maker = place.Earlier[index];
        _reads.Add(index);
        HasVaryingTypes |= (maker.Kinds & (maker.Kinds - 1)) != 0;
        if (maker.Kinds.HasFlag(Kinds.Other))
        {
            throw new NotCompiledException(part, CellCode.OtherObject);
        }

        Expression[] arguments = [Formula.BlockParameter, Formula.RowParameter, Expression.Constant(index)];
        return maker.Kinds == Kinds.Double && maker.NewCells(0) is RealCells
            ? Term.Of(Term.Call(typeof(PlannedInputs), nameof(ReadReal), arguments))
            : Term.OfCell(Term.Call(typeof(PlannedInputs), nameof(ReadCell), arguments), maker.Kinds);
    }
}
