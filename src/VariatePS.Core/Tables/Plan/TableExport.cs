using System.Runtime.CompilerServices;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Tables;

/// <summary>
/// Sends a plan's rows to a sink. The calling thread draws one block after another, and all cores finish and format
/// them. A few blocks go round, so memory does not grow with the rows.
/// </summary>
internal sealed class TableExport(TablePlan plan, RowSink sink) : IWorkMonitor
{
    private const int MostBytesInBlock = 1 << 20;

    /// <summary>
    /// A cell may be of any length, so two small blocks show how many rows the others can have. That does not follow
    /// the number of cores, so a compressor gets the same pieces on every machine.
    /// </summary>
    private static readonly int[] TrialRows = [16, 512];

    private IWorkMonitor? _caller;
    private bool? _picksHostObjects;
    private long _count;
    private long _rowsDrawn;

    /// <summary>No other thread is still at work when it returns or throws.</summary>
    public void Write(long count)
    {
        _count = count;
        _caller = LongWork.Watch(this);

        // Writing runs a batch behind, so that the disk and the compressor do not hold up the draws.
        Task written = Task.CompletedTask;
        try
        {
            foreach (RowBatch batch in Cores.InOrder(Draw(), format => format()))
            {
                written.GetAwaiter().GetResult();
                written = Task.Run(() => sink.Write(batch));
            }

            written.GetAwaiter().GetResult();
        }
        finally
        {
            LongWork.Watch(_caller);
            Task.WaitAny(written);
        }
    }

    /// <summary>A column's own loops do not know how far the table is, so their figure gives way to ours.</summary>
    void IWorkMonitor.Checkpoint(double fractionDone) => _caller?.Checkpoint((double)_rowsDrawn / _count);

    /// <summary>Gives what is left to do for each block. A table of no rows has one, to show its types.</summary>
    private IEnumerable<Func<RowBatch>> Draw()
    {
        RowBlock?[] blocks = new RowBlock?[Cores.Window];
        long rowsThatFit = long.MaxValue;
        for (long step = 0; step == 0 || _rowsDrawn < _count; step++)
        {
            RowBlock block = blocks[step % blocks.Length] ??= plan.BlockFor(_count);
            bool isTrial = step < TrialRows.Length;
            long rows = Math.Min(Math.Min(rowsThatFit, _count - _rowsDrawn), isTrial ? TrialRows[step] : int.MaxValue);
            Func<RowBatch> rest = () => Format(block);
            try
            {
                plan.Draw(block, (int)Math.Min(rows, block.Capacity));
                _rowsDrawn += block.Count;
                if (isTrial || HoldsHostObjects(block))
                {
                    RowBatch batch = Format(block);
                    rowsThatFit = Math.Max((long)block.Count * MostBytesInBlock / Math.Max(batch.Size, 1), 1);
                    rest = () => batch;
                }
            }
            catch (VariateException error)
            {
                // It waits its turn, since a fault in an earlier block comes first.
                rest = () => throw error;
                _rowsDrawn = _count;
            }

            yield return rest;
        }
    }

    private RowBatch Format(RowBlock block)
    {
        plan.Finish(block);
        RowBatch batch = sink.NewBatch();
        batch.FirstRowNumber = block.FirstRowNumber;
        batch.Add(block.Shown, block.Count);
        return batch;
    }

    /// <summary>Whether the drawn rows hold an object that only the cmdlet's thread may turn into text.</summary>
    [MethodImpl(Jit.Hot)]
    private bool HoldsHostObjects(RowBlock block)
    {
        IEnumerable<Cells> leaves = RecordCells.Leaves(block.Shown);
        foreach (MixedCells mixed in leaves.OfType<MixedCells>())
        {
            for (int row = 0; row < block.Count; row++)
            {
                ref Cell cell = ref mixed.Values[row];
                if (cell.Kind == Kinds.Other && !RowWriter.IsPlain(cell.ToObject()))
                {
                    return true;
                }
            }
        }

        return _picksHostObjects ??=
            leaves.OfType<PickCells>().Any(picks => !Array.TrueForAll(picks.Table, RowWriter.IsPlain));
    }
}
