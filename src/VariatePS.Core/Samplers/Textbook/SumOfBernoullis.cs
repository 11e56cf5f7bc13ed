using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Samplers;

/// <summary>The binomial by its definition: each trial succeeds when a uniform is below the probability.</summary>
internal sealed class SumOfBernoullis(long size, double prob) : Sampler<long>
{
    public override long Next(RandomSource source)
    {
        long successes = 0;
        for (long trial = 0; trial < size; trial++)
        {
            successes += source.NextUniform() < prob ? 1 : 0;
            LongWork.Tick(trial);
        }

        return successes;
    }
}
