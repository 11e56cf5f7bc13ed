using OxyPlot;
using VariatePS.Statistics;

namespace VariatePS.Plots;

/// <summary>Tukey's box and whiskers, a row for each sample, with a mark at its 95th percentile.</summary>
internal static class BoxChart
{
    public const int MostRows = 30;

    /// <summary>How far a whisker may go from the box, in widths of the box.</summary>
    private const double Reach = 1.5;

    private const double Thickness = 0.5;
    private const int MostDotsEachSide = 100;

    public static Chart Create(PlotData data)
    {
        Extent range = Extent.Around(data.Samples.Select(sample => sample.Range)).Padded();
        Layout layout = SideBySide(data) ?? RowEach(data);
        ChartAxis rows = ChartAxis.Rows(layout.Title, layout.Names);
        Chart chart = new("Box plot", data.ValueAxis(range, data.IsWhole), rows) { Rows = data.Samples.Length };
        foreach ((string name, OxyColor color) in layout.Legend)
        {
            chart.Boxes(name, Palette.Tint(color), [], outline: color);
        }

        foreach (Slot slot in layout.Slots)
        {
            Draw(chart, slot, range);
        }

        DataPoint Percentile95(Slot slot) => new(Sorted.Quantile(slot.Sample.Ascending, 0.95), slot.Across.Middle);
        chart.Marks("95th percentile", Palette.Ink, layout.Slots.Select(Percentile95), 4.5, MarkerType.Diamond);
        chart.Notes.Add("A box holds the middle half of the values, with a line at the median.");
        return data.Noted(chart, range);
    }

    /// <summary>Rows have their names beside them, so colours are needed only to match other panels.</summary>
    private static Layout RowEach(PlotData data)
    {
        bool hasColors = data.Samples.Length <= Palette.Series.Length;
        Slot Place(PlotSample sample, int row) =>
            new(sample, Extent.At(row, Thickness), hasColors ? data.ColorOf(sample) : Palette.Sample);

        string[] names = [.. data.Samples.Select(sample => sample.Label)];
        return new(string.Join(", ", data.KeyNames), names, [.. data.Samples.Select(Place)], []);
    }

    /// <summary>A row for each first key, with a colour for each second. Null if there are too many colours.</summary>
    private static Layout? SideBySide(PlotData data)
    {
        const double Fill = 0.84;

        if (data.KeyNames.Length != 2)
        {
            return null;
        }

        string[] firsts = [.. data.Samples.Select(sample => sample.Key[0]).Distinct()];
        string[] seconds = NaturalOrder.Sort(data.Samples.Select(sample => sample.Key[1]));
        double each = Fill / seconds.Length;
        Slot Place(PlotSample sample)
        {
            int second = Array.IndexOf(seconds, sample.Key[1]);
            double middle = Array.IndexOf(firsts, sample.Key[0]) - (Fill / 2) + ((second + 0.5) * each);
            return new(sample, Extent.At(middle, 0.8 * each), Palette.Series[second]);
        }

        (string, OxyColor) Entry(string key, int i) => (PlotSample.KeyText(key), Palette.Series[i]);
        string[] names = [.. firsts.Select(PlotSample.KeyText)];
        return seconds.Length > Palette.Series.Length
            ? null
            : new(data.KeyNames[0], names, [.. data.Samples.Select(Place)], [.. seconds.Select(Entry)]);
    }

    private static void Draw(Chart chart, Slot slot, Extent shown)
    {
        (double[] sorted, Extent across, OxyColor color) = (slot.Sample.Ascending, slot.Across, slot.Color);
        double row = across.Middle;

        // An infinite quartile is brought to where it can be drawn, well off the plot.
        double Quantile(double p) => shown.Widened(shown.Width).Clamp(Sorted.Quantile(sorted, p));

        Extent box = new(Quantile(0.25), Quantile(0.75));
        Extent fences = box.Widened(Reach * box.Width);
        int start = Sorted.CountBelow(sorted, fences.Low);
        int end = Sorted.CountAtMost(sorted, fences.High);
        Extent whiskers = start < end ? box.Join(new(sorted[start], sorted[end - 1])) : box;

        chart.Line(null, color, whiskers.Grid(1).Select(x => new DataPoint(x, row)), thickness: Chart.ThinLine);
        chart.Boxes(null, Palette.Tint(color), [new(box, across)], outline: color);
        chart.Line(null, Palette.Ink, across.Grid(1).Select(y => new DataPoint(Quantile(0.5), y)));

        IEnumerable<int> below = PlotSample.Spread(start, MostDotsEachSide);
        IEnumerable<int> above = PlotSample.Spread(sorted.Length - end, MostDotsEachSide).Select(rank => end + rank);
        chart.Marks(null, color, below.Concat(above).Select(rank => new DataPoint(sorted[rank], row)), 1.6);
    }

    private sealed record Slot(PlotSample Sample, Extent Across, OxyColor Color);

    private sealed record Layout(string Title, string[] Names, Slot[] Slots, (string Name, OxyColor Color)[] Legend);
}
