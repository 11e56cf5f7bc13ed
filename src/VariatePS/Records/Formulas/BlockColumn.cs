using VariatePS.Commands.Generators;
using VariatePS.Commands.Scripting;
using VariatePS.Data;
using VariatePS.Foundation;
using VariatePS.Tables;

namespace VariatePS.Commands.Records;

/// <summary>A column that a script block computes.</summary>
internal sealed class BlockColumn : Column
{
    private readonly bool _returnsArray;

    /// <summary>Where it names $Parent. Null if it does not, or if there is no -Parent.</summary>
    private readonly RowReads? _parentReads;
    private SeededBlock _script = null!;
    private long _invokedRow;

    public BlockColumn(string name, ScriptBlock block, RowReads reads, FormulaTable table)
        : base(name)
    {
        bool hasUpstream = table.IsPiped && table.Owner.MyInvocation.ExpectingInput;
        RowReads? ofParent = table.Parents is null ? null : new(block, isOfParent: true);
        _parentReads = ofParent is { Rows.Count: > 0 } ? ofParent : null;
        _returnsArray = ColumnSyntax.ReturnsArray(block);
        string[] given = _parentReads is null ? [RowReads.RowNumber] : [RowReads.RowNumber, RowReads.Parent];
        BlockCaller caller = new(given, [RowReads.PreviousRow], hasUpstream);
        Block = new CapturedBlock(block, $"Column {Show.Value(name)}", table.Owner, caller);
        Reads = reads;
        Table = table;
        ReadsPreviousRow = Block.GivenNames.Count > caller.Given.Length;
    }

    public CapturedBlock Block { get; }

    public RowReads Reads { get; }

    public FormulaTable Table { get; }

    public bool ReadsPreviousRow { get; }

    /// <summary>What it reads from the user's own rows or from $Parent, if there are any.</summary>
    public InputReads? Input { get; private set; }

    public override CellMaker CreateMaker(ColumnPlace place)
    {
        ColumnReads earlier = new(this, place);
        earlier.CheckNames();
        BlockTraps.Check(Block, earlier.IsWhole);
        Input = Table.IsPiped ? InputReads.OfRow(Block, Reads, Table, place.Index) : null;
        Input ??= _parentReads is null ? null : InputReads.OfParent(Block, _parentReads, Table);
        _script = new(new BlockInvoker(Block, _ => InRow(_invokedRow), Input?.Variables.Script), Table.Generator);

        bool mayBeChanged = Table.MayChangeBefore(place.Index);
        if (Table.RowsToInvoke > 0 || Input is not null || ReadsPreviousRow || mayBeChanged)
        {
            return new AdaptiveFormula(this, place.Index, mayCompile: true);
        }

        PlannedInputs inputs = new(this, place);
        try
        {
            CellMaker compiled = new PlannedFormula(place.Index, new Formula(this, inputs), inputs.Reads);
            Table.Owner.WriteVerbose(Block.CompiledNote);
            return compiled;
        }
        catch (NotCompiledException obstacle)
        {
            // Where a cell's type varies, the block may yet compile for the types that turn up.
            if (!inputs.HasVaryingTypes)
            {
                Table.Owner.WriteVerbose(Block.InvokedNote(obstacle.Message));
            }

            return new AdaptiveFormula(this, place.Index, mayCompile: inputs.HasVaryingTypes);
        }
    }

    /// <summary>Has PowerShell run the block for one row.</summary>
    public object? Invoke(int index, RowBlock block, int row)
    {
        _invokedRow = block.FirstRowNumber + row;
        PSObject? previous = ReadsPreviousRow ? Table.Objects.Previous(_invokedRow) : null;
        object?[] given = _parentReads is null
            ? [Boxed.Count(_invokedRow), previous]
            : [Boxed.Count(_invokedRow), Input!.WholeRow, previous];
        PSObject current = Table.Objects.Before(index, block, row);
        object? Run() => _returnsArray ? _script.InvokeForArray(current, given) : _script.Invoke(current, given);
        return Input is null ? Run() : Input.Run(current, Run, error => Failed(_invokedRow, error));
    }

    /// <summary>The error of compiled code, in the words that invoking gives.</summary>
    public VariateException Failed(long rowNumber, Exception cause) =>
        BlockFailure.Of(Block.Parameter, InRow(rowNumber), cause.Message, rowNumber, cause);

    private static string InRow(long rowNumber) => $"in row {Show.Number(rowNumber)}";
}
