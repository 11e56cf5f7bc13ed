using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Samplers;

/// <summary>Beta and F from two gamma draws x and y: x / (x + y), and x / y with each scaled to a mean of 1.</summary>
internal static class GammaRatio
{
    /// <summary>For the Fast and Secure engines.</summary>
    public static Sampler<double> Beta(double a, double b)
    {
        if (Math.Min(a, b) >= GammaSampler.SmallestSafeShape)
        {
            return Fast(a, 1, b, 1, topWeight: 1);
        }

        Func<RandomSource, double> logX = GammaSampler.CreateLog(RandomEngine.Fast, a);
        Func<RandomSource, double> logY = GammaSampler.CreateLog(RandomEngine.Fast, b);
        return FromLogs(logX, logY, Elementary.Logistic);
    }

    /// <summary>By half the degrees of freedom. An infinite shape's draw is 1, and uses no random numbers.</summary>
    public static Sampler<double> F(RandomEngine engine, double a, double b)
    {
        if (Math.Min(a, b) < GammaSampler.SmallestSafeShape)
        {
            return FromLogs(LogMeanOne(engine, a), LogMeanOne(engine, b), Math.Exp);
        }

        return engine == RandomEngine.R || double.IsInfinity(Math.Max(a, b))
            ? new Quotient(MeanOne(engine, a), MeanOne(engine, b))
            : Fast(a, 1 / a, b, 1 / b, topWeight: 0);
    }

    /// <summary>The logarithm of a gamma draw over its shape.</summary>
    public static Func<RandomSource, double> LogMeanOne(RandomEngine engine, double shape)
    {
        if (double.IsInfinity(shape))
        {
            return _ => 0;
        }

        Func<RandomSource, double> logGamma = GammaSampler.CreateLog(engine, shape);
        double logShape = Math.Log(shape);
        return source => logGamma(source) - logShape;
    }

    private static Sampler<double> MeanOne(RandomEngine engine, double shape) =>
        double.IsInfinity(shape) ? new FormulaSampler<double>(_ => 1) : GammaSampler.Create(engine, shape, 1 / shape);

    private static FormulaSampler<double> FromLogs(
        Func<RandomSource, double> top, Func<RandomSource, double> bottom, Func<double, double> ofLogRatio) =>
        new(source => ofLogRatio(top(source) - bottom(source)), isPure: true);

    private static Sampler<double> Fast(double a, double aScale, double b, double bScale, double topWeight)
    {
        return a < 1 ? Over(new BoostedGamma(a, aScale)) : Over(new MarsagliaTsangGamma(a, aScale));

        Sampler<double> Over<TTop>(TTop top)
            where TTop : struct, IShortcut => b < 1
                ? new ShortcutSampler<Pair<TTop, BoostedGamma>>(new(top, new(b, bScale), topWeight))
                : new ShortcutSampler<Pair<TTop, MarsagliaTsangGamma>>(new(top, new(b, bScale), topWeight));
    }

    /// <summary>x / (topWeight x + y).</summary>
    private struct Pair<TTop, TBottom>(TTop top, TBottom bottom, double topWeight) : IShortcut
        where TTop : struct, IShortcut
        where TBottom : struct, IShortcut
    {
        public int Words => top.Words + bottom.Words;

        [MethodImpl(Jit.Inline)]
        public double Next(RandomSource source) => Ratio(top.Next(source), bottom.Next(source));

        [MethodImpl(Jit.Inline)]
        public unsafe bool TryFirst(ulong* words, double* normalEdges, out double value)
        {
            if (!top.TryFirst(words, normalEdges, out value)
                || !bottom.TryFirst(words + top.Words, normalEdges, out double y))
            {
                return false;
            }

            value = Ratio(value, y);
            return true;
        }

        [MethodImpl(Jit.Inline)]
        private readonly double Ratio(double x, double y) => x / ((topWeight * x) + y);
    }

    private sealed class Quotient(Sampler<double> top, Sampler<double> bottom) : PureSampler<double>
    {
        [MethodImpl(Jit.Hot)]
        public override double Next(RandomSource source) => top.Next(source) / bottom.Next(source);
    }
}
