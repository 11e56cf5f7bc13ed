using OxyPlot;
using VariatePS.Statistics;

namespace VariatePS.Plots;

/// <summary>The share of each sample at or below x, and the distribution's CDF.</summary>
internal static class CdfChart
{
    public static Chart Create(PlotData data)
    {
        Extent range = data.Range.Padded();
        string share = data.Sample is null ? "Probability" : "Proportion";
        ChartAxis up = new($"{share} at or below", new(-0.02, 1.02));
        Chart chart = new("Cumulative distribution", data.ValueAxis(range, data.IsWhole), up);
        foreach (PlotSample sample in data.Samples)
        {
            data.Curve(chart, sample, Steps(sample, range));
        }

        if (data.Distribution is not null)
        {
            double thickness = data.Sample is null ? Chart.ThickLine : Chart.ThinLine;
            data.DistributionCurves(chart, distribution => Steps(distribution, range), thickness);
        }

        return data.Noted(chart, range);
    }

    /// <summary>Each place gets the height just before it and the height at it, which makes the steps.</summary>
    private static IEnumerable<DataPoint> Steps(PlotSample sample, Extent range)
    {
        double[] sorted = sample.Ascending;
        foreach (double x in Places(range, sample.Thinned(DistributionShape.Steps)))
        {
            yield return new(x, (double)Sorted.CountBelow(sorted, x) / sorted.Length);
            yield return new(x, (double)Sorted.CountAtMost(sorted, x) / sorted.Length);
        }
    }

    private static IEnumerable<DataPoint> Steps(UnivariateDistribution distribution, Extent range)
    {
        foreach (double x in Places(range, DistributionShape.Quantiles(distribution)))
        {
            double height = distribution.Cdf(x);
            yield return new(x, height - distribution.PointMass(x));
            yield return new(x, height);
        }
    }

    private static IEnumerable<double> Places(Extent range, IEnumerable<double> jumps) =>
        range.Grid(DistributionShape.Steps).Union(jumps.Where(range.Contains)).OrderBy(x => x);
}
