using OxyPlot;

namespace VariatePS;

/// <summary>The mean and the SD as the sample grows, beside their true values.</summary>
internal static class ConvergenceChart
{
    public static Chart[] Create(PlotData data)
    {
        ConvergenceRow[][] studies = [.. data.Samples.Select(sample => Rows(sample.Study ?? Running(sample)))];
        ConvergenceRow first = studies[0][0];
        return
        [
            Panel(data, studies, "mean", row => row.Mean, row => row.SDOfMeans, data.Law?.Mean ?? first.TrueMean),
            Panel(data, studies, "SD", row => row.SD, row => row.SDOfSDs, data.Law?.SD ?? first.TrueSD),
        ];
    }

    private static ConvergenceRow[] Running(PlotSample sample)
    {
        const string Purpose = "A convergence plot";
        SampleSize.Require(Purpose, sample.Count, 2);
        double extreme = Math.Abs(sample.Ascending[0]) > sample.Ascending[sample.Count - 1] ? sample.Ascending[0] : sample.Ascending[sample.Count - 1];
        return Guard.IsFinite(extreme)
            ? Convergence.Of(sample.Numbers!)
            : throw new VariateException(ErrorId.InvalidData, $"{Purpose} needs finite values, but one is {Show.Number(extreme)}.", extreme);
    }

    private static ConvergenceRow[] Rows(IReadOnlyList<ConvergenceRow> all)
    {
        for (int i = 1; i < all.Count; i++)
        {
            if (all[i].Size <= all[i - 1].Size)
            {
                throw new VariateException(
                    ErrorId.InvalidData,
                    $"Size must rise from row to row, but in row {Show.Number(i + 1)} it is {Show.Number(all[i].Size)}. Pass a second study as -Reference.",
                    all[i]);
            }
        }

        return [.. PlotSample.Spread(all.Count, LawShape.Steps).Select(i => all[i])];
    }

    private static Chart Panel(PlotData data, ConvergenceRow[][] studies, string name, Func<ConvergenceRow, double?> value, Func<ConvergenceRow, double?> spread, double? truth)
    {
        (double X, double Low, double High) Band(ConvergenceRow row) => (row.Size, value(row) - spread(row) ?? double.NaN, value(row) + spread(row) ?? double.NaN);
        ConvergenceRow[] all = [.. studies.SelectMany(rows => rows)];
        Extent up = Extent.Of(all.SelectMany(row => new[] { value(row) ?? double.NaN, Band(row).Low, Band(row).High }).Append(truth ?? double.NaN)).Padded(0.06);
        bool replicated = Array.Exists(all, row => spread(row) is not null);

        Chart chart = new(
            $"Running {name}",
            new("Sample size", new(0, 1.02 * all.Max(row => row.Size)), IsWhole: true),
            new(replicated ? $"Average {name}" : name == "SD" ? name : "Mean", up));
        for (int i = 0; i < studies.Length; i++)
        {
            PlotSample sample = data.Samples[i];
            DataPoint[] points = [.. studies[i].Where(row => value(row) is not null).Select(row => new DataPoint(row.Size, value(row)!.Value))];
            (double X, double Low, double High)[] band = [.. studies[i].Select(Band).Where(point => !double.IsNaN(point.Low))];
            if (sample.IsReference)
            {
                // Two filled bands would blend into a third colour.
                chart.Line(null, Palette.Reference, band.Select(point => new DataPoint(point.X, point.Low)), dashed: true, thickness: 0.8);
                chart.Line(null, Palette.Reference, band.Select(point => new DataPoint(point.X, point.High)), dashed: true, thickness: 0.8);
            }
            else
            {
                chart.Band(null, Palette.Sample, band);
            }

            chart.Line(sample.Label, PlotData.ColorOf(sample), points, sample.IsReference);
            chart.Marks(null, PlotData.ColorOf(sample), points.Length <= 20 ? points : [], 2.5);
        }

        if (truth is double known && Guard.IsFinite(known))
        {
            chart.Level($"True {name} = {Markup.Number(known)}", Palette.Law, known);
        }
        else if (truth is not null)
        {
            chart.Notes.Add($"The distribution has no finite {name}.");
        }

        if (replicated)
        {
            chart.Notes.Add($"The band is \u00B11 SD of the replicates' {name}s.");
        }

        return chart;
    }
}
