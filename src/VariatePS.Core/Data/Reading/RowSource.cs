using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>The rows of some files, as if they were one.</summary>
/// <param name="files">In the order to read them.</param>
/// <param name="options">What the user said about them.</param>
/// <param name="log">Hears the findings of the first pass.</param>
internal sealed class RowSource(IReadOnlyList<DataFile> files, ReadOptions options, ReadLog? log) : IDisposable
{
    private readonly Dictionary<DataFile, FileTotals> _totals = [];
    private readonly List<Part> _peeked = [];
    private IEnumerator<Part>? _rest;
    private ReadLog? _log = log;
    private double _fractionRead = double.NaN;

    /// <summary>False if a file may be a pipe, which gives its bytes only once.</summary>
    public bool CanReadTwice => !files.Any(file => file.MayBePipe);

    public bool IsOneFile => files.Count == 1;

    /// <summary>The first block with rows, or else the last, or null. The next scan begins with it.</summary>
    public SourceBlock? Peek()
    {
        _rest ??= StartPass().GetEnumerator();
        while (_peeked.LastOrDefault() is not { Rows.Count: > 0 } && _rest.MoveNext())
        {
            _peeked.Add(_rest.Current);
            _rest.Current.Load();
        }

        return _peeked.LastOrDefault()?.Rows;
    }

    /// <summary>
    /// Maps the blocks on all cores, and gives the results in order. A block is good until the next result is taken.
    /// </summary>
    public IEnumerable<T> Scan<T>(Func<SourceBlock, T> map)
    {
        long removed = 0;
        foreach ((Part part, T result) in Cores.InOrder(Parts(), part => (part, map(part.Load())), () => _fractionRead))
        {
            removed += part.Block.Count - part.Rows!.Count;
            part.Warn(part.Block.Warning);
            if (part.IsLast)
            {
                part.Warn(part.Totals?.Finish(removed));
                removed = 0;
            }

            yield return result;
            part.Block.Release();
        }
    }

    public void Dispose() => _rest?.Dispose();

    private IEnumerable<Part> Parts()
    {
        using IEnumerator<Part> rest = _rest ?? StartPass().GetEnumerator();
        Part[] peeked = [.. _peeked];
        _rest = null;
        _peeked.Clear();
        foreach (Part part in peeked)
        {
            yield return part;
        }

        while (rest.MoveNext())
        {
            yield return rest.Current;
        }
    }

    private IEnumerable<Part> StartPass()
    {
        ReadLog? first = _log;
        _log = null;
        return files.SelectMany((file, index) => PartsOf(file, index, first));
    }

    private IEnumerable<Part> PartsOf(DataFile file, int index, ReadLog? log)
    {
        using FileInput input = new(file, options, log);
        using IEnumerator<SourceBlock> blocks = FileFormats.Read(input).GetEnumerator();
        bool hasMore = blocks.MoveNext();
        for (int number = 0; hasMore; number++)
        {
            SourceBlock block = blocks.Current;
            hasMore = blocks.MoveNext();
            _fractionRead = (index + input.FractionRead) / files.Count;
            Part part = new(block, TotalsOf(file, block.Table), number, !hasMore, log);
            if (number < FileTotals.FirstBlocks && part.Totals is not null)
            {
                part.Load();
            }

            yield return part;
        }
    }

    private FileTotals? TotalsOf(DataFile file, TableInfo table)
    {
        if (options.TotalRow == TotalRowAction.Keep || (options.TotalRow is null && !table.MayHoldTotals))
        {
            return null;
        }

        if (!_totals.TryGetValue(file, out FileTotals? totals))
        {
            totals = _totals[file] = new(file, options.TotalRow == TotalRowAction.Skip, () => WithTotals(file));
        }

        return totals;
    }

    private IEnumerable<SourceBlock> WithTotals(DataFile file) => file.IsPipe
        ? throw file.Unreadable(
            "It is a pipe, and has a row that may be a total. Save its data to a file first, or give -TotalRow Keep.")
        : new RowSource([file], options with { TotalRow = TotalRowAction.Keep }, log: null).Scan(block => block);

    /// <summary>A block on its way from its format to the map.</summary>
    private sealed record Part(SourceBlock Block, FileTotals? Totals, int Number, bool IsLast, ReadLog? Log)
    {
        /// <summary>The block without its totals, once it has been loaded.</summary>
        public SourceBlock? Rows { get; private set; }

        public SourceBlock Load()
        {
            if (Rows is null)
            {
                Block.Load();
                Rows = Totals?.Remove(Block, Number, IsLast) ?? Block;
            }

            return Rows;
        }

        public void Warn(string? text)
        {
            if (text is not null)
            {
                Log?.Warn(text);
            }
        }
    }
}
