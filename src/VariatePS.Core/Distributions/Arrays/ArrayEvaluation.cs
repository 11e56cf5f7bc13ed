using System.Runtime.CompilerServices;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Distributions;

/// <summary>
/// A distribution's functions at every number of an array, on all cores if the distribution can be shared.
/// </summary>
internal static class ArrayEvaluation
{
    // Values for one core at a time: a few milliseconds' worth, for any function and for the quick ones.
    private const int Range = 1 << 11;
    private const int QuickRange = 1 << 16;

    private delegate void RangeWork(double[] results, int start, int end);

    public static double[] Densities(UnivariateDistribution distribution, double[] x) =>
        Map(distribution, x, distribution.Density);

    public static double[] Tails(UnivariateDistribution distribution, double[] x, bool upper) =>
        Map(distribution, x, at => distribution.Tail(at, upper));

    /// <summary>
    /// They equal the single quantiles, or agree to rounding where a <see cref="QuantileCurve"/> gives them.
    /// </summary>
    public static double[] Quantiles(UnivariateDistribution distribution, double[] p, bool upper)
    {
        if (distribution is NormalDistribution { SD: > 0 } normal)
        {
            return Run(p.Length, QuickRange, (x, start, end) => NormalQuantiles(normal, p, upper, x, start, end));
        }

        if (distribution is { HasSlowQuantile: true, IsShareable: true } && p.Length >= QuantileCurve.FewestValues)
        {
            QuantileCurve curve = new(distribution, p, upper);
            return Run(p.Length, Range, (x, start, end) => curve.Fill(p, x, start, end));
        }

        return Map(distribution, p, at => distribution.InverseTail(at, upper));
    }

    /// <summary>Quantiles of counts in the type that draws have, or as they are if one is infinite.</summary>
    [MethodImpl(Jit.Hot)]
    public static Array AsCounts(double[] quantiles)
    {
        long[] counts = BulkArray.New<long>(quantiles.Length);
        for (int i = 0; i < counts.Length; i++)
        {
            if (!(Math.Abs(quantiles[i]) < long.MaxValue))
            {
                return quantiles;
            }

            counts[i] = (long)quantiles[i];
        }

        return counts;
    }

    private static double[] Map(UnivariateDistribution distribution, double[] arguments, Func<double, double> function)
    {
        if (distribution.IsShareable)
        {
            return Run(arguments.Length, Range, (y, start, end) => Apply(function, arguments, y, start, end));
        }

        double[] all = new double[arguments.Length];
        for (int i = 0; i < all.Length; i++)
        {
            all[i] = function(arguments[i]);
            LongWork.Checkpoint((double)i / all.Length);
        }

        return all;
    }

    private static double[] Run(int length, int rangeLength, RangeWork work)
    {
        double[] results = BulkArray.New<double>(length);
        Cores.ForRanges(length, rangeLength, (offset, count) => work(results, offset, offset + count));
        return results;
    }

    [MethodImpl(Jit.Hot)]
    private static void Apply(Func<double, double> function, double[] arguments, double[] results, int start, int end)
    {
        for (int i = start; i < end; i++)
        {
            results[i] = function(arguments[i]);
        }
    }

    /// <summary>The normal's formula is so quick that the calls around it would take most of the time.</summary>
    [MethodImpl(Jit.Hot)]
    private static void NormalQuantiles(
        NormalDistribution normal, double[] p, bool upper, double[] x, int start, int end)
    {
        double mean = normal.Mean;
        double scale = upper ? -normal.SD : normal.SD;
        for (int i = start; i < end; i++)
        {
            bool isInside = p[i] is > 0 and < 1;
            x[i] = isInside ? mean + (scale * StandardNormal.Quantile(p[i])) : normal.InverseTail(p[i], upper);
        }
    }
}
