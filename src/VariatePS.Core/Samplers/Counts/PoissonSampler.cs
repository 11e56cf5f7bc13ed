using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Samplers;

/// <summary>Picks the Poisson algorithm for an engine and a mean. A mean of 0 draws nothing, as in R.</summary>
internal static class PoissonSampler
{
    private static readonly LogMass LogPoisson = SaddlePoint.LogPoisson;

    public static Sampler<long> Create(RandomEngine engine, double mean)
    {
        if (mean == 0)
        {
            return new FormulaSampler<long>(_ => 0);
        }

        MassRatio ratio = MassRatio.Poisson(mean);
        if (engine == RandomEngine.R)
        {
            return mean < AhrensDieterPoisson.LeastMean
                ? new SequentialSearch(ratio, Math.Exp(-mean))
                : new AhrensDieterPoisson(mean);
        }

        return mean <= CountTable.LargestVariance
            ? new CountTable(ratio, (long)mean)
            : new WideCounts(new TransformedRejection(mean, mean, long.MaxValue, LogPoisson), ratio, (long)mean, mean);
    }

    /// <summary>For a mean that is used once, and so cannot pay for a table.</summary>
    [MethodImpl(Jit.Hot)]
    public static long DrawOnce(RandomSource source, double mean)
    {
        bool likeR = source.Engine == RandomEngine.R;
        if (mean < (likeR ? AhrensDieterPoisson.LeastMean : TransformedRejection.LeastVariance))
        {
            return mean == 0 ? 0 : SequentialSearch.Draw(source, MassRatio.Poisson(mean), Math.Exp(-mean));
        }

        return likeR
            ? AhrensDieterPoisson.Draw(source, mean)
            : new TransformedRejection.Hat(mean, mean).Draw(source, long.MaxValue, LogPoisson);
    }
}
