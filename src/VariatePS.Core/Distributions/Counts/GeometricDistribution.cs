using VariatePS.Distributions;
using VariatePS.Numerics;
using VariatePS.Samplers;

[assembly: InCatalog(typeof(GeometricDistribution))]

namespace VariatePS.Distributions;

/// <summary>
/// The failures before the first success. R draws a Poisson count with an exponential mean. Fast uses a table, or for
/// a wide distribution an exponential rounded down.
/// </summary>
internal sealed class GeometricDistribution(double prob) : CountDistribution
{
    public static readonly Family Family = new(
        "Geometric",
        ["geom"],
        [new("Prob", Domain.AwaitedProbability) { Aliases = ["Probability"] }],
        given => new GeometricDistribution(given.Real("Prob")))
    {
        IsCount = true,
    };

    private readonly double _prob = Family.Check("Prob", prob);

    public override double Mean => (1 - _prob) / _prob;

    public override double Variance => Mean / _prob;

    public override double Min => 0;

    public override double Max => _prob == 1 ? 0 : double.PositiveInfinity;

    /// <summary>How fast the logarithm of the mass falls.</summary>
    private double Rate => -Elementary.Log1p(-_prob);

    internal override (Family Family, double[] Values) Parameters => (Family, [_prob]);

    internal override Sampler<long> LightSampler(RandomEngine engine) =>
        engine == RandomEngine.R || _prob == 1 ? DefaultSampler(engine) : new FlooredExponential(Rate);

    private protected override double DensityAt(double x) => _prob * Math.Exp(-Rate * x);

    private protected override double LogDensityAt(double x) => Math.Log(_prob) - (Rate * x);

    private protected override double TailAt(double x, bool upper) => StandardExponential.Tail(Rate * (x + 1), upper);

    private protected override double GuessQuantile(double p, bool upper) =>
        StandardExponential.InverseTail(p, upper) / Rate;

    private protected override Sampler<long> DefaultSampler(RandomEngine engine)
    {
        if (engine == RandomEngine.R)
        {
            // R draws its exponential even when Prob is 1.
            return new GammaPoissonMixture(new AhrensDieterExponential(Mean));
        }

        return Variance <= CountTable.LargestVariance
            ? new CountTable(MassRatio.NegativeBinomial(1, 1 - _prob), 0)
            : new FlooredExponential(Rate);
    }
}
