using VariatePS.Samplers;

namespace VariatePS.Distributions;

/// <summary>
/// A truncation as the user sees it: it remembers what it came from, and leaves the work to the part that was kept.
/// </summary>
internal sealed class TruncatedDistribution(
    UnivariateDistribution whole, double from, double to, UnivariateDistribution part) : UnivariateDistribution
{
    public UnivariateDistribution Whole => whole;

    public UnivariateDistribution Part => part;

    /// <summary>The lower bound as it was given, which may lie outside the support.</summary>
    public double From => from;

    /// <inheritdoc cref="From"/>
    public double To => to;

    public override double Mean => part.Mean;

    public override double Variance => part.Variance;

    // A sum of counts starts where the mass does, which may be above the bound.
    public override double Min => whole is CountDistribution ? Math.Max(Math.Ceiling(from) + 0.0, whole.Min) : part.Min;

    public override double Max => part.Max;

    public override bool IsDiscrete => part.IsDiscrete;

    public override double? InversionError => part.InversionError;

    internal override bool IsCount => part.IsCount;

    internal override bool HasAtoms => part.HasAtoms;

    internal override bool IsShareable => part.IsShareable;

    // The scan of a named distribution misses nothing, and its advice would not apply.
    internal override string? Caveat => whole is CustomDistribution ? part.Caveat : null;

    public override string ToString() => $"{whole} on {Bounds.Text(from, to)}";

    internal override double PointMass(double x) => part.PointMass(x);

    private protected override double DensityAt(double x) => part.Density(x);

    private protected override double LogDensityAt(double x) => part.LogDensity(x);

    private protected override double TailAt(double x, bool upper) => part.Tail(x, upper);

    private protected override double InverseTailAt(double p, bool upper) => part.InverseTail(p, upper);

    private protected override Sampler CreateSampler(RandomEngine engine, DrawMethod method) =>
        method is DrawMethod.Default or DrawMethod.Inversion
            ? part.GetSampler(engine, method)
            : throw Unsupported(method);
}
