using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Samplers;

/// <summary>Whole numbers from min to max, both included, over any Int64 range.</summary>
internal sealed class UniformIntegerSampler(long min, long max) : PureSampler<long>
{
    /// <summary>Up to this many numbers, nearly every word is sure to be unbiased.</summary>
    private const ulong MostForSureWords = 1UL << 58;

    private readonly ulong _last = (ulong)(max - min);

    [MethodImpl(Jit.Hot)]
    public override long Next(RandomSource source) => min + (long)UniformIndex.UpTo(source, _last);

    public override void Fill(RandomSource source, long[] buffer, int offset, int count)
    {
        if (source.Engine == RandomEngine.R || _last >= MostForSureWords)
        {
            base.Fill(source, buffer, offset, count);
            return;
        }

        for (int end = offset + count; (offset = FillWhileSure(source, buffer, offset, end)) < end; offset++)
        {
            buffer[offset] = Next(source);
        }
    }

    /// <summary>Takes words until one might be biased, and returns the place where it stopped.</summary>
    [MethodImpl(Jit.Hot)]
    private unsafe int FillWhileSure(RandomSource source, long[] buffer, int offset, int end)
    {
        (long first, ulong size) = (min, _last + 1);
        while (offset < end)
        {
            ArraySegment<ulong> ready = source.Peek(end - offset);
            int taken = 0;
            fixed (ulong* words = &ready.Array![ready.Offset])
            fixed (long* output = &buffer[offset])
            {
                for (; taken < ready.Count && words[taken] * size >= size; taken++)
                {
                    output[taken] = first + (long)UniformIndex.HighProduct(words[taken], size);
                }
            }

            source.Consume(taken);
            offset += taken;
            if (taken < ready.Count)
            {
                break;
            }
        }

        return offset;
    }
}
