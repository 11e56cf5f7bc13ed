using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Samplers;

[assembly: InCatalog(typeof(TriangleDistribution))]

namespace VariatePS.Distributions;

/// <summary>
/// The triangular distribution, whose density rises from Min to the mode and falls to Max. Every engine draws by
/// inversion.
/// </summary>
internal sealed class TriangleDistribution : ContinuousDistribution
{
    public static readonly Family Family = new(
        "Triangle",
        ["Triangular", "tri"],
        [
            new("Min", Domain.Finite, Default: 0),
            new("Max", Domain.Finite, Default: 1),
            new("Mode", Domain.Finite) { IsOptional = true },
        ],
        given => new TriangleDistribution(given.Real("Min"), given.Real("Max"), given.Optional("Mode")));

    private readonly Interval _range;
    private readonly double _mode;

    // The shares of the width, and so of the probability, on each side of the mode.
    private readonly double _left;
    private readonly double _right;

    public TriangleDistribution(double min, double max, double? mode)
    {
        if (mode is double last && min <= max && max < last)
        {
            throw Interval.MisplacedMode(min, max, last, "last", new TriangleDistribution(min, last, max));
        }

        _range = new Interval(min, max);
        _mode = Guard.Between("Mode", mode ?? _range.Middle, min, max);
        (_left, _right) = _range.Sides(_mode);
    }

    public override double Mean => Min == Max ? Min : (Min / 3) + (Max / 3) + (_mode / 3);

    public override double SD => _range.Length(Math.Sqrt((1 - (_left * _right)) / 18));

    public override double Variance => SD * SD;

    public override double Min => _range.Min;

    public override double Max => _range.Max;

    internal override (Family Family, double[] Values) Parameters => (Family, [Min, Max, _mode]);

    private protected override double DensityAt(double x) => _range.Share(0, 2 * Height(x));

    private protected override double LogDensityAt(double x) => Math.Log(2 * Height(x)) - _range.LogWidth;

    // The corner on the point's own side is a triangle; the rest is the other side and a trapezium.
    private protected override double TailAt(double x, bool upper)
    {
        double height = Height(x);
        if (x < _mode)
        {
            return upper ? _right + (_range.Share(x, _mode) * (1 + height)) : _range.Share(Min, x) * height;
        }

        return upper ? _range.Share(x, Max) * height : _left + (_range.Share(_mode, x) * (1 + height));
    }

    private protected override double InverseTailAt(double p, bool upper)
    {
        (p, upper) = SmallerTail(p, upper);
        (double near, double far) = upper ? (_right, _left) : (_left, _right);
        double share = p <= near
            ? Math.Sqrt(p) * Math.Sqrt(near)
            : near + ((p - near) / (1 + Math.Sqrt((1 - p) / far)));
        return _range.Inward(share, fromMax: upper);
    }

    private protected override Sampler<double> DefaultSampler(RandomEngine engine) =>
        Guard.IsFinite(Max - Min) ? new TriangleSampler(Min, Max, _left, _right) : InversionSampler();

    /// <summary>The density as a share of its peak.</summary>
    private double Height(double x)
    {
        (double inward, double side) = x < _mode ? (_range.Share(Min, x), _left) : (_range.Share(x, Max), _right);
        return x == _mode || inward >= side ? 1 : inward / side;
    }
}
