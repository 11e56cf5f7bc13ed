using System.Runtime.CompilerServices;
using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

[assembly: InCatalog(typeof(PertDistribution))]

namespace VariatePS.Distributions;

/// <summary>
/// The PERT distribution of three-point estimates: a beta from Min to Max whose mean is (Min + 4 Mode + Max) / 6.
/// Each engine draws that beta in its own way.
/// </summary>
internal sealed class PertDistribution : ContinuousDistribution
{
    public static readonly Family Family = new(
        "Pert",
        ["BetaPert"],
        [new("Min", Domain.Finite), new("Mode", Domain.Finite), new("Max", Domain.Finite)],
        given => new PertDistribution(given.Real("Min"), given.Real("Mode"), given.Real("Max")));

    /// <summary>How many times the mode counts in the mean.</summary>
    private const double ModeWeight = 4;

    private readonly Interval _range;
    private readonly double _mode;

    // The share of the width in from each end. Doubles are dense only near 0, so each serves its own half.
    private readonly BetaDistribution _fromMin;
    private readonly BetaDistribution _fromMax;

    public PertDistribution(double min, double mode, double max)
    {
        if (min <= max && max < mode)
        {
            throw Interval.MisplacedMode(min, max, mode, "in the middle", Family.Of(min, max, mode));
        }

        _range = new Interval(min, max);
        _mode = Guard.Between("Mode", mode, min, max);
        (double left, double right) = _range.Sides(mode);
        _fromMin = new(1 + (ModeWeight * left), 1 + (ModeWeight * right));
        _fromMax = new(1 + (ModeWeight * right), 1 + (ModeWeight * left));
    }

    public override double Mean => _range.Inward(_fromMin.Mean, fromMax: false);

    public override double SD => _range.Length(_fromMin.SD);

    public override double Variance => SD * SD;

    public override double Min => _range.Min;

    public override double Max => _range.Max;

    internal override bool HasSlowQuantile => true;

    internal override (Family Family, double[] Values) Parameters => (Family, [Min, _mode, Max]);

    private protected override double LogDensityAt(double x)
    {
        (double left, double right) = _range.Sides(x);
        return (left < right ? _fromMin.LogDensity(left) : _fromMax.LogDensity(right)) - _range.LogWidth;
    }

    private protected override double TailAt(double x, bool upper)
    {
        (double left, double right) = _range.Sides(x);
        return left < right ? _fromMin.Tail(left, upper) : _fromMax.Tail(right, !upper);
    }

    private protected override double InverseTailAt(double p, bool upper)
    {
        (p, upper) = SmallerTail(p, upper);
        return _range.Inward((upper ? _fromMax : _fromMin).Quantile(p), fromMax: upper);
    }

    private protected override Sampler<double> DefaultSampler(RandomEngine engine) =>
        new TransformSampler<Stretch>(_fromMin.GetRealSampler(engine), new(_range));

    private readonly struct Stretch(Interval range) : ITransform
    {
        [MethodImpl(Jit.Inline)]
        public double Apply(double draw) => Elementary.Clamp(range.Inward(draw, fromMax: false), range.Min, range.Max);
    }
}
