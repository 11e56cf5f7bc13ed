using System.Runtime.CompilerServices;
using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Samplers;

[assembly: InCatalog(typeof(GeneralizedParetoDistribution))]

namespace VariatePS.Distributions;

/// <summary>
/// The generalised Pareto distribution, that of values over a high threshold. A positive shape is a heavy tail, and a
/// negative one an upper end. R draws by inversion; Fast from a ziggurat exponential.
/// </summary>
internal sealed class GeneralizedParetoDistribution(double location, double scale, double shape)
    : ContinuousDistribution
{
    public static readonly Family Family = new(
        "GeneralizedPareto",
        ["gpd", "GeneralisedPareto"],
        [
            new("Location", Domain.Finite, Default: 0) { Aliases = ["loc"] },
            new("Scale", Domain.PositiveScale, Default: 1),
            new("Shape", Domain.Finite, Default: 0),
        ],
        given => new GeneralizedParetoDistribution(given.Real("Location"), given.Real("Scale"), given.Real("Shape")));

    private readonly ExtremeValueAxis _axis = new(Family, location, scale, shape);

    public override double Mean => _axis.Shape < 1 ? Min + MeanExcess : double.PositiveInfinity;

    public override double SD =>
        _axis.Shape < 0.5 ? MeanExcess / Math.Sqrt(1 - (2 * _axis.Shape)) : double.PositiveInfinity;

    public override double Variance => SD * SD;

    public override double Min => _axis.Location;

    public override double Max => _axis.Shape < 0 ? _axis.End : double.PositiveInfinity;

    internal override (Family Family, double[] Values) Parameters => (Family, [Min, _axis.Scale, _axis.Shape]);

    private double MeanExcess => _axis.Scale / (1 - _axis.Shape);

    private protected override double LogDensityAt(double x) => _axis.LogExponentialDensity(_axis.ToStandard(x));

    private protected override double TailAt(double x, bool upper) =>
        StandardExponential.Tail(_axis.ToStandard(x), upper);

    private protected override double InverseTailAt(double p, bool upper) =>
        _axis.ToValue(StandardExponential.InverseTail(p, upper));

    private protected override Sampler<double> DefaultSampler(RandomEngine engine) => engine == RandomEngine.R
        ? InversionSampler()
        : new TransformSampler<FromWait>(new ExponentialZiggurat(1), new(_axis));

    private readonly struct FromWait(ExtremeValueAxis axis) : ITransform
    {
        // Rounding can carry a value just below the location.
        [MethodImpl(Jit.Inline)]
        public double Apply(double draw) => Math.Max(axis.ToValue(draw), axis.Location);
    }
}
