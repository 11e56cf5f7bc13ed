using VariatePS.Commands.Binding;
using VariatePS.Commands.Scripting;
using VariatePS.Data;

namespace VariatePS.Commands.Records;

/// <summary>
/// The cells that one column's block reads from the user's own rows, as the table moves through them. As a function of
/// rows it has no results: it only has those cells found and typed, ahead of the table and on any core.
/// </summary>
internal sealed class InputReads : RowFunction
{
    private readonly FormulaTable _table;
    private readonly int _index;

    /// <summary>For each use of $PreviousRow, what the next row will read.</summary>
    private readonly UsedCells[] _previous;
    private ITypedRows? _rows;
    private UsedCells[] _loaded = [];
    private WholeRows? _whole;

    private InputReads(RowScript script, FormulaTable table, int index)
    {
        _table = table;
        _index = index;
        Script = script;
        Variables = new CellVariables(Script);
        Cells = new UsedCells[Script.Uses.Length];
        _previous = Array.ConvertAll(Script.Uses, use => use.IsOfPreviousRow ? UsedCells.Of(use, null) : null!);
        Reads = Script.Reads(use => use.Path.Length == 0 || !table.MayAdd(use.Path[0], index));
    }

    public RowScript Script { get; }

    public CellVariables Variables { get; }

    /// <summary>The cells of each use.</summary>
    public UsedCells[] Cells { get; }

    /// <summary>The index in them of the row that is being made.</summary>
    public int Row { get; private set; }

    public override IReadOnlyList<CellRead> Reads { get; }

    public override bool ReadsAllColumns => Script.ReadsWholeRow;

    /// <summary>The row with all its cells typed, if the block hands it on.</summary>
    public object? WholeRow => _whole?.Row(Row);

    /// <summary>For the rows that are getting the columns, which share $_ with those columns.</summary>
    public static InputReads OfRow(CapturedBlock block, RowReads reads, FormulaTable table, int index)
    {
        bool IsInput(string name, bool isPrevious) => table.IndexOf(name, isPrevious ? int.MaxValue : index) < 0;
        return new(new RowScript(block, reads, IsInput), table, index);
    }

    /// <summary>For $Parent, which no column can hide or change.</summary>
    public static InputReads OfParent(CapturedBlock block, RowReads reads, FormulaTable table) =>
        new(new RowScript(block, reads), table, index: 0);

    public override Cells TryEvaluate(ITypedRows rows, bool[]? keep = null)
    {
        // Piped rows have been typed by now, and what they hold is read in its turn.
        if (rows.Count > 0 && !rows.ArePiped)
        {
            Script.Load(rows);
        }

        foreach (string name in ReadsAllColumns ? rows.Names : [])
        {
            rows.Typed(name);
        }

        return new MixedCells(0);
    }

    public override Cells Evaluate(ITypedRows rows, bool[]? keep = null) => TryEvaluate(rows, keep);

    public override VariateException NotFound(string column, IReadOnlyList<string> names) =>
        Script.NotFound(column, [.. names.Union(_table.Names.Take(_index))]);

    public void MoveTo(RowBlock block, int row)
    {
        _table.Parents?.MoveTo(block.FirstRowNumber + row, _table);
        if (_rows != _table.Input)
        {
            ITypedRows rows = _rows = _table.Input!;
            _loaded = Script.Load(rows);
            _whole = Script.ReadsWholeRow ? new WholeRows(rows) : null;
        }

        Row = (int)(block.FirstRowNumber + row - _table.FirstInputRow);
        for (int i = 0; i < Cells.Length; i++)
        {
            if (Script.Uses[i].IsOfPreviousRow)
            {
                (Cells[i], _previous[i]) = (_previous[i], _loaded[i].Only(Row));
            }
            else
            {
                Cells[i] = _table.MayChangeBefore(_index) && Script.Uses[i].Constant is null
                    ? AsChanged(_loaded[i], _table.Objects.Before(_index, block, row))
                    : _loaded[i];
            }
        }
    }

    /// <summary>Runs the block, for which a row that it hands on holds typed cells in place of text.</summary>
    public object? Run(PSObject row, Func<object?> invoke, Func<VariateException, Exception> failed)
    {
        List<(PSPropertyInfo Property, string Text, object? Typed)> swapped = [];
        foreach ((string name, object? typed) in _table.IsPiped ? _whole?.Cells(Row) ?? [] : [])
        {
            if (row.Properties[name] is { Value: string text } property && IsAsGiven(name, text))
            {
                swapped.Add((property, text, property.Value = typed));
            }
        }

        object? result = Variables.Run(Cells, Row, invoke, failed);
        foreach ((PSPropertyInfo property, string text, object? typed) in swapped)
        {
            property.Value = ReferenceEquals(property.Value, typed) ? text : property.Value;
        }

        return result;
    }

    private UsedCells AsChanged(UsedCells given, PSObject row)
    {
        string name = given.Use.Path[0];
        object? value = Values.Unwrap(row.Properties[name]?.Value);
        return given.Depth > 1 || IsAsGiven(name, value) ? given : UsedCells.Of(given.Use, value);
    }

    private bool IsAsGiven(string name, object? value) => Equals(_rows!.Written(name)?.Box(Row), value);
}
