namespace VariatePS;

/// <summary>
/// The failures before the first success. R draws a Poisson count with an exponential mean. Fast uses a table, or for
/// a wide law an exponential rounded down.
/// </summary>
internal sealed class GeometricDistribution(double prob) : CountDistribution
{
    /// <summary>An Int64 holds 92 times the mean that this gives, which is beyond the reach of every sampler.</summary>
    private const double LeastProb = 1e-17;

    private readonly double _prob = CheckProb(prob);

    public static Family Family => new("Geometric", ["geom"], [new("Prob", "Probability")], given => new GeometricDistribution(given.Real("Prob")));

    public override double Mean => (1 - _prob) / _prob;

    public override double Variance => Mean / _prob;

    public override double Min => 0;

    public override double Max => _prob == 1 ? 0 : double.PositiveInfinity;

    /// <summary>How fast the logarithm of the mass falls.</summary>
    private double Rate => -Elementary.Log1p(-_prob);

    /// <summary>Checks the chance of a success that is waited for.</summary>
    public static double CheckProb(double prob) =>
        prob is not (> 0 and <= 1) ? throw Guard.Broken("Prob", "above 0 and at most 1", prob)
        : prob < LeastProb ? throw Guard.Broken("Prob", $"at least {Show.Number(LeastProb)} for the draws to fit in an Int64 (a limit of VariatePS)", prob, ErrorId.LimitExceeded)
        : prob;

    public override string ToString() => $"Geometric({Show.Number(_prob)})";

    private protected override double DensityAt(double x) => _prob * Math.Exp(-Rate * x);

    private protected override double LogDensityAt(double x) => Math.Log(_prob) - (Rate * x);

    private protected override double TailAt(double x, bool upper) => upper ? Math.Exp(-Rate * (x + 1)) : -Elementary.Expm1(-Rate * (x + 1));

    private protected override double GuessQuantile(double p, bool upper) => -(upper ? Math.Log(p) : Elementary.Log1p(-p)) / Rate;

    // R draws its exponential even when Prob is 1.
    private protected override Sampler<long> DefaultSampler(RandomEngine engine) =>
        engine == RandomEngine.R ? new GammaPoissonMixture(new AhrensDieterExponential(Mean))
        : Variance <= CountTable.LargestVariance ? new CountTable(MassRatio.NegativeBinomial(1, 1 - _prob), 0)
        : new FlooredExponential(Rate);
}
