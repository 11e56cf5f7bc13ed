using System.Collections;
using System.Runtime.CompilerServices;

namespace VariatePS;

/// <summary>Holds every item, then picks by index.</summary>
internal sealed class CollectingPicker(SampleRequest request, RandomSource source, bool weighted) : Picker
{
    private readonly ChunkedList<object?> _items = new();
    private readonly ChunkedList<double>? _weights = weighted ? new() : null;
    private IList? _passed;
    private long _weightless;

    public override long Eligible => Population - _weightless;

    [MethodImpl(Jit.Hot)]
    public override void Add(object? item, double weight)
    {
        Population++;
        _weightless += weight == 0 ? 1 : 0;
        _items.Add(item);
        _weights?.Add(weight);
    }

    public override void AddAll(IList items) => (_passed, Population) = (items, items.Count);

    public override IEnumerable<object?> Pick(long size)
    {
        IEnumerable<long> indexes = request.Indexes(source, Population, _weights?.ToArray(), size);
        return indexes is long[] drawn ? Gather(drawn) : indexes.Select(ItemAt);
    }

    private object? ItemAt(long index) => _passed is null ? _items[(int)index] : _passed[(int)index];

    /// <summary>Fetching in one loop overlaps the cache misses, and is safe from a later command that changes the list.</summary>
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
