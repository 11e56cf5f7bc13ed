using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

namespace VariatePS.Selection;

/// <summary>
/// Li (1994), algorithm L: keeps only the sample, and draws how many items to pass over before the next enters it.
/// </summary>
internal sealed class Reservoir(RandomSource source, long capacity) : Picker
{
    private readonly ChunkedList<object?> _kept = new();
    private long _nextToEnter;
    private double _logEntryChance;

    public override long Unwanted => _nextToEnter - Population;

    [MethodImpl(Jit.Hot)]
    public override void Add(Func<object?> item, double weight)
    {
        if (Population++ == _nextToEnter)
        {
            Enter(item());
        }
    }

    // Early items sit in their order of arrival, so the sample needs a shuffle.
    public override IEnumerable<object?> Pick(long size) =>
        DistinctIndexes.Pick(source, _kept.Count, size).Select(index => _kept[(int)index]);

    private void Enter(object? item)
    {
        LongWork.Tick(_nextToEnter++);
        lock (source)
        {
            if (_kept.Count < capacity)
            {
                _kept.Add(item);
            }
            else
            {
                _kept[(int)UniformIndex.Below(source, capacity)] = item;
            }

            if (_kept.Count == capacity)
            {
                _logEntryChance += Math.Log(source.NextUniform()) / capacity;
                double passed = Math.Log(source.NextUniform()) / Elementary.Log1p(-Math.Exp(_logEntryChance));
                _nextToEnter += (long)Math.Min(passed, long.MaxValue / 2);
            }
        }
    }
}
