using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Numerics;

/// <summary>
/// Searches that run to the last bit. Math.NET's stop at an absolute tolerance and assume a smooth
/// function, while these meet steps, plateaus and roots of any size.
/// </summary>
internal static class Search
{
    private const int TurnsBetweenChecks = 4;
    private const double GoldenCut = 0.3819660112501051;
    private const int MostClimbSteps = 120;

    /// <summary>The index of the last of some sorted numbers that is at most x, or -1.</summary>
    public static int LastAtMost(double[] sorted, double x) => CountBefore(sorted, x, orEqual: true) - 1;

    /// <summary>How many of some sorted numbers are below x, or also equal to it.</summary>
    [MethodImpl(Jit.Hot)]
    public static int CountBefore(double[] sorted, double x, bool orEqual)
    {
        int low = 0;
        for (int high = sorted.Length; low < high;)
        {
            int middle = low + ((high - low) / 2);
            if (sorted[middle] < x || (orEqual && sorted[middle] == x))
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }

    /// <summary>The first whole number below high that meets a test which all later ones meet, or else high.</summary>
    public static long First(long low, long high, Func<long, bool> test)
    {
        while (low < high)
        {
            long middle = low + ((high - low) / 2);
            (low, high) = test(middle) ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    /// <summary>
    /// The smallest x from low to high at which a function that never falls is 0 or more; high if there is none.
    /// It is the Illinois method (Dowell and Jarratt 1971), with a bisection whenever that is slow.
    /// </summary>
    public static double FirstRoot(Func<double, double> rising, double low, double high)
    {
        double atLow = rising(low);
        if (atLow >= 0)
        {
            return low;
        }

        double atHigh = rising(high);
        ulong stepsBefore = Doubles.Steps(low, high);
        ulong margin = 1;
        int lastMoved = 0;
        for (int turn = 1; atHigh >= 0 && Doubles.Steps(low, high) > 1; turn++)
        {
            ulong steps = Doubles.Steps(low, high);
            double guess = low + ((high - low) * (atLow / (atLow - atHigh)));
            ulong offset = guess >= low && guess <= high ? Doubles.Steps(low, guess) : steps / 2;
            if (turn % TurnsBetweenChecks == 0)
            {
                bool isSlow = steps > stepsBefore / 2;
                offset = isSlow ? steps / 2 : offset;
                stepsBefore = steps;
            }

            offset = AwayFromEnds(offset, steps, ref margin);
            double x = Doubles.FromRank(Doubles.Rank(low) + (long)offset);
            double value = rising(x);

            // An end that stays twice in a row counts for half as much.
            if (value >= 0)
            {
                atLow = lastMoved > 0 ? atLow / 2 : atLow;
                (high, atHigh, lastMoved) = (x, value, 1);
            }
            else
            {
                atHigh = lastMoved < 0 ? atHigh / 2 : atHigh;
                (low, atLow, lastMoved) = (x, value, -1);
            }
        }

        return high;
    }

    /// <summary>
    /// Golden-section search for the top of a peak, from a point that is at least as high as those on either side.
    /// </summary>
    /// <param name="function">It may return NaN, which counts as low.</param>
    /// <param name="left">A point to the left, or the same point at an end.</param>
    /// <param name="top">The highest point known.</param>
    /// <param name="right">A point to the right, or the same point at an end.</param>
    /// <param name="flatness">The search ends when both sides reach this share of the top.</param>
    public static Probe Climb(Func<double, double> function, Probe left, Probe top, Probe right, double flatness)
    {
        for (int step = 0; step < MostClimbSteps; step++)
        {
            if (double.IsInfinity(top.Y) || Math.Min(left.Y, right.Y) >= flatness * top.Y)
            {
                break;
            }

            bool goRight = right.X - top.X > top.X - left.X;
            double far = goRight ? right.X : left.X;
            double x = top.X + (GoldenCut * (far - top.X));
            if (x == top.X || x == far)
            {
                // The last few doubles are tried one by one, to land on a pole exactly.
                goRight = Doubles.Steps(top.X, right.X) > 1;
                x = goRight ? Doubles.After(top.X) : Doubles.Before(top.X);
            }

            if (!(x > left.X && x < right.X))
            {
                break;
            }

            Probe next = new(x, function(x));
            if (next.Y > top.Y)
            {
                (left, right) = goRight ? (top, right) : (left, top);
                top = next;
            }
            else
            {
                (left, right) = goRight ? (left, next) : (next, right);
            }
        }

        return top;
    }

    /// <summary>Moves a guess at an end inward, further each time, to get across a plateau of rounding.</summary>
    private static ulong AwayFromEnds(ulong offset, ulong steps, ref ulong margin)
    {
        if (offset >= margin && steps - offset >= margin)
        {
            return offset;
        }

        ulong inward = offset < margin ? margin : steps - margin;
        ulong moved = margin >= steps / 2 ? steps / 2 : inward;
        if (margin < steps / 4)
        {
            margin *= 4;
        }

        return moved;
    }
}

/// <summary>A function's value Y at X.</summary>
internal readonly record struct Probe(double X, double Y);
