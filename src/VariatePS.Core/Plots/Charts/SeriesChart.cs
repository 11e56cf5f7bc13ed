using System.Runtime.CompilerServices;
using OxyPlot;
using VariatePS.Foundation;

namespace VariatePS.Plots;

/// <summary>
/// The values over time, or in their order. Spikes are what it is for, so the axis holds every finite value. Long
/// series would hide each other, and get a panel each.
/// </summary>
internal static class SeriesChart
{
    /// <summary>About one for each pixel. A longer series keeps the lowest and the highest of each stretch.</summary>
    private const int Stretches = 500;

    private const int MostMarkedPoints = 60;

    public static Chart[] Create(PlotData data)
    {
        long longest = data.Samples.Max(sample => sample.Count);
        bool hasTimes = data.Against is { IsTime: true };
        ChartAxis across = hasTimes
            ? data.Against!.Axis(Extent.Around(data.Samples.Select(sample => Extent.Of(sample.Against!))).Padded(0.01))
            : new(data.IsGrouped ? "Position in its group" : "Position", new(0, longest + 1), IsWhole: true);
        Extent up = Extent.Around(data.Samples.Select(sample => sample.FullRange)).Padded();
        bool arePanels = data.Samples.Length > 1 && longest > MostMarkedPoints;

        Chart Panel(PlotSample[] samples)
        {
            string whole = hasTimes ? $"{data.Name} over time" : "Values in order";
            string heading = arePanels ? samples[0].Label : whole;
            Chart chart = new(heading, across, data.ValueAxis(up, data.IsWhole)) { IsStacked = arePanels };
            foreach (PlotSample sample in samples)
            {
                DataPoint[] points = Extremes(hasTimes ? sample.Against : null, sample.Numbers!, across.Range);
                double thickness = longest > Stretches ? 0.7 : Chart.ThinLine;
                chart.Line(arePanels ? null : sample.Label, data.ColorOf(sample), points, thickness: thickness);
                chart.Marks(null, data.ColorOf(sample), sample.Count <= MostMarkedPoints ? points : [], 2.5);
            }

            return (data with { Samples = samples }).Noted(chart, up);
        }

        Chart[] charts = arePanels ? [.. data.Samples.Select(sample => Panel([sample]))] : [Panel(data.Samples)];
        if (longest > 2 * Stretches)
        {
            charts[charts.Length - 1].Notes.Add("The line joins the lowest and highest values of each short stretch.");
        }

        return charts;
    }

    /// <summary>The times need not be in order. Without them, a value's place is its position.</summary>
    [MethodImpl(Jit.Hot)]
    private static DataPoint[] Extremes(double[]? times, double[] values, Extent range)
    {
        const int None = -1;

        double PlaceOf(int i) => times is null ? i + 1 : times[i];
        DataPoint[] InOrder(IEnumerable<int> kept) =>
            [.. kept.OrderBy(PlaceOf).Select(i => new DataPoint(PlaceOf(i), values[i]))];

        if (values.Length <= 2 * Stretches)
        {
            return InOrder(Enumerable.Range(0, values.Length));
        }

        CellSide stretches = new(range, Stretches);
        int[] lowest = [.. Enumerable.Repeat(None, Stretches)];
        int[] highest = [.. lowest];
        for (int i = 0; i < values.Length; i++)
        {
            int at = stretches.CellOf(PlaceOf(i));
            lowest[at] = lowest[at] == None || values[i] < values[lowest[at]] ? i : lowest[at];
            highest[at] = highest[at] == None || values[i] > values[highest[at]] ? i : highest[at];
            LongWork.Tick(i, values.Length);
        }

        return InOrder(lowest.Union(highest).Where(i => i != None));
    }
}
