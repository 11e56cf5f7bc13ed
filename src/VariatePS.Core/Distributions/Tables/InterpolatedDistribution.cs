using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Distributions;

/// <summary>
/// A data set with an equal share of probability spread evenly between each two neighbours. Its quantiles are
/// R's default (type 7), so a value that is repeated keeps some probability of its own.
/// </summary>
internal sealed class InterpolatedDistribution : CustomDistribution
{
    private readonly double[] _sorted;

    /// <param name="data">Two or more finite numbers, in an array that it may keep.</param>
    public InterpolatedDistribution(double[] data)
    {
        Array.Sort(data);
        _sorted = data;
        HasAtoms = Enumerable.Range(0, Gaps).Any(i => data[i] == data[i + 1]);
    }

    public override double Min => _sorted[0];

    public override double Max => _sorted[Gaps];

    public override bool IsDiscrete => false;

    internal override bool HasAtoms { get; }

    internal override bool IsShareable => true;

    private int Gaps => _sorted.Length - 1;

    public override string ToString() => $"Interpolated({Show.Number(_sorted.Length)} values)";

    internal override double PointMass(double x)
    {
        int copies = Search.CountBefore(_sorted, x, orEqual: true) - Search.CountBefore(_sorted, x, orEqual: false);
        return Math.Max(0.0, copies - 1) / Gaps;
    }

    /// <summary>The moments of the part from min to max.</summary>
    public (double Mean, double Variance) MomentsBetween(double min, double max)
    {
        double center = Elementary.Clamp(_sorted[Gaps / 2], min, max);
        (double total, double first, double second) = (0, 0, 0);
        for (int i = 0; i < Gaps; i++)
        {
            LongWork.Tick(i, Gaps);
            (double low, double high) = (Math.Max(min, _sorted[i]), Math.Min(max, _sorted[i + 1]));
            if (low <= high)
            {
                double width = high - low;
                double middle = Doubles.Middle(low, high) - center;
                double share = _sorted[i] == _sorted[i + 1] ? 1 : width / (_sorted[i + 1] - _sorted[i]);
                total += share;
                first += share * middle;
                second += share * ((middle * middle) + (width * width / 12));
            }
        }

        return QuantileMoments.FromSums(center, first / total, second / total);
    }

    protected override (double Mean, double Variance) FindMoments() => MomentsBetween(Min, Max);

    private protected override double DensityAt(double x)
    {
        int gap = Search.LastAtMost(_sorted, x < Max ? x : Doubles.Before(x));
        return 1 / (_sorted[gap + 1] - _sorted[gap]) / Gaps;
    }

    private protected override double TailAt(double x, bool upper)
    {
        int gap = Search.LastAtMost(_sorted, x);
        double width = _sorted[gap + 1] - _sorted[gap];
        double gapsInTail = upper
            ? Gaps - gap - 1 + ((_sorted[gap + 1] - x) / width)
            : gap + ((x - _sorted[gap]) / width);
        return gapsInTail / Gaps;
    }

    private protected override double InverseTailAt(double p, bool upper)
    {
        double place = (upper ? 1 - p : p) * Gaps;
        int gap = Math.Min((int)place, Gaps - 1);
        return _sorted[gap] + ((place - gap) * (_sorted[gap + 1] - _sorted[gap]));
    }
}
