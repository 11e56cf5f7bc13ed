using OxyPlot;

namespace VariatePS;

/// <summary>The autocorrelation at each lag, with the band that holds 95% of them when the values are independent.</summary>
internal static class AcfChart
{
    public static Chart Create(PlotData data)
    {
        Autocorrelation[] lags = Autocorrelation.Of(data.Sample!.Numbers!, data.MaxLag);
        double bound = lags[0].Bound;
        Extent across = new(0, lags.Length + 1);
        Extent up = Extent.Of(lags.Select(lag => lag.Correlation)).Join(new(-1.5 * bound, 1.5 * bound)).Padded(0.05);

        Chart chart = new("Autocorrelation", new("Lag", across, IsWhole: true), new("Correlation", up));
        chart.Band("95% band if independent", Palette.Law, across.Grid(1).Select(x => (x, -bound, bound)));
        double half = Math.Min(0.3, across.Width / 50);
        chart.Boxes(data.Sample.Label, Palette.Sample, lags.Select(lag => (new Extent(lag.Lag - half, lag.Lag + half), new Extent(Math.Min(0, lag.Correlation), Math.Max(0, lag.Correlation)))));
        chart.Line(null, Palette.Faint, across.Grid(1).Select(x => new DataPoint(x, 0)), thickness: 1);
        return chart;
    }
}
