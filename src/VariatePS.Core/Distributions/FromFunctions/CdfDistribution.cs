using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

namespace VariatePS.Distributions;

/// <summary>
/// The distribution of the user's CDF, drawn by numerical inversion. Bounds that cut it off truncate it, and its jumps
/// are atoms.
/// </summary>
internal sealed class CdfDistribution : CustomDistribution, IRestrictable
{
    private const string Name = "Cdf";

    /// <summary>How far a CDF may fall, leave 0..1, or stop short of its limit, through rounding.</summary>
    private const double Rounding = 1e-10;

    private const double Epsilon = 1.0 / (1L << 53);

    /// <summary>A smaller jump is taken for the spacing of doubles, not for an atom.</summary>
    private const double SmallestAtom = 1e-7;

    /// <summary>The noise in the CDF must leave the inversion some room within its worst error.</summary>
    private const double WorstNoise = InversionTable.WorstError / 100;

    /// <summary>A CDF has come down to 0 by this multiple of the bound's size below it.</summary>
    private const double FarBelow = 1e15;

    /// <summary>How far inside a bound of 0 to look when the formula is NaN on it.</summary>
    private const double BesideZero = 1e-100;

    /// <summary>The density is a slope over steps of this share of the smooth stretch around x.</summary>
    private const double SlopeStep = 1.0 / 64;

    private readonly Func<double, double> _formula;
    private readonly double _below;
    private readonly double _share;
    private readonly InversionTable _table;

    // Adding 0.0 to a key turns a negative zero into 0, which .NET Framework hashes differently.
    private readonly Dictionary<double, double> _atoms = [];

    public CdfDistribution(
        Func<double, double> formula, double min, double max, bool isShareable = false, bool isTruncation = false)
    {
        Guard.Ordered("Min", min, "Max", max);
        (_formula, Min, Max, IsShareable) = (formula, min, max, isShareable);
        if (double.IsPositiveInfinity(min) || double.IsNegativeInfinity(max))
        {
            throw Bounds.Empty("the CDF", min, max);
        }

        double top = double.IsPositiveInfinity(max) ? 1 : At(max);
        _below = double.IsNegativeInfinity(min) ? 0 : JustBelow(min, At(min));
        _share = top - _below;

        // A formula that is a CDF all the way down is plainly being truncated.
        // Any other may have been meant to start with a jump.
        bool mayStartWithJump = !isTruncation && _below >= SmallestAtom && !FallsToZeroBelow(min);
        double[] breaks = FindBreaks(top);
        if (!(_share > 0))
        {
            throw Bounds.Empty("the CDF", min, max);
        }

        if (Noise > WorstNoise)
        {
            throw new VariateException(
                ErrorId.NotConverged,
                $"Cdf has too few digits left from Min to Max, where it only rises from {Show.Number(_below)} "
                + $"to {Show.Number(top)}. Give -Density for so far a tail.");
        }

        if (mayStartWithJump)
        {
            throw new VariateException(
                ErrorId.InvalidFunction,
                $"Cdf is already {Show.Number(_below)} at Min ({Show.Number(min)}). If that is the chance of Min "
                    + "itself, make the block return 0 below Min. To cut that share off, give -Min where the Cdf is 0, "
                    + $"and then truncate the result with New-Distribution $d -Min {Show.Number(min)}.",
                min);
        }

        _table = InversionTableBuilder.Build(x => TailAt(x, upper: false), breaks, CheckRising);
        foreach (Probe jump in _table.Jumps.Where(jump => jump.Y >= SmallestAtom))
        {
            _atoms[jump.X + 0.0] = jump.Y;
        }

        IsDiscrete = _table.Jumps.Sum(jump => jump.Y) >= 1 - SmallestAtom && _atoms.Count > 0;
        IEnumerable<double> smallJumps = _table.Jumps.Select(jump => jump.Y).Where(size => size < SmallestAtom);
        InversionError = IsDiscrete ? _table.Error : smallJumps.Append(_table.Error).Max();
    }

    public override double Min { get; }

    public override double Max { get; }

    public override bool IsDiscrete { get; }

    public override double? InversionError { get; }

    internal override bool HasAtoms => _atoms.Count > 0;

    internal override bool IsShareable { get; }

    internal override string? Caveat => _table.Error > InversionTable.PromisedError
        ? FunctionMessages.Inexact(
            _table.Error, "Cdf, or x itself, has too few good digits. A density often keeps more.")
        : null;

    private double Noise => Epsilon * (_below + _share) / _share;

    public override string ToString() => $"CDF on {Bounds.Text(Min, Max)}";

    internal override double PointMass(double x) => _atoms.TryGetValue(x + 0.0, out double mass) ? mass : 0;

    public UnivariateDistribution? Restrict(double min, double max) =>
        Bounds.UnlessEmpty(() => new CdfDistribution(_formula, min, max, IsShareable, isTruncation: true));

    protected override (double Mean, double Variance) FindMoments()
    {
        if (!IsDiscrete)
        {
            return QuantileMoments.Of(this, _table.Error > InversionTable.PromisedError ? _table.Error : Noise);
        }

        double[] places = Array.ConvertAll(_table.Jumps, jump => jump.X);
        NumberTable steps = new(places, weights: Array.ConvertAll(_table.Jumps, jump => jump.Y), given: null);
        return (steps.Mean, steps.Variance);
    }

