using System.Runtime.CompilerServices;
using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

[assembly: InCatalog(typeof(LogLogisticDistribution))]

namespace VariatePS.Distributions;

/// <summary>The log-logistic distribution, whose odds are (x / scale)^shape. Every engine draws by inversion.</summary>
internal sealed class LogLogisticDistribution(double shape, double scale) : ContinuousDistribution
{
    public static readonly Family Family = new(
        "LogLogistic",
        ["llogis", "Fisk"],
        [new("Shape", Domain.Shape), new("Scale", Domain.Positive, Default: 1)],
        given => new LogLogisticDistribution(given.Real("Shape"), given.Real("Scale")))
    {
        FromPercentiles = known => known.PowerAndStretch(Family!),
    };

    /// <summary>Below this angle, tan(angle) / angle - 1 cancels and its series does not.</summary>
    private const double SeriesReach = 0.01;

    private readonly double _shape = Family.Check("Shape", shape);
    private readonly double _scale = Family.Check("Scale", scale);

    public override double Mean => _shape > 1 ? _scale * (Angle / Math.Sin(Angle)) : double.PositiveInfinity;

    public override double SD => _shape > 2 ? Mean * RelativeSD(Angle) : double.PositiveInfinity;

    public override double Variance => SD * SD;

    public override double Min => 0;

    public override double Max => double.PositiveInfinity;

    internal override (Family Family, double[] Values) Parameters => (Family, [_shape, _scale]);

    private double Angle => Math.PI / _shape;

    private protected override double LogDensityAt(double x) => x == 0
        ? PowerAtZero.LogDensity(_shape, -Math.Log(_scale))
        : Elementary.LogRatio(_shape, x) + StandardLogistic.LogDensity(LogOdds(x));

    private protected override double TailAt(double x, bool upper) =>
        Elementary.Logistic(upper ? -LogOdds(x) : LogOdds(x));

    private protected override double InverseTailAt(double p, bool upper) =>
        Elementary.TimesExp(_scale, StandardLogistic.Quantile(p) / (upper ? -_shape : _shape));

    private protected override Sampler<double> DefaultSampler(RandomEngine engine) =>
        new TransformSampler<RootOfOdds>(new UniformSampler(0, 1), new(1 / _shape, _scale));

    private static double RelativeSD(double angle) => angle < SeriesReach
        ? angle * Math.Sqrt((1.0 / 3) + (angle * angle * ((2.0 / 15) + (angle * angle * 17 / 315))))
        : Math.Sqrt((Math.Tan(angle) / angle) - 1);

    private double LogOdds(double x) => _shape * Elementary.LogRatio(x, _scale);

    private readonly struct RootOfOdds(double power, double scale) : IBulkTransform
    {
        [MethodImpl(Jit.Inline)]
        public double Apply(double draw) => Elementary.TimesExp(scale, power * Math.Log(draw / (1 - draw)));

        public void ApplyToAll(ArraySegment<double> draws)
        {
            BulkMath.Odds(draws);
            BulkMath.Log(draws);
            BulkMath.Exp(draws, power, scale);
        }
    }
}
