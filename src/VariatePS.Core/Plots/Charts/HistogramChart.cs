using OxyPlot;
using VariatePS.Numerics;
using VariatePS.Statistics;

namespace VariatePS.Plots;

/// <summary>
/// Numbers counted into bins. A reference and groups are outlines on the same bins, and a distribution is a curve or
/// its expected heights.
/// </summary>
internal sealed class HistogramChart
{
    private const int MostBars = 60;
    private const int MostPooled = 100_000;
    private const double CrowdedShare = 0.5;

    private readonly PlotData _data;
    private readonly BarScale _scale;
    private readonly HistogramBin[] _bins;

    /// <summary>Whether a bin holds the whole numbers from Lower to Upper - 1.</summary>
    private readonly bool _isWhole;

    private HistogramChart(PlotData data, Histogram histogram)
    {
        _bins = [.. histogram.Rows.Cast<HistogramBin>().Where(bin => !bin.IsOverflow)];
        (_data, _scale, _isWhole) = (data, new(data), histogram.IsWhole);
    }

    private Extent Counted
    {
        get
        {
            BinSpan last = _bins[_bins.Length - 1].Span;
            double end = _isWhole && !last.IsClosed ? last.To - 0.5 : last.To;
            return new(_data.PlaceOf(_bins[0].Span.From), _data.PlaceOf(end));
        }
    }

    /// <summary>Whether values above zero crowd into the first bar, as file sizes do.</summary>
    private bool NeedsLogScale
    {
        get
        {
            double[] values = _data.Sample!.Ascending;
            int crowded = _bins[0].Span.CountIn(values) - Sorted.CountAtMost(values, 0);
            bool mayBeLog = _data is { IsLog: false, IsTime: false, Bins: null } && values[0] >= 0;
            return mayBeLog && crowded > CrowdedShare * values.Length;
        }
    }

    public static Chart Create(PlotData data)
    {
        // The bins are those of Get-Histogram, so they are chosen and counted on the values themselves.
        PlotSample[] samples = [.. data.Samples.Select(sample => sample.Plain)];
        UnivariateDistribution? distribution =
            data.Distribution is null ? null : LogOfDistribution.Plain(data.Distribution);
        Histogram histogram = data.IsTime
            ? Histogram.OfTimes(data.Pooled(), data.Bins, MostBars)
            : Histogram.Of(Pooled(samples), data.Bins, distribution, MostBars, data.IsLog);
        if (histogram.Rows[0] is HistogramBin)
        {
            return new HistogramChart(data, histogram).Draw();
        }

        IEnumerable<object?> values = histogram.Rows.Cast<HistogramValue>().Select(row => row.Value);
        return ShareChart.OfValues("Histogram", data, [.. values.Select(value => Convert.ToDouble(value, null))]);
    }

    /// <summary>The values that choose the bins. Large samples are thinned, so that the bins suit the others.</summary>
    private static double[] Pooled(PlotSample[] samples)
    {
        if (samples is [PlotSample only])
        {
            return only.Ascending;
        }

        long[] sizes = [.. samples.Select(sample => sample.Count).OrderBy(size => size)];
        int each = (int)Elementary.Clamp(sizes[(sizes.Length - 1) / 2], 2, MostPooled);
        IEnumerable<double> thinned = samples.SelectMany(sample => sample.Thinned(each));

        // Rare values of a discrete sample must keep their bars.
        IEnumerable<double> FirstValues(PlotSample sample) =>
            Sorted.Distinct(sample.Ascending).Take(MostBars + 1).Select(tie => tie.Value);
        double[] distinct = [.. samples.SelectMany(FirstValues).Distinct()];
        return Sorting.Sort([.. thinned, .. distinct.Length > MostBars ? [] : distinct]);
    }

    private static IEnumerable<DataPoint> Outline(Box[] bars)
    {
        yield return new(bars[0].X.Low, 0);
        foreach (Box bar in bars)
        {
            yield return new(bar.X.Low, bar.Y.High);
            yield return new(bar.X.High, bar.Y.High);
        }

        yield return new(bars[bars.Length - 1].X.High, 0);
    }

    private static IEnumerable<DataPoint> Tops(Box[] bars) =>
        bars.Select(bar => new DataPoint(bar.X.Middle, bar.Y.High));

    private static double Probability(UnivariateDistribution distribution, HistogramBin bin) =>
        bin.Span.ShareOf(LogOfDistribution.Plain(distribution));

