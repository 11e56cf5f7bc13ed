namespace VariatePS;

/// <summary>A law on the whole numbers, whose draws are counts.</summary>
internal abstract class CountDistribution : UnivariateDistribution
{
    public sealed override bool IsDiscrete => true;

    internal sealed override bool IsCount => true;

    private protected sealed override Sampler CreateSampler(RandomEngine engine, DrawMethod method) => method switch
    {
        DrawMethod.Default => DefaultSampler(engine),
        DrawMethod.Inversion => InversionSampler(),
        _ => TeachingSampler(engine, method) ?? throw Unsupported(method),
    };

    private protected virtual Sampler<long> DefaultSampler(RandomEngine engine) => InversionSampler();

    private protected virtual Sampler<long> InversionSampler() => new FormulaSampler<long>(source => (long)Quantile(source.NextUniform()));

    /// <summary>The sampler for any other method, or null if the law lacks it.</summary>
    private protected virtual Sampler<long>? TeachingSampler(RandomEngine engine, DrawMethod method) => null;
}
