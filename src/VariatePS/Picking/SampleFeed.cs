using System.Collections;
using System.Runtime.CompilerServices;
using VariatePS.Data;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Selection;

namespace VariatePS.Commands.Picking;

/// <summary>Hands items to a sample, with their groups and weights. Only rows that it keeps are made.</summary>
internal sealed class SampleFeed : IDisposable
{
    private readonly GroupedSample _sample;
    private readonly ItemQuery _query;
    private readonly double[]? _listedWeights;
    private readonly RowLabels? _labels;
    private readonly Func<object?> _currentItem;
    private RowCursor? _cursor;
    private object? _object;
    private SourceBlock? _block;
    private int _row;
    private long _items;

    /// <param name="request">What to pick.</param>
    /// <param name="random">The random numbers.</param>
    /// <param name="query">What to read from the items.</param>
    /// <param name="listedWeights">One for each item, whether or not -Where keeps it.</param>
    /// <param name="rows">The files, or null for objects.</param>
    public SampleFeed(
        SampleRequest request, RandomSource random, ItemQuery query, double[]? listedWeights, RowSource? rows)
    {
        (_query, _listedWeights) = (query, listedWeights);
        IItemCursor ReadAgain() => _cursor = new(rows, _labels, Take);
        _sample = new GroupedSample(request, random, rows is { CanReadTwice: true } ? ReadAgain : null);
        _labels = _sample.ReadsTwice && query.HasGroups ? new() : null;
        _currentItem = () => _block is null ? _object : Take(_block, _row);
        query.Consume = Add;
    }

    /// <summary>Makes what the sample holds of a row.</summary>
    public Func<SourceBlock, int, object?> Take { get; set; } = ItemQuery.ItemAt;

    /// <summary>Takes an object, when the query is plain.</summary>
    [MethodImpl(Jit.Hot)]
    public void Add(object? item)
    {
        LongWork.Tick(_items);
        _object = item;
        _sample.Add(0, _currentItem, ListedWeight(_items++));
    }

    /// <summary>Takes the objects that were passed, when the query is plain.</summary>
    public void AddAll(IEnumerable items)
    {
        if (_listedWeights is null && items is IList list and not Array { Rank: > 1 })
        {
            _sample.AddAll(list);
            return;
        }

        foreach (object? item in items)
        {
            Add(item);
        }
    }

    public Picks<object?> Finish(Action<string> warn)
    {
        if (_listedWeights is not null)
        {
            Guard.Weights("Weight", _listedWeights, _items);
        }

        return _sample.Finish(warn, _query.NameOf);
    }

    public void Dispose() => _cursor?.Dispose();

    /// <summary>A list of the wrong length is refused at the end, when the number of items is known.</summary>
    private double ListedWeight(long item) =>
        _listedWeights is null ? 1 : item < _listedWeights.Length ? _listedWeights[item] : 0;

    [MethodImpl(Jit.Hot)]
    private void Add(ItemBlock block)
    {
        (_block, int[]? groups, double[]? weights) = block;
        int count = _block.Count;
        bool maySkip = groups is null && weights is null && _listedWeights is null;
        for (_row = 0; _row < count; _row++)
        {
            if (maySkip)
            {
                int skipped = (int)Math.Min(_sample.Unwanted, count - _row);
                _sample.PassOver(skipped);
                if ((_row += skipped) == count)
                {
                    break;
                }
            }

            int group = groups is null ? 0 : groups[_row];
            _labels?.Add(group);
            if (group != RowLabels.None)
            {
                _sample.Add(group, _currentItem, weights is null ? ListedWeight(_items + _row) : weights[_row]);
            }
        }

        _items += count;
    }
}
