namespace VariatePS.Samplers;

/// <summary>Picks the normal algorithm for an engine.</summary>
internal static class NormalSampler
{
    public static Sampler<double> Create(RandomEngine engine, double mean = 0, double sd = 1) =>
        engine == RandomEngine.R ? new NormalInversion(mean, sd) : new NormalZiggurat(mean, sd);
}
