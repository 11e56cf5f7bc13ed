using VariatePS.Data;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Statistics;

/// <summary>A sample counted into bins, or into a row for each value. Every value is in exactly one row.</summary>
internal sealed class Histogram
{
    /// <summary>About a screenful.</summary>
    public const int TerminalRows = 40;

    private const string Purpose = "A histogram";
    private const int WidestCentredBin = 10;
    private const double LargestWhole = 1L << 52;

    /// <summary>Round-off never moves an edge by more than this share of a bin.</summary>
    private const double MostSlack = 0.01;

    private Histogram(IEnumerable<HistogramRow> rows, bool isWhole)
    {
        Rows = [.. rows];
        IsWhole = isWhole;
        Peak = Rows.Max(row => Math.Max(row.Count, row.Expected ?? 0));
    }

    /// <summary>All <see cref="HistogramBin"/> or all <see cref="HistogramValue"/>, in ascending order.</summary>
    public HistogramRow[] Rows { get; }

    /// <summary>Whether it counts whole numbers, so that a bin holds Lower to Upper - 1.</summary>
    public bool IsWhole { get; }

    /// <summary>The largest count, observed or expected.</summary>
    public double Peak { get; }

    /// <param name="sorted">The values in ascending order.</param>
    /// <param name="bins">Equal bins over all the finite values, in place of the automatic choice.</param>
    /// <param name="distribution">Gives the expected counts.</param>
    /// <param name="most">About the most rows that the automatic choice makes.</param>
    /// <param name="logScale">Makes bins of equal ratio. Zeros get an overflow bin, and negatives are an error.</param>
    public static Histogram Of(
        double[] sorted,
        long? bins = null,
        UnivariateDistribution? distribution = null,
        int most = TerminalRows,
        bool logScale = false)
    {
        SampleSize.Require(Purpose, sorted.Length, 1);
        int? asked = bins is long given ? BinEdges.Checked(given) : null;
        int start = Sorted.CountAtMost(sorted, double.NegativeInfinity);
        int end = Sorted.CountBelow(sorted, double.PositiveInfinity);
        bool hasFinite = start < end;
        bool mayBeDiscrete = distribution?.IsDiscrete ?? true;
        bool isExact = hasFinite && Math.Max(-sorted[start], sorted[end - 1]) < LargestWhole;
        bool isRounded = isExact && Sorted.AreWhole(sorted);
        bool whole = mayBeDiscrete && isRounded;
        if (logScale)
        {
            return ByBin(sorted, LogEdges.Of(sorted, asked, whole, most), distribution, whole);
        }

        if (!hasFinite)
        {
            return ByValue(ListedValues.Counted(sorted, sorted.Distinct()), sorted.Length, distribution, whole);
        }

        if (asked is int count)
        {
            (double min, double max) = (sorted[start], sorted[end - 1]);
            double[] equal = whole ? BinEdges.EqualWhole(min, max, count) : BinEdges.Equal(min, max, count);
            return ByBin(sorted, equal, distribution, whole);
        }

        if (mayBeDiscrete && ListedValues.Of(sorted, distribution, whole, most) is { } levels)
        {
            return ByValue(levels, sorted.Length, distribution, whole);
        }

        (double low, double high) = BinEdges.WithoutOutliers(sorted, start, end);
        double[]? centred = isRounded && !whole ? AroundWholeNumbers(sorted, low, high, most) : null;
        double[] round = centred ?? BinEdges.Round(sorted, low, high, whole, most);
        double[] edges = DataStep.Respect(round, sorted, low, high, most, centred: !mayBeDiscrete);
        return ByBin(sorted, edges, distribution, whole);
    }

    /// <summary>Times, as numbers of <see cref="TimeEdges"/>, in bins of a round length such as an hour.</summary>
    public static Histogram OfTimes(double[] sorted, long? bins = null, int most = TerminalRows)
    {
        SampleSize.Require(Purpose, sorted.Length, 1);
        (double first, double last) = (sorted[0], sorted[sorted.Length - 1]);
        if (bins is long given)
        {
            return ByBin(sorted, BinEdges.EqualWhole(first, last, BinEdges.Checked(given)), null, whole: true);
        }

        double least = (last - first) / Math.Min(most, 2 * Math.Sqrt(sorted.Length));
        bool areDays = Array.TrueForAll(sorted, time => time % TimeEdges.Day == 0);
        double step = TimeEdges.Step(Math.Max(least, areDays ? TimeEdges.Day : TimeEdges.Second));
        return ByBin(sorted, TimeEdges.Covering(first, last, step), null, whole: true);
    }

