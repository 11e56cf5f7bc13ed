using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Tables;

/// <summary>
/// A dimension of Sobol's sequence under the nested scramble of Owen (1995): each binary digit is flipped by a coin
/// that belongs to the digits before it. A linear scramble is quicker, but its errors are rare and large, so that a
/// few scrambles would mostly understate them.
/// </summary>
internal sealed class ScrambledSobol(int dimension) : IStrata
{
    /// <summary>SplitMix64's step, which makes each coin an output of that generator.</summary>
    private const ulong CoinStep = 0x9E3779B97F4A7C15;

    private readonly SobolSequence _sequence = new(dimension);
    private ulong _key;

    /// <summary>As many digits as tell the points apart. Scrambling the later ones just makes them random.</summary>
    private int _digits;

    public int Count => 1 << _digits;

    public void Restart(int points, RandomSource source)
    {
        _sequence.Restart();
        _key = source.NextFullWord();
        _digits = 0;
        while (Count < points)
        {
            _digits++;
        }
    }

    [MethodImpl(Jit.Hot)]
    public int Next(RandomSource source)
    {
        int slice = _sequence.Next() >> (SobolSequence.Bits - _digits);

        // The leading 1 keeps prefixes of different lengths apart.
        ulong path = (ulong)(Count | slice);
        for (int digit = 0; digit < _digits; digit++)
        {
            ulong prefix = path >> (digit + 1);
            ulong coin = XoshiroState.Scramble(_key + (prefix * CoinStep)) >> 63;
            slice ^= (int)coin << digit;
        }

        return slice;
    }
}
