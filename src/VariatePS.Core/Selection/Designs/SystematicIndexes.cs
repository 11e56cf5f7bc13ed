using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS.Selection;

/// <summary>
/// Madow (1949): the items lie end to end, each as long as its chance of being picked, and the sample is those under
/// the points u, u + 1, u + 2... for one uniform u. Indexes count from 0, and rise.
/// </summary>
internal static class SystematicIndexes
{
    /// <summary>R's uniforms have 32 bits, too few to give each of more starts than this the same chance.</summary>
    private const long MostStartsFromUniform = 1 << 20;

    /// <summary>With equal chances the points are (start + i * population) / count, in whole numbers.</summary>
    public static IEnumerable<long> Pick(RandomSource source, long population, long count, SampleLog? log)
    {
        long start = Start(source, population);
        log?.EvenSteps((double)start / count, (double)population / count);
        long index = Math.DivRem(start, count, out long remainder);
        long step = Math.DivRem(population, count, out long stepRemainder);
        yield return index;
        for (long i = 1; i < count; i++)
        {
            bool carries = remainder >= count - stepRemainder;
            remainder += carries ? stepRemainder - count : stepRemainder;
            index += carries ? step + 1 : step;
            yield return index;
        }
    }

    /// <param name="source">Gives the start.</param>
    /// <param name="weights">Checked by <see cref="Guard.Weights"/>.</param>
    /// <param name="count">At most the number of weights above 0.</param>
    /// <param name="log">Is told the start and the interval.</param>
    public static long[] Pick(RandomSource source, double[] weights, int count, SampleLog? log)
    {
        double[] chances = Chances(weights, count);
        double start;
        lock (source)
        {
            start = source.NextUniform();
        }

        if (log is not null)
        {
            int certain = chances.Count(chance => chance == 1);
            double interval = weights.Where((_, i) => chances[i] < 1).Sum() / (count - certain);
            log.WeightedSteps(start * interval, interval, certain);
        }

        return Walk(chances, count, start);
    }

    /// <summary>Each item's chance of being in the sample: in proportion to its weight, but at most 1.</summary>
    [MethodImpl(Jit.Hot)]
    public static double[] Chances(double[] weights, int count)
    {
        double[] chances = new double[weights.Length];
        double[] open = [.. weights];

        // Items that are certain leave, and the others share the remaining picks, which may make more of them certain.
        int picksLeft = count;
        int before;
        do
        {
            before = picksLeft;
            double[] shares = Shares.Of(open);
            for (int i = 0; i < open.Length; i++)
            {
                if (open[i] == 0)
                {
                    continue;
                }

                chances[i] = Math.Min(before * shares[i], 1);
                if (chances[i] == 1)
                {
                    open[i] = 0;
                    picksLeft--;
                }
            }

            LongWork.Checkpoint();
        }
        while (picksLeft < before);

        return chances;
    }

    /// <summary>The items that are certain, and those under the points. There are exactly as many as asked.</summary>
    [MethodImpl(Jit.Hot)]
    public static long[] Walk(double[] chances, int count, double start)
    {
        int points = count - chances.Count(chance => chance == 1);
        int candidates = chances.Count(chance => chance is > 0 and < 1);
        List<long> picks = new(count);
        double toNextPoint = start;
        for (int i = 0; i < chances.Length; i++)
        {
            if (chances[i] == 1)
            {
                picks.Add(i);
            }
            else if (chances[i] > 0 && points > 0)
            {
                // Rounding may leave the last point just beyond the last item.
                toNextPoint -= chances[i];
                if (toNextPoint < 0 || candidates == points)
                {
                    picks.Add(i);
                    points--;
                    toNextPoint++;
                }

                candidates--;
            }

            LongWork.Tick(i, chances.Length);
        }

        return [.. picks];
    }

    private static long Start(RandomSource source, long population)
    {
        lock (source)
        {
            return source.Engine == RandomEngine.R && population <= MostStartsFromUniform
                ? (long)(source.NextUniform() * population)
                : UniformIndex.Below(source, population);
        }
    }
}
