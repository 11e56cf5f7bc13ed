using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Samplers;

[assembly: InCatalog(typeof(UniformDistribution))]

namespace VariatePS.Distributions;

/// <summary>Equal density from min to max.</summary>
internal sealed class UniformDistribution : ContinuousDistribution
{
    public static readonly Family Family = new(
        "Uniform",
        ["unif"],
        [new("Min", Domain.Finite, Default: 0), new("Max", Domain.Finite, Default: 1)],
        given => new UniformDistribution(given.Real("Min"), given.Real("Max")))
    {
        Direct = () => new DirectUniform(),
        FromPercentiles = known =>
        {
            (double min, double width) = known.Line(p => p);
            return new UniformDistribution(min, min + width);
        },
    };

    private readonly Interval _range;

    public UniformDistribution(double min, double max)
    {
        _range = new Interval(min, max);
    }

    public override double Min => _range.Min;

    public override double Max => _range.Max;

    public override double Mean => _range.Middle;

    public override double Variance => SD * SD;

    public override double SD => _range.Length(1 / Math.Sqrt(12));

    internal override (Family Family, double[] Values) Parameters => (Family, [Min, Max]);

    private protected override double DensityAt(double x) => _range.Share(0, 1);

    private protected override double LogDensityAt(double x) => -_range.LogWidth;

    private protected override double TailAt(double x, bool upper) =>
        upper ? _range.Share(x, Max) : _range.Share(Min, x);

    private protected override double InverseTailAt(double p, bool upper) => _range.Inward(p, fromMax: upper);

    private protected override Sampler<double> DefaultSampler(RandomEngine engine) =>
        Guard.IsFinite(Max - Min) ? new UniformSampler(Min, Max - Min) : InversionSampler();
}
