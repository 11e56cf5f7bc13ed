using VariatePS.Commands.Binding;
using VariatePS.Data;
using static VariatePS.Commands.Scripting.BlockRewriter;

namespace VariatePS.Commands.Scripting;

/// <summary>
/// Lets an invoked block see what a compiled one does. One property could not be a number in one place and text in
/// another, nor end the block at a blank, so each read of a cell is rewritten as a variable that is computed when read.
/// </summary>
internal sealed class CellVariables
{
    private UsedCells[] _cells = [];
    private int _row;
    private bool _hasStopped;
    private VariateException? _fault;
    private object? _right;

    public CellVariables(RowScript script)
    {
        if (script.Uses.Length == 0)
        {
            return;
        }

        PSVariable[] variables =
        [
            .. script.Uses.Select((_, i) => new Computed(CellName(i), () => Read(i))),
            .. script.Uses.Select((_, i) => new Computed(BlankName(i), () => IsMissing(_cells[i]))),
            new Computed(Missing, Stop),
            new(AlignLeft, new Func<object?, object?, bool, object?>(Align)),
            new Computed(AlignedRight, () => _right),
        ];
        Script = new(script.Block.WithText(new BlockRewriter(script).Rewrite()), variables);
    }

    /// <summary>What to invoke. Null if the block reads no cell, and so runs as it is.</summary>
    public Rewritten? Script { get; }

    /// <summary>Runs the block on one row. Its result is null if it stops at a blank.</summary>
    /// <param name="cells">The cells of each use.</param>
    /// <param name="row">The index in them.</param>
    /// <param name="invoke">Invokes <see cref="Script"/>.</param>
    /// <param name="failed">Adds the block and the row to an error in a cell.</param>
    public object? Run(UsedCells[] cells, int row, Func<object?> invoke, Func<VariateException, Exception> failed)
    {
        (_cells, _row, _hasStopped, _fault) = (cells, row, false, null);
        object? result = null;
        try
        {
            result = invoke();
        }
        catch (Exception error) when (_hasStopped && error is TerminateException or VariateException)
        {
            // The flag decides, since a command inside the block may wrap the signal or swallow it.
        }

        return _fault is not null ? throw failed(_fault) : _hasStopped ? null : result;
    }

    private object? Read(int index)
    {
        UsedCells used = _cells[index];
        CellUse use = used.Use;
        try
        {
            object? value = Values.OfCell(used.Base(_row).ToObject());
            for (int depth = used.Depth; depth < use.Path.Length; depth++)
            {
                value = CellMembers.Property(value, use.Path[depth], use);
            }

            if (value is not null && use.Method is not null)
            {
                CellMembers.CheckMethod(value, use.Method, use);
            }

            if (value is not null || !used.StopsAtBlank)
            {
                return used.InForm(Cell.FromObject(value)).ToObject();
            }
        }
        catch (VariateException error)
        {
            _fault = error;
        }

        return Stop();
    }

    private bool IsMissing(UsedCells used) => used.StopsAtBlank && used.Base(_row).Kind == Kinds.Null;

    private object? Stop()
    {
        // The block's own try and trap let this one pass.
        _hasStopped = true;
        throw new TerminateException();
    }

    /// <summary>Gives the left operand, and keeps the right one for the variable that is read next.</summary>
    private object? Align(object? left, object? right, bool isComparison)
    {
        Cell Typed(object? value, object? other) => isComparison && value is string && other is DateTime
            ? Cell.FromObject(TimeOperators.TryConvert(value, typeof(DateTime)))
            : Cell.FromObject(value);

        (left, right) = (Values.Unwrap(left), Values.Unwrap(right));
        (Cell first, Cell second) = (Typed(left, right), Typed(right, left));
        _right = TimeOperators.Align(second, first).ToObject();
        return TimeOperators.Align(first, second).ToObject();
    }

    private sealed class Computed(string name, Func<object?> compute) : PSVariable(name)
    {
        public override object? Value => compute();
    }
}
