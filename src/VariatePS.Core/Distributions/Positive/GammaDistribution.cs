using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

[assembly: InCatalog(typeof(GammaDistribution))]

namespace VariatePS.Distributions;

/// <summary>
/// The gamma distribution, by its shape and its rate or scale. <see cref="GammaSampler"/> picks the algorithm.
/// </summary>
internal class GammaDistribution : ContinuousDistribution
{
    public static readonly Family Family = new(
        "Gamma",
        [],
        [
            new("Shape", Domain.ShapeOrZero),
            new("Rate", Domain.Rate, Default: 1),
            new("Scale", Domain.Scale) { ByNameOnly = true },
        ],
        given => new GammaDistribution(given.Real("Shape"), given.Optional("Rate"), given.Optional("Scale")))
    {
        Direct = () => new DirectGamma(),
        FromPercentiles = FromPercentiles,
        FromMoments = FromMoments,
    };

    /// <summary>Leaves room for the tail, so that draws stay finite.</summary>
    private const double LargestMean = 1e305;

    private readonly double _shape;
    private readonly RateOrScale _spread;

    public GammaDistribution(double shape, double? rate, double? scale)
        : this(Family.Check("Shape", shape), new RateOrScale(rate, scale))
    {
        Guard.Limit("Shape", shape, LargestMean / Math.Max(Scale, 1));
    }

    private protected GammaDistribution(double shape, RateOrScale spread) => (_shape, _spread) = (shape, spread);

    public override double Mean => _shape * Scale;

    public override double Variance => Mean * Scale;

    public override double SD => Math.Sqrt(_shape) * Scale;

    public override double Min => 0;

    public override double Max => _shape == 0 || Scale == 0 ? 0 : double.PositiveInfinity;

    private double Scale => _spread.Scale;

    internal override bool HasSlowQuantile => true;

    internal override (Family Family, double[] Values) Parameters => (Family, [_shape, _spread.Rate]);

    public override string ToString() => $"Gamma({Show.Number(_shape)}, {_spread.Text(positional: "Rate")})";

    private protected override double LogDensityAt(double x) =>
        x == 0 ? PowerAtZero.LogDensity(_shape, -Math.Log(Scale)) : LogSlope(x) - Math.Log(x);

    private protected override double TailAt(double x, bool upper) => StandardGamma.Tail(_shape, x, Scale, upper);

    private protected override double InverseTailAt(double p, bool upper) =>
        TailRoot.Find(TailAt, LogSlope, p, upper, Scale * StandardGamma.Guess(_shape, p, upper));

    private protected override Sampler<double> DefaultSampler(RandomEngine engine) =>
        GammaSampler.Create(engine, _shape, Scale);

    private protected override Sampler<double>? TeachingSampler(RandomEngine engine, DrawMethod method)
    {
        if (method != DrawMethod.SumOfExponentials)
        {
            return null;
        }

        int terms = SumOfExponentials.Terms("Shape", _shape);
        return new FormulaSampler<double>(source => Scale * SumOfExponentials.Draw(source, terms));
    }

    private static GammaDistribution FromMoments(double mean, double sd) =>
        new(mean / sd * (mean / sd), rate: null, scale: sd * (sd / mean));

    private static GammaDistribution FromPercentiles(KnownPercentiles known)
    {
        (double shape, double scale) = known.ShapeAndScale(shape => Family.Of(shape));
        return new(shape, rate: null, scale);
    }

    private double LogSlope(double x) => StandardGamma.LogSlope(_shape, x, Scale);
}
