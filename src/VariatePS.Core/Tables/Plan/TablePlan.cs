using System.Runtime.CompilerServices;
using VariatePS.Data;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Tables;

/// <summary>
/// Fills typed blocks with the rows of one table. Each row takes its random numbers in turn: the copula's scores,
/// the drawn columns from left to right, and then the computed ones. So the rows do not depend on the size of a block.
/// </summary>
internal sealed class TablePlan
{
    /// <summary>Enough rows to see what a rare branch of a formula gives.</summary>
    private const int InspectedRows = 1000;
    private const int MostCellsInBlock = 1 << 16;

    /// <summary>Scripts may be slow, and progress moves only between blocks.</summary>
    private const int MostScriptedRowsInBlock = 256;

    private readonly RandomSource _source;
    private readonly IRowScores? _copula;
    private readonly IReadOnlyList<Column> _columns;
    private readonly CellMaker[] _makers;
    private readonly CellMaker[] _drawn;
    private readonly int[]? _shown;

    /// <summary>The columns that compute: all of them, those that must be in order, and those that can wait.</summary>
    private readonly CellMaker[] _computed, _inOrder, _deferred;
    private long _rowsDrawn;

    /// <param name="columns">The columns, with names that differ in more than letter case.</param>
    /// <param name="correlations">Rank correlations, each for two names with a comma between them.</param>
    /// <param name="source">The source to draw from.</param>
    /// <param name="design">What spreads the rows evenly, or null for independent rows.</param>
    /// <param name="rules">The correlations of real data, if there are any.</param>
    /// <param name="shown">The indexes of the columns that a finished row has, or null for all.</param>
    public TablePlan(
        IReadOnlyList<Column> columns,
        IReadOnlyList<(string Pair, double Value)> correlations,
        RandomSource source,
        IRowDesign? design = null,
        CorrelationRules? rules = null,
        int[]? shown = null)
    {
        _source = source;
        _shown = shown;
        _columns = columns;
        rules ??= new([]);
        bool isCorrelated = correlations.Count + rules.Observed.Count > 0;
        GaussianCopula? copula = isCorrelated ? Planning.Copula(columns, correlations, rules, source.Engine) : null;
        _copula = design?.Spread(columns, copula, source) ?? copula;
        _makers = CreateMakers(columns);
        Names = [.. (shown?.Select(i => columns[i]) ?? columns).Select(column => column.Name)];

        _drawn = Array.FindAll(_makers, maker => maker.Draws);
        _computed = Array.FindAll(_makers, maker => maker.Computing != Computing.None);
        RunsScripts = Array.Exists(_makers, maker => maker.Computing == Computing.Script);
        PreviousRow = Array.Exists(_makers, maker => maker.ReadsPreviousRow) ? new Cell[_makers.Length] : [];

        HashSet<CellMaker> urgent = Planning.NeededInOrder(_makers, keepsRows: PreviousRow.Length > 0);
        _inOrder = Array.FindAll(_computed, urgent.Contains);
        _deferred = Array.FindAll(_computed, maker => !urgent.Contains(maker));
    }

    /// <summary>The names of <see cref="RowBlock.Shown"/>.</summary>
    public IReadOnlyList<string> Names { get; }

    /// <summary>Whether a row may take as long as a user's script does.</summary>
    public bool RunsScripts { get; }

    /// <summary>Is shown the table's first blocks once they are whole, on the thread that draws them.</summary>
    public Action<RowBlock>? Inspect { get; init; }

    /// <summary>
    /// Copies each object that a script gives, once its row is done. Without it, a block that changes one object and
    /// returns it again would leave its last state in all the rows that wait to be written.
    /// </summary>
    public Func<object, object?>? Snapshot { get; set; }

    /// <summary>The cells of the last row that was made. Empty unless a column asks for them.</summary>
    public Cell[] PreviousRow { get; }

    /// <summary>Whether no values are promised and no row needs another, so that any core may make any rows.</summary>
    public bool CanFillApart =>
        _source.CanSplit && _copula is null && _inOrder.Length == 0 && _drawn.All(maker => maker.CanDrawApart);

    private bool IsInspecting => Inspect is not null && _rowsDrawn < InspectedRows;

    /// <summary>A block for this plan. Each column has the same class of buffer in every block.</summary>
    public RowBlock NewBlock(int capacity)
    {
        Cells[] columns = new Cells[_makers.Length];
        for (int i = 0; i < columns.Length; i++)
        {
            columns[i] = _makers[i].NewCells(capacity, columns);
        }

        Cells[] shown = _shown is null ? columns : Array.ConvertAll(_shown, i => columns[i]);
        return new(columns, capacity, _copula?.Columns.Length ?? 0) { Shown = shown };
    }

    /// <summary>A block of a good size for working through a table of so many rows.</summary>
    public RowBlock BlockFor(long rows)
    {
        int most = RunsScripts ? MostScriptedRowsInBlock : int.MaxValue;
        int capacity = Math.Min(Math.Max(MostCellsInBlock / _makers.Length, 1), most);
        return NewBlock((int)Math.Min(capacity, rows));
    }

