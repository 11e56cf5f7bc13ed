using System.Runtime.CompilerServices;

namespace VariatePS;

/// <summary>
/// The serial test (Knuth, volume 2, 3.3.2) for any law: chi-square on a grid of non-overlapping adjacent pairs.
/// The classes are cut at the sample's own quantiles, and equal values always share a class.
/// </summary>
internal static class SerialPairs
{
    /// <summary>Enough for a grid of two by two.</summary>
    public const int LeastValues = 2 * 4 * ChiSquare.LeastExpected;

    private const int MostClasses = 32;

    /// <summary>The largest value of each class but the last, in ascending order. Empty if the data cannot fill two classes.</summary>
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

    /// <summary>Both places in a pair share one estimate of the classes' shares, so k classes leave k (k - 1) degrees of freedom.</summary>
    [MethodImpl(Jit.Hot)]
    public static TestOutcome Test(double[] values, double[] cuts)
    {
        int classes = cuts.Length + 1;
        int pairs = values.Length / 2;
        int[] grid = new int[classes * classes];
        double[] totals = new double[classes];
        for (int pair = 0; pair < pairs; pair++)
        {
            int first = Sorted.CountBelow(cuts, values[2 * pair]);
            int second = Sorted.CountBelow(cuts, values[(2 * pair) + 1]);
            grid[(first * classes) + second]++;
            totals[first]++;
            totals[second]++;
            LongWork.Tick(pair, pairs);
        }

        double statistic = 0;
        for (int cell = 0; cell < grid.Length; cell++)
        {
            statistic += ChiSquare.Term(grid[cell], totals[cell / classes] * totals[cell % classes] / (4.0 * pairs));
        }

        return ChiSquare.Outcome(statistic, classes * (classes - 1), TestName.SerialPairs);
    }
}
