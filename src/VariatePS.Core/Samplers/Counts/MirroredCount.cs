using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Samplers;

/// <summary>A total less another sampler's count, as successes are the trials less the failures.</summary>
internal sealed class MirroredCount(long total, Sampler<long> other) : Sampler<long>
{
    [MethodImpl(Jit.Hot)]
    public override long Next(RandomSource source) => total - other.Next(source);

    public override Sampler? ForSplitFill() =>
        other.ForSplitFill() is Sampler<long> split ? new MirroredCount(total, split) : null;
}
