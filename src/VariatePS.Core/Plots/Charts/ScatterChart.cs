using OxyPlot;
using VariatePS.Foundation;
using VariatePS.Statistics;

namespace VariatePS.Plots;

/// <summary>
/// The values against another column. Where dots would hide each other they are counted into shaded cells, and groups
/// get a panel each. The axes hold every finite value, since the far ones are often the point.
/// </summary>
internal static class ScatterChart
{
    private const int MostDots = 4000;
    private const int MostDotsOfGroups = 600;
    private const int CellsAcross = 120;
    private const int CellsUp = 60;
    private const int Shades = 5;

    private static readonly int[] ShadeRatios = [2, 3, 5, 10, 20, 50, 100, 1000];

    private static readonly MarkerType[] Shapes =
        [MarkerType.Circle, MarkerType.Triangle, MarkerType.Square, MarkerType.Diamond];

    public static Chart[] Create(PlotData data)
    {
        double[] xs = Sorting.Sort([.. data.Samples.SelectMany(sample => sample.Against!)]);
        Extent range = Extent.Around(data.Samples.Select(sample => sample.FullRange));
        CellSide across = CellSide.Of(xs, Extent.Of(xs), CellsAcross);
        CellSide up = CellSide.Of(data.Pooled(), range, CellsUp);
        ChartAxis x = data.Against!.Axis(across.Covered.Padded(0.02), Sorted.AreWhole(xs));
        ChartAxis y = data.ValueAxis(up.Covered.Padded(0.02), data.IsWhole);

        bool arePanels = data.Samples.Length > 1 && xs.Length > MostDotsOfGroups;
        PlotSample[][] panels = arePanels ? [.. data.Samples.Select(sample => new[] { sample })] : [data.Samples];
        bool isShaded = data.Samples.Any(sample => sample.Count > MostDots);
        Dictionary<PlotSample, CellGrid> grids = data.Samples.Where(_ => isShaded)
            .ToDictionary(sample => sample, sample => new CellGrid(across, up, sample.Against!, sample.Numbers!));

        Chart Panel(PlotSample[] samples)
        {
            string whole = data.Against.IsTime ? $"{data.Name} over time" : $"{data.Name} against {data.Against.Name}";
            Chart chart = new(arePanels ? samples[0].Label : whole, x, y) { IsStacked = arePanels && x.IsTime };
            if (isShaded)
            {
                long[] limits = RatioLimits(grids.Values.Max(grid => grid.Fullest));
                grids[samples[0]].Shade(chart, data.ColorOf(samples[0]), limits);
                string total = arePanels ? string.Empty : $", of {Show.Count(xs.Length)} in all";
                chart.Notes.Add($"Shades give the number of rows in each cell{total}.");
            }
            else
            {
                DrawDots(chart, data, samples, isNamed: !arePanels);
            }

            NoteCorrelation(chart, data, samples);
            return (data with { Samples = samples }).Noted(chart, y.Range);
        }

        return [.. panels.Select(Panel)];
    }

    public static double Radius(long dots) => dots switch
    {
        <= 100 => 3,
        <= 1000 => 1.8,
        <= 4000 => 1.2,
        _ => 0.8,
    };

    private static void DrawDots(Chart chart, PlotData data, PlotSample[] samples, bool isNamed)
    {
        double radius = Radius(samples.Max(sample => sample.Count));
        foreach ((PlotSample sample, int i) in samples.Select((sample, i) => (sample, i)))
        {
            IEnumerable<DataPoint> points = sample.Against!.Zip(sample.Numbers!, (x, y) => new DataPoint(x, y));
            chart.Marks(isNamed ? sample.Label : null, data.ColorOf(sample), points, radius, Shapes[i % Shapes.Length]);
        }
    }

    /// <summary>Each shade holds a multiple of the one before, so that lone points show beside the thick.</summary>
    private static long[] RatioLimits(int most)
    {
        int ratio = ShadeRatios.First(ratio => Math.Pow(ratio, Shades - 1) >= most);
        IEnumerable<double> powers = Enumerable.Range(0, Shades).Select(shade => Math.Pow(ratio, shade));
        return [.. powers.Select(power => (long)Math.Min(most, power)).Distinct()];
    }

    private static void NoteCorrelation(Chart chart, PlotData data, PlotSample[] samples)
    {
        const int LeastRows = 10;

        if (samples is [{ Count: >= LeastRows } sample] && !data.Against!.IsTime
            && Correlations.Spearman(sample.Against!, sample.Plain.Numbers!) is double correlation and not double.NaN)
        {
            chart.Notes.Add($"Rank correlation {Markup.Number(Math.Round(correlation, 2))}.");
        }
    }
}
