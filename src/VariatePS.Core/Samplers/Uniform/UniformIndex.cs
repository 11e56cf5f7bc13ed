using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Samplers;

/// <summary>Whole numbers with exactly equal chances, by rejection.</summary>
internal static class UniformIndex
{
    /// <summary>One of 0 to count - 1.</summary>
    [MethodImpl(Jit.Inline)]
    public static long Below(RandomSource source, long count) => (long)UpTo(source, (ulong)count - 1);

    public static T Pick<T>(RandomSource source, T[] items) => items[Below(source, items.Length)];

    /// <summary>One step of Fisher and Yates: brings an item from this place on to this place, and gives it.</summary>
    [MethodImpl(Jit.Inline)]
    public static T SwapIn<T>(RandomSource source, T[] items, int place)
    {
        long other = place + Below(source, items.Length - place);
        (items[place], items[other]) = (items[other], items[place]);
        return items[place];
    }

    /// <summary>One of 0 to last, both included.</summary>
    [MethodImpl(Jit.Inline)]
    public static ulong UpTo(RandomSource source, ulong last) =>
        source.Engine == RandomEngine.R ? ByMasking(source, last) : ByMultiplying(source, last);

    /// <summary>R's "Rejection" sample kind: 16 bits from each uniform, masked to the next power of two.</summary>
    [MethodImpl(Jit.Hot)]
    private static ulong ByMasking(RandomSource source, ulong last)
    {
        ulong mask = last;
        for (int shift = 1; shift < 64; shift *= 2)
        {
            mask |= mask >> shift;
        }

        // R takes one more piece than it needs when the bits are a multiple of 16.
        int pieces = mask switch
        {
            < 0xFFFF => 1,
            < 0xFFFF_FFFF => 2,
            < 0xFFFF_FFFF_FFFF => 3,
            _ => 4,
        };
        while (true)
        {
            ulong bits = 0;
            for (int piece = 0; piece < pieces; piece++)
            {
                bits = (bits << 16) | (source.NextWord() >> 48);
            }

            if ((bits & mask) <= last)
            {
                return bits & mask;
            }
        }
    }

    /// <summary>Lemire (2019): the high half of word * count, which almost never needs a division.</summary>
    [MethodImpl(Jit.Inline)]
    private static ulong ByMultiplying(RandomSource source, ulong last)
    {
        if (last == ulong.MaxValue)
        {
            return source.NextWord();
        }

        ulong count = last + 1;
        while (true)
        {
            ulong word = source.NextWord();
            ulong low = word * count;
            if (low >= count || low >= (0 - count) % count)
            {
                return HighProduct(word, count);
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    public static ulong HighProduct(ulong x, ulong y)
    {
#if NET
        return Math.BigMul(x, y, out _);
#else
        ulong middle = ((x >> 32) * (uint)y) + (((ulong)(uint)x * (uint)y) >> 32);
        ulong carried = ((uint)x * (y >> 32)) + (uint)middle;
        return ((x >> 32) * (y >> 32)) + (middle >> 32) + (carried >> 32);
#endif
    }
}
