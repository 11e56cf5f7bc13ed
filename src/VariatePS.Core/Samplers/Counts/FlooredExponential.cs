using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Samplers;

/// <summary>
/// A geometric count as an exponential, rounded down. Where the count has more digits than an exponential does, it
/// is drawn in two independent parts: whole blocks, and a place within the block that follows them.
/// </summary>
internal sealed class FlooredExponential : PureSampler<long>
{
    private const double MostBlocks = 1 << 20;

    private readonly double _rate;
    private readonly int _blockBits;
    private readonly double _blocksPerUnit;

    /// <param name="rate">Minus the logarithm of the chance of a failure.</param>
    public FlooredExponential(double rate)
    {
        _rate = rate;
        for (_blocksPerUnit = 1 / rate; _blocksPerUnit > MostBlocks; _blocksPerUnit /= 2)
        {
            _blockBits++;
        }
    }

    [MethodImpl(Jit.Hot)]
    public override long Next(RandomSource source)
    {
        long blocks = (long)(ExponentialZiggurat.Standard(source) * _blocksPerUnit);
        return _blockBits == 0 ? blocks : (blocks << _blockBits) + PlaceInBlock(source);
    }

    [MethodImpl(Jit.Hot)]
    private long PlaceInBlock(RandomSource source)
    {
        while (true)
        {
            long place = (long)(source.NextWord() >> (64 - _blockBits));
            if (ExponentialZiggurat.Standard(source) >= place * _rate)
            {
                return place;
            }
        }
    }
}
