using System.Runtime.CompilerServices;
using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

[assembly: InCatalog(typeof(GevDistribution))]

namespace VariatePS.Distributions;

/// <summary>
/// The generalised extreme value distribution, that of the largest of many values. A positive shape is a heavy upper
/// tail, and a negative one an upper end. R draws by inversion; Fast from the logarithm of a ziggurat exponential.
/// </summary>
internal class GevDistribution(ExtremeValueAxis axis) : ContinuousDistribution
{
    public static readonly Family Family = new(
        "GEV",
        ["GeneralizedExtremeValue"],
        [
            new("Location", Domain.Finite, Default: 0) { Aliases = ["loc"] },
            new("Scale", Domain.PositiveScale, Default: 1),
            new("Shape", Domain.Finite, Default: 0),
        ],
        given => new GevDistribution(
            new(given.Family, given.Real("Location"), given.Real("Scale"), given.Real("Shape"))));

    private const double EulersConstant = 0.5772156649015329;

    public override double Mean => Axis.Shape switch
    {
        >= 1 => double.PositiveInfinity,
        0 => Axis.ToValue(EulersConstant),
        double shape => Axis.ToValue(ExponentialPower.LogMean(-shape) / shape),
    };

    public override double SD => Axis.Shape switch
    {
        >= 0.5 => double.PositiveInfinity,
        0 => Axis.Scale * Math.PI / Math.Sqrt(6),
        double shape => Elementary.TimesExp(Axis.Scale, ExponentialPower.LogMean(-shape))
            * (ExponentialPower.RelativeSD(-shape) / Math.Abs(shape)),
    };

    public override double Variance => SD * SD;

    public override double Min => Axis.Shape > 0 ? Axis.End : double.NegativeInfinity;

    public override double Max => Axis.Shape < 0 ? Axis.End : double.PositiveInfinity;

    internal override (Family Family, double[] Values) Parameters => (Family, [Axis.Location, Axis.Scale, Axis.Shape]);

    private protected ExtremeValueAxis Axis { get; } = axis;

    private protected override double LogDensityAt(double x)
    {
        double y = Axis.ToStandard(x);
        double wait = Math.Exp(-y);
        return Guard.IsFinite(wait) ? Axis.LogExponentialDensity(y) - wait : double.NegativeInfinity;
    }

    private protected override double TailAt(double x, bool upper) =>
        StandardExponential.Tail(Math.Exp(-Axis.ToStandard(x)), !upper);

    private protected override double InverseTailAt(double p, bool upper) =>
        new FromWait(Axis).Apply(StandardExponential.InverseTail(p, !upper));

    private protected override Sampler<double> DefaultSampler(RandomEngine engine) => engine == RandomEngine.R
        ? InversionSampler()
        : new TransformSampler<FromWait>(new ExponentialZiggurat(1), new(Axis));

    private readonly struct FromWait(ExtremeValueAxis axis) : IBulkTransform
    {
        [MethodImpl(Jit.Inline)]
        public double Apply(double draw) => axis.ToValue(-Math.Log(draw));

        [MethodImpl(Jit.Hot)]
        public void ApplyToAll(ArraySegment<double> draws)
        {
            BulkMath.Log(draws, scale: -1);
            double[] values = draws.Array!;
            for (int i = draws.Offset; i < draws.Offset + draws.Count; i++)
            {
                values[i] = axis.ToValue(values[i]);
            }
        }
    }
}
