using VariatePS.Data;
using VariatePS.Foundation;
using VariatePS.Plots;
using VariatePS.Statistics;

namespace VariatePS.Commands.Plotting;

/// <summary>Collects the results of Measure-Simulation. Each is plotted with its drivers.</summary>
internal sealed class SimulationInput : IPlotInput
{
    private const int MostResults = 6;

    private readonly List<SimulationResult> _results = [];

    public void Add(object? input) =>
        _results.AddRange(PlotInputs.Results<SimulationResult>(input, "Measure-Simulation"));

    public PlotData[] Finish(PlotData given, Action<string> warn)
    {
        List<SimulationResult> filled = _results.FindAll(result => result.Count > 0);
        SampleSize.Require("A plot", filled.Count, 1);
        if (filled.Count > MostResults)
        {
            warn($"Only the last {MostResults} of {Show.Number(filled.Count)} results are plotted. "
                + "Choose others with Where-Object Name -In.");
        }

        return [.. filled.Skip(filled.Count - MostResults).Select(result => Describe(result, given))];
    }

    private static PlotData Describe(SimulationResult result, PlotData given)
    {
        bool isChance = result.IsChance && given.Distribution is null;
        SampleData data = isChance ? new(null, Outcomes(result)) : new(result.SortedValues(), null);
        return given with
        {
            Samples = [new(data with { MissingCount = result.Blanks }) { Name = result.Name }],
            Label = result.Name,
            Unit = result.Unit,
            Findings = [$"{result.Name}: {result.Statement}"],
            Drivers = [.. result.Drivers.Select(driver => (driver.Name, driver.Correlation))],
        };
    }

    private static CategoryCounts Outcomes(SimulationResult result)
    {
        long falses = Sorted.CountAtMost(result.SortedValues(), 0);
        return new([(false, falses), (true, result.Count - falses)]);
    }
}
