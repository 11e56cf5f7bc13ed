using OxyPlot;

namespace VariatePS;

/// <summary>The share of each sample at or below x, and the law's CDF.</summary>
internal static class CdfChart
{
    public static Chart Create(PlotData data)
    {
        Extent range = data.Range.Padded();
        Chart chart = new(
            "Cumulative distribution",
            new(data.Name, range, data.IsWhole),
            new(data.Sample is null ? "Probability at or below" : "Proportion at or below", new(-0.02, 1.02)));

        // Each place gets the height just before it and the height at it, which makes the steps.
        IEnumerable<DataPoint> Steps(IEnumerable<double> jumps, Func<double, double> before, Func<double, double> at) =>
            range.Grid(LawShape.Steps).Union(jumps.Where(range.Contains)).OrderBy(x => x).SelectMany(x => new DataPoint[] { new(x, before(x)), new(x, at(x)) });

        foreach (PlotSample sample in data.Samples)
        {
            double[] sorted = sample.Ascending;
            double n = sorted.Length;
            IEnumerable<double> jumps = PlotSample.Spread(sorted.Length, LawShape.Steps).Select(rank => sorted[rank]);
            data.Curve(chart, sample, Steps(jumps, x => Sorted.CountBelow(sorted, x) / n, x => Sorted.CountAtMost(sorted, x) / n));
        }

        if (data.Law is { } law)
        {
            chart.Line(data.LawName, Palette.Law, Steps(LawShape.Quantiles(law), x => law.Cdf(x) - law.PointMass(x), law.Cdf), thickness: data.Sample is null ? 1.8 : 1.1);
        }

        return data.Noted(chart, range);
    }
}
