using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Samplers;

[assembly: InCatalog(typeof(ChiSquareDistribution))]

namespace VariatePS.Distributions;

/// <summary>
/// The chi-square distribution: a gamma with half the degrees of freedom as its shape, and a scale of 2.
/// </summary>
internal sealed class ChiSquareDistribution(double df)
    : GammaDistribution(Family.Check("DF", df) / 2, new RateOrScale(rate: null, scale: 2))
{
    public static new readonly Family Family = new(
        "ChiSquare",
        ["chisq", "ChiSquared", "chi2"],
        [new("DF", Domain.ShapeOrZero)],
        given => new ChiSquareDistribution(given.Real("DF")));

    private double DF => Mean;

    internal override (Family Family, double[] Values) Parameters => (Family, [DF]);

    public override string ToString() => $"ChiSquare({Show.Number(DF)})";

    private protected override Sampler<double>? TeachingSampler(RandomEngine engine, DrawMethod method)
    {
        if (method == DrawMethod.SumOfExponentials && DF % 2 != 0)
        {
            throw Guard.Broken("DF", $"an even number for Method {method}", DF);
        }

        return base.TeachingSampler(engine, method);
    }
}
