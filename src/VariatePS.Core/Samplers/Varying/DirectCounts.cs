using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Samplers;

/// <summary>
/// From Lambda. Poisson counts add, so Fast splits a moderate mean into a round one, whose table is made once and
/// kept, and a small rest, which nearly always adds nothing.
/// </summary>
internal sealed class DirectPoisson(double largestMean) : DirectDraw<long>
{
    // Round means are eighths up to FineReach, and whole numbers from there. All the tables together take about 2 MB.
    private const int FineSteps = 8;
    private const int FineReach = 64;
    private const int FineTables = FineSteps * FineReach;

    /// <summary>Threads that race store equal tables.</summary>
    private static readonly CountTable?[] Tables = new CountTable?[FineTables + (int)CountTable.LargestVariance];

    [MethodImpl(Jit.Hot)]
    public override bool Takes(double[] values) => values[0] >= 0 && values[0] <= largestMean;

    [MethodImpl(Jit.Hot)]
    public override long Next(RandomSource source, double[] values)
    {
        double mean = values[0];
        if (source.Engine == RandomEngine.R || mean >= CountTable.LargestVariance)
        {
            return PoissonSampler.DrawOnce(source, mean);
        }

        int steps = (int)(mean * FineSteps);
        (int slot, double round) = steps < FineTables
            ? (steps, (double)steps / FineSteps)
            : (FineTables + (int)mean, Math.Floor(mean));
        long count = steps == 0 ? 0 : (Tables[slot] ?? NewTable(slot, round)).Next(source);

        // The chance of 0 is exp(-rest), which is at least 1 - rest.
        double rest = mean - round;
        double uniform = source.NextUniform();
        return uniform <= 1 - rest ? count : count + Invert(uniform, rest);
    }

    [MethodImpl(Jit.Rare)]
    private static CountTable NewTable(int slot, double mean) =>
        Tables[slot] = new(MassRatio.Poisson(mean), (long)mean);

    [MethodImpl(Jit.Rare)]
    private static long Invert(double uniform, double mean)
    {
        long count = 0;
        for (double mass = Math.Exp(-mean); uniform > mass && mass > SequentialSearch.NegligibleMass;)
        {
            uniform -= mass;
            count++;
            mass *= mean / count;
        }

        return count;
    }
}

/// <summary>From Size and Prob, where the rarer outcome is rare enough for every engine to search from 0.</summary>
internal sealed class DirectBinomial : DirectDraw<long>
{
    [MethodImpl(Jit.Inline)]
    public static long Search(RandomSource source, long size, double prob)
    {
        double rarer = Math.Min(prob, 1 - prob);
        double massAtZero = Math.Exp(size * Elementary.Log1p(-rarer));
        long count = SequentialSearch.Draw(source, MassRatio.Binomial(size, rarer), massAtZero);
        return prob > 0.5 ? size - count : count;
    }

    [MethodImpl(Jit.Hot)]
    public override bool Takes(double[] values)
    {
        (double size, double prob) = (values[0], values[1]);
        return size is >= 1 and < int.MaxValue
            && prob is > 0 and < 1
            && size * Math.Min(prob, 1 - prob) < TriangleParallelogramBinomial.LeastMean;
    }

    [MethodImpl(Jit.Hot)]
    public override long Next(RandomSource source, double[] values) => Search(source, (long)values[0], values[1]);
}

/// <summary>From Prob.</summary>
internal sealed class DirectBernoulli : DirectDraw<long>
{
    [MethodImpl(Jit.Hot)]
    public override bool Takes(double[] values) => values[0] is > 0 and < 1;

    [MethodImpl(Jit.Hot)]
    public override long Next(RandomSource source, double[] values)
    {
        if (source.Engine == RandomEngine.R)
        {
            return DirectBinomial.Search(source, 1, values[0]);
        }

        return source.NextUniform() < values[0] ? 1 : 0;
    }
}
