using OxyPlot;
using VariatePS.Statistics;

namespace VariatePS.Plots;

/// <summary>Smooth estimates of the samples' densities, and the distribution's own.</summary>
internal static class DensityChart
{
    /// <summary>How far the axis goes beyond the data, in bandwidths.</summary>
    private const double Spill = 2.5;

    /// <summary>Whether a smooth curve would misrepresent the data.</summary>
    public static bool NeedsBars(PlotData data) =>
        data.Discrete is not null || data.Samples.Any(sample => sample.HasFewValues || sample.Range.Width == 0);

    public static Chart Create(PlotData data)
    {
        if (data.Discrete is { } discrete)
        {
            return MassChart.Create(data, discrete);
        }

        Extent bounds = Bounds(data);
        KernelDensity[] estimates = [.. data.Samples.Select(sample => Estimate(sample, bounds))];
        double widest = estimates.Select(estimate => estimate.Bandwidth).DefaultIfEmpty(0).Max();
        Extent shown = bounds.Clamp(data.Range.Widened(Spill * widest));
        Extent range = shown.Padded();

        List<DataPoint>[] curves = [.. estimates.Select((estimate, i) => Curve(estimate, data.Samples[i], shown))];
        DensityCurves densities = new(data, range);
        double curveHeight = data.Distribution is null ? 0 : densities.Tallest;
        double top = curves.Select(curve => curve.Max(point => point.Y)).Append(curveHeight).Max();

        Chart chart = new("Density", data.ValueAxis(range), ChartAxis.Heights(data.DensityName, top));
        if (!data.IsGrouped)
        {
            OxyColor fill = data.Sample is null ? Palette.Ink : Palette.Sample;
            List<DataPoint> filled = curves.FirstOrDefault() ?? densities.Of(data.Distribution!);
            chart.Band(null, fill, filled.Select(point => (point.X, 0.0, point.Y)));
        }

        for (int i = 0; i < curves.Length; i++)
        {
            data.Curve(chart, data.Samples[i], curves[i]);
        }

        if (data.Distribution is not null)
        {
            densities.Draw(chart, data.Sample is null ? Chart.ThickLine : Chart.ThinLine);
        }

        NoteMethod(chart, data, estimates, [.. shown.Grid(1).Intersect([bounds.Low, bounds.High])]);
        return data.Noted(chart, shown);
    }

    public static KernelDensity Estimate(PlotSample sample, Extent bounds) =>
        new(sample.Ascending, (sample.Range.Low, sample.Range.High), (bounds.Low, bounds.High));

    /// <summary>
    /// The distribution's ends, if the data respect them: otherwise the plot must show that they do not.
    /// Data that are never negative end at zero, unless the user names a distribution that goes lower.
    /// </summary>
    private static Extent Bounds(PlotData data)
    {
        double floor = data.IsLog ? double.NegativeInfinity : 0;
        Extent fromFloor = new(floor, double.PositiveInfinity);
        Extent likely = data is { Distribution: { } distribution, IsFitted: false }
            ? new(distribution.Min, distribution.Max)
            : fromFloor;
        return data.Samples.All(sample => likely.Join(sample.Range) == likely) ? likely : Extent.Everything;
    }

    private static List<DataPoint> Curve(KernelDensity estimate, PlotSample sample, Extent shown)
    {
        IEnumerable<double> whereDense = sample.Thinned(DistributionShape.Steps / 4).Where(shown.Contains);
        IEnumerable<double> places = shown.Grid(DistributionShape.Steps).Concat(whereDense).OrderBy(x => x);
        return [.. places.Select(x => new DataPoint(x, estimate.At(x)))];
    }

    private static void NoteMethod(Chart chart, PlotData data, KernelDensity[] estimates, double[] mirrors)
    {
        if (estimates.Length == 0)
        {
            return;
        }

        string bandwidths = string.Join(", ", estimates.Select(estimate => Markup.Number(estimate.Bandwidth, 3)));
        string unit = data.IsLog ? " powers of ten" : string.Empty;
        string places = string.Join(" and ", mirrors.Select(mirror => Markup.Number(data.ValueAt(mirror))));
        string mirrored = mirrors.Length > 0 ? $", mirrored at {places}" : string.Empty;
        chart.Notes.Add($"Gaussian kernel, bandwidth {bandwidths}{unit}{mirrored}.");
    }
}
