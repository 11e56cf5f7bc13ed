namespace VariatePS;

/// <summary>1 with a given probability, and otherwise 0. Its draws are those of a binomial with one trial.</summary>
internal sealed class BernoulliDistribution(double prob) : CountDistribution
{
    public const double DefaultProb = 0.5;

    public static Family Family => new("Bernoulli", ["bern"], [new("Prob", "Probability")], given => new BernoulliDistribution(given.Optional("Prob") ?? DefaultProb));

    public override double Mean { get; } = Guard.Probability("Prob", prob);

    public override double Variance => Mean * (1 - Mean);

    public override double Min => Math.Floor(Mean);

    public override double Max => Math.Ceiling(Mean);

    public override string ToString() => $"Bernoulli({Show.Number(Mean)})";

    private protected override double DensityAt(double x) => x == 1 ? Mean : 1 - Mean;

    private protected override double LogDensityAt(double x) => x == 1 ? Math.Log(Mean) : Elementary.Log1p(-Mean);

    private protected override double TailAt(double x, bool upper) => upper ? Mean : 1 - Mean;

    private protected override Sampler<long> DefaultSampler(RandomEngine engine) => (Sampler<long>)new BinomialDistribution(1, Mean).GetSampler(engine);
}
