using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Selection;

/// <summary>Counts the items and holds only their weights. Its picks are indexes, for a second pass to fetch.</summary>
internal class CountingPicker(SampleRequest request, RandomSource source) : Picker
{
    private readonly ChunkedList<double>? _weights = request.IsWeighted ? new() : null;
    private long _weightless;

    public override long Eligible => Population - _weightless;

    public override long Unwanted => long.MaxValue;

    [MethodImpl(Jit.Hot)]
    public override void Add(Func<object?> item, double weight)
    {
        Population++;
        _weightless += weight == 0 ? 1 : 0;
        _weights?.Add(weight);
    }

    public override IEnumerable<object?> Pick(long size) => Indexes(size).Select(index => (object?)index);

    protected IEnumerable<long> Indexes(long size) => request.Indexes(source, Population, _weights?.ToArray(), size);
}
