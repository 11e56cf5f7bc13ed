using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Statistics;

/// <summary>Wald and Wolfowitz's (1940) test on the runs of low and high values. Its p-value is always exact.</summary>
internal static class Runs
{
    private const double Negligible = 1e-305;

    /// <summary>The statistic is the number of runs, in SDs from its mean: negative for streaks.</summary>
    /// <param name="values">The series.</param>
    /// <param name="cut">Values up to this are low. Some must be, and some not.</param>
    [MethodImpl(Jit.Hot)]
    public static TestOutcome Test(double[] values, double cut)
    {
        (int lows, int runs) = (0, 1);
        for (int i = 0; i < values.Length; i++)
        {
            lows += values[i] <= cut ? 1 : 0;
            runs += i > 0 && (values[i] <= cut) != (values[i - 1] <= cut) ? 1 : 0;
            LongWork.Tick(i, values.Length);
        }

        double n = values.Length;
        double switches = 2.0 * lows * (n - lows) / n;
        double z = (runs - 1 - switches) / Math.Sqrt(switches * (switches - 1) / (n - 1));
        return new(TestName.Runs, z, 2 * SmallerTail(runs, lows, n - lows));
    }

    /// <summary>The median's ties go to the side that leaves the two more nearly equal. None is dropped.</summary>
    public static double Cut(double[] sorted)
    {
        double median = sorted[(sorted.Length - 1) / 2];
        int below = Sorted.CountBelow(sorted, median);
        int above = sorted.Length - Sorted.CountAtMost(sorted, median);
        return below > above ? sorted[below - 1] : median;
    }

    /// <summary>
    /// With w(k) = C(lows - 1, k - 1) C(highs - 1, k - 1), there are 2 w(k) orders with 2k runs and w(k) (n - 2k) / k
    /// with one more. Each w follows from its neighbour, so the sums start near the largest and work outward.
    /// </summary>
    private static double SmallerTail(int runs, double lows, double highs)
    {
        (double atMost, double atLeast, double all) = (0, 0, 0);

        void Add(double count, double ways)
        {
            atMost += count <= runs ? ways : 0;
            atLeast += count >= runs ? ways : 0;
            all += ways;
        }

        void AddBoth(double k, double w)
        {
            Add(2 * k, 2 * w);
            Add((2 * k) + 1, w * (lows + highs - (2 * k)) / k);
        }

        double Ratio(double k) => (lows - k) * (highs - k) / (k * k);
        double peak = Math.Ceiling(lows * highs / (lows + highs));
        for (double k = peak, w = 1; w > Negligible; w *= Ratio(k++))
        {
            AddBoth(k, w);
        }

        for (double k = peak - 1, w = 1; k >= 1 && w > Negligible; k--)
        {
            w /= Ratio(k);
            AddBoth(k, w);
        }

        return Math.Min(atMost, atLeast) / all;
    }
}
