using System.Runtime.CompilerServices;
#if NET
using System.Numerics;
#endif

namespace VariatePS;

/// <summary>MT19937 (Matsumoto and Nishimura 1998), started in the state that R's set.seed gives.</summary>
internal sealed class MersenneTwister
{
    private const int Degree = RandomSource.BlockLength;
    private const int Middle = 397;
    private const uint TwistRow = 0x9908B0DF;
    private const uint UpperBit = 0x80000000;
    private const uint TemperB = 0x9D2C5680;
    private const uint TemperC = 0xEFC60000;
    private const int SeedWarmUp = 51;

    // The current block, then room for the next: each new term then reads only earlier places.
    private readonly uint[] _terms = new uint[2 * Degree];

    public MersenneTwister(int seed)
    {
        uint congruential = (uint)seed;
        for (int i = -SeedWarmUp; i < Degree; i++)
        {
            congruential = (69069 * congruential) + 1;
            _terms[Math.Max(i, 0)] = congruential;
        }
    }

    /// <summary>Writes one block, each output in the top half of its word.</summary>
    [MethodImpl(Jit.Hot)]
    public void Fill(ulong[] words)
    {
        uint[] terms = _terms;
        int i = 0;
#if NET
        for (; Vector.IsHardwareAccelerated && i <= Degree - Vector<uint>.Count; i += Vector<uint>.Count)
        {
            Vector<uint> joined = Vector.ConditionalSelect(new Vector<uint>(UpperBit), new Vector<uint>(terms, i), new Vector<uint>(terms, i + 1));
            Vector<uint> y = new Vector<uint>(terms, i + Middle) ^ (joined >>> 1) ^ (-(joined & Vector<uint>.One) & new Vector<uint>(TwistRow));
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
