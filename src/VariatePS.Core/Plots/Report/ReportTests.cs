using VariatePS.Fitting;
using VariatePS.Foundation;
using VariatePS.Statistics;
using static VariatePS.Plots.HtmlPage;

namespace VariatePS.Plots;

/// <summary>
/// The report's tests. One that was asked for, with a distribution or a reference, gets a verdict. The others are
/// plain observations: a trend in a log, or unequal shares of status codes, is no failure.
/// </summary>
internal static class ReportTests
{
    private const double SmallestShownP = 1e-15;

    public static void WriteVerdicts(HtmlPage page, PlotData data)
    {
        if (Testable(data) is not { } sample || !AsksForTest(data))
        {
            return;
        }

        page.Add("h2", "Tests");
        if (HasDistribution(data))
        {
            string target = data.Family is null ? data.DistributionName : $"the {data.Family} family";
            Test(page, $"Fit to {target}", () => TestFit(data, sample), WriteVerdict);
        }

        if (data.Reference is { } reference)
        {
            Test(page, "Same distribution as the reference", () => Compare(sample, reference), WriteVerdict);
        }

        page.Note($"Each verdict is at the {Markup.Number(100 * Findings.DefaultAlpha)}% level, with its p-value "
            + "corrected for the tests under it. "
            + "Passing means that no departure was found, not that there is none.");
    }

    public static void WriteObservations(HtmlPage page, PlotData data)
    {
        PlotSample? sample = Testable(data);
        if (sample?.Numbers is { } numbers && data.HasOrder)
        {
            page.Add("h2", "Observations");
            Test(page, "Order", () => Independence.Test(numbers, sorted: sample.Ascending), ObserveOrder);
        }
        else if (sample?.Categories is { } categories && !AsksForTest(data))
        {
            page.Add("h2", "Observations");
            Test(page, "Shares", () => Uniformity.Test(categories), ObserveShares);
        }
    }

    /// <summary>A simulation's values are not in their order, and a fit would be flattered by a plain test.</summary>
    private static PlotSample? Testable(PlotData data) =>
        data is { Sample.Study: null, IsGrouped: false, IsFitted: false, IsTime: false, Drivers: null }
            ? data.Sample
            : null;

    private static bool HasDistribution(PlotData data) => data.Distribution is not null || data.Shares is not null;

    private static bool AsksForTest(PlotData data) => HasDistribution(data) || data.Reference is not null;

    private static TestResult TestFit(PlotData data, PlotSample sample) => data switch
    {
        { Family: { } family } => FamilyTest.Run(sample.Ascending, family.Estimator, Findings.DefaultAlpha).Result,
        { Distribution: { } distribution } => GoodnessOfFit.Test(sample.Ascending, distribution),
        _ => GoodnessOfFit.Test(sample.Categories!, data.Shares!, data.DistributionName),
    };

    private static TestResult Compare(PlotSample sample, PlotSample reference) => sample.Categories is { } categories
        ? GoodnessOfFit.Compare(categories, reference.Categories!)
        : GoodnessOfFit.Compare(sample.Ascending, reference.Ascending);

    private static void Test(HtmlPage page, string heading, Func<TestResult> run, Action<HtmlPage, TestResult> tell)
    {
        page.Add("h3", heading);
        TestResult result;
        try
        {
            result = run();
        }
        catch (VariateException error) when (error.Id is ErrorId.InsufficientData or ErrorId.InvalidData)
        {
            page.Add("p", $"Not tested. {error.Message}");
            return;
        }

        tell(page, result);
        static string[] Row(TestOutcome test) => [test.Name, Cell(test.Statistic), Cell(test.DF), Digits(test.PValue)];
        page.Table(["Test", "Statistic", "DF", "p-value"], result.Tests.Select(Row));
        Array.ForEach(result.Caveats, page.Note);
    }

    private static void WriteVerdict(HtmlPage page, TestResult result) =>
        page.Verdict(result.Passed, result.Reason is null ? $", {PValue(result)}" : $". {result.Reason}");

    private static void ObserveOrder(HtmlPage page, TestResult result) => page.Add("p", result.Passed
        ? $"The values show no pattern in the order given ({PValue(result)})."
        : $"Neighbouring values are related, as with a trend, a cycle or sorted data ({PValue(result)}).");

    private static void ObserveShares(HtmlPage page, TestResult result) => page.Add("p", result.Passed
        ? $"The categories are about equally common ({PValue(result)})."
        : $"Some categories are more common than others ({PValue(result)}).");

    private static string PValue(TestResult result)
    {
        string name = result.Tests.Length > 1 ? "corrected p" : "p";
        string relation = result.PValueIsBound ? "< " : "= ";
        relation = result.PValue < SmallestShownP ? string.Empty : relation;
        return $"{name} {relation}{Digits(result.PValue)}";
    }

    private static string Digits(double p) => p < SmallestShownP ? "< 1e\u221215" : Markup.Number(p, 3);
}
