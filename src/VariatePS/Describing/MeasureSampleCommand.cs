using VariatePS.Commands.Binding;
using VariatePS.Commands.Output;
using VariatePS.Data;
using VariatePS.Foundation;
using VariatePS.Statistics;

namespace VariatePS.Commands;

/// <summary>Summarises data: count, sum, mean, spread and percentiles, also by group and by time.</summary>
/// <remarks>
/// <para>
/// With -GroupBy or -Every there is a row for each group. Several properties, a wildcard, or rows with no -Property
/// give a row for each column of numbers. Data with a unit, such as 18 ms or $5, add the property Unit. The screen
/// shows rounded figures, and the objects hold exact ones.
/// </para>
/// <para>
/// SD and Variance divide by n - 1, and the quartiles and percentiles are R's default (type 7). Skewness and Kurtosis
/// are the moment estimates, and Kurtosis is the excess, so both are near 0 for normal data.
/// </para>
/// <para>A statistic that the data do not define, such as the SD of one value, is null.</para>
/// </remarks>
/// <example>
/// <summary>Summarise an array</summary>
/// <code>Measure-Sample (Get-RNorm 10000 170 10 -AsArray -Seed 1)</code>
/// <para>The mean is near 170 and the SD near 10.</para>
/// </example>
/// <example>
/// <summary>Get latency percentiles by server from a file</summary>
/// <code>
/// Get-RandomRecord 1000 -Seed 1 ([ordered]@{ Server = 'web1', 'web2'; Latency = 'LogNormal(4, 0.6)' }) |
///     Export-Csv latency.csv -NoTypeInformation
/// Measure-Sample -Path latency.csv Latency -GroupBy Server -Percentile 95, 99
/// </code>
/// <para>Gives a row for each server, with the properties P95 and P99.</para>
/// </example>
/// <example>
/// <summary>Get the share of failed requests for each hour</summary>
/// <code>
/// $log = 'Time,Status', '2026-01-05 09:10,200', '2026-01-05 09:40,503', '2026-01-05 10:05,200' | ConvertFrom-Csv
/// $log | Measure-Sample { $_.Status -ge 500 } -Every 1h
/// </code>
/// <para>True counts as 1, so Sum is the number of failures and Mean their share.</para>
/// </example>
/// <example>
/// <summary>Count rows</summary>
/// <code>Get-Process | Measure-Sample { 1 } -GroupBy Name | Select-Object Name, Count</code>
/// <para>A column's Count leaves out its blanks, but every row has the value 1.</para>
/// </example>
/// <example>
/// <summary>Summarise several columns</summary>
/// <code>Get-Process | Measure-Sample -Property Handles, '*Set64'</code>
/// <para>Gives a row for each property, with its Name.</para>
/// </example>
/// <seealso href="Get-Histogram"/>
/// <seealso href="Measure-Convergence"/>
[Cmdlet(VerbsDiagnostic.Measure, "Sample")]
[OutputType(typeof(SampleSummary))]
public sealed class MeasureSampleCommand : DataCmdlet
{
    /// <summary>From this size, one pass on all cores is worth a difference in the moments' last digits.</summary>
    private const int FewestForAllCores = 1 << 17;

    private string[] _percentileNames = [];

    /// <summary>
    /// Percentiles to add, from 0 to 100. Each becomes a property, such as P95 or P99.9. One below 1 is written '0.5%'.
    /// </summary>
    [Parameter]
    [PercentileList]
    public double[] Percentile { get; set; } = [];

    private protected override bool ReadsSeveralColumns => true;

    private protected override string[] TableColumns =>
        ["Count", "Sum", "Mean", "SD", "Min", .. Median, .. _percentileNames, "Max"];

    private protected override string[] SpareColumns =>
        Percentile.Length > 0 ? ["Min", "SD", "Sum", "Max", "Median"] : ["Min", "SD", "Max", "Median"];

    private string[] Median => Percentile.Contains(50) ? [] : [nameof(SampleSummary.Median)];

    private protected override void Begin()
    {
        Percentiles.Check(Percentile);
        Percentile = [.. Percentile.Distinct()];
        _percentileNames = Array.ConvertAll(Percentile, percent => "P" + Show.Number(percent));
        base.Begin();
    }

    private protected override void Write(Frame frame)
    {
        double[] probabilities = [0.25, 0.5, 0.75, .. Percentile.Select(percent => percent / 100)];
        SampleSummary?[] summaries = new SampleSummary?[frame.Groups.Count];
        bool isLarge = frame.Groups.Sum(group => group.Data.Count) >= FewestForAllCores;
        Cores.For(summaries.Length, i => summaries[i] = Summarize(frame.Groups[i].Data, probabilities, isLarge));

        // The groups are analysed in their order.
        int next = 0;
        Emit(frame, group => [Result(summaries[next++], group.Data, isAlone: !frame.IsGrouped && !frame.HasColumns)]);
    }

    private static SampleSummary? Summarize(SampleData data, double[] probabilities, bool isLarge) =>
        data.Count == 0 ? null : new(Sorting.SortFor(data.Numbers!, probabilities, isLarge), onAllCores: isLarge);

    private object Result(SampleSummary? summary, SampleData data, bool isAlone)
    {
        SampleSize.Require("A summary", data.Numbers!.Length, 1);
        PSNoteProperty[] percentiles = new PSNoteProperty[Percentile.Length];
        for (int i = 0; i < percentiles.Length; i++)
        {
            double value = Sorted.Quantile(data.Numbers, Percentile[i] / 100);
            percentiles[i] = new(_percentileNames[i], SampleSummary.Defined(value));
        }

        return isAlone
            ? AsList(ExtraProperties.Append(summary!, percentiles), data)
            : new Extended(summary!, percentiles);
    }

    private PSObject AsList(PSObject result, SampleData data)
    {
        string[] missing = data.MissingCount > 0 ? ["Missing"] : [];
        string[] unit = data.Unit is null ? [] : ["Unit"];
        string[] middle = ["Sum", "Mean", "SD", "Min", "Q1", .. Median, "Q3", "Max", .. _percentileNames];
        TableLayout.ApplyList(result, ["Count", .. missing, .. middle, .. unit, "Variance", "Skewness", "Kurtosis"]);
        return result;
    }
}
