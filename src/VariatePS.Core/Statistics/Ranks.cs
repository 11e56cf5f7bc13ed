using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Statistics;

/// <summary>Mid-ranks: equal values share the mean of their ranks. No value may be NaN.</summary>
internal static class Ranks
{
    /// <summary>Less their mean.</summary>
    [MethodImpl(Jit.Hot)]
    public static double[] Centered(double[] values)
    {
        double mean = (values.Length + 1.0) / 2;
        double[] sorted = Sorting.SortedCopy(values);
        double[] ranks = new double[values.Length];
        for (int i = 0; i < values.Length; i++)
        {
            LongWork.Tick(i, values.Length);
            int below = Sorted.CountBelow(sorted, values[i]);
            ranks[i] = ((below + 1.0 + Sorted.TieEnd(sorted, below)) / 2) - mean;
        }

        return ranks;
    }
}
