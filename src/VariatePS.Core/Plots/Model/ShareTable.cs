using VariatePS.Data;
using VariatePS.Statistics;

namespace VariatePS.Plots;

/// <summary>How often each category or separate value occurs.</summary>
/// <param name="Names">The categories or values.</param>
/// <param name="Counts">Their counts in each sample.</param>
/// <param name="Totals">The size of each sample.</param>
/// <param name="Expected">Their probabilities, if there is a distribution.</param>
internal sealed record ShareTable(string[] Names, long[][] Counts, long[] Totals, double[]? Expected)
{
    /// <summary>The probabilities under each rival of the distribution.</summary>
    public double[][] Rivals { get; private init; } = [];

    /// <summary>The distribution's categories come first and in its order, those never seen included.</summary>
    public static ShareTable OfCategories(PlotData data)
    {
        string[] known = data.Shares?.Names ?? [];
        CategoryCounts[] samples = [.. data.Samples.Select(sample => sample.Categories!)];
        IEnumerable<string> strays = samples.SelectMany(sample => sample.Match(known).Strays, (_, stray) => stray.Name);
        string[] names = [.. known.Union(strays)];
        long[][] counts = [.. samples.Select(sample => sample.Match(names).Counts)];
        double[] ofStrays = new double[names.Length - known.Length];
        double[]? expected = data.Shares is null ? null : [.. data.Shares.Shares, .. ofStrays];
        return new(names, counts, TotalsOf(data), expected);
    }

    public static ShareTable OfValues(PlotData data, double[] values)
    {
        long[] CountsIn(double[] sorted) =>
            [.. values.Select(x => Sorted.CountAtMost(sorted, x) - Sorted.CountBelow(sorted, x))];

        string[] names = [.. values.Select(x => Markup.Number(data.ValueAt(x), 17))];
        long[][] counts = [.. data.Samples.Select(sample => CountsIn(sample.Ascending))];
        double[]? expected = data.Distribution is { } distribution ? [.. values.Select(distribution.PointMass)] : null;
        double[][] rivals = [.. data.Rivals.Select(rival => values.Select(rival.Distribution.PointMass).ToArray())];
        return new(names, counts, TotalsOf(data), expected) { Rivals = rivals };
    }

    public double Share(int sample, int row) => (double)Counts[sample][row] / Totals[sample];

    /// <summary>This table if it is short enough, and otherwise its most common rows, the largest first.</summary>
    public ShareTable Commonest(int most)
    {
        if (Names.Length <= most)
        {
            return this;
        }

        int[] kept = [.. Enumerable.Range(0, Names.Length).OrderByDescending(LargestShare).Take(most)];
        T[] Kept<T>(T[] items) => [.. kept.Select(row => items[row])];
        return new(Kept(Names), [.. Counts.Select(Kept)], Totals, Expected is null ? null : Kept(Expected))
        {
            Rivals = [.. Rivals.Select(Kept)],
        };
    }

    private static long[] TotalsOf(PlotData data) => [.. data.Samples.Select(sample => sample.Count)];

    private double LargestShare(int row) =>
        Counts.Select((_, sample) => Share(sample, row)).Append(Expected?[row] ?? 0).Max();
}
