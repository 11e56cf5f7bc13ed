using OxyPlot;
using VariatePS.Numerics;
using VariatePS.Statistics;

namespace VariatePS.Plots;

/// <summary>
/// A bar for each category or separate value, samples side by side. A distribution's shares are dots.
/// </summary>
internal sealed class ShareChart(PlotData data, ShareTable table, double[] places, double slot, bool sideways)
{
    private const int MostNames = 30;
    private const double MostSlots = 250;

    /// <summary>The part of its slot that a value's bars fill.</summary>
    private const double Fill = 0.8;

    /// <summary>
    /// Up to this many values that are not neighbours, such as status codes, are labelled one by one.
    /// </summary>
    private const int MostCodes = 15;

    private readonly BarScale _scale = new(data);

    private ChartAxis LengthAxis
    {
        get
        {
            IEnumerable<double> observed = table.Counts.Select((_, sample) => Lengths(sample).Max());
            double likeliest = table.Rivals.Select(rival => rival.Max()).Append(table.Expected?.Max() ?? 0).Max();
            return _scale.Axis(observed.Append(_scale.OfProbability(likeliest)).Max());
        }
    }

    /// <summary>Bars on a number line, or a list if the values are codes or the bars would be too thin.</summary>
    public static Chart OfValues(string heading, PlotData data, double[] values)
    {
        ShareTable table = ShareTable.OfValues(data, values);
        Extent spread = new(values[0], values[values.Length - 1]);
        double[] gaps = [.. values.Zip(values.Skip(1), (value, next) => next - value)];
        double gap = gaps.DefaultIfEmpty(Math.Max(1, spread.Size / 10)).Min();
        bool haveRoom = spread.Width <= MostSlots * gap && gap > spread.Size * 1e-12;
        if (!haveRoom || AreCodes(values, spread))
        {
            return Listed(heading, data, table);
        }

        // One or two bars get room around them, so as not to fill the plot.
        bool areFew = spread.Width <= gap;
        double slot = areFew ? gap / 2 : Math.Min(gap, spread.Width / 6);
        Extent range = spread.Widened(areFew ? 0.9 * gap : Fill * slot);
        ShareChart bars = new(data, table, values, slot, sideways: false);
        Chart chart = new(heading, data.ValueAxis(range, Sorted.AreWhole(values)), bars.LengthAxis);
        bars.Draw(chart);
        NoteUnseen(chart, 1 - table.Expected?.Sum() ?? 0, data.Sample?.Count ?? long.MaxValue);
        return chart;
    }

    public static Chart OfCategories(PlotData data) =>
        Listed(data.Sample is null ? "Probabilities" : "Categories", data, ShareTable.OfCategories(data));

    /// <summary>Says how much of a distribution has no dot, if a sample of this size should have found it.</summary>
    public static void NoteUnseen(Chart chart, double probability, long sampleSize)
    {
        if (probability >= Elementary.Clamp(3.0 / sampleSize, 0.01, 0.5))
        {
            chart.Notes.Add($"Off the plot: {Markup.Number(100 * probability, 3)}% of the distribution.");
        }
    }

    /// <summary>Dots for the distribution, and crosses for its rivals.</summary>
    public static void MarkExpected(
        Chart chart,
        PlotData data,
        IEnumerable<DataPoint> expected,
        Func<int, IEnumerable<DataPoint>> ofRival,
        double radius)
    {
        chart.Marks(data.DistributionName, Palette.Ink, expected, radius);
        for (int rank = 0; rank < data.Rivals.Length; rank++)
        {
            MarkerType shape = rank % 2 == 0 ? MarkerType.Cross : MarkerType.Plus;
            chart.Marks(data.Rivals[rank].Name, PlotData.RivalColor(rank), ofRival(rank), radius + 1, shape);
        }
    }

    private static bool AreCodes(double[] values, Extent spread) =>
        values.Length <= MostCodes && Sorted.AreWhole(values) && spread.Width > 4 * values.Length;

    private static Chart Listed(string heading, PlotData data, ShareTable table)
    {
        ShareTable shown = table.Commonest(MostNames);
        double[] rows = [.. shown.Names.Select((_, row) => (double)row)];
        ShareChart bars = new(data, shown, rows, slot: 1, sideways: true);
        Chart chart = new(heading, bars.LengthAxis, ChartAxis.Rows(data.Name, shown.Names));
        bars.Draw(chart);
        if (shown != table)
        {
            double share = data.Sample is null ? shown.Expected!.Sum() : rows.Sum(row => shown.Share(0, (int)row));
            string whose = data.Samples.Length > 1 ? $" of {data.Sample!.Group ?? "the sample"}" : string.Empty;
            string rest = Markup.Number(100 * (1 - share), 3);
            chart.Notes.Add($"The {MostNames} most common are shown. The others make up {rest}%{whose}.");
        }

        return chart;
    }

    private IEnumerable<double> Lengths(int sample) =>
        table.Counts[sample].Select(count => _scale.OfCount(count, table.Totals[sample]));

    private void Draw(Chart chart)
    {
        int series = data.Samples.Length;
        for (int i = 0; i < series; i++)
        {
            OxyColor color = data.ColorOf(data.Samples[i]);
            OxyColor fill = i == 0 && !data.IsGrouped ? Palette.Tint(color) : color;
            chart.Boxes(data.Samples[i].Label, fill, Bars(Lengths(i), i, series));
        }

        if (table.Expected is not { } expected)
        {
            return;
        }

        if (series == 0)
        {
            chart.Boxes(data.DistributionName, Palette.Faint, Bars(expected, 0, 1));
            return;
        }

        double radius = places.Length > MostNames ? 2.5 : 3.5;
        MarkExpected(chart, data, Dots(expected), rank => Dots(table.Rivals[rank]), radius);
    }

    private IEnumerable<Box> Bars(IEnumerable<double> lengths, int order, int series) =>
        places.Zip(lengths, (place, length) =>
        {
            double width = Fill * slot / series;
            double start = place - (Fill * slot / 2) + (order * width);
            (Extent across, Extent along) = (new(start, start + width), new(0, length));
            return sideways ? new Box(along, across) : new Box(across, along);
        });

    private IEnumerable<DataPoint> Dots(IEnumerable<double> probabilities) =>
        places.Zip(probabilities.Select(_scale.OfProbability), (place, length) =>
            sideways ? new DataPoint(length, place) : new DataPoint(place, length));
}
