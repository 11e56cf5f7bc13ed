using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Distributions;

/// <summary>
/// The part of a distribution beyond a bound that is thousands of SDs out. The log density there is so large a number
/// that rounding hides how it changes over the short stretch that holds the mass. Over a long stretch the change is
/// plain, so its slope and bend at the bound are read from one. Those two are all that the short stretch shows.
/// </summary>
internal sealed class RemoteTail
{
    /// <summary>
    /// The log density must fall by this much over the long stretch, for its third derivative not to count.
    /// </summary>
    private const double LeastFall = 1e5;

    /// <summary>The rounding in a log density or log mass up to which it can be used as it is.</summary>
    private const double UsableNoise = 1e-6;

    /// <summary>
    /// Rounding up to this many times the change from one double to the next adds little to their coarseness.
    /// </summary>
    private const double CoarsenessAllowance = 8;

    /// <summary>A fall in the logarithm beyond which the density underflows.</summary>
    private const double DeepestFall = 750;

    /// <summary>The relative error of a log density or of its argument.</summary>
    private const double Rounding = 1e-15;

    private readonly bool _isCount;
    private readonly double _min;
    private readonly double _max;
    private readonly double _edge;

    // The derivatives of the log density at the edge.
    private readonly double _slope;
    private readonly double _bend;

    private RemoteTail(bool isCount, double min, double max, double edge, double slope, double bend) =>
        (_isCount, _min, _max, _edge, _slope, _bend) = (isCount, min, max, edge, slope, bend);

    /// <summary>
    /// Whether the distribution's own formula would give a wrong shape here, even if it could be fitted.
    /// </summary>
    public bool IsNeeded => Noise > UsableNoise && Noise > CoarsenessAllowance * ChangePerDouble;

    /// <summary>The spacing of the doubles that the log density takes at the edge.</summary>
    private double Noise { get; init; }

    /// <summary>Counts are exact, so there is no such coarseness in them.</summary>
    private double ChangePerDouble => _isCount ? 0 : Math.Abs(_slope) * Doubles.Spacing(_edge);

    private double Reach => DeepestFall / Math.Abs(_slope);

    /// <summary>The tail from min to max, or null if those do not lie so far out.</summary>
    public static RemoteTail? TryFit(UnivariateDistribution whole, double min, double max)
    {
        double edge = Elementary.Clamp(whole.Quantile(0.5), min, max);
        double size = -whole.LogDensity(edge);
        if (!Guard.IsFinite(size) || size < LeastFall)
        {
            return null;
        }

        double Snap(double x) => whole.IsCount ? Math.Round(x) : x;
        double Fall(double offset) => -whole.LogDensity(Snap(edge + offset)) - size;

        // The stretch grows until the fall is as large as the log density itself, or the support ends.
        double stretch = Math.Max(Doubles.Spacing(edge), whole.IsCount ? 1 : Elementary.Tiny) * (edge == min ? 1 : -1);
        while (Fall(2 * stretch) < size)
        {
            stretch *= 2;
        }

        // Then it shrinks until a polynomial follows it to rounding.
        for (; Fall(stretch) >= LeastFall; stretch /= 2)
        {
            double[] series = Chebyshev.Fit(Chebyshev.Sample(Fall, 0, stretch));
            double roundingOfX = Math.Max(Rounding * Math.Abs(edge), whole.IsCount ? 1 : 0);
            double noise = (Rounding * size) + (roundingOfX * Math.Abs(Fall(stretch) / stretch));
            if (Chebyshev.Error(series) <= noise)
            {
                (double slope, double bend) = Chebyshev.DerivativesAtStart(WithoutNoise(series, noise));
                (slope, bend) = (-slope / stretch, -bend / stretch / stretch);
                return new RemoteTail(whole.IsCount, min, max, edge, slope, bend) { Noise = Doubles.Spacing(size) };
            }
        }

        return null;
    }

    public UnivariateDistribution AsDistribution() => _isCount ? AsMasses() : AsDensity();

    private MassDistribution AsMasses()
    {
        (double first, double last) = (Math.Max(_min, _edge - Reach), Math.Min(_max, _edge + Reach));
        return new(new DensityFunction("Mass", k => Height(k - _edge), first, last, [_edge]) { IsShareable = true });
    }

    /// <summary>
    /// It is fitted as offsets from the edge, since doubles are dense near 0 and may be coarse at the edge.
    /// </summary>
    private ShiftedDistribution AsDensity()
    {
        (double from, double to) = (Math.Max(_min - _edge, -Reach), Math.Min(_max - _edge, Reach));
        DensityDistribution offsets = new(new DensityFunction("Density", Height, from, to, []) { IsShareable = true });
        return new ShiftedDistribution(offsets, _edge, _min, _max);
    }

    /// <summary>Drops the last terms while they are rounding, which the derivatives would magnify.</summary>
    private static double[] WithoutNoise(double[] series, double noise)
    {
        int last = Array.FindLastIndex(series, term => Math.Abs(term) > noise);
        return [.. series.Take(Math.Max(last, 1) + 1)];
    }

    private double Height(double offset) =>
        Math.Abs(offset) <= Reach ? Math.Exp(offset * (_slope + (_bend * offset / 2))) : 0;
}
