using System.Runtime.CompilerServices;
using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

[assembly: InCatalog(typeof(CauchyDistribution))]

namespace VariatePS.Distributions;

/// <summary>
/// The Cauchy distribution, which has no mean. R draws the tangent of a uniform angle; Fast a ratio of normals.
/// </summary>
internal sealed class CauchyDistribution(double location, double scale) : ContinuousDistribution
{
    public static readonly Family Family = new(
        "Cauchy",
        [],
        [new("Location", Domain.Finite, Default: 0), new("Scale", Domain.NotNegative, Default: 1)],
        given => new CauchyDistribution(given.Real("Location"), given.Real("Scale")))
    {
        FromPercentiles = known => known.ShiftAndStretch(Family!),
    };

    /// <summary>Beyond this, 1 + z^2 is z^2, which may overflow.</summary>
    private const double FarScore = 1e100;

    private readonly double _location = Family.Check("Location", location);
    private readonly double _scale = Family.Check("Scale", scale);

    public override double Mean => _scale == 0 ? _location : double.NaN;

    public override double Variance => _scale == 0 ? 0 : double.NaN;

    public override double Min => _scale == 0 ? _location : double.NegativeInfinity;

    public override double Max => _scale == 0 ? _location : double.PositiveInfinity;

    internal override (Family Family, double[] Values) Parameters => (Family, [_location, _scale]);

    private protected override double LogDensityAt(double x)
    {
        (double offset, double unit) = Offset(x);
        double z = offset / unit;
        double logSpread = Math.Abs(z) < FarScore
            ? Elementary.Log1p(z * z)
            : 2 * Elementary.LogRatio(Math.Abs(offset), unit);
        return -Math.Log(Math.PI) - Math.Log(_scale) - logSpread;
    }

    private protected override double TailAt(double x, bool upper)
    {
        (double offset, double unit) = Offset(x);
        return Math.Atan2(unit, upper ? offset : -offset) / Math.PI;
    }

    // The tangent keeps its digits only near an angle of 0, so the angle is measured from the nearest of the ends and
    // the centre.
    private protected override double InverseTailAt(double p, bool upper)
    {
        double offset = p switch
        {
            < 0.25 => -_scale / Math.Tan(Math.PI * p),
            > 0.75 => _scale / Math.Tan(Math.PI * (1 - p)),
            _ => _scale * Math.Tan(Math.PI * (p - 0.5)),
        };
        return upper ? _location - offset : _location + offset;
    }

    private protected override Sampler<double> DefaultSampler(RandomEngine engine) => engine == RandomEngine.R
        ? new TransformSampler<Tangent>(new UniformSampler(0, Math.PI), new(_location, _scale))
        : new ShortcutSampler<NormalRatioCauchy>(new(_location, _scale));

    /// <summary>The distance from the centre and the scale, both halved where that distance would overflow.</summary>
    private (double Offset, double Unit) Offset(double x) =>
        Guard.IsFinite(x - _location) ? (x - _location, _scale) : ((x / 2) - (_location / 2), _scale / 2);

    private readonly struct Tangent(double location, double scale) : ITransform
    {
        [MethodImpl(Jit.Inline)]
        public double Apply(double draw) => location + (scale * Math.Tan(draw));
    }
}
