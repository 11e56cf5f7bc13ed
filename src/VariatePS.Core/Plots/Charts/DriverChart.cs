using VariatePS.Foundation;

namespace VariatePS.Plots;

/// <summary>Which of a simulation's drawn columns move its result most.</summary>
internal static class DriverChart
{
    private const int MostRows = 15;
    private const double Thickness = 0.7;

    public static Chart Create(PlotData data)
    {
        (string Name, double Correlation)[] drivers = [.. data.Drivers!.Take(MostRows)];
        bool anyLowers = drivers.Any(driver => driver.Correlation < 0);
        ChartAxis across = new($"Rank correlation with {data.Name}", new(anyLowers ? -1 : 0, 1));
        Chart chart = new("Drivers", across, ChartAxis.Rows(string.Empty, [.. drivers.Select(driver => driver.Name)]));

        Box[] bars = [.. drivers.Select((driver, row) => Bar(driver.Correlation, row))];
        chart.Boxes("Raises it", Palette.Tint(Palette.Sample), bars.Where(bar => bar.X.High > 0));
        chart.Boxes(anyLowers ? "Lowers it" : null, Palette.Reference, bars.Where(bar => bar.X.Low < 0));
        if (anyLowers)
        {
            chart.Upright(null, Palette.Faint, 0);
        }

        if (data.Drivers!.Length > MostRows)
        {
            chart.Notes.Add($"The {MostRows} strongest of {Show.Count(data.Drivers.Length)} are shown.");
        }

        return chart;
    }

    private static Box Bar(double correlation, int row) => new(Extent.FromZero(correlation), Extent.At(row, Thickness));
}
