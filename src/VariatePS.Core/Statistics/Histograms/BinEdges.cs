using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Statistics;

/// <summary>Where the bins of a histogram begin and end.</summary>
internal static class BinEdges
{
    public const int MostBins = 100_000;

    /// <summary>Outliers are measured from the data without this share at each end, in spans of what is left.</summary>
    private const double TailShare = 0.05;
    private const double FarSpans = 2.5;
    private const double KeptSpans = 1.5;
    private const int LeastToTrim = 5;

    /// <summary>A width is rounded up to a round one, unless one lies just below it.</summary>
    private const double RoundingAllowance = 1.25;

    /// <summary>Round edges need digits to spare, and powers of ten that neither overflow nor underflow.</summary>
    private const double NarrowestRoundRange = 1e-12;
    private const double SmallestRoundSize = 1e-280;
    private const double LargestRoundSize = 1e300;

    /// <summary>One value gets a bin of width 1, or this share of itself on either side if that is more.</summary>
    private const double LeastMargin = 1e-9;

    private static readonly double[] RoundSteps = [1, 2, 5, 10];

    public static int Checked(long bins) => (int)Guard.Limit("Bins", Guard.AtLeast("Bins", bins, 1), MostBins);

    /// <summary>Equal bins from low to high. There are fewer only where doubles cannot tell the edges apart.</summary>
    public static double[] Equal(double low, double high, int bins)
    {
        if (RoundOff.AreSame(low, high))
        {
            double margin = Math.Max(0.5, Math.Abs(low) * LeastMargin);
            (low, high) = (Doubles.Finite(low - margin), Doubles.Finite(high + margin));
        }

        double size = Math.Max(Math.Abs(low), Math.Abs(high));
        bool mayTidy = (high - low) / bins > size * NarrowestRoundRange;

        double Edge(int i)
        {
            if (!Guard.IsFinite((high - low) * bins))
            {
                double halfWidth = ((high / 2) - (low / 2)) / bins;
                return 2 * ((low / 2) + (halfWidth * i));
            }

            double edge = low + ((high - low) * i / bins);
            return mayTidy ? RoundOff.Tidy(edge, size) : edge;
        }

        double[] edges = [low, .. Enumerable.Range(1, bins - 1).Select(Edge), high];
        return [.. edges.Distinct()];
    }

    /// <summary>
    /// At most this many bins that each hold equally many whole numbers. The last edge is above high.
    /// </summary>
    public static double[] EqualWhole(double low, double high, int bins)
    {
        double width = Math.Ceiling((high - low + 1) / bins);
        return [.. Enumerable.Range(0, (int)((high - low) / width) + 2).Select(i => low + (i * width))];
    }

    /// <summary>
    /// Edges at multiples of 1, 2 or 5 times a power of ten, as many as suit the data up to about the most.
    /// </summary>
    public static double[] Round(double[] sorted, double low, double high, bool whole, int most)
    {
        double range = high - low;
        double size = Math.Max(Math.Abs(low), Math.Abs(high));
        double bins = SuitableCount(sorted.Length, range, QuartileSpread(sorted), most);
        if (range > size * NarrowestRoundRange && size is > SmallestRoundSize and < LargestRoundSize)
        {
            return Multiples(low, high, LeastWidth(range, bins, most), whole);
        }

        if (whole && size < LargestRoundSize)
        {
            return EqualWhole(low, high, (int)bins);
        }

        double distinguishable = Math.Max(1, range / RoundOff.Near(size));
        return Equal(low, high, range > 0 && distinguishable < bins ? (int)distinguishable : (int)bins);
    }

    /// <summary>
    /// The larger of Freedman and Diaconis's (1981) and Sturges's (1926) number of bins, up to the most.
    /// </summary>
    public static double SuitableCount(int count, double range, double quartileSpread, int most)
    {
        double sturges = Math.Ceiling(Math.Log(count, 2)) + 1;
        double width = 2 * quartileSpread / Math.Pow(count, 1.0 / 3);
        return Math.Min(most, width > 0 && range / width > sturges ? range / width : sturges);
    }

    public static double LeastWidth(double range, double bins, int most) =>
        Math.Max(range / bins / RoundingAllowance, range / most);

    /// <summary>
    /// Multiples of the narrowest round width from the least. For whole numbers the last is above high.
    /// </summary>
    public static double[] Multiples(double low, double high, double leastWidth, bool whole)
    {
        double least = whole ? Math.Max(1, leastWidth) : leastWidth;
        double exponent = Math.Floor(Math.Log10(least));
        double power = Math.Pow(10, Math.Abs(exponent));

        // Dividing by a power of ten gives the double that "0.3" reads as, which multiplying by 0.1 does not.
        double Scaled(double units) => exponent < 0 ? units / power : units * power;
        double step = RoundSteps.First(units => units == 10 || Scaled(units) >= least);
        double slack = whole ? 0 : RoundOff.Near(low, high);
        double index = Math.Floor(low / Scaled(step)) + 1;
        while (Scaled(index * step) > low + slack)
        {
            index--;
        }

        // Adding 0 turns a negative zero into a plain one.
        List<double> edges = [Scaled(index * step) + 0.0];
        bool Covers(double edge) => whole ? edge > high : edge >= high - slack;
        while (!Covers(edges[edges.Count - 1]))
        {
            index++;
            edges.Add(Scaled(index * step));
        }

        return [.. edges];
    }

    /// <summary>
    /// The range of the finite values, which lie from start to before end, without outliers so far
    /// from the middle 90% that they would squeeze it into a bin or two.
    /// </summary>
    public static (double Low, double High) WithoutOutliers(double[] sorted, int start, int end)
    {
        int trimmed = end - start < LeastToTrim ? 0 : (int)Math.Ceiling((end - start) * TailShare);
        (double low, double high) = (sorted[start + trimmed], sorted[end - 1 - trimmed]);
        if (RoundOff.AreSame(low, high))
        {
            return (sorted[start], sorted[end - 1]);
        }

        double span = high - low;
        if (low - sorted[start] > FarSpans * span)
        {
            start = Sorted.CountBelow(sorted, low - (KeptSpans * span));
        }

        if (sorted[end - 1] - high > FarSpans * span)
        {
            end = Sorted.CountAtMost(sorted, high + (KeptSpans * span));
        }

        return (sorted[start], sorted[end - 1]);
    }

    private static double QuartileSpread(double[] sorted)
    {
        (double first, double third) = (Sorted.Quantile(sorted, 0.25), Sorted.Quantile(sorted, 0.75));
        return RoundOff.AreSame(first, third) ? 0 : third - first;
    }
}
