using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Samplers;

/// <summary>
/// Counts too widely spread for a <see cref="CountTable"/> to pay off in a few draws. A large unseeded fill, whose
/// algorithm may depend on its length, builds one all the same.
/// </summary>
/// <param name="usual">The sampler for all other draws.</param>
/// <param name="ratio">The distribution.</param>
/// <param name="mode">Its most likely value, or a likely one next to it.</param>
/// <param name="variance">Its variance.</param>
internal sealed class WideCounts(Sampler<long> usual, MassRatio ratio, long mode, double variance) : Sampler<long>
{
    /// <summary>Keeps the table near 100,000 entries, which stay in the processor's cache.</summary>
    private const double LargestSD = 1e4;

    [MethodImpl(Jit.Hot)]
    public override long Next(RandomSource source) => usual.Next(source);

    public override void Fill(RandomSource source, long[] buffer, int offset, int count) =>
        usual.Fill(source, buffer, offset, count);

    public override Sampler? ForSplitFill()
    {
        // A very skewed distribution's tail is far longer than its SD suggests.
        double tailLength = 1 / (1 - ratio.Limit);
        bool fitsInTable = variance is > 0 and <= LargestSD * LargestSD && tailLength <= LargestSD;
        return fitsInTable ? new CountTable(ratio, mode) : usual.ForSplitFill();
    }
}
