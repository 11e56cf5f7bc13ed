using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Statistics;

/// <summary>
/// The serial test (Knuth, volume 2, 3.3.2) for any values: chi-square on a grid of non-overlapping adjacent pairs.
/// The classes are cut at the sample's own quantiles, and equal values always share a class.
/// </summary>
internal static class SerialPairs
{
    /// <summary>Enough for a grid of two by two.</summary>
    public const int LeastValues = 2 * 4 * ChiSquare.LeastExpected;

    private const int MostClasses = 32;

    /// <summary>The top of each class but the last, ascending. Empty if the data cannot fill two classes.</summary>
    public static double[] Cuts(double[] sorted)
    {
        int n = sorted.Length;
        double classes = Math.Min(MostClasses, Math.Sqrt(n / 2 / (double)ChiSquare.LeastExpected));
        int least = (int)(n / Math.Max(1, classes));
        List<double> cuts = [];
        for (int taken = 0; n - taken >= 2L * least;)
        {
            double top = sorted[taken + least - 1];
            taken = Sorted.CountAtMost(sorted, top);
            if (n - taken >= least)
            {
                cuts.Add(top);
            }
        }

        return [.. cuts];
    }

    /// <summary>Both places in a pair share one estimate of the shares, so k classes leave k (k - 1) degrees.</summary>
    public static Evidence Test(double[] values, double[] cuts)
    {
        int classes = cuts.Length + 1;
        (long[] grid, long[] totals) = CountPairs(values, cuts);
        double pairs = values.Length / 2;
        double[] expected = [.. totals.SelectMany(first => totals.Select(second => first * second / (4 * pairs)))];
        double statistic = ChiSquare.Statistic(grid, expected);
        TestOutcome test = ChiSquare.Outcome(statistic, classes * (classes - 1), TestName.SerialPairs);
        return new(test, () => PearsonTail.FromCurve(test, expected) ?? Simulate(statistic, totals, expected));
    }

    [MethodImpl(Jit.Hot)]
    private static (long[] Grid, long[] Totals) CountPairs(double[] values, double[] cuts)
    {
        int classes = cuts.Length + 1;
        int pairs = values.Length / 2;
        long[] grid = new long[classes * classes];
        long[] totals = new long[classes];
        for (int pair = 0; pair < pairs; pair++)
        {
            int first = Sorted.CountBelow(cuts, values[2 * pair]);
            int second = Sorted.CountBelow(cuts, values[(2 * pair) + 1]);
            grid[(first * classes) + second]++;
            totals[first]++;
            totals[second]++;
            LongWork.Tick(pair, pairs);
        }

        return (grid, totals);
    }

    /// <summary>
    /// Pairs the same values at random: half are taken to come first, and each class of them takes partners.
    /// </summary>
    private static PValueEstimate Simulate(double statistic, long[] totals, double[] expected)
    {
        CellDraws draws = new();
        long[] firsts = new long[totals.Length];
        long[] grid = new long[expected.Length];
        return SimulatedPValue.Of(statistic, CellDraws.TrialsFor(grid.Length), source =>
        {
            draws.Take(source, totals, totals.Sum() / 2, firsts);
            draws.FillTable(source, firsts, [.. totals.Zip(firsts, (all, first) => all - first)], grid);
            return ChiSquare.Statistic(grid, expected);
        });
    }
}