    // The table's edges show how far the CDF is smooth around x.
    private protected override double DensityAt(double x)
    {
        double[] edges = _table.Edges;
        if (IsDiscrete || x < edges[0] || x > edges[edges.Length - 1])
        {
            return PointMass(x);
        }

        int index = Math.Min(Search.LastAtMost(edges, x), edges.Length - 2);
        (double low, double high) = (edges[index], edges[index + 1]);
        double towardRoom = x - low < high - x ? SlopeStep : -SlopeStep;
        return Slope(at => TailAt(at, upper: false), x, (high - low) * towardRoom);
    }

    private protected override double TailAt(double x, bool upper)
    {
        double value = At(x);
        return Elementary.Clamp((upper ? _below + _share - value : value - _below) / _share, 0, 1);
    }

    private protected override double InverseTailAt(double p, bool upper)
    {
        // The table's answer is close, so the search seldom needs more than the edges on either side of it.
        double[] edges = _table.Edges;
        double estimate = _table.At(Elementary.Clamp(upper ? 1 - p : p, Epsilon, 1 - Epsilon));
        int index = Search.LastAtMost(edges, estimate);
        (double low, double high) = (edges[Math.Max(0, index - 1)], edges[Math.Min(edges.Length - 1, index + 2)]);
        bool Reaches(double x) => upper ? Tail(x, upper) <= p : Tail(x, upper) >= p;
        return SolveTail(p, upper, Reaches(low) ? edges[0] : low, Reaches(high) ? high : edges[edges.Length - 1]);
    }

    private protected override Sampler InversionSampler() => _table;

    /// <summary>A formula such as x * log(x) is NaN on its bound, and right just inside it.</summary>
    private double At(double x)
    {
        double value = _formula(x);
        if (double.IsNaN(value) && (x == Min || x == Max) && Min < Max)
        {
            double otherBound = x == Min ? Max : Min;
            x = x == 0 ? Math.Sign(otherBound) * BesideZero : DensityFunction.Beside(x, otherBound);
            value = _formula(x);
        }

        if (value is not (>= -Rounding and <= 1 + Rounding))
        {
            throw FunctionMessages.BadValue(Name, "from 0 to 1", new Probe(x, value), FunctionMessages.PassBounds);
        }

        return Elementary.Clamp(value, 0, 1);
    }

    /// <summary>P(X &lt; min), so that an atom on the bound is kept.</summary>
    private double JustBelow(double min, double atMin)
    {
        double before = atMin > 0 ? Outside(Doubles.Before(min)) : atMin;
        return before >= 0 && before < atMin * (1 - SmallestAtom) ? before : atMin;
    }

    private bool FallsToZeroBelow(double min) =>
        Outside(min - (FarBelow * Math.Max(1, Math.Abs(min)))) is >= 0 and < SmallestAtom;

    /// <summary>The formula need not work outside the bounds.</summary>
    private double Outside(double x)
    {
        try
        {
            return _formula(x);
        }
        catch (VariateException)
        {
            return double.NaN;
        }
    }

    private void CheckRising(double low, double high)
    {
        (Probe first, Probe second) = (new Probe(low, At(low)), new Probe(high, At(high)));
        if (second.Y < first.Y - Rounding)
        {
            throw FunctionMessages.Falls(Name, first, second, FunctionMessages.PassBounds);
        }
    }

    /// <summary>Rising values of x that span the whole CDF, from 0 or from the bound nearest to it.</summary>
    private double[] FindBreaks(double top)
    {
        double start = Elementary.Clamp(0, Min, Max);
        List<double> breaks = [start];
        AddBreaks(breaks, start, Min, limit: _below, top);
        AddBreaks(breaks, start, Max, limit: top, top);

        // An atom at 0 would otherwise take a thousand halvings to find.
        if (Min < 0 && Max >= 0 && !double.IsNaN(_formula(-double.Epsilon)))
        {
            breaks.Add(-double.Epsilon);
        }

        return [.. breaks.Distinct().OrderBy(x => x)];
    }

    /// <summary>
    /// Goes toward a bound in doubling steps until the CDF has reached its limit. One step more than is needed shows
    /// a formula that runs on past it.
    /// </summary>
    private void AddBreaks(List<double> breaks, double start, double bound, double limit, double top)
    {
        int side = bound < start ? -1 : 1;
        (double x, int stepsAtLimit) = (start, 0);
        for (double step = Math.Max(1, Doubles.Spacing(start)); x != bound && stepsAtLimit < 2; step *= 2)
        {
            LongWork.Checkpoint();
            double previous = x;
            x = Elementary.Clamp(Doubles.Finite(start + (side * step)), Min, Max);
            if (x == previous && Math.Abs(x) == double.MaxValue)
            {
                CheckLimit(new Probe(x, At(x)), limit);
                return;
            }

            bool overflowsAtLimit = stepsAtLimit > 0 && x != bound && double.IsNaN(_formula(x));
            if (overflowsAtLimit)
            {
                return;
            }

            CheckRising(Math.Min(x, previous), Math.Max(x, previous));
            if (x != bound && Math.Abs(At(x) - limit) <= 2 * Epsilon * top)
            {
                stepsAtLimit++;
            }

            breaks.Add(x);
        }
    }

    private static void CheckLimit(Probe farthest, double limit)
    {
        if (Math.Abs(farthest.Y - limit) > Rounding)
        {
            const string Advice = "Give a CDF that runs from 0 to 1, or pass -Min and -Max.";
            throw FunctionMessages.BadValue(Name, $"{Show.Number(limit)} in the limit", farthest, Advice);
        }
    }
}
