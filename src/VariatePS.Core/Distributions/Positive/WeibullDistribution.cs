using System.Runtime.CompilerServices;
using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

[assembly: InCatalog(typeof(WeibullDistribution))]

namespace VariatePS.Distributions;

/// <summary>
/// The Weibull distribution: scale * e^(1 / shape) for an exponential e, which R takes as -log u and Fast from the
/// ziggurat.
/// </summary>
internal sealed class WeibullDistribution(double shape, double? scale, double? rate) : ContinuousDistribution
{
    public static readonly Family Family = new(
        "Weibull",
        [],
        [
            new("Shape", Domain.Shape),
            new("Scale", Domain.Scale, Default: 1),
            new("Rate", Domain.Rate) { ByNameOnly = true },
        ],
        given => new WeibullDistribution(given.Real("Shape"), given.Optional("Scale"), given.Optional("Rate")))
    {
        FromPercentiles = known => known.PowerAndStretch(Family!),
        FromMoments = FromMoments,
    };

    private readonly double _shape = Family.Check("Shape", shape);
    private readonly RateOrScale _spread = new(rate, scale);

    public override double Mean => Elementary.TimesExp(Scale, ExponentialPower.LogMean(1 / _shape));

    public override double SD => Scale == 0 ? 0 : Mean * ExponentialPower.RelativeSD(1 / _shape);

    public override double Variance => SD * SD;

    public override double Min => 0;

    public override double Max => Scale == 0 ? 0 : double.PositiveInfinity;

    private double Scale => _spread.Scale;

    internal override (Family Family, double[] Values) Parameters => (Family, [_shape, Scale]);

    public override string ToString() => $"Weibull({Show.Number(_shape)}, {_spread.Text(positional: "Scale")})";

    private protected override double LogDensityAt(double x) => x == 0
        ? PowerAtZero.LogDensity(_shape, -Math.Log(Scale))
        : Elementary.LogRatio(_shape, x) + LogHazard(x) - Math.Exp(LogHazard(x));

    private protected override double TailAt(double x, bool upper) =>
        StandardExponential.Tail(Math.Exp(LogHazard(x)), upper);

    private protected override double InverseTailAt(double p, bool upper) =>
        Elementary.TimesExp(Scale, Math.Log(StandardExponential.InverseTail(p, upper)) / _shape);

    private protected override Sampler<double> DefaultSampler(RandomEngine engine)
    {
        Sampler<double> waits = engine == RandomEngine.R
            ? new TransformSampler<MinusLog>(new UniformSampler(0, 1), default)
            : new ExponentialZiggurat(1);
        return new TransformSampler<Power>(waits, new(1 / _shape, Scale));
    }

    private static WeibullDistribution FromMoments(double mean, double sd)
    {
        double wanted = Elementary.Log1p(sd / mean * (sd / mean));
        double shape = KnownPercentiles.FindShape(shape => wanted - ExponentialPower.LogMomentRatio(1 / shape));
        return new(shape, Elementary.TimesExp(mean, -ExponentialPower.LogMean(1 / shape)), rate: null);
    }

    /// <summary>The logarithm of the cumulative hazard, (x / scale)^shape.</summary>
    private double LogHazard(double x) => _shape * Elementary.LogRatio(x, Scale);

    private readonly struct MinusLog : ITransform
    {
        [MethodImpl(Jit.Inline)]
        public double Apply(double draw) => -Math.Log(draw);
    }

    private readonly struct Power(double power, double scale) : IBulkTransform
    {
        [MethodImpl(Jit.Inline)]
        public double Apply(double draw) => scale * Math.Pow(draw, power);

        public void ApplyToAll(ArraySegment<double> draws)
        {
            BulkMath.Log(draws);
            BulkMath.Exp(draws, power, scale);
        }
    }
}
