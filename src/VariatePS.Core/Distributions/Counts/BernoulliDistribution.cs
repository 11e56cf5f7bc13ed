using VariatePS.Distributions;
using VariatePS.Numerics;
using VariatePS.Samplers;

[assembly: InCatalog(typeof(BernoulliDistribution))]

namespace VariatePS.Distributions;

/// <summary>1 with a given probability, and otherwise 0. Its draws are those of a binomial with one trial.</summary>
internal sealed class BernoulliDistribution(double prob) : CountDistribution
{
    public static readonly Family Family = new(
        "Bernoulli",
        ["bern"],
        [new("Prob", Domain.Probability, Default: 0.5) { Aliases = ["Probability"] }],
        given => new BernoulliDistribution(given.Real("Prob")))
    {
        IsCount = true,
        Direct = () => new DirectBernoulli(),
    };

    public override double Mean { get; } = Family.Check("Prob", prob);

    public override double Variance => Mean * (1 - Mean);

    public override double Min => Math.Floor(Mean);

    public override double Max => Math.Ceiling(Mean);

    internal override (Family Family, double[] Values) Parameters => (Family, [Mean]);

    private protected override double DensityAt(double x) => x == 1 ? Mean : 1 - Mean;

    private protected override double LogDensityAt(double x) => x == 1 ? Math.Log(Mean) : Elementary.Log1p(-Mean);

    private protected override double TailAt(double x, bool upper) => upper ? Mean : 1 - Mean;

    private protected override Sampler<long> DefaultSampler(RandomEngine engine) =>
        (Sampler<long>)new BinomialDistribution(1, Mean).GetSampler(engine);
}
