using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

[assembly: InCatalog(typeof(NormalDistribution))]

namespace VariatePS.Distributions;

/// <summary>The normal distribution. R draws by inversion; Fast by the ziggurat.</summary>
internal sealed class NormalDistribution : ContinuousDistribution
{
    public static readonly Family Family = new(
        "Normal",
        ["norm", "Gaussian"],
        [new("Mean", Domain.Finite, Default: 0), new("SD", Domain.NotNegative, Default: 1)],
        given => new NormalDistribution(given.Real("Mean"), given.Real("SD")))
    {
        Direct = () => new DirectNormal(),
        FromPercentiles = known => known.ShiftAndStretch(Family!),
    };

    /// <summary>More SDs than any sampler can reach.</summary>
    private const double FarthestDraw = 14;

    public NormalDistribution(double mean, double sd)
    {
        Mean = Family.Check("Mean", mean);
        SD = Guard.Limit("SD", Family.Check("SD", sd), (double.MaxValue - Math.Abs(mean)) / FarthestDraw);
    }

    public override double Mean { get; }

    public override double SD { get; }

    public override double Variance => SD * SD;

    public override double Min => SD == 0 ? Mean : double.NegativeInfinity;

    public override double Max => SD == 0 ? Mean : double.PositiveInfinity;

    internal override (Family Family, double[] Values) Parameters => (Family, [Mean, SD]);

    private protected override double LogDensityAt(double x) =>
        StandardNormal.LogDensity((x - Mean) / SD) - Math.Log(SD);

    private protected override double TailAt(double x, bool upper) =>
        StandardNormal.Cdf((upper ? Mean - x : x - Mean) / SD);

    private protected override double InverseTailAt(double p, bool upper) =>
        Mean + ((upper ? -SD : SD) * StandardNormal.Quantile(p));

    private protected override Sampler<double> DefaultSampler(RandomEngine engine) =>
        NormalSampler.Create(engine, Mean, SD);

    private protected override Sampler<double>? TeachingSampler(RandomEngine engine, DrawMethod method) => method switch
    {
        DrawMethod.BoxMuller => new BoxMuller(Mean, SD),
        DrawMethod.Ziggurat => new NormalZiggurat(Mean, SD),
        DrawMethod.SumOfUniforms => new SumOfUniforms(Mean, SD),
        _ => null,
    };
}
