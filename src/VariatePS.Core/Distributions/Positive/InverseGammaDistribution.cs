using System.Runtime.CompilerServices;
using VariatePS.Distributions;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

[assembly: InCatalog(typeof(InverseGammaDistribution))]

namespace VariatePS.Distributions;

/// <summary>The distribution of scale / g for a gamma g of scale 1, which each engine draws in its own way.</summary>
internal sealed class InverseGammaDistribution(double shape, double scale) : ContinuousDistribution
{
    public static readonly Family Family = new(
        "InverseGamma",
        ["invgamma"],
        [new("Shape", Domain.Shape), new("Scale", Domain.PositiveScale, Default: 1)],
        given => new InverseGammaDistribution(given.Real("Shape"), given.Real("Scale")))
    {
        FromPercentiles = known =>
        {
            (double shape, double scale) = known.ShapeAndScale(shape => new InverseGammaDistribution(shape, 1));
            return new InverseGammaDistribution(shape, scale);
        },
    };

    private readonly double _shape = Family.Check("Shape", shape);
    private readonly double _scale = Family.Check("Scale", scale);

    public override double Mean => _shape > 1 ? _scale / (_shape - 1) : double.PositiveInfinity;

    public override double SD => _shape > 2 ? Mean / Math.Sqrt(_shape - 2) : double.PositiveInfinity;

    public override double Variance => SD * SD;

    public override double Min => 0;

    public override double Max => double.PositiveInfinity;

    internal override bool HasSlowQuantile => true;

    internal override (Family Family, double[] Values) Parameters => (Family, [_shape, _scale]);

    private protected override double LogDensityAt(double x) =>
        x == 0 ? double.NegativeInfinity : LogSlope(x) - Math.Log(x);

    private protected override double TailAt(double x, bool upper) => StandardGamma.Tail(_shape, _scale, x, !upper);

    private protected override double InverseTailAt(double p, bool upper) =>
        TailRoot.Find(TailAt, LogSlope, p, upper, _scale / StandardGamma.Guess(_shape, p, !upper));

    private protected override Sampler<double> DefaultSampler(RandomEngine engine)
    {
        if (_shape >= GammaSampler.SmallestSafeShape)
        {
            return new TransformSampler<Reciprocal>(GammaSampler.Create(engine, _shape, 1), new(_scale));
        }

        Func<RandomSource, double> logGamma = GammaSampler.CreateLog(engine, _shape);
        return new FormulaSampler<double>(source => Elementary.TimesExp(_scale, -logGamma(source)), isPure: true);
    }

    private double LogSlope(double x) => StandardGamma.LogSlope(_shape, _scale, x);

    private readonly struct Reciprocal(double scale) : ITransform
    {
        [MethodImpl(Jit.Inline)]
        public double Apply(double draw) => scale / draw;
    }
}
