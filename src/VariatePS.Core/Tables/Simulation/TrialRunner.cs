using VariatePS.Data;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Tables;

/// <summary>Makes a plan's rows in blocks, on as many cores as the plan allows, and hands each block on.</summary>
internal sealed class TrialRunner(TablePlan plan, RandomSource source, int total)
{
    /// <summary>A block of a few columns stays in the nearest caches.</summary>
    private const int BlockRows = 2048;

    /// <summary>A script may be slow, and Ctrl+C is heard between blocks.</summary>
    private const int ScriptBlockRows = 64;

    private const int BlocksPerBatch = 16;

    /// <summary>As many numbers as fill a huge page of memory, so that two cores seldom wait for the same.</summary>
    private const int RowsPerSource = 1 << 18;

    private int _done;

    /// <summary>Makes the next rows, and hands them on in order on this thread.</summary>
    public void RunInOrder(int count, Action<RowBlock> take)
    {
        int end = _done + count;
        int capacity = Math.Min(count, plan.RunsScripts ? ScriptBlockRows : BlockRows);
        int blockCount = plan.RunsScripts ? 1 : Math.Min(BlocksPerBatch, Cores.PartsOf(count, capacity));
        RowBlock[] blocks = new RowBlock[blockCount];
        while (_done < end)
        {
            int drawn = 0;
            for (; drawn < blocks.Length && _done < end; drawn++)
            {
                int rows = Math.Min(capacity, end - _done);
                plan.Draw(blocks[drawn] ??= plan.NewBlock(capacity), rows);
                _done += rows;
                LongWork.Checkpoint((double)_done / total);
            }

            FinishAll(blocks, drawn);
            for (int i = 0; i < drawn; i++)
            {
                take(blocks[i]);
            }
        }
    }

    /// <summary>Makes all the rows that are left, and may hand them on in any order and on any thread.</summary>
    public void RunRest(Action<RowBlock> take)
    {
        int left = total - _done;
        if (left > 0 && plan.CanFillApart)
        {
            RunApart(left, take);
        }
        else if (left > 0)
        {
            RunInOrder(left, take);
        }
    }

    private void FinishAll(RowBlock[] blocks, int count)
    {
        WholeProgress progress = new((double)_done / total);
        progress.Outer = LongWork.Watch(progress);
        try
        {
            Cores.For(count, i => plan.Finish(blocks[i]));
        }
        finally
        {
            LongWork.Watch(progress.Outer);
        }
    }

    private void RunApart(int count, Action<RowBlock> take)
    {
        int parts = Cores.PartsOf(count, RowsPerSource);
        SplitSources sources = new(source, parts);
        Cores.For(parts, () =>
        {
            RowBlock block = plan.NewBlock(BlockRows);
            return part => RunPart(_done + (part * RowsPerSource), sources.Open(part), block, take);
        });
        _done = total;
    }

    private void RunPart(int start, RandomSource ownSource, RowBlock block, Action<RowBlock> take)
    {
        int end = start + Math.Min(RowsPerSource, total - start);
        for (int row = start; row < end; row += BlockRows)
        {
            plan.FillApart(ownSource, block, row + 1, Math.Min(BlockRows, end - row));
            take(block);
            LongWork.Checkpoint();
        }
    }

    /// <summary>Shows the whole job's progress while one batch reports its own.</summary>
    private sealed class WholeProgress(double wholeDone) : IWorkMonitor
    {
        public IWorkMonitor? Outer { get; set; }

        public void Checkpoint(double fractionDone) => Outer?.Checkpoint(wholeDone);
    }
}
