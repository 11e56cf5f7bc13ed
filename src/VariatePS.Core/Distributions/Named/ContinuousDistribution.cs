using VariatePS.Samplers;

namespace VariatePS.Distributions;

/// <summary>A distribution with a density, whose draws are doubles.</summary>
internal abstract class ContinuousDistribution : NamedDistribution
{
    public sealed override bool IsDiscrete => false;

    private protected sealed override Sampler CreateSampler(RandomEngine engine, DrawMethod method) => method switch
    {
        // A constant uses no random numbers, as in R.
        _ when Min == Max => new FormulaSampler<double>(_ => Min),
        DrawMethod.Default => DefaultSampler(engine),
        DrawMethod.Inversion => InversionSampler(),
        _ => TeachingSampler(engine, method) ?? throw Unsupported(method),
    };

    private protected virtual Sampler<double> DefaultSampler(RandomEngine engine) => InversionSampler();

    private protected virtual Sampler<double> InversionSampler() =>
        new FormulaSampler<double>(source => Quantile(source.NextUniform()));

    /// <summary>The sampler for any other method, or null if the distribution lacks it.</summary>
    private protected virtual Sampler<double>? TeachingSampler(RandomEngine engine, DrawMethod method) => null;
}
