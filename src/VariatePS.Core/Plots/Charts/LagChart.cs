using OxyPlot;
using VariatePS.Foundation;
using VariatePS.Statistics;

namespace VariatePS.Plots;

/// <summary>
/// Each value against the next. Where dots would hide each other, pairs are counted into shaded cells.
/// </summary>
internal static class LagChart
{
    private const int MostDots = 10_000;
    private const int MostCells = 50;
    private const int Shades = 5;

    public static Chart Create(PlotData data)
    {
        PlotSample sample = data.Sample!;
        double[] values = sample.Numbers!;
        SampleSize.Require("A lag plot", values.Length, 2);

        Extent range = sample.Range;
        bool isShaded = values.Length > MostDots || sample.HasFewValues;
        CellSide side = isShaded ? CellSide.Of(sample.Ascending, range, MostCells) : new(range.Padded(0), MostCells);
        ChartAxis axis = data.ValueAxis(side.Covered.Padded(0.02), CellSide.AreWhole(sample.Ascending, range));
        Chart chart = new("Adjacent pairs", axis, axis with { Title = "Next value" });
        if (isShaded)
        {
            CellGrid grid = new(side, side, values, values, lag: 1);
            grid.Shade(chart, Palette.Sample, EvenLimits(grid.Fullest));
            chart.Notes.Add("Shades give the number of pairs in each cell.");
        }
        else
        {
            IEnumerable<DataPoint> pairs = values.Zip(values.Skip(1), (x, next) => new DataPoint(x, next));
            string label = Show.Count(values.Length - 1, "pair", "pairs");
            chart.Marks(label, Palette.Sample, pairs, ScatterChart.Radius(values.Length));
        }

        return (data with { Samples = [sample] }).Noted(chart, isShaded ? side.Covered : axis.Range);
    }

    /// <summary>The shades run from a count of one, not from the lowest count, so that mere noise looks flat.</summary>
    private static long[] EvenLimits(int most)
    {
        long each = Math.Max(1, (long)Math.Ceiling((double)most / Shades));
        return [.. Enumerable.Range(1, Shades).Select(shade => Math.Min(most, shade * each)).Distinct()];
    }
}
