using System.Runtime.CompilerServices;

namespace VariatePS;

/// <summary>
/// Sends a plan's rows to a sink. The calling thread draws one block after another. Other threads finish and format
/// those blocks side by side, and write them in order. A few blocks go round, so memory does not grow with the rows.
/// </summary>
internal sealed class TableExport(TablePlan plan, RowSink sink) : IWorkMonitor
{
    // None of these follows the number of cores, so that a compressor gets the same pieces on every machine.
    private const int BlocksInFlight = 6;
    private const int MostBytesInBlock = 1 << 20;
    private const int FirstRowsInBlock = 16;
    private const int Growth = 32;
    private const int MillisecondsBetweenCheckpoints = 50;

    /// <summary>Each task gives the size of its block's batch, once that is written.</summary>
    private readonly Queue<(RowBlock Block, Task<long> Written)> _inFlight = new();
    private Task _lastWritten = Task.CompletedTask;
    private IWorkMonitor? _caller;
    private bool? _picksHostObjects;
    private long _count;
    private long _rowsDrawn;
    private volatile bool _isAbandoned;

    /// <summary>No other thread is still at work when it returns or throws.</summary>
    public void Write(long count)
    {
        _count = count;
        _caller = LongWork.Watch(this);
        try
        {
            DrawAll();
            AwaitAll();
        }
        catch (VariateException)
        {
            // A fault in an earlier block comes first, whichever thread got to its own sooner.
            AwaitAll();
            throw;
        }
        finally
        {
            LongWork.Watch(_caller);
            Abandon();
        }
    }

    /// <summary>A column's own loops do not know how far the table is, so their figure gives way to ours.</summary>
    void IWorkMonitor.Checkpoint(double fractionDone) => _caller?.Checkpoint((double)_rowsDrawn / _count);

    /// <summary>A cell may be of any length, so a block starts small and grows by what its last rows took.</summary>
    private static long NextSize(RowBlock block, long lastBytes)
    {
        if (block.Count == 0)
        {
            return Math.Min(FirstRowsInBlock, block.Capacity);
        }

        long rowsThatFit = Math.Max((long)block.Count * MostBytesInBlock / lastBytes, 1);
        return Math.Min(Math.Min(block.Count * Growth, rowsThatFit), block.Capacity);
    }

    private static void Rethrow(Task ended) => ended.GetAwaiter().GetResult();

    private void DrawAll()
    {
        // A table with no rows still shows the sink its columns' types.
        do
        {
            bool isFull = _inFlight.Count == BlocksInFlight;
            (RowBlock block, long bytes) = isFull ? AwaitOldest() : (plan.BlockFor(_count), 0);
            plan.Draw(block, (int)Math.Min(NextSize(block, bytes), _count - _rowsDrawn));
            _rowsDrawn += block.Count;
            Send(block);
        }
        while (_rowsDrawn < _count);
    }

    private void Send(RowBlock block)
    {
        Task<RowBatch> formatted = HoldsHostObjects(block)
            ? Task.FromResult(Format(block))
            : Task.Run(() => Format(block));
        Task earlier = _lastWritten;
        Task<long> written = Task.WhenAll(earlier, formatted).ContinueWith(
            _ =>
            {
                Rethrow(earlier);
                Rethrow(formatted);
                long size = formatted.Result.Size;
                if (!_isAbandoned)
                {
                    sink.Write(formatted.Result);
                }

                return size;
            },
            TaskScheduler.Default);
        _lastWritten = written;
        _inFlight.Enqueue((block, written));
    }

    private RowBatch Format(RowBlock block)
    {
        RowBatch batch = sink.NewBatch();
        if (!_isAbandoned)
        {
            plan.Finish(block);
            batch.FirstRowNumber = block.FirstRowNumber;
            batch.Add(block.Shown, block.Count);
        }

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

    private void AwaitAll()
    {
        while (_inFlight.Count > 0)
        {
            AwaitOldest();
        }
    }

    /// <summary>Waits until the oldest block is in the file, and gives it for reuse.</summary>
    private (RowBlock Block, long Bytes) AwaitOldest()
    {
        (RowBlock block, Task<long> written) = _inFlight.Dequeue();
        do
        {
            LongWork.Checkpoint();
        }
        while (Task.WaitAny([written], MillisecondsBetweenCheckpoints) < 0);

        Rethrow(written);
        return (block, written.Result);
    }

    /// <summary>Lets the other threads end without doing their blocks, so that the file can be closed.</summary>
    private void Abandon()
    {
        _isAbandoned = true;
        Task.WaitAny(_lastWritten);
    }
}
