namespace VariatePS.Plots;

/// <summary>The autocorrelation at each lag, with the band that holds 95% of them for independent values.</summary>
internal static class AcfChart
{
    private const double WidestBar = 0.6;

    public static Chart Create(PlotData data)
    {
        Autocorrelation[] lags = Autocorrelation.Of(data.Sample!.Numbers!, data.MaxLag);
        double bound = lags[0].Bound;
        Extent across = new(0, lags.Length + 1);
        Extent up = Extent.Of(lags.Select(lag => lag.Correlation)).Join(Extent.At(0, 3 * bound)).Padded(0.05);

        Chart chart = new("Autocorrelation", new("Lag", across, IsWhole: true), new("Correlation", up));
        chart.Band("95% band if independent", Palette.Ink, across.Grid(1).Select(x => (x, -bound, bound)));
        double width = Math.Min(WidestBar, across.Width / 25);
        Box Bar(Autocorrelation lag) => new(Extent.At(lag.Lag, width), Extent.FromZero(lag.Correlation));
        chart.Boxes(data.Sample.Label, Palette.Sample, lags.Select(Bar));
        chart.Level(null, Palette.Faint, 0);
        return chart;
    }
}
