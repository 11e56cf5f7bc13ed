using OxyPlot;

namespace VariatePS;

/// <summary>A bar for the share of each category or separate value. A reference's bars stand beside them, and a law's shares are dots.</summary>
internal static class ShareChart
{
    private const int MostNames = 30;
    private const double MostSlots = 250;

    /// <summary>Bars on a number line, or a list if the values are spread so unevenly that the bars would be too thin.</summary>
    public static Chart OfValues(string heading, PlotData data, double[] values)
    {
        ShareTable table = ShareTable.OfValues(data, values);
        Extent spread = new(values[0], values[values.Length - 1]);
        double gap = values.Zip(values.Skip(1), (a, b) => b - a).DefaultIfEmpty(Math.Max(1, spread.Size / 10)).Min();
        if (!(spread.Width <= MostSlots * gap && gap > spread.Size * 1e-12))
        {
            return Listed(heading, data, table);
        }

        // One or two bars get room around them, so as not to fill the plot.
        double slot = Math.Min(gap, Math.Max(spread.Width / 6, spread.Width <= gap ? gap / 2 : 0));
        Extent range = spread.Widened(spread.Width <= gap ? 0.9 * gap : 0.8 * slot);
        Chart chart = new(heading, new(data.Name, range, Sorted.AreWhole(values)), ShareAxis(table));
        Draw(chart, data, values, slot, table, sideways: false);
        return chart;
    }

    public static Chart OfCategories(PlotData data) => Listed(data.Sample is null ? "Probabilities" : "Categories", data, ShareTable.OfCategories(data));

    /// <summary>Says how much of a discrete law has no dot, if a sample of this size should have found it.</summary>
    public static void NoteUnseen(Chart chart, double probability, long sampleSize)
    {
        if (probability >= Math.Max(0.01, Math.Min(0.5, 3.0 / sampleSize)))
        {
            chart.Notes.Add($"Off the plot: {Markup.Number(100 * probability, 3)}% of the distribution.");
        }
    }

    private static Chart Listed(string heading, PlotData data, ShareTable table)
    {
        ShareTable shown = table.Commonest(MostNames);
        int rows = shown.Names.Length;
        double margin = 0.6 + Math.Max(0, (3.0 - rows) / 2);
        Chart chart = new(heading, ShareAxis(shown), new(data.Name, new(-margin, rows - 1 + margin), Names: shown.Names));
        Draw(chart, data, [.. Enumerable.Range(0, rows).Select(i => (double)i)], 1, shown, sideways: true);
        if (shown != table)
        {
            chart.Notes.Add($"The {MostNames} most common are shown. The others make up {Markup.Number(100 * (1 - shown.Series[0].Sum()), 3)}%{(data.Reference is null ? string.Empty : " of the sample")}.");
        }

        return chart;
    }

    private static ChartAxis ShareAxis(ShareTable table) =>
        new(table.Shares.Length == 0 ? "Probability" : "Proportion", new(0, 1.05 * table.Series.Max(series => series.Max())));

    private static void Draw(Chart chart, PlotData data, double[] places, double slot, ShareTable table, bool sideways)
    {
        (double[][] shares, double[]? expected) = (table.Shares, table.Expected);
        void Bars(string label, OxyColor fill, double[] heights, int order, int of) => chart.Boxes(label, fill, places.Select((place, i) =>
        {
            double width = 0.8 * slot / of;
            double start = place - (0.4 * slot) + (order * width);
            (Extent across, Extent along) = (new(start, start + width), new(0, heights[i]));
            return sideways ? (along, across) : (across, along);
        }));

        for (int i = 0; i < shares.Length; i++)
        {
            Bars(data.Samples[i].Label, i == 0 ? Palette.Tint(Palette.Sample, 0.5) : Palette.Reference, shares[i], i, shares.Length);
        }

        if (expected is not null && shares.Length == 0)
        {
            Bars(data.LawName, Palette.Faint, expected, 0, 1);
        }
        else if (expected is not null)
        {
            chart.Marks(data.LawName, Palette.Law, places.Select((place, i) => sideways ? new DataPoint(expected[i], place) : new(place, expected[i])), places.Length > 30 ? 2.5 : 3.5);
        }

        if (expected is not null && !sideways)
        {
            NoteUnseen(chart, 1 - expected.Sum(), data.Sample?.Count ?? long.MaxValue);
        }
    }
}
