using VariatePS.Distributions;
using VariatePS.Samplers;

[assembly: InCatalog(typeof(ExponentialDistribution))]

namespace VariatePS.Distributions;

/// <summary>
/// The exponential distribution, by its rate or its scale. R draws by Ahrens and Dieter's SA; Fast by the ziggurat.
/// </summary>
internal sealed class ExponentialDistribution(double? rate, double? scale) : ContinuousDistribution
{
    public static readonly Family Family = new(
        "Exponential",
        ["exp"],
        [new("Rate", Domain.Rate, Default: 1), new("Scale", Domain.Scale) { Aliases = ["Mean"], ByNameOnly = true }],
        given => new ExponentialDistribution(given.Optional("Rate"), given.Optional("Scale")))
    {
        Direct = () => new DirectExponential(),
    };

    private readonly RateOrScale _spread = new(rate, scale);

    public override double Mean => _spread.Scale;

    public override double SD => Mean;

    public override double Variance => Mean * Mean;

    public override double Min => 0;

    public override double Max => Mean == 0 ? 0 : double.PositiveInfinity;

    internal override (Family Family, double[] Values) Parameters => (Family, [_spread.Rate]);

    public override string ToString() => $"Exponential({_spread.Text(positional: "Rate")})";

    private protected override double LogDensityAt(double x) => (-x / Mean) - Math.Log(Mean);

    private protected override double TailAt(double x, bool upper) => StandardExponential.Tail(x / Mean, upper);

    private protected override double InverseTailAt(double p, bool upper) =>
        Mean * StandardExponential.InverseTail(p, upper);

    private protected override Sampler<double> DefaultSampler(RandomEngine engine) =>
        engine == RandomEngine.R ? new AhrensDieterExponential(Mean) : new ExponentialZiggurat(Mean);
}
