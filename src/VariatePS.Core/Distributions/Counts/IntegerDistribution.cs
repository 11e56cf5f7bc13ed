using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Samplers;

[assembly: InCatalog(typeof(IntegerDistribution))]

namespace VariatePS.Distributions;

/// <summary>
/// Equal chances for the whole numbers from min to max, over any Int64 range. On R it is sample(min:max, n, TRUE).
/// </summary>
internal sealed class IntegerDistribution : CountDistribution
{
    public static readonly Family Family = new(
        "Integer",
        ["int"],
        [new("Min", Domain.Whole), new("Max", Domain.Whole)],
        given => new IntegerDistribution(given.Whole("Min"), given.Whole("Max")))
    {
        IsCount = true,
    };

    /// <summary>Keeps a p that is a rounded multiple of 1 / Size on its own step.</summary>
    private const double Allowance = 4e-16;

    private readonly long _min;
    private readonly long _max;

    public IntegerDistribution(long min, long max)
    {
        Guard.Ordered("Min", min, "Max", max);
        (_min, _max) = (min, max);
    }

    public override double Min => _min;

    public override double Max => _max;

    public override double Mean => (double)(((decimal)_min + _max) / 2);

    public override double Variance => ((Size * Size) - 1) / 12;

    private double Size => (ulong)(_max - _min) + 1.0;

    internal override (Family Family, double[] Values) Parameters => (Family, [_min, _max]);

    public override string ToString() => $"Integer({Show.Number(_min)}, {Show.Number(_max)})";

    private protected override double DensityAt(double x) => 1 / Size;

    private protected override double LogDensityAt(double x) => -Math.Log(Size);

    private protected override double TailAt(double x, bool upper) => (upper ? Max - x : x - Min + 1) / Size;

    private protected override double InverseTailAt(double p, bool upper) =>
        upper ? Max - Math.Floor(p * Size * (1 + Allowance)) : Min + Math.Ceiling(p * Size * (1 - Allowance)) - 1;

    private protected override Sampler<long> DefaultSampler(RandomEngine engine) =>
        new UniformIntegerSampler(_min, _max);

    // In whole numbers, because a double cannot hold every Int64.
    private protected override Sampler<long> InversionSampler() => new FormulaSampler<long>(source =>
    {
        ulong place = (ulong)(Math.Ceiling(source.NextUniform() * Size) - 1);
        return _min + (long)Math.Min(place, (ulong)(_max - _min));
    });
}
