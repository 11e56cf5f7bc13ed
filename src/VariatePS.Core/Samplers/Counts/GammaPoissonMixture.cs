using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Samplers;

/// <summary>A Poisson count whose mean is a gamma draw, which makes it negative binomial (Devroye 1986, X).</summary>
internal sealed class GammaPoissonMixture(Sampler<double> gamma) : Sampler<long>
{
    [MethodImpl(Jit.Hot)]
    public override long Next(RandomSource source) => PoissonSampler.DrawOnce(source, gamma.Next(source));

    public override Sampler? ForSplitFill() => gamma.ForSplitFill() is null ? null : this;
}
