using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Samplers;

/// <summary>
/// Counts by one look-up in an alias table. The table holds the likely values, and one more entry for each tail. That
/// entry stands for a geometric series which lies above the tail and is thinned to it, so no value is cut off.
/// </summary>
internal sealed class CountTable : PureSampler<long>
{
    /// <summary>Keeps the table near 200 entries, and so its set-up to a few microseconds.</summary>
    public const double LargestVariance = 625;

    /// <summary>A tail begins where its series weighs this much beside the mode.</summary>
    private const double TailWeight = 1.0 / 1024;

    private readonly MassRatio _ratio;
    private readonly AliasTable _table;
    private readonly long _first;
    private readonly int _length;

    /// <param name="ratio">The distribution.</param>
    /// <param name="mode">Its most likely value, or a likely one next to it.</param>
    [MethodImpl(Jit.Hot)]
    public CountTable(MassRatio ratio, long mode)
    {
        _ratio = ratio;
        (int below, double lowerTail) = Reach(mode, -1);
        (int above, double upperTail) = Reach(mode, 1);
        _first = mode - below;
        _length = below + 1 + above;

        double[] weights = new double[_length + 2];
        weights[below] = 1;
        for (int i = below; i > 0; i--)
        {
            weights[i - 1] = weights[i] * ratio.Down(_first + i);
        }

        for (int i = below; i < _length - 1; i++)
        {
            weights[i + 1] = weights[i] * ratio.Up(_first + i);
        }

        (weights[_length], weights[_length + 1]) = (lowerTail, upperTail);
        _table = new AliasTable(weights);
    }

    [MethodImpl(Jit.Hot)]
    public override long Next(RandomSource source)
    {
        while (true)
        {
            int entry = _table.Pick(source);
            if (entry < _length)
            {
                return _first + entry;
            }

            bool isLowerTail = entry == _length;
            long? beyond = isLowerTail ? FromTail(source, _first - 1, -1) : FromTail(source, _first + _length, 1);
            if (beyond is long value)
            {
                return value;
            }
        }
    }

    [MethodImpl(Jit.Hot)]
    public override void Fill(RandomSource source, long[] buffer, int offset, int count)
    {
        for (int end = offset + count; offset < end; offset++)
        {
            offset += FillWhileInside(source, buffer, offset, end - offset - 1);
            buffer[offset] = Next(source);
        }
    }

    /// <summary>How many values the table holds on one side of the mode, and the weight of the series beyond.</summary>
    [MethodImpl(Jit.Hot)]
    private (int Count, double Tail) Reach(long mode, int direction)
    {
        double weight = _ratio.Step(mode, direction);
        for (int count = 0; ; count++)
        {
            if (weight == 0)
            {
                return (count, 0);
            }

            long k = mode + ((count + 1) * direction);
            double gap = 1 - SeriesRatio(k, direction);
            if (weight < TailWeight * gap)
            {
                return (count, weight / gap);
            }

            weight *= _ratio.Step(k, direction);
        }
    }

    /// <summary>No step outward from k has a larger ratio.</summary>
    [MethodImpl(Jit.Inline)]
    private double SeriesRatio(long k, int direction) =>
        direction > 0 ? Math.Max(_ratio.Up(k), _ratio.Limit) : _ratio.Down(k);

    /// <summary>Walks along the series from k. A step that only the series takes is a rejection: null.</summary>
    [MethodImpl(Jit.Rare)]
    private long? FromTail(RandomSource source, long k, int direction)
    {
        for (double seriesRatio = SeriesRatio(k, direction); ; k += direction)
        {
            double uniform = source.NextUniform();
            if (uniform >= _ratio.Step(k, direction))
            {
                return uniform >= seriesRatio ? k : null;
            }
        }
    }

    /// <summary>Takes words until one falls in a tail, and returns how many it took.</summary>
    [MethodImpl(Jit.Hot)]
    private unsafe int FillWhileInside(RandomSource source, long[] buffer, int offset, int most)
    {
        ArraySegment<ulong> ready = source.Peek(most);
        (AliasTable table, long first, int length) = (_table, _first, _length);
        int taken = 0;
        fixed (ulong* words = &ready.Array![ready.Offset])
        fixed (long* output = &buffer[offset])
        {
            for (; taken < ready.Count; taken++)
            {
                int entry = table.Pick(words[taken]);
                if (entry >= length)
                {
                    break;
                }

                output[taken] = first + entry;
            }
        }

        source.Consume(taken);
        return taken;
    }
}
