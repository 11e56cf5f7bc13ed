using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Numerics;

/// <summary>The doubles as a row of separate points.</summary>
internal static class Doubles
{
    /// <summary>Counts the doubles from zero to x, so that neighbours differ by 1.</summary>
    public static long Rank(double x) =>
        x < 0 ? -BitConverter.DoubleToInt64Bits(-x) : BitConverter.DoubleToInt64Bits(x) & long.MaxValue;

    public static double FromRank(long rank) =>
        rank < 0 ? -BitConverter.Int64BitsToDouble(-rank) : BitConverter.Int64BitsToDouble(rank);

    /// <summary>The next double above a finite x.</summary>
    public static double After(double x) => FromRank(Rank(x) + 1);

    /// <summary>The next double below a finite x.</summary>
    public static double Before(double x) => FromRank(Rank(x) - 1);

    /// <summary>The gap between the doubles near x.</summary>
    public static double Spacing(double x) => Math.Abs(x) - Before(Math.Abs(x));

    /// <summary>How many gaps lie from low up to high.</summary>
    public static ulong Steps(double low, double high) => (ulong)(Rank(high) - Rank(low));

    /// <summary>The mean of two numbers, without overflow.</summary>
    public static double Middle(double low, double high) =>
        Guard.IsFinite(high - low) ? low + ((high - low) / 2) : (low / 2) + (high / 2);

    /// <summary>The nearest finite number.</summary>
    public static double Finite(double x) => Elementary.Clamp(x, double.MinValue, double.MaxValue);

    [MethodImpl(Jit.Hot)]
    public static bool HasNaN(double[] values)
    {
        foreach (double value in values)
        {
            if (double.IsNaN(value))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The largest size of a value, NaN aside.</summary>
    [MethodImpl(Jit.Hot)]
    public static double LargestSize(double[] values)
    {
        double largest = 0;
        foreach (double value in values)
        {
            largest = Math.Abs(value) > largest ? Math.Abs(value) : largest;
        }

        return largest;
    }
}
