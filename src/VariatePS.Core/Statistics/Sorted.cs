using System.Runtime.CompilerServices;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Statistics;

/// <summary>Questions about an array in ascending order.</summary>
internal static class Sorted
{
    /// <summary>R's default quantile: type 7 of Hyndman and Fan (1996).</summary>
    public static double Quantile(double[] sorted, double p)
    {
        double position = (sorted.Length - 1) * p;
        int index = (int)position;
        double fraction = position - index;
        double low = sorted[index];
        double high = fraction == 0 ? low : sorted[index + 1];
        return high == low ? low : ((1 - fraction) * low) + (fraction * high);
    }

    public static int CountBelow(double[] sorted, double x) => Search.CountBefore(sorted, x, orEqual: false);

    public static int CountAtMost(double[] sorted, double x) => Search.CountBefore(sorted, x, orEqual: true);

    /// <summary>The share of the values that lie below x, with half of those that equal it.</summary>
    public static double MidShare(double[] sorted, double x) =>
        (CountBelow(sorted, x) + CountAtMost(sorted, x)) / (2.0 * sorted.Length);

    /// <summary>The index after the last value that equals the one at start.</summary>
    [MethodImpl(Jit.Inline)]
    public static int TieEnd(double[] sorted, int start)
    {
        int end = start + 1;
        return end < sorted.Length && sorted[end] == sorted[start] ? CountAtMost(sorted, sorted[start]) : end;
    }

    /// <summary>Each different value, with how often it occurs.</summary>
    public static IEnumerable<(double Value, int Count)> Distinct(double[] sorted)
    {
        for (int start = 0, end, step = 0; start < sorted.Length; start = end)
        {
            end = TieEnd(sorted, start);
            LongWork.Tick(step++);
            yield return (sorted[start], end - start);
        }
    }

    /// <summary>Whether all the finite values are whole numbers.</summary>
    [MethodImpl(Jit.Hot)]
    public static bool AreWhole(double[] sorted)
    {
        foreach (double value in sorted)
        {
            if (value != Math.Floor(value))
            {
                return false;
            }
        }

        return true;
    }
}