    private Chart Draw()
    {
        Box[][] observed = [.. _data.Samples.Select(Bars)];
        Extent covered = Extent.Around(observed[0].Select(bar => bar.X));
        double tallest = observed.Max(bars => bars.Max(bar => bar.Y.High));
        Chart chart = _data.Continuous is { } smooth
            ? DrawUnderDensity(smooth, observed, covered, tallest)
            : DrawAsCounts(observed, covered, tallest);

        if (_data.Drivers is not null)
        {
            MarkPercentiles(chart);
        }

        HistogramBin middle = _bins[_bins.Length / 2];
        chart.Notes.Add(_data switch
        {
            { IsLog: true } => $"A bin ends at about {Markup.Number(middle.Upper / middle.Lower, 3)} times its start.",
            { IsTime: true } => $"Bin width {TimeEdges.Words(middle.Upper - middle.Lower)}.",
            _ => $"Bin width {Markup.Number(middle.Upper - middle.Lower)}.",
        });
        chart.Advice = NeedsLogScale ? "Most values share the first bar. -LogScale would spread them out." : null;
        return _data.Noted(chart, Counted);
    }

    /// <summary>A simulation is run to learn these.</summary>
    private void MarkPercentiles(Chart chart)
    {
        foreach ((string name, double level) in new[] { ("P5", 0.05), ("Median", 0.5), ("P95", 0.95) })
        {
            double value = Sorted.Quantile(_data.Sample!.Plain.Ascending, level);
            chart.Upright($"{name} = {Markup.Number(value, 3)}", Palette.Ink, _data.PlaceOf(value), level != 0.5);
        }
    }

    private Chart DrawUnderDensity(
        UnivariateDistribution distribution, Box[][] observed, Extent covered, double tallest)
    {
        Extent range = covered.Join(DistributionShape.Middle(distribution)).Padded();
        DensityCurves densities = new(_data, range);
        double top = Math.Max(tallest, densities.Tallest);
        Chart chart = DrawSamples(observed, range, ChartAxis.Heights(_data.DensityName, top));
        densities.Draw(chart, Chart.ThickLine);
        return chart;
    }

    private Chart DrawAsCounts(Box[][] observed, Extent covered, double tallest)
    {
        if (_data.Distribution is not { } distribution)
        {
            return DrawSamples(observed, covered.Padded(), _scale.Axis(tallest));
        }

        Box[] expected = ExpectedBars(distribution);
        Box[][] rivals = [.. _data.Rivals.Select(rival => ExpectedBars(rival.Distribution))];
        double top = Math.Max(tallest, rivals.Append(expected).Max(bars => bars.Max(bar => bar.Y.High)));
        Chart chart = DrawSamples(observed, covered.Padded(), _scale.Axis(top));
        ShareChart.MarkExpected(chart, _data, Tops(expected), rank => Tops(rivals[rank]), radius: 2.5);
        ShareChart.NoteUnseen(chart, 1 - _bins.Sum(bin => Probability(distribution, bin)), _data.Sample!.Count);
        return chart;
    }

    private Chart DrawSamples(Box[][] observed, Extent range, ChartAxis up)
    {
        Chart chart = new("Histogram", _data.ValueAxis(range, _isWhole), up);
        for (int i = 0; i < observed.Length; i++)
        {
            PlotSample sample = _data.Samples[i];
            if (i == 0 && !_data.IsGrouped)
            {
                OxyColor gaps = _bins.Length <= 2 * MostBars ? Palette.Paper : default;
                chart.Boxes(sample.Label, Palette.Tint(Palette.Sample), observed[i], gaps);
            }
            else
            {
                chart.Line(sample.Label, _data.ColorOf(sample), Outline(observed[i]), _data.IsGrouped && i % 2 == 1);
            }
        }

        return chart;
    }

    private Box[] Bars(PlotSample sample)
    {
        double Height(HistogramBin bin)
        {
            int count = bin.Span.CountIn(sample.Plain.Ascending);
            bool isDensity = _data.Continuous is not null;
            return isDensity ? (double)count / sample.Count / Drawn(bin).Width : _scale.OfCount(count, sample.Count);
        }

        return Bars(Height);
    }

    private Box[] ExpectedBars(UnivariateDistribution distribution) =>
        Bars(bin => _scale.OfProbability(Probability(distribution, bin)));

    private Box[] Bars(Func<HistogramBin, double> height) =>
        [.. _bins.Select(bin => new Box(Drawn(bin), new(0, height(bin))))];

    /// <summary>A bin of whole numbers is drawn around them, unless that would skew a logarithmic axis.</summary>
    private Extent Drawn(HistogramBin bin)
    {
        double shift = _isWhole && !_data.IsLog ? 0.5 : 0;
        return new(_data.PlaceOf(bin.Lower - shift), _data.PlaceOf(bin.Upper - shift));
    }
}
