using OxyPlot;

namespace VariatePS;

/// <summary>Numbers counted into bins. A reference is an outline on the same bins, and a law a curve or its expected heights.</summary>
internal static class HistogramChart
{
    private const int MostBars = 60;

    public static Chart Create(PlotData data)
    {
        Histogram histogram = Histogram.Of(Pooled(data), data.Bins, data.Law, MostBars);
        if (histogram.Rows[0] is HistogramValue)
        {
            return ShareChart.OfValues("Histogram", data, [.. histogram.Rows.Select(row => Convert.ToDouble(((HistogramValue)row).Value, null))]);
        }

        Extent[] bins = [.. histogram.Rows.Cast<HistogramBin>().Where(bin => !bin.IsOverflow).Select(bin => new Extent(bin.Lower, bin.Upper))];
        bool whole = histogram.IsWhole;
        Extent counted = new(bins[0].Low, bins[bins.Length - 1].High - (whole ? 1 : 0));
        bool IsClosed(Extent bin) => bin.High == counted.High && !whole && bin == bins[bins.Length - 1];

        // A bin of whole numbers is drawn around them.
        Extent Drawn(Extent bin) => whole ? new(bin.Low - 0.5, bin.High - 0.5) : bin;
        List<(Extent X, Extent Y)> Bars(Func<Extent, double> share) => [.. bins.Select(bin => (Drawn(bin), new Extent(0, share(bin) / bin.Width)))];
        List<(Extent X, Extent Y)> BarsOf(double[] sorted) => Bars(bin =>
            (double)((IsClosed(bin) ? Sorted.CountAtMost(sorted, bin.High) : Sorted.CountBelow(sorted, bin.High)) - Sorted.CountBelow(sorted, bin.Low)) / sorted.Length);

        UnivariateDistribution? smooth = data.SmoothLaw;
        List<(Extent X, Extent Y)> bars = BarsOf(data.Sample!.Ascending);
        List<(Extent X, Extent Y)> outline = data.Reference is null ? [] : BarsOf(data.Reference.Ascending);
        List<(Extent X, Extent Y)> expected = data.DiscreteLaw is { } law ? Bars(bin => law.Between(bin.Low, bin.High) - (IsClosed(bin) ? 0 : law.PointMass(bin.High))) : [];
        Extent range = bars[0].X.Join(bars[bars.Count - 1].X).Join(smooth is null ? null : LawShape.Middle(smooth)).Padded();
        List<DataPoint>? curve = smooth is null ? null : LawShape.Density(smooth, range);
        double top = Math.Max(bars.Concat(outline).Concat(expected).Max(bar => bar.Y.High), curve is null ? 0 : LawShape.Height(smooth!, curve));

        Chart chart = new("Histogram", new(data.Name, range, whole), new("Density", new(0, 1.05 * top)));
        chart.Boxes(data.Sample.Label, Palette.Tint(Palette.Sample, 0.5), bars, bins.Length <= 2 * MostBars ? Palette.Paper : default);
        if (data.Reference is not null)
        {
            IEnumerable<DataPoint> steps = outline.SelectMany(bar => new DataPoint[] { new(bar.X.Low, bar.Y.High), new(bar.X.High, bar.Y.High) });
            chart.Line(data.Reference.Label, Palette.Reference, [new(outline[0].X.Low, 0), .. steps, new(outline[outline.Count - 1].X.High, 0)]);
        }

        if (curve is not null)
        {
            data.DensityCurve(chart, curve, 1.8);
        }
        else if (data.Law is not null)
        {
            chart.Marks(data.LawName, Palette.Law, expected.Select(bar => new DataPoint(bar.X.Low + (bar.X.Width / 2), bar.Y.High)), 2.5);
            ShareChart.NoteUnseen(chart, 1 - expected.Sum(bar => bar.X.Width * bar.Y.High), data.Sample.Count);
        }

        chart.Notes.Add($"Bin width {Markup.Number(bins[0].Width)}.");
        return data.Noted(chart, counted);
    }

    /// <summary>The values that choose the bins. The larger of two samples is thinned, so that the bins suit the smaller.</summary>
    private static double[] Pooled(PlotData data)
    {
        if (data.Samples.OrderBy(sample => sample.Count).ToArray() is not [PlotSample small, PlotSample large])
        {
            return data.Sample!.Ascending;
        }

        // Rare values of a discrete sample must keep their bars.
        double[] distinct = [.. Sorted.Distinct(large.Ascending).Take(MostBars + 1).Select(tie => tie.Value)];
        int each = (int)Elementary.Clamp(small.Count, 2, 100_000);
        IEnumerable<double> Thinned(PlotSample sample) => PlotSample.Spread(sample.Ascending.Length, each).Select(i => sample.Ascending[i]);
        return Sorting.Sort([.. Thinned(small), .. Thinned(large), .. distinct.Length > MostBars ? [] : distinct.Union(Sorted.Distinct(small.Ascending).Take(MostBars + 1).Select(tie => tie.Value))]);
    }
}