    /// <summary>With a distribution, its categories come first and in its order, those never seen included.</summary>
    public static Histogram Of(CategoryCounts categories, CategoryShares? distribution = null)
    {
        long total = categories.Total;
        SampleSize.Require(Purpose, total, 1);
        HistogramRow Row(string name, long count, double? share) => new HistogramValue(name, count, total, share);
        if (distribution is null)
        {
            return new(categories.Names.Select((name, i) => Row(name, categories.Counts[i], null)), isWhole: false);
        }

        (long[] counts, List<(string Name, long Count)> strays) = categories.Match(distribution.Names);
        IEnumerable<HistogramRow> expected =
            distribution.Names.Select((name, i) => Row(name, counts[i], distribution.Shares[i]));
        return new(expected.Concat(strays.Select(stray => Row(stray.Name, stray.Count, 0))), isWhole: false);
    }

    /// <summary>A part of these values, counted into the same rows.</summary>
    public Histogram Recount(double[] sorted, UnivariateDistribution? distribution)
    {
        SampleSize.Require(Purpose, sorted.Length, 1);
        int counted = 0;
        HistogramRow Again(HistogramRow row)
        {
            if (row is HistogramBin bin)
            {
                return Bin(bin.Lower, bin.Upper, bin.Span, bin.IsOverflow, sorted, distribution);
            }

            // A row of one value also holds those that differ from it by round-off.
            object shown = ((HistogramValue)row).Value;
            double value = Convert.ToDouble(shown, null);
            int start = counted;
            counted = Sorted.CountAtMost(sorted, Guard.IsFinite(value) ? value + RoundOff.Near(value) : value);
            return new HistogramValue(shown, counted - start, sorted.Length, distribution?.PointMass(value));
        }

        return new(Rows.Select(Again), IsWhole);
    }

    private static HistogramBin Bin(
        double lower,
        double upper,
        BinSpan span,
        bool isOverflow,
        double[] sorted,
        UnivariateDistribution? distribution)
    {
        // A density needs no allowance for round-off, and may be steep at an edge.
        BinSpan weighed = distribution is { IsDiscrete: false } ? new(lower, upper, span.IsClosed) : span;
        double? share = distribution is null ? null : weighed.ShareOf(distribution);
        return new(lower, upper, span.CountIn(sorted), sorted.Length, share) { Span = span, IsOverflow = isOverflow };
    }

    /// <summary>
    /// Against a density, a whole number stands for the half unit on either side. Null for wide bins.
    /// </summary>
    private static double[]? AroundWholeNumbers(double[] sorted, double low, double high, int most)
    {
        double[] edges = BinEdges.Round(sorted, low, high, whole: true, most);
        return edges[1] - edges[0] <= WidestCentredBin ? Array.ConvertAll(edges, edge => edge - 0.5) : null;
    }

    private static Histogram ByValue(List<Level> levels, long total, UnivariateDistribution? distribution, bool whole)
    {
        HistogramRow Row(Level level)
        {
            (double value, int count) = level;
            bool isCount = whole && Math.Abs(value) <= LargestWhole && value == Math.Floor(value);
            object shown = isCount ? Boxed.Count((long)value) : value;
            return new HistogramValue(shown, count, total, distribution?.PointMass(value));
        }

        return new(levels.Select(Row), whole);
    }

    private static Histogram ByBin(double[] sorted, double[] edges, UnivariateDistribution? distribution, bool whole)
    {
        int last = edges.Length - 1;
        double[] slack = whole ? new double[edges.Length] : Slack(edges);
        double Start(int edge) => Doubles.Finite(edges[edge] - slack[edge]);
        double end = Doubles.Finite(edges[last] + slack[last]);
        (double smallest, double largest) = (sorted[0], sorted[sorted.Length - 1]);
        bool overflows = whole ? largest >= end : largest > end;
        List<HistogramRow> rows = [];

        void Add(double lower, double upper, BinSpan span, bool isOverflow)
        {
            rows.Add(Bin(lower, upper, span, isOverflow, sorted, distribution));
            LongWork.Checkpoint((double)rows.Count / edges.Length);
        }

        if (smallest < Start(0))
        {
            Add(smallest, edges[0], new(smallest, Start(0), IsClosed: false), isOverflow: true);
        }

        for (int i = 1; i <= last; i++)
        {
            bool isClosed = i == last && !whole && !overflows;
            Add(edges[i - 1], edges[i], new(Start(i - 1), isClosed ? end : Start(i), isClosed), isOverflow: false);
        }

        if (overflows)
        {
            double upper = whole ? largest + 1 : largest;
            Add(edges[last], upper, new(Start(last), upper, !whole || double.IsInfinity(upper)), isOverflow: true);
        }

        return new(rows, whole);
    }

    /// <summary>By how much a value may miss each edge through round-off.</summary>
    private static double[] Slack(double[] edges)
    {
        // A value near 0 may be the difference of two as large as any in the data.
        double nearZero = edges[0] > 0 ? 0 : RoundOff.Near(edges[0], edges[edges.Length - 1]);
        double[] slack = new double[edges.Length];
        for (int i = 0; i < edges.Length; i++)
        {
            double width = Math.Abs(edges[i] - edges[i == 0 ? 1 : i - 1]);
            slack[i] = Math.Min(Math.Max(nearZero, RoundOff.Near(edges[i])), MostSlack * width);
        }

        return slack;
    }
}
