using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS.Selection;

/// <summary>
/// Shares a sample among groups by their sizes. Each quota is rounded down or up at random, so that the total is exact
/// and each group's mean is its quota. Rounding up the largest remainders would leave some groups no chance.
/// </summary>
internal static class RandomRounding
{
    /// <summary>Those whose quota is below their least get that, and the others divide the rest.</summary>
    /// <param name="source">Nothing is drawn if all quotas are whole.</param>
    /// <param name="total">The number to divide: at least the sum of <paramref name="least"/>.</param>
    /// <param name="sizes">The sizes of the groups.</param>
    /// <param name="least">The least that each may get.</param>
    public static long[] Apportion(RandomSource source, long total, long[] sizes, long[] least)
    {
        long[] shares = [.. sizes];
        long[] raised = new long[sizes.Length];

        // Raising some lowers the quotas of the others, which may then fall short in turn.
        long before;
        do
        {
            before = total;
            decimal sum = shares.Sum();
            for (int i = 0; i < shares.Length; i++)
            {
                if (shares[i] > 0 && (decimal)before * shares[i] < least[i] * sum)
                {
                    shares[i] = 0;
                    raised[i] = least[i];
                    total -= least[i];
                }
            }

            LongWork.Checkpoint();
        }
        while (total < before);

        return total == 0 ? raised : [.. Round(source, total, shares).Select((size, i) => size + raised[i])];
    }

    private static long[] Round(RandomSource source, long total, long[] shares)
    {
        long sum = shares.Sum();
        long[] sizes = new long[shares.Length];
        List<(int Group, long Remainder)> fractions = [];
        for (int i = 0; i < shares.Length; i++)
        {
            decimal scaledQuota = (decimal)total * shares[i];
            long remainder = (long)(scaledQuota % sum);
            sizes[i] = (long)((scaledQuota - remainder) / sum);
            if (remainder > 0)
            {
                fractions.Add((i, remainder));
            }
        }

        long[] remainders = [.. fractions.Select(fraction => fraction.Remainder)];
        foreach (long winner in RoundedUp(source, remainders, sum, total - sizes.Sum()))
        {
            sizes[fractions[(int)winner].Group]++;
        }

        return sizes;
    }

    /// <summary>Picks count of the remainders, each with a chance of itself over the denominator.</summary>
    private static IEnumerable<long> RoundedUp(RandomSource source, long[] remainders, long denominator, long count)
    {
        if (Array.TrueForAll(remainders, remainder => remainder == remainders[0]))
        {
            return DistinctIndexes.Pick(source, remainders.Length, count);
        }

        // A systematic sample in shuffled order, so that neighbours in the input do not always take turns.
        long[] order = DistinctIndexes.Pick(source, remainders.Length, remainders.Length);
        long toNextPoint;
        lock (source)
        {
            toNextPoint = UniformIndex.Below(source, denominator);
        }

        List<long> winners = [];
        foreach (long index in order)
        {
            toNextPoint -= remainders[index];
            if (toNextPoint < 0)
            {
                winners.Add(index);
                toNextPoint += denominator;
            }
        }

        return winners;
    }
}
