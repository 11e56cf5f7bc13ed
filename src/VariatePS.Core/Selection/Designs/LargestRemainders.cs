using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Selection;

/// <summary>
/// Divides a whole number in proportion to shares (Hamilton's method): each gets its quota rounded down, and what is
/// left goes to the largest remainders, ties at random. It works in decimals, where ties are exact.
/// </summary>
internal static class LargestRemainders
{
    /// <param name="source">Breaks ties.</param>
    /// <param name="total">The number to divide.</param>
    /// <param name="shares">Checked by <see cref="Guard.Weights"/>.</param>
    public static long[] Apportion(RandomSource source, long total, double[] shares)
    {
        // A power of ten brings any shares into the range of decimals, and keeps the digits that were written.
        double scale = Math.Pow(10, Math.Ceiling(Math.Log10(shares.Max())) - 1);
        double divisor = Math.Max(scale, double.Epsilon);
        return Apportion(source, total, Array.ConvertAll(shares, share => (decimal)(share / divisor)));
    }

    private static long[] Apportion(RandomSource source, long total, decimal[] shares)
    {
        long[] sizes = new long[shares.Length];
        if (total == 0)
        {
            return sizes;
        }

        decimal sum = shares.Sum();
        decimal[] remainders = new decimal[shares.Length];
        for (int i = 0; i < shares.Length; i++)
        {
            decimal scaledQuota = total * shares[i];
            remainders[i] = scaledQuota % sum;
            sizes[i] = (long)Math.Round((scaledQuota - remainders[i]) / sum);
        }

        foreach (int winner in Largest(source, remainders, (int)(total - sizes.Sum())))
        {
            sizes[winner]++;
        }

        return sizes;
    }

    private static List<int> Largest(RandomSource source, decimal[] remainders, int count)
    {
        if (count == 0)
        {
            return [];
        }

        decimal[] ascending = [.. remainders];
        Array.Sort(ascending);
        decimal lowestWinner = ascending[ascending.Length - count];
        IEnumerable<int> all = Enumerable.Range(0, remainders.Length);
        List<int> winners = [.. all.Where(i => remainders[i] > lowestWinner)];
        int[] tied = [.. all.Where(i => remainders[i] == lowestWinner)];

        int places = count - winners.Count;
        winners.AddRange(places == tied.Length
            ? tied
            : DistinctIndexes.Pick(source, tied.Length, places).Select(index => tied[index]));
        return winners;
    }
}
