using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Statistics;

/// <summary>Bins that each span the same ratio, for data such as file sizes that run over many powers of ten.</summary>
internal static class LogEdges
{
    /// <summary>An edge is rounded to about this share of a bin.</summary>
    private const double EdgePrecision = 0.02;

    private const int MostDigits = 15;

    /// <summary>Powers of ten in a range that doubles still tell apart well.</summary>
    private const double NarrowestRange = 1e-9;

    /// <summary>Edges for the finite values above 0. Zeros are left below the first.</summary>
    /// <param name="sorted">The values in ascending order.</param>
    /// <param name="bins">That many bins from the smallest to the largest, in place of the automatic choice.</param>
    /// <param name="whole">Makes the edges whole, and the last one above the largest value.</param>
    /// <param name="most">About the most bins of the automatic choice.</param>
    public static double[] Of(double[] sorted, int? bins, bool whole, int most)
    {
        (int start, int end) = Positives(sorted);
        (double low, double high) = (sorted[start], sorted[end - 1]);
        (double logLow, double logHigh) = (Math.Log10(low), Math.Log10(high));
        double[] edges;
        if (logHigh - logLow < NarrowestRange)
        {
            edges = [low, Doubles.Finite(low * 10)];
        }
        else if (bins is int asked)
        {
            edges = Powers(BinEdges.Equal(logLow, logHigh, asked));
            (edges[0], edges[edges.Length - 1]) = (low, high);
        }
        else
        {
            int quarter = (end - start) / 4;
            double spread = Math.Log10(sorted[end - 1 - quarter]) - Math.Log10(sorted[start + quarter]);
            double count = BinEdges.SuitableCount(end - start, logHigh - logLow, spread, most);
            double leastWidth = BinEdges.LeastWidth(logHigh - logLow, count, most);
            double logEnd = whole ? Math.Log10(high + 1) : logHigh;
            edges = Powers(BinEdges.Multiples(logLow, logEnd, leastWidth, whole: false));
        }

        return Covering(whole ? Array.ConvertAll(edges, Math.Ceiling) : edges, low, whole ? high + 1 : high);
    }

    /// <summary>Where the finite values above 0 lie. Data with none, or with a negative value, are refused.</summary>
    public static (int Start, int End) Positives(double[] sorted)
    {
        int start = Sorted.CountAtMost(sorted, 0);
        int end = Sorted.CountBelow(sorted, double.PositiveInfinity);
        if (sorted[0] < 0 || start == end)
        {
            string fault = sorted[0] < 0 ? $"one is {Show.Number(sorted[0])}" : "no finite one is above 0";
            string message = $"LogScale needs values of 0 or more, some of them above 0, but {fault}. Leave it out.";
            throw new VariateException(ErrorId.DataOutOfRange, message, sorted[0]);
        }

        return (start, end);
    }

    /// <summary>Ten to each power, in no more digits than the bins' width calls for.</summary>
    private static double[] Powers(double[] logs)
    {
        double needed = 1 + Math.Ceiling(-Math.Log10(EdgePrecision * Math.Min(1, logs[1] - logs[0]) * Math.Log(10)));
        int digits = (int)Math.Min(MostDigits, needed);
        return Array.ConvertAll(logs, log => DoubleText.Round(Doubles.Finite(Math.Pow(10, log)), digits));
    }

    /// <summary>Rounding may have moved an end inside the data, or made two edges one.</summary>
    private static double[] Covering(double[] edges, double low, double high)
    {
        double first = edges[0] > 0 ? Math.Min(edges[0], low) : low;
        double last = Math.Max(edges[edges.Length - 1], high);
        IEnumerable<double> inner = edges.Skip(1).Take(edges.Length - 2).Where(edge => edge > first && edge < last);
        return [first < last ? first : first / 10, .. inner.Distinct(), last];
    }
}
