using VariatePS.Numerics;
using VariatePS.Samplers;

namespace VariatePS.Distributions;

/// <summary>A density of offsets from an origin, moved to that origin.</summary>
/// <param name="offsets">The distribution of x - origin.</param>
/// <param name="origin">Where an offset of 0 lies.</param>
/// <param name="min">The lower bound of x, at or below the smallest offset.</param>
/// <param name="max">The upper bound of x.</param>
internal sealed class ShiftedDistribution(DensityDistribution offsets, double origin, double min, double max)
    : CustomDistribution
{
    public override double Min => min;

    public override double Max => max;

    public override bool IsDiscrete => false;

    // Adding the origin rounds a draw to the doubles there, which may be coarse beside the spread.
    public override double? InversionError
    {
        get
        {
            double spacing = Doubles.Spacing(origin);
            return Math.Min(1, (offsets.InversionError ?? 0) + offsets.Between(-spacing, spacing));
        }
    }

    internal override bool IsShareable => offsets.IsShareable;

    public override string ToString() => $"Density on {Bounds.Text(Min, Max)}";

    protected override (double Mean, double Variance) FindMoments() => (Move(offsets.Mean), offsets.Variance);

    private protected override double DensityAt(double x) => offsets.Density(x - origin);

    private protected override double TailAt(double x, bool upper) => offsets.Tail(x - origin, upper);

    private protected override double InverseTailAt(double p, bool upper) => Move(offsets.InverseTail(p, upper));

    private protected override Sampler DefaultSampler(RandomEngine engine)
    {
        Sampler<double> sampler = offsets.GetRealSampler(engine);
        return new FormulaSampler<double>(source => Move(sampler.Next(source)));
    }

    private double Move(double offset) => Elementary.Clamp(origin + offset, min, max);
}