    /// <summary>
    /// Starts the next rows: all that draws, keeps state or runs a script. Call it on the cmdlet's thread,
    /// and then <see cref="Finish"/>.
    /// </summary>
    public void Draw(RowBlock block, int count)
    {
        if (IsInspecting)
        {
            Fill(block, count);
            return;
        }

        Make(block, count, _inOrder);
        block.IsWhole = _deferred.Length == 0;
    }

    /// <summary>
    /// Computes what <see cref="Draw"/> left. Any thread may call it, and several blocks may be at it.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public void Finish(RowBlock block)
    {
        if (block.IsWhole)
        {
            return;
        }

        // Row by row, so that an error is that of the first row that has one.
        for (int row = 0; row < block.Count; row++)
        {
            foreach (CellMaker maker in _deferred)
            {
                maker.Compute(block, row);
            }
        }

        block.IsWhole = true;
    }

    /// <summary>Makes the next rows whole, on this thread.</summary>
    public void Fill(RowBlock block, int count)
    {
        Action<RowBlock>? inspect = IsInspecting ? Inspect : null;
        Make(block, count, _computed);
        block.IsWhole = true;
        inspect?.Invoke(block);
    }

    /// <summary>Makes any rows whole on any thread, a column at a time, if <see cref="CanFillApart"/>.</summary>
    public void FillApart(RandomSource ownSource, RowBlock block, long firstRowNumber, int count)
    {
        block.FirstRowNumber = firstRowNumber;
        block.Count = count;
        block.IsWhole = false;
        foreach (CellMaker maker in _drawn)
        {
            maker.DrawApart(ownSource, block);
        }

        Finish(block);
    }

    private CellMaker[] CreateMakers(IReadOnlyList<Column> columns)
    {
        List<CellMaker> makers = [];
        foreach (Column column in columns)
        {
            ColumnPlace place = new(makers.Count, _source, makers)
            {
                Columns = columns,
                DrawScores = (block, row) => _copula?.Draw(_source, block.Scores, row),
            };
            int scoreIndex = _copula is null ? -1 : Array.BinarySearch(_copula.Columns, place.Index);
            makers.Add(scoreIndex >= 0
                ? ((RandomColumn)column).CreateRankedMaker(place, scoreIndex)
                : column.CreateMaker(place));
        }

        return [.. makers];
    }

    private void Make(RowBlock block, int count, CellMaker[] computed)
    {
        block.FirstRowNumber = _rowsDrawn + 1;
        block.Count = count;
        _rowsDrawn += count;
        if (RunsScripts)
        {
            MakeAroundScripts(block, computed);
            return;
        }

        lock (_source)
        {
            MakeLocked(block, computed);
        }
    }

    [MethodImpl(Jit.Hot)]
    private void MakeLocked(RowBlock block, CellMaker[] computed)
    {
        for (int row = 0; row < block.Count; row++)
        {
            DrawRow(block, row);
            foreach (CellMaker maker in computed)
            {
                maker.Compute(block, row);
            }

            Remember(block, row);
        }
    }

    /// <summary>A script may wait for another thread that shares the generator, so it runs without the lock.</summary>
    private void MakeAroundScripts(RowBlock block, CellMaker[] computed)
    {
        for (int row = 0; row < block.Count; row++)
        {
            lock (_source)
            {
                DrawRow(block, row);
            }

            foreach (CellMaker maker in computed)
            {
                ComputeLockingIfNeeded(maker, block, row);
            }

            Remember(block, row);
            if (Snapshot is not null)
            {
                TakeSnapshots(Snapshot, block, row);
            }
        }
    }

    [MethodImpl(Jit.Hot)]
    private void TakeSnapshots(Func<object, object?> snapshot, RowBlock block, int row)
    {
        for (int i = 0; i < _makers.Length; i++)
        {
            if (_makers[i].Computing != Computing.Script || block.Columns[i] is not MixedCells cells)
            {
                continue;
            }

            try
            {
                ref Cell cell = ref cells.Values[row];
                cell = cell.Kind == Kinds.Other ? Cell.FromObject(snapshot(cell.ToObject()!)) : cell;
            }
            catch (VariateException error)
            {
                throw error.InCell(_columns[i].Name, block.FirstRowNumber + row);
            }
        }
    }

    private void ComputeLockingIfNeeded(CellMaker maker, RowBlock block, int row)
    {
        if (maker.Computing != Computing.InOrder)
        {
            maker.Compute(block, row);
            return;
        }

        lock (_source)
        {
            maker.Compute(block, row);
        }
    }

    [MethodImpl(Jit.Inline)]
    private void DrawRow(RowBlock block, int row)
    {
        _copula?.Draw(_source, block.Scores, row);
        foreach (CellMaker maker in _drawn)
        {
            maker.Draw(_source, block, row);
        }
    }

    [MethodImpl(Jit.Inline)]
    private void Remember(RowBlock block, int row)
    {
        for (int i = 0; i < PreviousRow.Length; i++)
        {
            PreviousRow[i] = block.Columns[i][row];
        }
    }
}
