using OxyPlot;
using VariatePS.Foundation;
using VariatePS.Statistics;

namespace VariatePS.Plots;

/// <summary>The median and the P95 of each stretch of time: on one panel, or on one each for groups.</summary>
internal static class StretchChart
{
    private const int MostMarkedPoints = 60;

    /// <summary>More would be thinner than a pixel, and make a large file.</summary>
    private const int MostStretches = 2000;

    private static readonly Quantile Median = new("Median", stretch => stretch.Median);
    private static readonly Quantile P95 = new("P95", stretch => stretch.P95);

    public static Chart[] Create(PlotData data)
    {
        StretchFigures[] all = [.. data.Samples.SelectMany(sample => sample.Stretches!)];
        if (data.Samples.Max(sample => sample.Stretches!.Length) is > MostStretches and int count)
        {
            throw new VariateException(
                ErrorId.LimitExceeded,
                $"Every must give at most {Show.Count(MostStretches)} stretches for a plot, "
                    + $"but it gives {Show.Count(count)}. Make it longer.");
        }

        ChartAxis across = data.Against!.Axis(Extent.Of(all.Select(stretch => stretch.Start)).Padded(0.02));
        Chart Panel(string heading, params Quantile[] quantiles)
        {
            Extent up = Extent.Of(quantiles.SelectMany(quantile => all.Select(quantile.Read)).Select(data.PlaceOf));
            up = data.IsLog ? up : up.Join(new(0, 0));
            Extent padded = up.Padded(0.05);
            ChartAxis axis = data.ValueAxis(up.Low == 0 && !data.IsLog ? padded with { Low = 0 } : padded);
            return new(heading, across, axis) { IsStacked = quantiles.Length == 1 };
        }

        if (data.Samples is [PlotSample only])
        {
            Chart both = Panel($"{data.Name} over time", Median, P95);
            Draw(both, data, only, P95, P95.Name, Palette.Reference);
            Draw(both, data, only, Median, Median.Name, Palette.Sample);
            return [WithNote(both, all)];
        }

        Chart ForGroups(Quantile quantile)
        {
            Chart chart = Panel($"{quantile.Name} of {data.Name}", quantile);
            foreach (PlotSample sample in data.Samples)
            {
                Draw(chart, data, sample, quantile, sample.Role, data.ColorOf(sample));
            }

            return chart;
        }

        return [ForGroups(P95), WithNote(ForGroups(Median), all)];
    }

    /// <summary>The line breaks where a stretch has no rows. A point that stands alone needs a mark to show.</summary>
    private static void Draw(
        Chart chart, PlotData data, PlotSample sample, Quantile quantile, string label, OxyColor color)
    {
        StretchFigures[] stretches = sample.Stretches!;
        bool Joins(int i) => i > 0 && i < stretches.Length && stretches[i].Start <= stretches[i - 1].End;
        DataPoint Point(int i) => new(stretches[i].Start, data.PlaceOf(quantile.Read(stretches[i])));
        bool IsMarked(int i) => stretches.Length <= MostMarkedPoints || !(Joins(i) || Joins(i + 1));

        IEnumerable<int> indexes = Enumerable.Range(0, stretches.Length);
        DataPoint[] Continue(int i) => i == 0 || Joins(i) ? [Point(i)] : [DataPoint.Undefined, Point(i)];
        chart.Line(label, color, indexes.SelectMany(Continue), thickness: 1.4);
        chart.Marks(null, color, indexes.Where(IsMarked).Select(Point), 2.2);
    }

    private static Chart WithNote(Chart chart, StretchFigures[] stretches)
    {
        double length = Sorted.Quantile(Sorting.Sort([.. stretches.Select(one => one.End - one.Start)]), 0.5);
        chart.Notes.Add($"Each point covers {TimeEdges.Words(length)}, and stands at its start.");
        return chart;
    }

    private sealed record Quantile(string Name, Func<StretchFigures, double> Read);
}
