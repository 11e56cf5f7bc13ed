using OxyPlot;

namespace VariatePS.Plots;

/// <summary>The densities of the distribution and its rivals. A chart needs their height to draw them.</summary>
internal sealed class DensityCurves(PlotData data, Extent range)
{
    private readonly Dictionary<UnivariateDistribution, List<DataPoint>> _curves = [];

    public double Tallest =>
        data.Rivals.Select(rival => rival.Distribution).Append(data.Distribution!)
            .Max(distribution => DistributionShape.Height(distribution, Of(distribution)));

    public List<DataPoint> Of(UnivariateDistribution distribution)
    {
        if (!_curves.TryGetValue(distribution, out List<DataPoint>? curve))
        {
            _curves[distribution] = curve = DistributionShape.Density(distribution, range);
        }

        return curve;
    }

    public void Draw(Chart chart, double thickness)
    {
        data.DistributionCurves(chart, Of, thickness);
        if (data.Distribution!.HasAtoms)
        {
            chart.Notes.Add("The curve leaves out the probability that the distribution puts on single values.");
        }
    }
}
