using OxyPlot;

namespace VariatePS;

/// <summary>Smooth estimates of the samples' densities, and the law's own.</summary>
internal static class DensityChart
{
    /// <summary>Whether a smooth curve would misrepresent the data.</summary>
    public static bool NeedsBars(PlotData data) =>
        data.DiscreteLaw is not null || data.Samples.Any(sample => sample.HasFewValues || sample.Range.Width == 0);

    public static Chart Create(PlotData data)
    {
        UnivariateDistribution? law = data.SmoothLaw;
        if (data.DiscreteLaw is { } discrete)
        {
            return MassChart.Create(data, discrete);
        }

        // The law's ends bound the estimate only if the data respect them: otherwise the plot must show that they do not.
        Extent support = new(law?.Min ?? double.NegativeInfinity, law?.Max ?? double.PositiveInfinity);
        Extent bounds = data.Samples.All(sample => support.Join(sample.Range) == support) ? support : new(double.NegativeInfinity, double.PositiveInfinity);
        KernelDensity[] estimates = [.. data.Samples.Select(sample => new KernelDensity(sample, bounds))];
        double spill = 2.5 * estimates.Select(estimate => estimate.Bandwidth).DefaultIfEmpty(0).Max();
        Extent shown = data.Range;
        shown = new(bounds.Clamp(shown.Low - spill), bounds.Clamp(shown.High + spill));

        List<DataPoint> Curve(KernelDensity estimate, int i)
        {
            double[] sorted = data.Samples[i].Ascending;
            IEnumerable<double> dense = PlotSample.Spread(sorted.Length, LawShape.Steps / 4).Select(rank => sorted[rank]).Where(shown.Contains);
            return [.. shown.Grid(LawShape.Steps).Concat(dense).OrderBy(x => x).Select(x => new DataPoint(x, estimate.At(x)))];
        }

        List<DataPoint>[] curves = [.. estimates.Select(Curve)];
        List<DataPoint>? exact = law is null ? null : LawShape.Density(law, shown.Padded());
        double top = curves.SelectMany(curve => curve).Select(point => point.Y).Append(exact is null ? 0 : LawShape.Height(law!, exact)).Max();

        Chart chart = new("Density", new(data.Name, shown.Padded()), new("Density", new(0, 1.05 * top)));
        chart.Band(null, data.Sample is null ? Palette.Law : Palette.Sample, (curves.FirstOrDefault() ?? exact!).Select(point => (point.X, 0.0, point.Y)));
        for (int i = 0; i < curves.Length; i++)
        {
            data.Curve(chart, data.Samples[i], curves[i]);
        }

        if (exact is not null)
        {
            data.DensityCurve(chart, exact, curves.Length == 0 ? 1.8 : 1.1);
        }

        if (curves.Length > 0)
        {
            string mirrored = shown.Low == bounds.Low || shown.High == bounds.High ? ", mirrored at the distribution's bounds" : string.Empty;
            chart.Notes.Add($"Gaussian kernel, bandwidth {string.Join(" and ", estimates.Select(estimate => Markup.Number(estimate.Bandwidth, 3)))}{mirrored}.");
        }

        return data.Noted(chart, shown);
    }
}
