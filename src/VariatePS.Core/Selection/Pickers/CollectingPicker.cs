using System.Collections;
using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Selection;

/// <summary>Holds every item, then picks by index.</summary>
internal sealed class CollectingPicker(SampleRequest request, RandomSource source) : CountingPicker(request, source)
{
    private readonly ChunkedList<object?> _items = new();
    private IList? _passed;

    public override long Unwanted => 0;

    [MethodImpl(Jit.Hot)]
    public override void Add(Func<object?> item, double weight)
    {
        base.Add(item, weight);
        _items.Add(item());
    }

    public override void AddAll(IList items)
    {
        _passed = items;
        Population = items.Count;
    }

    public override IEnumerable<object?> Pick(long size)
    {
        IEnumerable<long> indexes = Indexes(size);
        return indexes is long[] drawn ? Gather(drawn) : indexes.Select(ItemAt);
    }

    private object? ItemAt(long index) => _passed is null ? _items[(int)index] : _passed[(int)index];

    /// <summary>One loop overlaps the cache misses, and is safe from a later command that changes the list.</summary>
    [MethodImpl(Jit.Hot)]
    private object?[] Gather(long[] indexes)
    {
        object?[] picks = new object?[indexes.Length];
        for (int i = 0; i < picks.Length; i++)
        {
            picks[i] = ItemAt(indexes[i]);
            LongWork.Tick(i);
        }

        return picks;
    }
}
