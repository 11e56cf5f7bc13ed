namespace VariatePS;

/// <summary>Equal density from min to max. The width may be beyond the largest double, so the formulas work in halves.</summary>
internal sealed class UniformDistribution : ContinuousDistribution
{
    public UniformDistribution(double min, double max)
    {
        Min = Guard.Finite("Min", min);
        Max = Guard.Finite("Max", max);
        Guard.Ordered("Min", min, "Max", max);
    }

    public static Family Family => new(
        "Uniform", ["unif"], [new("Min"), new("Max")], given => new UniformDistribution(given.Optional("Min") ?? 0, given.Optional("Max") ?? 1));

    public override double Min { get; }

    public override double Max { get; }

    public override double Mean => (Min / 2) + (Max / 2);

    public override double Variance => HalfWidth * HalfWidth / 3;

    public override double SD => HalfWidth / Math.Sqrt(3);

    private double HalfWidth => (Max / 2) - (Min / 2);

    public override string ToString() => $"Uniform({Show.Number(Min)}, {Show.Number(Max)})";

    private protected override double DensityAt(double x) => 0.5 / HalfWidth;

    private protected override double LogDensityAt(double x) => Math.Log(DensityAt(x));

    private protected override double TailAt(double x, bool upper) => (upper ? (Max / 2) - (x / 2) : (x / 2) - (Min / 2)) / HalfWidth;

    private protected override double InverseTailAt(double p, bool upper) => 2 * (upper ? (Max / 2) - (p * HalfWidth) : (Min / 2) + (p * HalfWidth));

    private protected override Sampler<double> DefaultSampler(RandomEngine engine) =>
        Guard.IsFinite(Max - Min) ? new UniformSampler(Min, Max - Min) : InversionSampler();
}
