using VariatePS.Numerics;

namespace VariatePS.Statistics;

/// <summary>
/// Turns a statistic's resampled values into an interval: Efron's (1987) BCa where its corrections can be estimated,
/// and otherwise their plain percentiles. The ends and the p-value come from one function, so they cannot disagree.
/// </summary>
internal sealed class BootstrapResults
{
    /// <summary>BCa counts the resamples below the estimate. That means little if more than these equal it.</summary>
    private const double MostTiedShare = 0.1;

    /// <summary>Sums in another order differ by rounding. This share of the resamples' range still is a tie.</summary>
    private const double TieWidth = 1e-9;

    private readonly double[] _sorted;
    private readonly double _estimate;
    private readonly bool _isCorrected;
    private readonly double _bias;
    private readonly double _acceleration;

    public BootstrapResults(double[] sorted, double estimate, double? acceleration)
    {
        (_sorted, _estimate) = (sorted, estimate);
        double range = sorted[sorted.Length - 1] - sorted[0];
        int below = Sorted.CountBelow(sorted, estimate - (TieWidth * range));
        int atMost = Sorted.CountAtMost(sorted, estimate + (TieWidth * range));
        bool endsAtEstimate = below == 0 || atMost == sorted.Length;
        IsOneSided = endsAtEstimate && Sorted.Distinct(sorted).Skip(2).Any();
        bool isTied = atMost - below > MostTiedShare * sorted.Length;
        if (acceleration is double known && !isTied && !endsAtEstimate)
        {
            _isCorrected = true;
            _bias = StandardNormal.Quantile((below + atMost) / (2.0 * sorted.Length));
            _acceleration = known;
        }
    }

    /// <summary>
    /// Whether the resamples spread to one side of the estimate alone, as those of a maximum do. Two values are no
    /// spread: the median of tied data has those.
    /// </summary>
    public bool IsOneSided { get; }

    /// <param name="level">The confidence level.</param>
    /// <param name="target">What the p-value is of.</param>
    /// <param name="widening">How many times as far from the estimate the ends are to lie.</param>
    public Inference Infer(ConfidenceLevel level, double target = 0, double widening = 1)
    {
        double Scaled(double value, double by) => by == 1 ? value : _estimate + (by * (value - _estimate));
        double lower = Scaled(_sorted[MostBeyond(1, level)], widening);
        double upper = Scaled(_sorted[_sorted.Length - 1 - MostBeyond(-1, level)], widening);
        int notAbove = Sorted.CountAtMost(_sorted, Scaled(target, 1 / widening));
        int notBelow = _sorted.Length - Sorted.CountBelow(_sorted, Scaled(target, 1 / widening));
        LowerBound rise = new(lower, PValue(notAbove, 1));
        LowerBound fall = new(-upper, PValue(notBelow, -1));
        IntervalMethod method = _isCorrected ? IntervalMethod.BootstrapBCa : IntervalMethod.BootstrapPercentile;
        return Inference.FromBounds(method, rise, fall);
    }

    /// <summary>The most resamples that may lie at or beyond a value which the interval leaves out.</summary>
    private int MostBeyond(int direction, ConfidenceLevel level)
    {
        double Excess(double beyond) => PValue((int)beyond, direction) - level.Tail;
        return (int)Search.FirstRoot(Excess, 1, _sorted.Length) - 1;
    }

    /// <summary>The one-sided p-value of a value with so many resamples at or beyond it.</summary>
    /// <param name="beyond">That number.</param>
    /// <param name="direction">1 for the interval's lower end, and -1 for its upper end.</param>
    private double PValue(int beyond, int direction)
    {
        double plain = (beyond + 1.0) / (_sorted.Length + 1);
        if (!_isCorrected || beyond == _sorted.Length)
        {
            return plain;
        }

        double bias = direction * _bias;
        double score = StandardNormal.Quantile(plain) - bias;
        double stretch = Math.Max(Elementary.Tiny, 1 + (direction * _acceleration * score));
        double corrected = StandardNormal.Cdf((score / stretch) - bias);

        // Resamples show nothing beyond the last of them, however far the correction asks to go.
        double least = 1.0 / (_sorted.Length + 1);
        return beyond == 0 ? least : Math.Max(least, corrected);
    }
}
