using OxyPlot;
using VariatePS.Foundation;

namespace VariatePS.Plots;

/// <summary>A row for each comparison: the change and its interval, against the tolerance.</summary>
internal static class ComparisonChart
{
    private const int MostRows = 60;

    /// <summary>One very wide interval must not squeeze the others: this many times the largest change shows.</summary>
    private const double Reach = 4;

    private static readonly Outcome[] Outcomes =
    [
        new("No worse", Palette.Sample, MarkerType.Circle, row => row.Passed),
        new("Worse", Palette.Reference, MarkerType.Square, row => row.IsWorse),
        new("Not settled", Palette.Faint, MarkerType.Diamond, row => !row.Passed && !row.IsWorse),
    ];

    public static Chart Create(PlotData data)
    {
        PlotComparison[] all = data.Comparisons!;
        bool isRelative = Array.TrueForAll(all, row => row.Reference != 0);
        PlotComparison[] rows = Worst(isRelative ? [.. all.Select(row => row.InPercent())] : all);
        string? unit = isRelative ? "%" : data.Unit;
        string statistic = all[0].Statistic is "Mean" or "Median" or "Proportion"
            ? all[0].Statistic.ToLowerInvariant()
            : all[0].Statistic;
        string subject = $"the {statistic} {data.Label}".TrimEnd();
        Extent range = RangeOf(rows);
        ChartAxis across = new(unit is null ? "Change" : $"Change ({unit})", range);
        string[] names = [.. rows.Select(row => Describe(row, isRelative))];
        Chart chart = new($"Change in {subject}", across, ChartAxis.Rows(string.Join(", ", data.KeyNames), names));

        Box Band(PlotComparison row, int place) => new(Extent.At(0, 2 * row.Tolerance), Extent.At(place, 1));
        string? bandName = Array.Exists(rows, row => row.Tolerance > 0) ? "Tolerance" : null;
        chart.Boxes(bandName, Palette.Tint(Palette.Faint, 0.18), rows.Select(Band));
        chart.Upright(null, Palette.Faint, 0);
        foreach (Outcome outcome in Outcomes)
        {
            Draw(chart, rows, outcome, range);
        }

        string level = $"{Markup.Number(100 * all[0].Level)}%";
        chart.Notes.Add(all.Length == 1
            ? $"The line is the {level} confidence interval."
            : $"With {level} confidence, the lines hold all the true changes at once.");
        if (Array.Exists(rows, row => IsCut(row, range)))
        {
            chart.Notes.Add("A dashed one goes on beyond the plot.");
        }

        if (rows.Length < all.Length)
        {
            chart.Notes.Add($"The {MostRows} that fare worst of {Show.Count(all.Length)} are shown.");
        }

        return chart;
    }

    /// <summary>As many as fit, in their order.</summary>
    private static PlotComparison[] Worst(PlotComparison[] rows)
    {
        IEnumerable<int> ranked = Enumerable.Range(0, rows.Length)
            .OrderBy(i => (!rows[i].IsWorse, rows[i].Passed))
            .ThenByDescending(i => Math.Abs(rows[i].Difference));
        return [.. ranked.Take(MostRows).OrderBy(i => i).Select(i => rows[i])];
    }

    private static Extent RangeOf(PlotComparison[] rows)
    {
        Extent changes = Extent.Of(rows.SelectMany(row => new[] { row.Difference, row.Tolerance, -row.Tolerance }));
        Extent ends = Extent.Of(rows.SelectMany(row => new[] { row.Interval.Low, row.Interval.High, 0 }));
        bool mayCut = rows.Length > 1 && changes.Size > 0;
        return changes.Join(mayCut ? Extent.At(0, 2 * Reach * changes.Size).Clamp(ends) : ends).Padded(0.06);
    }

    private static string Describe(PlotComparison row, bool isRelative)
    {
        string sign = row.Difference > 0 ? "+" : string.Empty;
        string amount = isRelative
            ? $"{Markup.Number(Math.Round(row.Difference, 1))}%"
            : Markup.Number(row.Difference, 3);
        string change = double.IsNaN(row.Difference) ? "on one side only" : sign + amount;
        return row.Name.Length == 0 ? change : $"{row.Name}: {change}";
    }

    private static bool IsCut(PlotComparison row, Extent range) =>
        !double.IsNaN(row.Difference) && range.Join(row.Interval) != range;

    private static void Draw(Chart chart, PlotComparison[] rows, Outcome outcome, Extent range)
    {
        int[] places = [.. Enumerable.Range(0, rows.Length)
            .Where(place => outcome.Holds(rows[place]) && !double.IsNaN(rows[place].Difference))];
        foreach (int place in places)
        {
            Extent shown = range.Clamp(rows[place].Interval);
            chart.Line(null, outcome.Color, [new(shown.Low, place), new(shown.High, place)], IsCut(rows[place], range));
        }

        IEnumerable<DataPoint> estimates = places.Select(place => new DataPoint(rows[place].Difference, place));
        chart.Marks(places.Length > 0 ? outcome.Name : null, outcome.Color, estimates, 4, outcome.Shape);
    }

    private sealed record Outcome(string Name, OxyColor Color, MarkerType Shape, Func<PlotComparison, bool> Holds);
}
