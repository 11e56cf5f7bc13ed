using VariatePS.Data;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS.Catalog;

/// <summary>The modifier "unique": a kind's values in one run, with none twice.</summary>
/// <param name="kind">The kind.</param>
/// <param name="next">Its draws, which may repeat.</param>
/// <param name="subject">The user's text, for the message when the values run out.</param>
internal sealed class UniqueDraws<T>(Kind<T> kind, Func<RandomSource, T> next, string subject)
{
    /// <summary>From here a new value would take eight draws or more, so listing those left is quicker.</summary>
    private const double MostlyUsed = 0.875;

    private readonly UsedValues<T> _used = new(kind.Size);
    private readonly double _listsAfter = kind.ValueAt is null ? double.PositiveInfinity : MostlyUsed * kind.Size;
    private List<T>? _left;
    private long _count;

    public T Next(RandomSource source)
    {
        T value = _count++ >= _listsAfter && (_left ??= ListUnused()).Count > 0 ? Take(_left, source) : next(source);
        while (!_used.TryAdd(value))
        {
            _used.CountRepeat(subject);
            value = next(source);
        }

        return value;
    }

    private static T Take(List<T> left, RandomSource source)
    {
        int index = (int)UniformIndex.Below(source, left.Count);
        T value = left[index];
        left[index] = left[left.Count - 1];
        left.RemoveAt(left.Count - 1);
        return value;
    }

    private List<T> ListUnused()
    {
        Func<long, T> valueAt = kind.ValueAt!;
        long size = (long)kind.Size;
        List<T> unused = [];
        for (long index = 0; index < size; index++)
        {
            LongWork.Tick(index);
            T value = valueAt(index);
            if (!_used.Contains(value))
            {
                unused.Add(value);
            }
        }

        return unused;
    }
}
