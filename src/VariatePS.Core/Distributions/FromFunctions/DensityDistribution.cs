using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS.Distributions;

/// <summary>The distribution of a density that need not be normalised, drawn by numerical inversion.</summary>
internal class DensityDistribution : CustomDistribution, IRestrictable
{
    private readonly DensityFunction _density;

    public DensityDistribution(DensityFunction density)
        : this(density, InversionTable.WorstError)
    {
    }

    protected DensityDistribution(DensityFunction density, double worstError)
    {
        Guard.Ordered("Min", density.Min, "Max", density.Max);
        if (density.Min == density.Max)
        {
            throw Bounds.Empty("a density", density.Min, density.Max);
        }

        _density = density;
        Curve = new DensityCurve(density, worstError);
        OverflowCut.Check(Curve);
    }

    public override double Min => _density.Min;

    public override double Max => _density.Max;

    public override bool IsDiscrete => false;

    public override double? InversionError => Curve.Table.ErrorWithJumps + Curve.Error;

    internal override bool IsShareable => _density.IsShareable;

    internal override string? Caveat => ShapeWarning ?? AccuracyWarning();

    /// <summary>A warning that some of the mass may be missing, or null.</summary>
    protected string? ShapeWarning =>
        Curve.Scan.NarrowPeak is double peak ? FunctionMessages.NarrowPeak("Density", peak) : null;

    protected DensityCurve Curve { get; }

    public override string ToString() => $"Density on {Bounds.Text(Min, Max)}";

    // A new fit keeps all its digits however far into a tail the bounds are.
    public UnivariateDistribution? Restrict(double min, double max) =>
        min < max ? Bounds.UnlessEmpty(() => new DensityDistribution(_density with { Min = min, Max = max })) : null;

    protected override (double Mean, double Variance) FindMoments() => Curve.FindMoments();

    private protected override double DensityAt(double x)
    {
        DensityFunction density = Curve.Scan.Density;
        if (x < Curve.Scan.Low || x > Curve.Scan.High)
        {
            return 0;
        }

        double value = density.Scaled(x);
        if (x < Curve.Low || x > Curve.High)
        {
            // Beyond the panels the density has died away, whatever its formula overflows to.
            return value is > 0 and <= double.MaxValue ? value / Curve.Total : 0;
        }

        if (value >= 0)
        {
            return value / Curve.Total;
        }

        double inward = x < Curve.High
            ? Math.Min(Curve.High, x + 1 + Math.Abs(x))
            : Math.Max(Curve.Low, x - 1 - Math.Abs(x));
        return density.Near(x, inward).Y / Curve.Total;
    }

    private protected override double TailAt(double x, bool upper) => Curve.Tail(x, upper);

    private protected override double InverseTailAt(double p, bool upper) => Curve.InverseTail(p, upper);

    private protected override Sampler InversionSampler() => Curve.Table;

    private string? AccuracyWarning()
    {
        if (Curve.Error > InversionTable.PromisedError)
        {
            return FunctionMessages.Inexact(
                Curve.Error,
                $"Density is rough near x = {Show.Number(Curve.Roughest)}. Pass -Min and -Max to leave that part out.");
        }

        if (InversionError is > InversionTable.WorstError and double error)
        {
            return FunctionMessages.Inexact(
                error, "that much lies between two neighbouring doubles. Shift x so that the peak is at 0.");
        }

        return null;
    }
}
