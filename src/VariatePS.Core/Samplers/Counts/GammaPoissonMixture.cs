using System.Runtime.CompilerServices;

namespace VariatePS;

/// <summary>A Poisson count whose mean is itself a gamma draw, which makes it negative binomial (Devroye 1986, chapter X).</summary>
internal sealed class GammaPoissonMixture(Sampler<double> gamma) : Sampler<long>
{
    [MethodImpl(Jit.Hot)]
    public override long Next(RandomSource source) => PoissonSampler.DrawOnce(source, gamma.Next(source));
}
