using OxyPlot;
using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Statistics;

namespace VariatePS.Plots;

/// <summary>The samples' quantiles against the distribution's, or else the reference's, or else the normal's.</summary>
internal static class QQChart
{
    private const string Heading = "Q\u2013Q plot";
    private const int MostDots = 600;
    private const int MostLargeDots = 100;
    private const int BandPoints = 120;
    private const double BandTail = 0.025;

    public static Chart Create(PlotData data) => data switch
    {
        { Distribution: { } distribution } => AgainstDistribution(data, distribution),
        { Reference: { } reference } => AgainstReference(data, data.Sample!, reference),
        _ => AgainstNormal(data),
    };

    /// <summary>Every index, or for a large sample even steps in log odds, which keep the extremes.</summary>
    private static IEnumerable<int> Ranks(int n, int most)
    {
        if (n <= most)
        {
            return Enumerable.Range(0, n);
        }

        IEnumerable<double> steps = Extent.At(0, 2 * Math.Log(2.0 * n)).Grid(most);
        return steps.Select(logOdds => (int)(n / (1 + Math.Exp(-logOdds)))).Distinct();
    }

    /// <summary>The probability that goes with an index, as R's ppoints gives it.</summary>
    private static double Position(int index, int n) => n <= 10 ? (index + 0.625) / (n + 0.25) : (index + 0.5) / n;

    private static IEnumerable<DataPoint> Dots(PlotSample sample, Func<double, double> quantile)
    {
        double[] sorted = sample.Ascending;
        foreach (int rank in Ranks(sorted.Length, MostDots))
        {
            LongWork.Checkpoint();
            yield return new(quantile(Position(rank, sorted.Length)), sorted[rank]);
        }
    }

    /// <summary>The i-th smallest of n uniforms follows Beta(i, n + 1 - i).</summary>
    private static IEnumerable<(double X, double Low, double High)> Band(UnivariateDistribution distribution, int n)
    {
        foreach (int rank in Ranks(n, BandPoints))
        {
            LongWork.Checkpoint();
            BetaDistribution order = new(rank + 1, n - rank);
            double low = distribution.Quantile(order.Quantile(BandTail));
            double high = distribution.Quantile(order.Quantile(1 - BandTail));
            yield return (distribution.Quantile(Position(rank, n)), low, high);
        }
    }

    private static Chart AgainstDistribution(PlotData data, UnivariateDistribution distribution)
    {
        int n = data.Sample!.Ascending.Length;
        Extent range = data.Range.Join(DistributionShape.Range(distribution, Position(0, n))).Padded();
        string title = $"Quantile of {data.DistributionName}";
        ChartAxis across = data.ValueAxis(range, distribution.IsCount) with { Title = title };
        Chart chart = new(Heading, across, data.ValueAxis(range, data.IsWhole));

        // The band is for one size of sample, and for a distribution that was chosen without seeing it.
        if (!data.IsGrouped && !data.IsFitted)
        {
            chart.Band("95% pointwise band", Palette.Ink, Band(distribution, n));
        }

        Diagonal(chart, range);
        foreach (PlotSample sample in data.Samples)
        {
            Plot(chart, data, sample, sample.Label, Dots(sample, distribution.Quantile), new(range, range));
        }

        return data.Noted(chart, range);
    }

    private static Chart AgainstReference(PlotData data, PlotSample sample, PlotSample reference)
    {
        Extent range = data.Range.Padded();
        ChartAxis axis = data.ValueAxis(range, data.IsWhole);
        Chart chart = new(Heading, axis with { Title = reference.Label }, axis with { Title = sample.Label });

        // Each value of the smaller sample meets the value at the same position in the larger.
        int n = (int)Math.Min(sample.Count, reference.Count);
        double At(PlotSample either, int rank) => either.Ascending[(int)((rank + 0.5) / n * either.Count)];
        IEnumerable<DataPoint> dots = Ranks(n, MostDots).Select(i => new DataPoint(At(reference, i), At(sample, i)));
        Diagonal(chart, range);
        Plot(chart, data, sample, "Matching quantiles", dots, new(range, range));
        return data.Noted(chart, range);
    }

    private static Chart AgainstNormal(PlotData data)
    {
        DataPoint[][] dots = [.. data.Samples.Select(sample => Dots(sample, StandardNormal.Quantile).ToArray())];
        Extent across = Extent.Of(dots.SelectMany(series => series, (_, dot) => dot.X)).Padded();
        Extent up = data.Range.Padded();
        ChartAxis scores = new("Quantile of Normal(0, 1)", across);
        Chart chart = new("Normal " + Heading, scores, data.ValueAxis(up, data.IsWhole));
        if (!data.IsGrouped)
        {
            LineThroughQuartiles(chart, data.Sample!.Ascending, across);
        }

        for (int i = 0; i < dots.Length; i++)
        {
            Plot(chart, data, data.Samples[i], data.Samples[i].Label, dots[i], new(across, up));
        }

        return data.Noted(chart, up);
    }

    private static void LineThroughQuartiles(Chart chart, double[] sorted, Extent across)
    {
        Extent quartiles = new(Sorted.Quantile(sorted, 0.25), Sorted.Quantile(sorted, 0.75));
        double slope = quartiles.Width / (2 * StandardNormal.Quantile(0.75));
        if (Guard.IsFinite(slope))
        {
            IEnumerable<DataPoint> ends = across.Grid(1).Select(z => new DataPoint(z, quartiles.Middle + (slope * z)));
            chart.Line("Line through the quartiles", Palette.Ink, ends, thickness: Chart.ThinLine);
        }
    }

    private static void Diagonal(Chart chart, Extent range) =>
        chart.Line("y = x", Palette.Ink, range.Grid(1).Select(x => new DataPoint(x, x)), thickness: Chart.ThinLine);

    /// <summary>The tails are what this plot is for, so a dot beyond the axes is a cross at the edge.</summary>
    private static void Plot(
        Chart chart, PlotData data, PlotSample sample, string label, IEnumerable<DataPoint> points, Box area)
    {
        OxyColor color = data.ColorOf(sample);
        DataPoint[] dots = [.. points.Distinct()];
        MarkerType shape = sample.IsReference ? MarkerType.Plus : MarkerType.Circle;
        chart.Marks(label, color, dots, dots.Length > MostLargeDots ? 2 : 3, shape);

        static double Within(Extent range, double place) => range.Widened(-0.015 * range.Width).Clamp(place);
        DataPoint AtEdge(DataPoint dot) => new(Within(area.X, dot.X), Within(area.Y, dot.Y));
        DataPoint[] beyond = [.. dots.Where(dot => !chart.Shows(dot)).Select(AtEdge).Distinct()];
        if (beyond.Length > 0)
        {
            bool isLabelled = sample == data.Sample && !data.IsGrouped;
            chart.Marks(isLabelled ? "Off the plot" : null, color, beyond, 4, MarkerType.Cross);
        }
    }
}
