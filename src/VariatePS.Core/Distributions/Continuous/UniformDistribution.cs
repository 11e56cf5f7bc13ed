namespace VariatePS;

/// <summary>Equal density from min to max.</summary>
internal sealed class UniformDistribution : ContinuousDistribution
{
    private readonly Interval _range;

    public UniformDistribution(double min, double max)
    {
        _range = new Interval(min, max);
    }

    public static Family Family => new(
        "Uniform", ["unif"], [new("Min"), new("Max")], given => new UniformDistribution(given.Optional("Min") ?? 0, given.Optional("Max") ?? 1));

    public override double Min => _range.Min;

    public override double Max => _range.Max;

    public override double Mean => _range.Middle;

    public override double Variance => SD * SD;

    public override double SD => _range.Length(1 / Math.Sqrt(12));

    public override string ToString() => $"Uniform({Show.Number(Min)}, {Show.Number(Max)})";

    private protected override double DensityAt(double x) => _range.Share(0, 1);

    private protected override double LogDensityAt(double x) => -_range.LogWidth;

    private protected override double TailAt(double x, bool upper) => upper ? _range.Share(x, Max) : _range.Share(Min, x);

    private protected override double InverseTailAt(double p, bool upper) => _range.Inward(p, fromMax: upper);

    private protected override Sampler<double> DefaultSampler(RandomEngine engine) =>
        Guard.IsFinite(Max - Min) ? new UniformSampler(Min, Max - Min) : InversionSampler();
}
