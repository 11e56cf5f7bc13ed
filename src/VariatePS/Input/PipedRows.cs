using System.Collections;
using System.Runtime.CompilerServices;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands.Input;

/// <summary>Sends piped or passed objects through a query, as <see cref="RowQuery.Scan"/> does a file's rows.</summary>
/// <param name="query">The query.</param>
/// <param name="map">Must have no side effects, as it may run twice on a block.</param>
/// <param name="consume">Is given each block's result, in order.</param>
/// <param name="owner">Its -TotalRow applies, and it tells of totals. With null, all rows are kept.</param>
internal sealed class PipedRows<T>(RowQuery query, Func<TypedRows, T> map, Action<T> consume, FileCmdlet? owner)
{
    private const int BlockRows = 2048;

    private readonly ObjectShapes _shapes = new();
    private readonly List<object?> _batch = [];
    private readonly List<object?[]> _stored = [];
    private readonly Queue<TypedRows> _held = new();
    private TotalsFilter<Row>? _totals;
    private Func<IEnumerable<SourceBlock>>? _later;
    private StoredCells? _cells;
    private long _added;
    private long _batchStart;
    private int _retryAt;
    private bool _hasEnded;

    /// <summary>Reads the object at once: its sender may go on to change it, or a block's variables.</summary>
    public void Add(object? item)
    {
        AddLater(item);
        Flush();
    }

    public void AddAll(IEnumerable items)
    {
        foreach (object? item in items)
        {
            AddLater(item);
        }

        Flush();
    }

    /// <summary>Lets the object wait for a block to fill, which is quicker. A table's cells are read at once.</summary>
    [MethodImpl(Jit.Hot)]
    public void AddLater(object? item)
    {
        _added++;
        if (_totals is null && (owner is null || item is ValueType || !ObjectBlock.IsTableRow(item)))
        {
            Keep(item, _added);
        }
        else
        {
            AddUnlessTotal(item);
        }
    }

    public void AddNumbers(RealCells numbers)
    {
        Flush();
        Send(new NumberBlock(numbers, _added + 1));
        _added += numbers.Values.Length;
    }

    /// <summary>Reads the objects that wait for a block to fill.</summary>
    public void Flush()
    {
        if (_batch.Count > 0)
        {
            ObjectBlock block = new([.. _batch], _batchStart, _shapes) { Stored = (_cells?.Names ?? [], [.. _stored]) };
            _batchStart += _batch.Count;
            _batch.Clear();
            _stored.Clear();
            Send(block);
        }
    }

    public void Finish()
    {
        _totals?.Finish();
        Flush();
        _hasEnded = true;
        Drain();
        query.Finish();
    }

    private void AddUnlessTotal(object? item)
    {
        if (_totals is null)
        {
            _stored.AddRange(_batch.Select(_ => Array.Empty<object?>()));
            _totals = new(owner!.TotalRow, KeepRow, owner.WriteWarning);
            _cells = new(item!);
        }

        object?[] cells = _cells!.Read(item, new object?[_cells.Names.Length]);
        _totals.Add(new(item, _added, cells), cells);
    }

    private void KeepRow(Row row)
    {
        Keep(row.Item, row.Number);
        _stored.Add(row.Cells);
    }

    [MethodImpl(Jit.Inline)]
    private void Keep(object? item, long number)
    {
        if (_batch.Count == BlockRows || number != _batchStart + _batch.Count)
        {
            Flush();
            _batchStart = number;
        }

        _batch.Add(item);
    }

    private void Send(ObjectRows block)
    {
        if (block.Count > 1)
        {
            LongWork.Checkpoint();
        }

        _held.Enqueue(new(query, block));
        if (_held.Count >= _retryAt)
        {
            Drain();
        }
    }

    /// <summary>A block that needs later rows is held, and tried again each time that the wait has doubled.</summary>
    private void Drain()
    {
        while (_held.Count > 0)
        {
            T result;
            try
            {
                result = _held.Peek().InOrder(map, _later ??= Later);
            }
            catch (NotYetException)
            {
                _retryAt = 2 * _held.Count;
                return;
            }

            _held.Dequeue();
            consume(result);
        }

        _retryAt = 0;
    }

    private IEnumerable<SourceBlock> Later()
    {
        foreach (TypedRows rows in _held.Skip(1))
        {
            yield return rows.Source;
        }

        if (!_hasEnded)
        {
            throw new NotYetException();
        }
    }

    private sealed record Row(object? Item, long Number, object?[] Cells);
}
