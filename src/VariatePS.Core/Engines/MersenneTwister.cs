using System.Runtime.CompilerServices;
#if NET
using System.Numerics;
#endif
using VariatePS.Foundation;

namespace VariatePS.Engines;

/// <summary>MT19937 (Matsumoto and Nishimura 1998), started in the state that R's set.seed gives.</summary>
internal sealed class MersenneTwister : IRepeatableEngine
{
    public const int StateLength = Degree;

    private const int Degree = RandomSource.BlockLength;
    private const int Middle = 397;
    private const uint TwistRow = 0x9908B0DF;
    private const uint UpperBit = 0x80000000;
    private const uint TemperB = 0x9D2C5680;
    private const uint TemperC = 0xEFC60000;

    // R fills the state from a congruential generator, whose first outputs it throws away.
    private const uint SeedMultiplier = 69069;
    private const int SeedWarmUp = 51;

    // The current block, then room for the next: each new term then reads only earlier places.
    private readonly uint[] _terms = new uint[2 * Degree];

    public MersenneTwister(int seed)
    {
        uint congruential = (uint)seed;
        for (int i = -SeedWarmUp; i < Degree; i++)
        {
            congruential = (SeedMultiplier * congruential) + 1;
            _terms[Math.Max(i, 0)] = congruential;
        }
    }

    /// <summary>Starts from what <see cref="CopyState"/> gave.</summary>
    public MersenneTwister(ulong[] state)
    {
        for (int i = 0; i < Degree; i++)
        {
            _terms[i] = (uint)state[i];
        }
    }

    public ulong[] CopyState() => [.. _terms.Take(Degree).Select(term => (ulong)term)];

    /// <summary>Writes one block, each output in the top half of its word.</summary>
    [MethodImpl(Jit.Hot)]
    public void Fill(ulong[] words)
    {
        uint[] terms = _terms;
        int i = 0;
#if NET
        for (; Vector.IsHardwareAccelerated && i <= Degree - Vector<uint>.Count; i += Vector<uint>.Count)
        {
            Vector<uint> upper = new(terms, i);
            Vector<uint> lower = new(terms, i + 1);
            Vector<uint> joined = Vector.ConditionalSelect(new Vector<uint>(UpperBit), upper, lower);
            Vector<uint> twist = -(joined & Vector<uint>.One) & new Vector<uint>(TwistRow);
            Vector<uint> y = new Vector<uint>(terms, i + Middle) ^ (joined >>> 1) ^ twist;
            y.CopyTo(terms, i + Degree);
            y ^= y >>> 11;
            y ^= (y << 7) & new Vector<uint>(TemperB);
            y ^= (y << 15) & new Vector<uint>(TemperC);
            Vector.Widen(y ^ (y >>> 18), out Vector<ulong> first, out Vector<ulong> second);
            (first << 32).CopyTo(words, i);
            (second << 32).CopyTo(words, i + Vector<ulong>.Count);
        }
#endif
        for (; i < Degree; i++)
        {
            uint joined = (terms[i] & UpperBit) | (terms[i + 1] & ~UpperBit);
            uint y = terms[i + Middle] ^ (joined >> 1) ^ ((joined & 1) * TwistRow);
            terms[i + Degree] = y;
            y ^= y >> 11;
            y ^= (y << 7) & TemperB;
            y ^= (y << 15) & TemperC;
            words[i] = (ulong)(y ^ (y >> 18)) << 32;
        }

        Array.Copy(terms, Degree, terms, 0, Degree);
    }
}
