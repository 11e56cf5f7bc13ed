using OxyPlot;
using VariatePS.Foundation;
using VariatePS.Statistics;

namespace VariatePS.Plots;

/// <summary>The mean and the SD as the sample grows, beside their true values.</summary>
internal static class ConvergenceChart
{
    private const int MostMarkedPoints = 20;
    private const double BandEdge = 0.8;

    public static Chart[] Create(PlotData data)
    {
        ConvergenceRow[][] studies = [.. data.Samples.Select(sample => Thinned(sample.Study ?? Running(sample)))];
        Estimate[][] Each(Func<ConvergenceRow, Estimate> read) =>
            [.. studies.Select(rows => rows.Select(read).ToArray())];

        double? trueMean = data.Distribution?.Mean ?? studies[0][0].TrueMean;
        double? trueSD = data.Distribution?.SD ?? studies[0][0].TrueSD;
        return
        [
            Panel(data, "mean", Each(row => new(row.Size, row.Mean, row.SDOfMeans)), trueMean),
            Panel(data, "SD", Each(row => new(row.Size, row.SD, row.SDOfSDs)), trueSD),
        ];
    }

    private static ConvergenceRow[] Running(PlotSample sample)
    {
        const string Purpose = "A convergence plot";

        SampleSize.Require(Purpose, sample.Count, 2);
        foreach (double extreme in sample.Thinned(2).Where(extreme => !Guard.IsFinite(extreme)))
        {
            string message = $"{Purpose} needs finite values, but one is {Show.Number(extreme)}.";
            throw new VariateException(ErrorId.InvalidData, message, extreme);
        }

        return Convergence.Of(sample.Numbers!);
    }

    private static ConvergenceRow[] Thinned(IReadOnlyList<ConvergenceRow> all)
    {
        for (int i = 1; i < all.Count; i++)
        {
            if (all[i].Size <= all[i - 1].Size)
            {
                throw new VariateException(
                    ErrorId.InvalidData,
                    $"Size must rise from row to row, but in row {Show.Number(i + 1)} "
                        + $"it is {Show.Number(all[i].Size)}. Pass a second study as -Reference.",
                    all[i]);
            }
        }

        return [.. PlotSample.Spread(all.Count, DistributionShape.Steps).Select(i => all[i])];
    }

    private static Chart Panel(PlotData data, string name, Estimate[][] studies, double? truth)
    {
        Estimate[] all = [.. studies.SelectMany(study => study)];
        IEnumerable<double> heights = all.SelectMany(point => point.Heights);
        Extent up = Extent.Of(heights.Append(truth ?? double.NaN)).Padded(0.06);
        Extent across = new(0, 1.02 * all.Max(point => point.Size));
        bool isReplicated = Array.Exists(all, point => point.Spread is not null);
        string title = isReplicated ? $"Average {name}" : char.ToUpperInvariant(name[0]) + name.Remove(0, 1);
        title += data.Unit is null ? string.Empty : $" ({data.Unit})";

        Chart chart = new($"Running {name}", new("Sample size", across, IsWhole: true), new(title, up));
        for (int i = 0; i < studies.Length; i++)
        {
            Draw(chart, data.Samples[i], data.ColorOf(data.Samples[i]), studies[i]);
        }

        if (truth is double known && Guard.IsFinite(known))
        {
            chart.Level($"True {name} = {Markup.Number(known)}", Palette.Ink, known);
        }
        else if (truth is not null)
        {
            chart.Notes.Add($"The distribution has no finite {name}.");
        }

        if (isReplicated)
        {
            chart.Notes.Add($"The band is \u00B11 SD of the replicates' {name}s.");
        }

        return chart;
    }

    private static void Draw(Chart chart, PlotSample sample, OxyColor color, Estimate[] study)
    {
        Estimate[] banded = [.. study.Where(point => !double.IsNaN(point.Low))];
        if (sample.IsReference)
        {
            // Two filled bands would blend into a third colour.
            chart.Line(null, color, banded.Select(point => new DataPoint(point.Size, point.Low)), true, BandEdge);
            chart.Line(null, color, banded.Select(point => new DataPoint(point.Size, point.High)), true, BandEdge);
        }
        else
        {
            chart.Band(null, color, banded.Select(point => (point.Size, point.Low, point.High)));
        }

        IEnumerable<Estimate> defined = study.Where(point => point.Value is not null);
        DataPoint[] line = [.. defined.Select(point => new DataPoint(point.Size, point.Value!.Value))];
        chart.Line(sample.Label, color, line, dashed: sample.IsReference);
        chart.Marks(null, color, line.Length <= MostMarkedPoints ? line : [], 2.5);
    }

    /// <summary>A statistic at one sample size, and its SD over the replicates.</summary>
    private readonly record struct Estimate(double Size, double? Value, double? Spread)
    {
        public double[] Heights => [Value ?? double.NaN, Low, High];

        public double Low => Value - Spread ?? double.NaN;

        public double High => Value + Spread ?? double.NaN;
    }
}
