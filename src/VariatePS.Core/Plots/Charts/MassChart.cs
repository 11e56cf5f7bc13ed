using VariatePS.Foundation;
using VariatePS.Statistics;

namespace VariatePS.Plots;

/// <summary>A discrete distribution without data: a bar for each value, or for each bin if they are too many.</summary>
internal static class MassChart
{
    private const string Heading = "Probabilities";
    private const int MostCounts = 200;
    private const int MostOtherValues = 30;
    private const int Bins = 60;

    public static Chart Create(PlotData data, UnivariateDistribution distribution)
    {
        Extent range = DistributionShape.Range(distribution);
        double[] quantiles = [.. DistributionShape.Quantiles(distribution)];
        if (distribution.IsCount && range.Width <= MostCounts)
        {
            IEnumerable<double> counts = range.Grid(MostCounts).Concat(quantiles).Select(Math.Floor);
            return ByValue(data, counts.Where(count => distribution.PointMass(count) > 0));
        }

        if (quantiles.Length <= MostOtherValues)
        {
            return ByValue(data, quantiles.Concat([distribution.Min, distribution.Max]).Where(Guard.IsFinite));
        }

        return ByBin(data, distribution, range);
    }

    private static Chart ByValue(PlotData data, IEnumerable<double> values) =>
        ShareChart.OfValues(Heading, data, [.. values.Distinct().OrderBy(x => x)]);

    private static Chart ByBin(PlotData data, UnivariateDistribution distribution, Extent range)
    {
        double[] edges = distribution.IsCount
            ? BinEdges.EqualWhole(range.Low, range.High, Bins)
            : [.. range.Padded(0.001).Grid(Bins / 2)];
        double shift = distribution.IsCount ? 0.5 : 0;
        Box Bar(double low, double high) =>
            new(new(low - shift, high - shift), new(0, distribution.Between(low, high) - distribution.PointMass(high)));

        Box[] bars = [.. edges.Zip(edges.Skip(1), Bar)];
        Extent covered = Extent.Around(bars.Select(bar => bar.X));
        ChartAxis up = ChartAxis.Heights("Probability of the bin", bars.Max(bar => bar.Y.High));
        Chart chart = new(Heading, data.ValueAxis(covered.Padded(), distribution.IsCount), up);
        chart.Boxes(data.DistributionName, Palette.Faint, bars, Palette.Paper);
        if (!data.IsLog)
        {
            chart.Notes.Add($"Bin width {Markup.Number(bars[0].X.Width, 3)}.");
        }

        return data.Noted(chart, covered);
    }
}
