using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

[assembly: InCatalog(typeof(PoissonDistribution))]

namespace VariatePS.Distributions;

/// <summary>
/// The number of independent events in a stretch where lambda are expected. <see cref="PoissonSampler"/> picks the
/// algorithm.
/// </summary>
internal sealed class PoissonDistribution(double lambda) : CountDistribution
{
    public static readonly Family Family = new(
        "Poisson",
        ["pois"],
        [new("Lambda", Domain.NotNegative) { Aliases = ["Mean"] }],
        given => new PoissonDistribution(given.Real("Lambda")))
    {
        IsCount = true,
        Direct = () => new DirectPoisson(LargestSize),
    };

    public override double Mean { get; } = Guard.Limit("Lambda", Family.Check("Lambda", lambda), LargestSize);

    public override double Variance => Mean;

    public override double Min => 0;

    public override double Max => Mean == 0 ? 0 : double.PositiveInfinity;

    private protected override double Skewness => 1 / SD;

    internal override (Family Family, double[] Values) Parameters => (Family, [Mean]);

    private protected override double LogDensityAt(double x) => SaddlePoint.LogPoisson(x, Mean);

    private protected override double TailAt(double x, bool upper) => IncompleteGamma.Tail(x + 1, Mean, !upper);

    private protected override Sampler<long> DefaultSampler(RandomEngine engine) => PoissonSampler.Create(engine, Mean);

    private protected override Sampler<long>? TeachingSampler(RandomEngine engine, DrawMethod method)
    {
        switch (method)
        {
            case DrawMethod.ModeSearch:
                // A draw lies 0.8 SDs from the mode on average, and the search goes as far on the other side.
                Guard.StepsPerDraw(nameof(DrawMethod.ModeSearch), 1.6 * SD);
                return new ModeSearch(MassRatio.Poisson(Mean), (long)Mean, Density(Math.Floor(Mean)));
            case DrawMethod.PoissonProcess:
                Guard.StepsPerDraw(nameof(DrawMethod.PoissonProcess), Mean);
                return Mean == 0 ? DefaultSampler(engine) : new PoissonProcess(Mean);
            default:
                return null;
        }
    }
}
