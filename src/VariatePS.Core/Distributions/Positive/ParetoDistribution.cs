using System.Runtime.CompilerServices;
using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

[assembly: InCatalog(typeof(ParetoDistribution))]

namespace VariatePS.Distributions;

/// <summary>
/// The Pareto distribution, with upper tail (scale / x)^shape. R has none, so that engine draws by inversion; Fast
/// takes exp of a ziggurat exponential.
/// </summary>
internal sealed class ParetoDistribution(double shape, double scale) : ContinuousDistribution
{
    public static readonly Family Family = new(
        "Pareto",
        [],
        [new("Shape", Domain.Shape), new("Scale", Domain.Positive, Default: 1)],
        given => new ParetoDistribution(given.Real("Shape"), given.Real("Scale")))
    {
        FromPercentiles = known => known.PowerAndStretch(Family!),
    };

    private readonly double _shape = Family.Check("Shape", shape);

    public override double Mean => _shape > 1 ? Min * (_shape / (_shape - 1)) : double.PositiveInfinity;

    public override double SD =>
        _shape > 2 ? Min / (_shape - 1) * Math.Sqrt(_shape / (_shape - 2)) : double.PositiveInfinity;

    public override double Variance => SD * SD;

    public override double Min { get; } = Family.Check("Scale", scale);

    public override double Max => double.PositiveInfinity;

    internal override (Family Family, double[] Values) Parameters => (Family, [_shape, Min]);

    private protected override double LogDensityAt(double x) => Elementary.LogRatio(_shape, x) - Hazard(x);

    private protected override double TailAt(double x, bool upper) => StandardExponential.Tail(Hazard(x), upper);

    private protected override double InverseTailAt(double p, bool upper) =>
        Elementary.TimesExp(Min, StandardExponential.InverseTail(p, upper) / _shape);

    private protected override Sampler<double> DefaultSampler(RandomEngine engine)
    {
        Sampler<double> waits = engine == RandomEngine.R
            ? new TransformSampler<Wait>(new UniformSampler(0, 1), new(_shape))
            : new ExponentialZiggurat(1 / _shape);
        return new TransformSampler<Growth>(waits, new(Min));
    }

    /// <summary>Minus the logarithm of the upper tail.</summary>
    private double Hazard(double x) => _shape * Elementary.LogRatio(x, Min);

    private readonly struct Wait(double rate) : ITransform
    {
        [MethodImpl(Jit.Inline)]
        public double Apply(double draw) => -Math.Log(1 - draw) / rate;
    }

    private readonly struct Growth(double scale) : IBulkTransform
    {
        [MethodImpl(Jit.Inline)]
        public double Apply(double draw) => Elementary.TimesExp(scale, draw);

        public void ApplyToAll(ArraySegment<double> draws) => BulkMath.Exp(draws, factor: scale);
    }
}
