using VariatePS.Numerics;
using VariatePS.Samplers;

namespace VariatePS.Distributions;

/// <summary>
/// Truncation by a distribution's own tails and quantiles, each taken from the side that keeps more digits.
/// </summary>
internal sealed class TailTruncation : CustomDistribution
{
    /// <summary>No uniform lies further into a tail than this.</summary>
    private const double FarthestDraw = 1e-17;

    private readonly UnivariateDistribution _whole;
    private readonly double _share;
    private readonly double _below;
    private readonly double _above;

    // P(X >= Min) and P(X <= Max).
    private readonly double _fromMin;
    private readonly double _toMax;
    private InversionTable? _table;

    public TailTruncation(UnivariateDistribution whole, double min, double max, double share)
    {
        (_whole, Min, Max, _share) = (whole, min, max, share);
        _below = Math.Max(0, whole.Tail(min, upper: false) - whole.PointMass(min));
        _fromMin = whole.Tail(min, upper: true) + whole.PointMass(min);
        (_above, _toMax) = (whole.Tail(max, upper: true), whole.Tail(max, upper: false));
    }

    public override double Min { get; }

    public override double Max { get; }

    public override bool IsDiscrete => false;

    public override double? InversionError => UsesTable ? Table.ErrorWithJumps : null;

    internal override bool HasAtoms => _whole.HasAtoms;

    internal override bool IsShareable => _whole.IsShareable;

    /// <summary>Interpolated data have too many kinks for a table, and a quantile that is as quick.</summary>
    private bool UsesTable => _whole is not InterpolatedDistribution;

    private InversionTable Table => _table ??= InversionTableBuilder.Build(Cdf, Breaks());

    public override string ToString() => $"{_whole} on {Bounds.Text(Min, Max)}";

    internal override double PointMass(double x) => x >= Min && x <= Max ? _whole.PointMass(x) / _share : 0;

    protected override (double Mean, double Variance) FindMoments() => _whole is InterpolatedDistribution data
        ? data.MomentsBetween(Min, Max)
        : QuantileMoments.Of(this, Elementary.Tiny / _share);

    private protected override double DensityAt(double x)
    {
        double density = _whole.Density(x);
        return density > Elementary.Tiny ? density / _share : Math.Exp(LogDensityAt(x));
    }

    private protected override double LogDensityAt(double x) => _whole.LogDensity(x) - Math.Log(_share);

    private protected override double TailAt(double x, bool upper) => (upper ? ShareAbove(x) : ShareUpTo(x)) / _share;

    private protected override double InverseTailAt(double p, bool upper)
    {
        double lowerTail = _below + ((upper ? 1 - p : p) * _share);
        double upperTail = _above + ((upper ? p : 1 - p) * _share);
        return _whole.InverseTail(Math.Min(lowerTail, upperTail), upper: upperTail < lowerTail);
    }

    // On the R engine the draws are those of R's idiom, such as qnorm(runif(n, pnorm(a), pnorm(b))).
    private protected override Sampler DefaultSampler(RandomEngine engine) =>
        engine != RandomEngine.R && UsesTable ? Table : InversionSampler();

    private double ShareAbove(double x) =>
        _above < 0.5 ? _whole.Tail(x, upper: true) - _above : _toMax - _whole.Tail(x, upper: false);

    private double ShareUpTo(double x) =>
        _below < 0.5 ? _whole.Tail(x, upper: false) - _below : _fromMin - _whole.Tail(x, upper: true);

    private double[] Breaks()
    {
        double first = InverseTail(FarthestDraw, upper: false);
        double last = InverseTail(FarthestDraw, upper: true);
        double[] quantiles = [first, Quantile(0.1), Quantile(0.5), Quantile(0.9), last];
        return [.. quantiles.Select(Doubles.Finite).Distinct().OrderBy(x => x)];
    }
}
