namespace VariatePS;

/// <summary>Picks the gamma algorithm for an engine and a shape.</summary>
internal static class GammaSampler
{
    /// <summary>For a shape and a scale of 0 or more. With either at 0 the draw is 0 and uses no random numbers, as in R.</summary>
    public static Sampler<double> Create(RandomEngine engine, double shape, double scale) =>
        shape == 0 || scale == 0 ? new FormulaSampler<double>(_ => 0)
        : engine == RandomEngine.R ? (shape < 1 ? new AhrensDieterSmallGamma(shape, scale) : new AhrensDieterGamma(shape, scale))
        : shape == 1 ? new ExponentialZiggurat(scale)
        : shape < 1 ? new ShortcutSampler<BoostedGamma>(new(shape, scale))
        : new ShortcutSampler<MarsagliaTsangGamma>(new(shape, scale));
}
