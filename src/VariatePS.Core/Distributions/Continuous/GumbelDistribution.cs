using VariatePS.Distributions;

[assembly: InCatalog(typeof(GumbelDistribution))]

namespace VariatePS.Distributions;

/// <summary>The Gumbel distribution of maxima: the GEV with a shape of 0.</summary>
internal sealed class GumbelDistribution(double location, double scale)
    : GevDistribution(new(Family, location, scale, shape: 0))
{
    public static new readonly Family Family = new(
        "Gumbel",
        [],
        [
            new("Location", Domain.Finite, Default: 0) { Aliases = ["loc"] },
            new("Scale", Domain.PositiveScale, Default: 1),
        ],
        given => new GumbelDistribution(given.Real("Location"), given.Real("Scale")))
    {
        FromPercentiles = known => known.ShiftAndStretch(Family!),
    };

    internal override (Family Family, double[] Values) Parameters => (Family, [Axis.Location, Axis.Scale]);
}
