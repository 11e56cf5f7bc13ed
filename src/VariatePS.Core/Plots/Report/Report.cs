namespace VariatePS.Plots;

/// <summary>One HTML page with the summary, the tests and the plots.</summary>
internal static class Report
{
    private const int ChartWidth = 520;

    /// <summary>The width and height are those of each chart.</summary>
    public static string Html(SamplePlot[] plots, string? title, double? width = null, double? height = null)
    {
        HtmlPage page = new(string.IsNullOrEmpty(title) ? Subject(plots) : title!);
        page.Add("h2", "Summary");
        Array.ForEach(plots, plot => ReportSummary.Write(page, plot.Data));
        Array.ForEach(plots, plot => ReportTests.WriteVerdicts(page, plot.Data));
        page.Add("h2", "Plots");
        foreach (SamplePlot plot in plots)
        {
            if (plots.Length > 1)
            {
                page.Add("h3", plot.Data.Name);
            }

            plot.Charts.ForEach(chart => page.Figure(Figure.Svg([chart], null, width ?? ChartWidth, height)));
            plot.LeftOut.ForEach(page.Note);
        }

        Array.ForEach(plots, plot => ReportTests.WriteObservations(page, plot.Data));
        return page.ToString();
    }

    private static string Subject(SamplePlot[] plots) => plots[0].Data switch
    {
        { Comparisons: not null } => "Comparison",
        { Sample: null } data => data.DistributionName,
        { Label: null } => "Sample report",
        _ => string.Join(", ", plots.Select(plot => plot.Data.Label)),
    };
}
