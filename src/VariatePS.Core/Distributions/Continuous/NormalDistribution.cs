namespace VariatePS;

/// <summary>The normal law. R draws by inversion; Fast by the ziggurat.</summary>
internal sealed class NormalDistribution : ContinuousDistribution
{
    /// <summary>More SDs than any sampler can reach.</summary>
    private const double FarthestDraw = 14;

    public NormalDistribution(double mean, double sd)
    {
        Mean = Guard.Finite("Mean", mean);
        SD = Guard.Limit("SD", Guard.NotNegative("SD", sd), (double.MaxValue - Math.Abs(mean)) / FarthestDraw);
    }

    public static Family Family => new(
        "Normal", ["norm", "Gaussian"], [new("Mean"), new("SD")], given => new NormalDistribution(given.Optional("Mean") ?? 0, given.Optional("SD") ?? 1));

    public override double Mean { get; }

    public override double SD { get; }

    public override double Variance => SD * SD;

    public override double Min => SD == 0 ? Mean : double.NegativeInfinity;

    public override double Max => SD == 0 ? Mean : double.PositiveInfinity;

    public override string ToString() => $"Normal({Show.Number(Mean)}, {Show.Number(SD)})";

    private protected override double LogDensityAt(double x) => StandardNormal.LogDensity((x - Mean) / SD) - Math.Log(SD);

    private protected override double TailAt(double x, bool upper) => StandardNormal.Cdf((upper ? Mean - x : x - Mean) / SD);

    private protected override double InverseTailAt(double p, bool upper) => Mean + ((upper ? -SD : SD) * StandardNormal.Quantile(p));

    private protected override Sampler<double> DefaultSampler(RandomEngine engine) => NormalSampler.Create(engine, Mean, SD);

    private protected override Sampler<double>? TeachingSampler(RandomEngine engine, DrawMethod method) => method switch
    {
        DrawMethod.BoxMuller => new BoxMuller(Mean, SD),
        DrawMethod.Ziggurat => new NormalZiggurat(Mean, SD),
        DrawMethod.SumOfUniforms => new SumOfUniforms(Mean, SD),
        _ => null,
    };
}
