using VariatePS.Data;
using VariatePS.Fitting;
using VariatePS.Foundation;
using VariatePS.Plots;

namespace VariatePS.Commands.Plotting;

/// <summary>Collects the results of Find-Distribution. The first few are drawn over their data.</summary>
internal sealed class FitInput : IPlotInput
{
    private const int MostRivals = 2;

    private readonly List<DistributionFit> _fits = [];

    public void Add(object? input) => _fits.AddRange(PlotInputs.Results<DistributionFit>(input, "Find-Distribution"));

    public PlotData[] Finish(PlotData given, Action<string> warn)
    {
        Guard.NotBoth("Distribution", given.DistributionName.Length > 0, "the results of Find-Distribution", true);
        return [.. _fits.GroupBy(fit => fit.Source).Select(fits => Describe([.. fits], given))];
    }

    private static PlotData Describe(DistributionFit[] fits, PlotData given)
    {
        // A density and the chances of counts cannot share an axis.
        DistributionFit best = fits[0];
        bool IsAlike(DistributionFit fit) => fit.Distribution.IsDiscrete == best.Distribution.IsDiscrete;
        DistributionFit[] shown = [.. fits.Where(IsAlike).Take(1 + MostRivals)];
        FittedData data = best.Source;
        SampleData values = new(data.Sorted, null) { MissingCount = data.MissingCount };
        return given with
        {
            Samples = [new(values) { Name = data.Name }],
            Label = data.Name,
            Unit = data.Unit,
            IsFitted = true,
            Distribution = best.Distribution,
            DistributionName = best.ShortForm,
            Rivals = [.. shown.Skip(1).Select(fit => (fit.ShortForm, fit.Distribution))],
            Findings = [.. shown.Select(fit => $"{fit.ShortForm}: {fit.Verdict}.")],
        };
    }
}
