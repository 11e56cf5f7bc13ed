using VariatePS.Foundation;
using VariatePS.Statistics;
using static VariatePS.Plots.HtmlPage;

namespace VariatePS.Plots;

/// <summary>The report's table of figures.</summary>
internal static class ReportSummary
{
    private const int MostCategories = 30;
    private const int MostGroups = 100;
    private const int UsualDigits = 6;

    private static readonly double[] Levels = [0, 0.25, 0.5, 0.75, 0.95, 0.99, 1];
    private static readonly string[] LevelNames = ["Min", "Q1", "Median", "Q3", "P95", "P99", "Max"];

    public static void Write(HtmlPage page, PlotData data)
    {
        Array.ForEach(data.Findings, finding => page.Add("p", finding));
        PlotData shown = data.LargestGroups(data.IsCategories ? Palette.Series.Length : MostGroups);
        if (data.Comparisons is { } comparisons)
        {
            string[] heads = ["Reference", "Difference", "Lower", "Upper", "Tolerance", "Verdict", "Passed"];
            page.Table([comparisons[0].Statistic, .. heads], comparisons.Select(ComparisonRow));
        }
        else if (data.IsTime)
        {
            page.Table([data.Name, "Count", "Blanks", "First", "Median", "Last"], shown.Samples.Select(TimeRow));
        }
        else if (data.IsCategories)
        {
            WriteShares(page, shown, ShareTable.OfCategories(shown));
            if (data.Sample is not null)
            {
                page.Note($"Blanks left out: {Show.Count(shown.Samples.Sum(sample => sample.Blanks))}.");
            }
        }
        else if (data.Sample?.Study is not null)
        {
            string[] heads = ["Size", "Mean", "SD", "SDOfMeans", "SDOfSDs", "TrueMean", "TrueSD"];
            page.Table(["At the largest size", .. heads], data.Samples.Select(StudyRow));
        }
        else
        {
            if (!data.IsGrouped && data.Codes is { } codes)
            {
                WriteShares(page, data, ShareTable.OfValues(data, codes));
            }

            string corner = data.IsGrouped ? $"{data.Name} by {string.Join(", ", data.KeyNames)}" : data.Name;
            string[] heads = [corner, "Count", "Blanks", "Mean", "SD", .. LevelNames, "Skewness", "Excess kurtosis"];
            page.Table(heads, shown.Samples.Select(SampleRow).Concat(DistributionRows(data)));
        }

        if (shown.Samples.Length < data.Samples.Length)
        {
            page.Note(data.GroupsLeftOut(shown));
        }
    }

    /// <summary>Six digits, or more where the values are far from zero for their spread.</summary>
    private static string Located(double? value, double? spread)
    {
        double distance = spread > 0 ? Math.Abs(value ?? 0) / spread.Value : 0;
        return Cell(value, distance > 100 ? (int)Math.Min(17, 4 + Math.Log10(distance)) : UsualDigits);
    }

    private static string[] ComparisonRow(PlotComparison row) =>
    [
        row.Name, Cell(row.Reference), Cell(row.Difference), Cell(row.Interval.Low), Cell(row.Interval.High),
        Cell(row.Tolerance > 0 ? row.Tolerance : null), row.Verdict, row.Passed ? "Yes" : "No",
    ];

    private static string[] TimeRow(PlotSample sample)
    {
        string At(double level) =>
            TimeEdges.TimeAt(Sorted.Quantile(sample.Ascending, level)).ToString("s").Replace('T', ' ');
        return [sample.Role, Show.Count(sample.Count), Show.Count(sample.Blanks), At(0), At(0.5), At(1)];
    }

    private static string[] StudyRow(PlotSample sample)
    {
        ConvergenceRow last = sample.Study![sample.Study.Count - 1];
        return
        [
            sample.Role, Show.Count(last.Size), Located(last.Mean, last.SD), Cell(last.SD, UsualDigits),
            Cell(last.SDOfMeans), Cell(last.SDOfSDs), Located(last.TrueMean, last.SD), Cell(last.TrueSD, UsualDigits),
        ];
    }

    private static string[] SampleRow(PlotSample sample)
    {
        SampleSummary found = new(sample.Ascending);
        return
        [
            sample.Role, Show.Count(found.Count), Show.Count(sample.Blanks),
            .. Figures(found.Mean, found.SD, level => Sorted.Quantile(sample.Ascending, level)),
            Cell(found.Skewness, 3), Cell(found.Kurtosis, 3),
        ];
    }

    private static IEnumerable<string[]> DistributionRows(PlotData data)
    {
        if (data.Distribution is null)
        {
            yield break;
        }

        (string, UnivariateDistribution)[] all = [(data.DistributionName, data.Distribution), .. data.Rivals];
        foreach ((string name, UnivariateDistribution distribution) in all)
        {
            string[] figures = Figures(distribution.Mean, distribution.SD, distribution.Quantile);
            yield return [name, NotDefined, NotDefined, .. figures, NotDefined, NotDefined];
        }
    }

    private static string[] Figures(double? mean, double? sd, Func<double, double> quantile) =>
        [Located(mean, sd), Cell(sd, UsualDigits), .. Levels.Select(level => Located(quantile(level), sd))];

    private static void WriteShares(HtmlPage page, PlotData data, ShareTable table)
    {
        ShareTable shown = table.Commonest(MostCategories);
        IEnumerable<string> Cells(int row) => shown.Counts.SelectMany(
            (counts, sample) => new[] { Show.Count(counts[row]), Cell(shown.Share(sample, row)) });
        string[] Row(string name, int row) => [name, .. Cells(row), Cell(shown.Expected?[row])];

        string CountHead(PlotSample sample) => data.Samples.Length == 1 ? "Count" : sample.Role;
        IEnumerable<string> heads = data.Samples.SelectMany(sample => new[] { CountHead(sample), "Proportion" });
        page.Table([data.Name, .. heads, "Probability"], shown.Names.Select(Row));
        if (shown != table)
        {
            page.Note($"The {MostCategories} most common of {Show.Count(table.Names.Length)} are shown.");
        }
    }
}
