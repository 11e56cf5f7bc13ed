using OxyPlot;

namespace VariatePS;

/// <summary>The sample's quantiles against those of the law, or else of the reference, or else of the standard normal.</summary>
internal static class QQChart
{
    private const string Heading = "Q\u2013Q plot";
    private const int MostDots = 600;
    private const int BandPoints = 120;

    public static Chart Create(PlotData data)
    {
        PlotSample sample = data.Sample!;
        return data.Law is { } law ? AgainstLaw(data, law) : data.Reference is { } reference ? AgainstReference(data, sample, reference) : AgainstNormal(data, sample);
    }

    /// <summary>Every index, or for a large sample the extremes and enough of the rest to look continuous: even steps in log odds.</summary>
    private static IEnumerable<int> Ranks(int n, int most) => n <= most
        ? Enumerable.Range(0, n)
        : new Extent(-Math.Log(2.0 * n), Math.Log(2.0 * n)).Grid(most).Select(logOdds => (int)(n / (1 + Math.Exp(-logOdds)))).Distinct();

    /// <summary>The probability that goes with an index, as R's ppoints gives it.</summary>
    private static double Position(int index, int n) => n <= 10 ? (index + 0.625) / (n + 0.25) : (index + 0.5) / n;

    private static List<DataPoint> Dots(PlotSample sample, Func<double, double> quantile) =>
    [
        .. Ranks(sample.Ascending.Length, MostDots).Select(i =>
        {
            LongWork.Checkpoint();
            return new DataPoint(quantile(Position(i, sample.Ascending.Length)), sample.Ascending[i]);
        }),
    ];

    private static Chart AgainstLaw(PlotData data, UnivariateDistribution law)
    {
        int n = data.Sample!.Ascending.Length;
        Extent range = data.Range.Join(LawShape.Range(law, Position(0, n))).Padded();
        Chart chart = new(Heading, new($"Quantile of {data.LawName}", range, law.IsCount), new(data.Name, range, data.IsWhole));

        // The i-th smallest of n uniforms has the Beta(i, n + 1 - i) law.
        chart.Band("95% pointwise band", Palette.Law, Ranks(n, BandPoints).Select(i =>
        {
            LongWork.Checkpoint();
            BetaDistribution order = new(i + 1, n - i);
            return (law.Quantile(Position(i, n)), law.Quantile(order.Quantile(0.025)), law.Quantile(order.Quantile(0.975)));
        }));
        Diagonal(chart, range);
        Array.ForEach(data.Samples, sample => Plot(chart, sample.Label, sample, Dots(sample, law.Quantile), range, range));
        return data.Noted(chart, range);
    }

    private static Chart AgainstReference(PlotData data, PlotSample sample, PlotSample reference)
    {
        Extent range = data.Range.Padded();
        bool whole = data.IsWhole;
        Chart chart = new(Heading, new(reference.Label, range, whole), new(sample.Label, range, whole));

        // Each value of the smaller sample meets the value at the same position in the larger.
        int n = (int)Math.Min(sample.Count, reference.Count);
        double At(PlotSample either, int i) => either.Ascending[(int)((i + 0.5) / n * either.Count)];
        Diagonal(chart, range);
        Plot(chart, "Matching quantiles", sample, [.. Ranks(n, MostDots).Select(i => new DataPoint(At(reference, i), At(sample, i)))], range, range);
        return data.Noted(chart, range);
    }

    private static Chart AgainstNormal(PlotData data, PlotSample sample)
    {
        List<DataPoint> dots = Dots(sample, StandardNormal.Quantile);
        Extent across = Extent.Of(dots.Select(dot => dot.X)).Padded();
        Extent up = sample.Range.Padded();
        Chart chart = new("Normal " + Heading, new("Quantile of Normal(0, 1)", across), new(data.Name, up, data.IsWhole));

        (double first, double third) = (Sorted.Quantile(sample.Ascending, 0.25), Sorted.Quantile(sample.Ascending, 0.75));
        double slope = (third - first) / (2 * StandardNormal.Quantile(0.75));
        if (Guard.IsFinite(slope))
        {
            chart.Line("Line through the quartiles", Palette.Law, across.Grid(1).Select(z => new DataPoint(z, (first / 2) + (third / 2) + (slope * z))), thickness: 1.1);
        }

        Plot(chart, sample.Label, sample, dots, across, up);
        return data.Noted(chart, up);
    }

    private static void Diagonal(Chart chart, Extent range) => chart.Line("y = x", Palette.Law, range.Grid(1).Select(x => new DataPoint(x, x)), thickness: 1.1);

    /// <summary>The tails are what this plot is for, so a dot beyond the axes is shown as a cross at the edge.</summary>
    private static void Plot(Chart chart, string label, PlotSample sample, List<DataPoint> dots, Extent across, Extent up)
    {
        OxyColor color = PlotData.ColorOf(sample);
        dots = [.. dots.Distinct()];
        chart.Marks(label, color, dots, dots.Count > 100 ? 2 : 3, sample.IsReference ? MarkerType.Plus : MarkerType.Circle);

        static Extent Inner(Extent range) => new(range.Low + (0.015 * range.Width), range.High - (0.015 * range.Width));
        DataPoint[] beyond = [.. dots.Where(dot => !chart.Shows(dot)).Select(dot => new DataPoint(Inner(across).Clamp(dot.X), Inner(up).Clamp(dot.Y))).Distinct()];
        if (beyond.Length > 0)
        {
            chart.Marks(sample.IsReference ? null : "Off the plot", color, beyond, 4, MarkerType.Cross);
        }
    }
}
