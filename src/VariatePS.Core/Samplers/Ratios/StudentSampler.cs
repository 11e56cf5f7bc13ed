using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Samplers;

/// <summary>Student's t by its definition: a normal over the root of a chi-square per degree of freedom.</summary>
internal static class StudentSampler
{
    /// <summary>The normal is drawn first, as in R.</summary>
    public static Sampler<double> Create(RandomEngine engine, double df)
    {
        double shape = df / 2;
        if (shape < GammaSampler.SmallestSafeShape)
        {
            Sampler<double> normal = NormalSampler.Create(engine);
            Func<RandomSource, double> logPrecision = GammaRatio.LogMeanOne(engine, shape);
            return new FormulaSampler<double>(
                source => Stretch(normal.Next(source), logPrecision(source)), isPure: true);
        }

        if (double.IsInfinity(df))
        {
            return NormalSampler.Create(engine);
        }

        if (engine == RandomEngine.R)
        {
            return new ForR(GammaSampler.Create(engine, shape, 1 / shape));
        }

        return shape < 1
            ? new ShortcutSampler<Fast<BoostedGamma>>(new(new BoostedGamma(shape, 1 / shape)))
            : new ShortcutSampler<Fast<MarsagliaTsangGamma>>(new(new MarsagliaTsangGamma(shape, 1 / shape)));
    }

    /// <summary>As it is taught: first a chi-square y, and then a normal with variance df / y.</summary>
    public static Sampler<double> Mixture(RandomEngine engine, double df)
    {
        Sampler<double> normal = NormalSampler.Create(engine);
        Func<RandomSource, double> logPrecision = GammaRatio.LogMeanOne(engine, df / 2);
        return new FormulaSampler<double>(source =>
        {
            double drawnFirst = logPrecision(source);
            return Stretch(normal.Next(source), drawnFirst);
        });
    }

    private static double Stretch(double z, double logPrecision) =>
        Math.Sign(z) * Elementary.TimesExp(Math.Abs(z), -0.5 * logPrecision);

    private struct Fast<TGamma>(TGamma precision) : IShortcut
        where TGamma : struct, IShortcut
    {
        public int Words => 1 + precision.Words;

        [MethodImpl(Jit.Inline)]
        public double Next(RandomSource source) =>
            NormalZiggurat.Standard(source) / Math.Sqrt(precision.Next(source));

        [MethodImpl(Jit.Inline)]
        public unsafe bool TryFirst(ulong* words, double* normalEdges, out double value)
        {
            if (!NormalZiggurat.TryInside(words[0], normalEdges, out value)
                || !precision.TryFirst(words + 1, normalEdges, out double drawn))
            {
                return false;
            }

            value /= Math.Sqrt(drawn);
            return true;
        }
    }

    private sealed class ForR(Sampler<double> precision) : Sampler<double>
    {
        [MethodImpl(Jit.Hot)]
        public override double Next(RandomSource source) =>
            NormalInversion.Standard(source) / Math.Sqrt(precision.Next(source));
    }
}
