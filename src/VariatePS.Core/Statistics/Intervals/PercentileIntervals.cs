using System.Runtime.CompilerServices;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Statistics;

/// <summary>
/// How many of a sample's values lie below the true percentile. That is binomial whatever the data's shape. Values
/// that depend on each other vary as a smaller sample would, scaled out to the whole count (Woodruff 1952).
/// </summary>
internal readonly record struct RankDistribution(double[] Sorted, double Share, double DesignEffect = 1)
{
    public int Count => Sorted.Length;

    public double SD => Math.Sqrt(Count * Share * (1 - Share) * DesignEffect);

    /// <summary>The chance of at most so many, or of more.</summary>
    public double Tail(int below, bool upper)
    {
        if (below < 0 || below >= Count)
        {
            return upper == below < 0 ? 1 : 0;
        }

        double few = ((below + 0.5) / DesignEffect) + 0.5;
        double many = ((Count - below - 0.5) / DesignEffect) + 0.5;
        return IncompleteBeta.Tail(few, many, Share, 1 - Share, !upper);
    }
}

/// <summary>Intervals for percentiles from order statistics. Ties only make one hold more often.</summary>
internal static class PercentileIntervals
{
    /// <summary>The fewest values whose extremes enclose the percentile surely enough.</summary>
    public static long LeastCount(double share, ConfidenceLevel level)
    {
        double inside = level.Sides switch
        {
            Sides.Upper => share,
            Sides.Lower => 1 - share,
            _ => Math.Max(share, 1 - share),
        };
        return (long)(Math.Log(level.Tail) / Math.Log(inside)) + 1;
    }

    /// <summary>The values that a sign test accepts.</summary>
    public static Inference OfOne(RankDistribution ranks, ConfidenceLevel level, double target)
    {
        // A design effect overstates the chance that all values lie to one side, by about twice.
        double Tail(int below, bool upper)
        {
            bool isOutermost = below == (upper ? ranks.Count - 1 : 0);
            return ranks.Tail(below, upper) / (isOutermost && ranks.DesignEffect > 1 ? 2 : 1);
        }

        double[] sorted = ranks.Sorted;
        int fewest = First(ranks, below => Tail(below, upper: false) >= level.Tail);
        int most = First(ranks, below => Tail(below, upper: true) < level.Tail);
        double lower = fewest > 0 ? sorted[fewest - 1] : double.NegativeInfinity;
        double upper = most < sorted.Length ? sorted[most] : double.PositiveInfinity;
        LowerBound rise = new(lower, Tail(Sorted.CountAtMost(sorted, target), upper: false));
        LowerBound fall = new(-upper, Tail(Sorted.CountBelow(sorted, target) - 1, upper: true));
        return Inference.FromBounds(IntervalMethod.OrderStatistics, rise, fall);
    }

    /// <summary>
    /// The melded interval of Fay, Proschan and Brittain (2015): quantiles of the difference of two confidence
    /// distributions. They put the chance of each gap between sorted values at its least favourable end. We spread it
    /// over the gap, which finds a shift about a third more often.
    /// </summary>
    public static Inference OfDifference(RankDistribution sample, RankDistribution reference, ConfidenceLevel level)
    {
        (Points first, Points second) = (new(sample), new(reference));
        return Inference.FromBounds(
            IntervalMethod.OrderStatistics, Meld(first, second, level), Meld(second, first, level));
    }

    /// <summary>The first number of values, from none to all, that meets a test which all later ones meet.</summary>
    private static int First(RankDistribution ranks, Func<int, bool> test) =>
        (int)Search.First(0, ranks.Count, below => test((int)below));

    private static LowerBound Meld(Points high, Points low, ConfidenceLevel level)
    {
        double Excess(double difference) => ChanceAtMost(high, low, difference) - level.Tail;
        (double least, double most) = (high.Min - low.Max, high.Max - low.Min);
        double bound = Excess(Doubles.Before(least)) >= 0
            ? double.NegativeInfinity
            : Search.FirstRoot(Excess, least, most);
        return new(bound, ChanceAtMost(high, low, 0));
    }

    [MethodImpl(Jit.Hot)]
    private static double ChanceAtMost(Points high, Points low, double difference)
    {
        LongWork.Checkpoint();
        double chance = 0;
        for (int i = 0, j = 0; i < high.Values.Length; i++)
        {
            while (j < low.Values.Length && high.Values[i] - low.Values[j] > difference)
            {
                j++;
            }

            chance += high.Chances[i] * low.ChancesFrom[j];
        }

        return chance;
    }

    /// <summary>Where the true percentile may lie, in ascending order, with the chance of each place.</summary>
    private sealed class Points
    {
        private const int PointsPerGap = 8;

        /// <summary>Gaps are taken together where there would be more than these in one SD of the rank.</summary>
        private const int MostStepsPerSD = 16;

        /// <summary>Gaps that are less likely than this are left out, so a smaller p-value may read 0.</summary>
        private const double Negligible = 1e-30;

        public Points(RankDistribution ranks)
        {
            (Min, Max) = (ranks.Sorted[0], ranks.Sorted[ranks.Count - 1]);
            double before = ranks.Tail(0, upper: false) / 2;
            double after = ranks.Tail(ranks.Count - 1, upper: true) / 2;
            (double Value, double Chance)[] points =
            [
                (double.NegativeInfinity, before), (Min, before),
                .. Inner(ranks),
                (Max, after), (double.PositiveInfinity, after),
            ];
            Values = Array.ConvertAll(points, point => point.Value);
            Chances = Array.ConvertAll(points, point => point.Chance);
            ChancesFrom = new double[points.Length + 1];
            for (int i = points.Length - 1; i >= 0; i--)
            {
                ChancesFrom[i] = ChancesFrom[i + 1] + Chances[i];
            }
        }

        public double[] Values { get; }

        public double[] Chances { get; }

        /// <summary>The chance of this place or a later one.</summary>
        public double[] ChancesFrom { get; }

        public double Min { get; }

        public double Max { get; }

        private static IEnumerable<(double, double)> Inner(RankDistribution ranks)
        {
            double[] sorted = ranks.Sorted;
            int first = Math.Max(0, First(ranks, below => ranks.Tail(below, upper: false) > Negligible) - 1);
            int last = Math.Min(sorted.Length - 1, First(ranks, below => ranks.Tail(below, upper: true) < Negligible));
            int step = (int)Math.Max(1, ranks.SD / MostStepsPerSD);
            for (int start = first; start < last; start += step)
            {
                int end = Math.Min(start + step, last);
                bool upper = start > ranks.Share * ranks.Count;
                double chance = Math.Abs(ranks.Tail(end, upper) - ranks.Tail(start, upper));
                for (int point = 0; point < PointsPerGap; point++)
                {
                    double position = start + ((end - start) * (point + 0.5) / PointsPerGap);
                    (double low, double high) = (sorted[(int)position], sorted[(int)position + 1]);
                    yield return (low + ((position - (int)position) * (high - low)), chance / PointsPerGap);
                }
            }
        }
    }
}
