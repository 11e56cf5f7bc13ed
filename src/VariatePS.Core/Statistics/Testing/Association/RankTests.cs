using System.Runtime.CompilerServices;
using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS.Statistics;

/// <summary>
/// Spearman's and Kruskal and Wallis's (1952) tests, with R's approximate p-values. Those are too small for short
/// samples and for columns that are nearly all one value, so there the verdict checks them by shuffling.
/// </summary>
internal static class RankTests
{
    /// <summary>An approximation holds once this many rows are expected to be unusual in both columns.</summary>
    private const double AmpleOverlap = 100;

    /// <summary>Or this many unusual values in the smallest group.</summary>
    private const double AmpleInGroup = 20;

    /// <summary>More values take too long to shuffle.</summary>
    private const int MostShuffled = 100_000;

    private const int StepsPerSwap = 8;

    /// <summary>The statistic is the rank correlation. Its p-value is from t, as with R's exact = FALSE.</summary>
    public static Evidence Spearman(double[] first, double[] second)
    {
        (double[] x, double[] y) = (Ranks.Centered(first), Ranks.Centered(second));
        double rho = Correlations.Pearson(x, y);
        double t = Math.Abs(rho) * Math.Sqrt((x.Length - 2) / Math.Max(0, 1 - (rho * rho)));
        TestOutcome test = new(TestName.Spearman, rho, 2 * TDistribution.Family.Of(x.Length - 2).Tail(t, upper: true));
        return new(test, () => CheckSpearman(test, x, y));
    }

    /// <param name="values">The numbers.</param>
    /// <param name="groups">The group of each.</param>
    /// <param name="sizes">How many each group has.</param>
    public static Evidence KruskalWallis(double[] values, int[] groups, long[] sizes)
    {
        double[] ranks = Ranks.Centered(values);
        double variance = ranks.Sum(rank => rank * rank) / (ranks.Length - 1);
        double[] sums = new double[sizes.Length];

        // The ranks are given less a shift, and any that are not given equal it.
        double Statistic(double[] shifted, double shift, int[] groupOf)
        {
            Array.Clear(sums, 0, sums.Length);
            for (int i = 0; i < shifted.Length; i++)
            {
                sums[groupOf[i]] += shifted[i];
            }

            return sums.Zip(sizes, (sum, size) => Math.Pow(sum + (size * shift), 2) / size).Sum() / variance;
        }

        TestOutcome test = ChiSquare.Outcome(Statistic(ranks, 0, groups), sizes.Length - 1, TestName.KruskalWallis);
        return new(test, () =>
        {
            (double median, double[] unusual) = AboutMedian(ranks);
            return (double)unusual.Length * sizes.Min() / ranks.Length >= AmpleInGroup || unusual.Length > MostShuffled
                ? test.PValue
                : Shuffle(test.Statistic, [.. groups], unusual.Length, mixed => Statistic(unusual, median, mixed));
        });
    }

    /// <summary>The other column's ranks add up to 0, so a shift leaves the sum of products as it is.</summary>
    private static PValueEstimate CheckSpearman(TestOutcome test, double[] x, double[] y)
    {
        (double[] inX, double[] inY) = (AboutMedian(x).Unusual, AboutMedian(y).Unusual);
        (double[] unusual, double[] other) = inX.Length <= inY.Length ? (inX, y) : (inY, x);
        if ((double)inX.Length * inY.Length / x.Length >= AmpleOverlap || unusual.Length > MostShuffled)
        {
            return test.PValue;
        }

        double observed = SizeOfProducts(x, y);
        return Shuffle(observed, other, unusual.Length, mixed => SizeOfProducts(unusual, mixed));
    }

    /// <summary>The median, and how far from it each other rank lies. Only those need to be shuffled.</summary>
    private static (double Median, double[] Unusual) AboutMedian(double[] ranks)
    {
        double median = Sorting.SortedCopy(ranks)[ranks.Length / 2];
        return (median, [.. ranks.Where(rank => rank != median).Select(rank => rank - median)]);
    }

    [MethodImpl(Jit.Hot)]
    private static double SizeOfProducts(double[] few, double[] others)
    {
        double sum = 0;
        for (int i = 0; i < few.Length; i++)
        {
            sum += few[i] * others[i];
        }

        return Math.Abs(sum);
    }

    /// <summary>The permutation p-value of a statistic that reads only the first so many items.</summary>
    private static PValueEstimate Shuffle<T>(double observed, T[] items, int read, Func<T[], double> statistic) =>
        SimulatedPValue.Of(observed, SimulatedPValue.TrialsFor((double)StepsPerSwap * read), source =>
        {
            for (int i = 0; i < read; i++)
            {
                UniformIndex.SwapIn(source, items, i);
            }

            return statistic(items);
        });
}
