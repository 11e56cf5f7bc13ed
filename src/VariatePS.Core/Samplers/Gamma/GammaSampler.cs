using VariatePS.Engines;

namespace VariatePS.Samplers;

/// <summary>Picks the gamma algorithm for an engine and a shape.</summary>
internal static class GammaSampler
{
    /// <summary>Below this shape a draw at scale 1 can underflow, so ratios must be taken in logarithms.</summary>
    public const double SmallestSafeShape = 0.1;

    /// <summary>With a shape or a scale of 0 the draw is 0 and uses no random numbers, as in R.</summary>
    public static Sampler<double> Create(RandomEngine engine, double shape, double scale)
    {
        if (shape == 0 || scale == 0)
        {
            return new FormulaSampler<double>(_ => 0);
        }

        if (engine == RandomEngine.R)
        {
            return shape < 1 ? new AhrensDieterSmallGamma(shape, scale) : new AhrensDieterGamma(shape, scale);
        }

        return shape switch
        {
            < 1 => new ShortcutSampler<BoostedGamma>(new(shape, scale)),
            1 => new ExponentialZiggurat(scale),
            _ => new ShortcutSampler<MarsagliaTsangGamma>(new(shape, scale)),
        };
    }

    /// <summary>The logarithm of a draw at scale 1, for a shape above 0.</summary>
    public static Func<RandomSource, double> CreateLog(RandomEngine engine, double shape)
    {
        if (shape < 1)
        {
            return engine == RandomEngine.R
                ? new AhrensDieterSmallGamma(shape, 1).NextLog
                : new BoostedGamma(shape, 1).NextLog;
        }

        Sampler<double> gamma = Create(engine, shape, 1);
        return source => Math.Log(gamma.Next(source));
    }
}
