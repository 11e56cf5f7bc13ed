using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Samplers;

/// <summary>Counts the exponential gaps, at a given rate, that end within one unit of time.</summary>
internal sealed class PoissonProcess(double rate) : Sampler<long>
{
    public override long Next(RandomSource source)
    {
        long count = 0;
        for (double time = Gap(source); time <= 1; time += Gap(source))
        {
            LongWork.Tick(count++);
        }

        return count;
    }

    private double Gap(RandomSource source) => -Math.Log(source.NextUniform()) / rate;
}
