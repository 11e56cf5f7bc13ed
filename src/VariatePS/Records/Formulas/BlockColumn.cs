namespace VariatePS.Commands;

/// <summary>A column that a script block computes.</summary>
internal sealed class BlockColumn : Column
{
    private readonly SeededBlock _script;
    private readonly bool _returnsArray;

    /// <summary>The column that holds $Parent, or -1.</summary>
    private readonly int _parent;
    private long _invokedRow;

    public BlockColumn(string name, ScriptBlock block, RowReads reads, FormulaTable table)
        : base(name)
    {
        bool hasUpstream = table.IsPiped && table.Owner.MyInvocation.ExpectingInput;
        _parent = table.IndexOf(ColumnSyntax.ParentColumn);
        _returnsArray = ColumnSyntax.ReturnsArray(block);
        string[] given = _parent < 0 ? [RowReads.RowNumber] : [RowReads.RowNumber, ColumnSyntax.Parent];
        BlockCaller caller = new(given, [RowReads.PreviousRow], hasUpstream);
        Block = new CapturedBlock(block, $"Column {Show.Value(name)}", table.Owner, caller);
        Reads = reads;
        Table = table;
        ReadsPreviousRow = Block.GivenNames.Count > caller.Given.Length;
        _script = new SeededBlock(Block, _ => InRow(_invokedRow), table.Owner, table.Generator);
    }

    public CapturedBlock Block { get; }

    public RowReads Reads { get; }

    public FormulaTable Table { get; }

    /// <summary>Whether the block reads $PreviousRow, and the user has no variable of that name.</summary>
    public bool ReadsPreviousRow { get; }

    public override CellMaker CreateMaker(ColumnPlace place)
    {
        bool followsChanger = Table.FirstChanger < place.Index;
        if (Table.RowsToInvoke > 0 || Table.IsPiped || ReadsPreviousRow || followsChanger)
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
        object?[] given = _parent < 0
            ? [Boxed.Count(_invokedRow), previous]
            : [Boxed.Count(_invokedRow), block.Columns[_parent].Box(row), previous];
        PSObject current = Table.Objects.Before(index, block, row);
        return _returnsArray ? _script.InvokeForArray(current, given) : _script.Invoke(current, given);
    }

    /// <summary>The error of compiled code, in the words that invoking gives.</summary>
    public VariateException Failed(long rowNumber, Exception cause) =>
        BlockFailure.Of(Block.Parameter, InRow(rowNumber), cause.Message, rowNumber, cause);

    private static string InRow(long rowNumber) => $"in row {Show.Number(rowNumber)}";
}
