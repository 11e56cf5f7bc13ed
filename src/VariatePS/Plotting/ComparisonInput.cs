using VariatePS.Commands.Binding;
using VariatePS.Commands.Output;
using VariatePS.Data;
using VariatePS.Foundation;
using VariatePS.Plots;

namespace VariatePS.Commands.Plotting;

/// <summary>Collects the results of Compare-Sample or Compare-Script, also after a job or a CSV file.</summary>
internal sealed class ComparisonInput : IPlotInput
{
    private const string Statistic = nameof(SampleComparison.Statistic);

    private static readonly string[] Columns =
    [
        Statistic, nameof(SampleComparison.Difference), nameof(SampleComparison.Verdict),
        nameof(SampleComparison.Passed),
    ];

    private readonly List<PSObject> _rows = [];

    public static bool IsRow(object? row) =>
        row is not null && Array.TrueForAll(Columns, name => PSObject.AsPSObject(row).Properties[name] is not null);

    public void Add(object? input)
    {
        foreach (object? row in Values.Items(input))
        {
            const string Rule = "all results of Compare-Sample or Compare-Script, as the first is";
            _rows.Add(IsRow(row) ? PSObject.AsPSObject(row) : throw Guard.Broken("The data", Rule, Values.Unwrap(row)));
        }
    }

    public PlotData[] Finish(PlotData given, Action<string> warn)
    {
        // A group's keys come before the result's own properties.
        PSObject first = _rows[0];
        bool isScript = first.Properties[nameof(ScriptComparison.Pairs)] is not null;
        string[] keys = isScript
            ? [nameof(ScriptComparison.Name)]
            : [.. first.Properties.Select(one => one.Name).TakeWhile(IsKey)];
        IEnumerable<PSObject> rows = isScript ? _rows : NaturalOrder.By(_rows, row => KeyOf(row, keys));
        return
        [
            given with
            {
                Comparisons = [.. rows.Select(row => Read(row, keys))],
                KeyNames = isScript ? [] : keys,
                Label = isScript ? $"time, against {Text(first, nameof(ScriptComparison.ReferenceName))}" : null,
                Unit = Text(first, "Unit") is { Length: > 0 } unit ? unit : null,
            },
        ];
    }

    private static bool IsKey(string name) => name != Statistic;

    private static string Text(PSObject row, string name) => GroupText.Of(row.Properties[name]?.Value);

    private static string[] KeyOf(PSObject row, string[] keys) => Array.ConvertAll(keys, key => Text(row, key));

    private static PlotComparison Read(PSObject row, string[] keys)
    {
        double Number(string name) => Text(row, name).Length == 0
            ? double.NaN
            : NumberReader.Real(name, Values.Unwrap(row.Properties[name].Value));

        double tolerance = Number(nameof(SampleComparison.Tolerance));
        return new(
            string.Join(", ", KeyOf(row, keys).Select(PlotSample.KeyText)),
            Number(nameof(SampleComparison.Reference)),
            Number(nameof(SampleComparison.Difference)),
            new(Number(nameof(SampleComparison.Lower)), Number(nameof(SampleComparison.Upper))),
            double.IsNaN(tolerance) ? 0 : tolerance,
            Text(row, nameof(SampleComparison.Verdict)),
            Passed: Text(row, nameof(SampleComparison.Passed)) == bool.TrueString)
        {
            Statistic = Text(row, Statistic),
            Level = Number(nameof(SampleComparison.Level)),
        };
    }
}
