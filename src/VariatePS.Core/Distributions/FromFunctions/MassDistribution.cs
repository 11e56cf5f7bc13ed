using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

namespace VariatePS.Distributions;

/// <summary>
/// The distribution of a mass function on the whole numbers, which need not be normalised. The first terms go into a
/// table. Any that remain become a density whose integral around each whole number is its mass, and a draw from that is
/// rounded.
/// </summary>
internal sealed class MassDistribution : CustomDistribution, IRestrictable
{
    /// <summary>The share of the mass that may lie beyond the largest count.</summary>
    private const double MostBeyondCounts = 1e-9;

    /// <summary>A tail of the rest with this share of it is left out of a sum.</summary>
    private const double Negligible = 1e-20;

    /// <summary>Three masses in a row are smooth if they bend by no more than this share of the middle one.</summary>
    private const double SmoothBend = 1e-3;

    private readonly DensityFunction _mass;
    private readonly double[] _points;

    // One share for each term of the table, then one for the rest.
    private readonly CumulativeShares _shares;
    private readonly DensityCurve? _rest;

    // The rest lies on _next and on every _step after it.
    private readonly double _next;
    private readonly double _step;

    public MassDistribution(DensityFunction mass)
    {
        Guard.Ordered("Min", mass.Min, "Max", mass.Max);
        _mass = mass with { Min = Math.Ceiling(mass.Min) + 0.0, Max = Math.Floor(mass.Max) };
        if (Min > Max || double.IsPositiveInfinity(Min) || double.IsNegativeInfinity(Max))
        {
            throw Bounds.Empty("the whole numbers", mass.Min, mass.Max);
        }

        MassTerms terms = new(_mass);
        (_next, _step) = (terms.Next, terms.Step);
        DensityCurve? rest = terms.IsWhole || _next > Max ? null : FitRest(terms);
        _rest = rest is null || TrySumRest(rest, terms) ? null : rest;
        _points = [.. terms.Points];
        double[] weights = [.. terms.Weights, Doubles.Finite(_rest?.RawTotal ?? 0)];
        if (weights.Max() < DensityScan.SmallestValue)
        {
            throw _mass.Empty();
        }

        _shares = new CumulativeShares(weights);
        CheckFitsInCounts();
        CheckOverflow();
    }

    public override double Min => _mass.Min;

    public override double Max => _mass.Max;

    public override bool IsDiscrete => true;

    public override double? InversionError => RestShare * (_rest?.Table.ErrorWithJumps + _rest?.Error);

    internal override bool IsCount => true;

    internal override bool IsShareable => _mass.IsShareable;

    internal override string? Caveat => RestWarning();

    private int Terms => _points.Length;

    private double RestShare => _shares[Terms];

    public override string ToString() => $"Mass function on {Bounds.Text(Min, Max)}";

    public UnivariateDistribution? Restrict(double min, double max) =>
        Bounds.UnlessEmpty(() => new MassDistribution(_mass with { Min = min, Max = max }));

    protected override (double Mean, double Variance) FindMoments()
    {
        double median = Quantile(0.5);
        (double first, double second) = (0, 0);
        for (int i = 0; i < Terms; i++)
        {
            double distance = _points[i] - median;
            first += _shares[i] * distance;
            second += _shares[i] * distance * distance;
        }

        if (_rest?.FindMoments() is (double mean, double variance))
        {
            first += RestShare * (mean - median);
            second += RestShare * (variance + ((mean - median) * (mean - median)));
        }

        return QuantileMoments.FromSums(median, first, second);
    }

    private protected override double DensityAt(double x)
    {
        int index = Array.BinarySearch(_points, x);
        if (index >= 0)
        {
            return _shares[index];
        }

        double mass = _mass.Raw(x);
        return mass is > 0 and <= double.MaxValue ? mass / _shares.Total : 0;
    }

    private protected override double TailAt(double x, bool upper)
    {
        if (_rest is null || x < _next)
        {
            return _shares.Tail(Search.LastAtMost(_points, x), upper);
        }

        double inTable = upper ? 0 : _shares.Tail(Terms - 1, upper);
        return inTable + (RestShare * _rest.Tail(AtMost(x) + (_step / 2), upper));
    }

    private protected override double InverseTailAt(double p, bool upper)
    {
        int index = _shares.InverseTail(p, upper);
        return index < Terms || _rest is null
            ? _points[index]
            : Math.Floor(SolveTail(p, upper, Math.Floor(_rest.Low), Math.Ceiling(_rest.High)));
    }

    private protected override Sampler InversionSampler()
    {
        GuideTable guide = _shares.CreateGuide();
        (InversionTable? rest, double restStart) = (_rest?.Table, _shares.Tail(Terms - 1, upper: false));
        return new FormulaSampler<long>(source =>
        {
            double u = source.NextUniform();
            int index = guide.Find(u);
            if (index < Terms)
            {
                return ToCount(_points[index]);
            }

            double withinRest = Math.Min((u - restStart) / (1 - restStart), Doubles.Before(1));
            return ToCount(Nearest(rest!.At(withinRest)));
        });
    }

    private void CheckFitsInCounts()
    {
        if (_rest is null)
        {
            return;
        }

        double beyond = RestShare * (_rest.Tail(long.MaxValue, upper: true) + _rest.Tail(long.MinValue, upper: false));
        if (beyond > MostBeyondCounts)
        {
            string subject = $"The share of {_mass.Name} beyond the largest count (9.2e18)";
            string rule = $"at most {Show.Number(MostBeyondCounts)} (pass -Max)";
            throw Guard.Broken(subject, rule, beyond, ErrorId.LimitExceeded);
        }
    }

    private void CheckOverflow()
    {
        OverflowCut cut = new(_mass, isMass: true, _shares.Total, Quantile);
        if (_rest is not null)
        {
            cut.CheckEnds(_rest.Scan);
            return;
        }

        double last = _points[Terms - 1];
        cut.CheckBetween(last, last + _step);
        cut.CheckBetween(_points[0], _points[0] - _step);
    }

    private string? RestWarning()
    {
        if (_rest?.Scan.NarrowPeak is double peak)
        {
            return FunctionMessages.NarrowPeak("Mass", Math.Round(peak));
        }

        if (_rest is null || RestShare * _rest.Error <= InversionTable.PromisedError)
        {
            return null;
        }

        string place = Show.Number(Math.Round(_rest.Roughest));
        return FunctionMessages.Inexact(
            RestShare * _rest.Error, $"Mass is rough near x = {place}. Pass closer -Min and -Max.");
    }

    /// <summary>Adds the rest to the table if its mass turns out to lie in a short stretch.</summary>
    private bool TrySumRest(DensityCurve rest, MassTerms terms)
    {
        double first = Nearest(rest.InverseTail(Negligible, upper: false));
        double last = Nearest(rest.InverseTail(Negligible, upper: true));
        bool isShort = (last - first) / _step < MassTerms.UsualTerms;
        if (!isShort || Math.Max(-first, last) > MassTerms.LargestExact)
        {
            return false;
        }

        for (double k = first; k <= last; k += _step)
        {
            LongWork.Tick((long)((k - first) / _step));
            terms.Add(k, terms.Beyond(k), rest.Scan.Density.Unit);
        }

        return true;
    }

    private DensityCurve? FitRest(MassTerms terms)
    {
        Dictionary<double, double> known = [];
        double Mass(double k) => known.TryGetValue(k, out double mass) ? mass : known[k] = terms.Beyond(k) / _step;

        // Where the masses are smooth, a parabola through three of them joins the cells up, so few panels are needed.
        double Spread(double x)
        {
            double k = Nearest(x);
            double mass = Mass(k);
            if (k - _step < Min || k + _step > Max || !(mass > 0))
            {
                return mass < 0 && mass >= -DensityFunction.Rounding * terms.Peak ? 0 : mass;
            }

            (double before, double after) = (Mass(k - _step), Mass(k + _step));
            double bend = before - mass + (after - mass);
            double t = (x - k) / _step;
            double parabola = mass + (t * (after - before) / 2) + (bend * ((t * t / 2) - (1.0 / 24)));
            return Math.Abs(bend) <= SmoothBend * mass ? parabola : mass;
        }

        // The rest may be rough, so long as it is a small part of the whole.
        DensityFunction spread = _mass with
        {
            Raw = Spread,
            Min = _next - (_step / 2),
            Max = AtMost(Max) + (_step / 2),
        };
        return Bounds.UnlessEmpty(() => new DensityCurve(spread, massElsewhere: terms.Weights.Sum()));
    }

    /// <summary>The last number up to x that the rest can take.</summary>
    private double AtMost(double x) => _step == 1 ? Math.Floor(x) : _next + (_step * Math.Floor((x - _next) / _step));

    private double Nearest(double x)
    {
        double nearest = _step == 1 ? Math.Round(x) : AtMost(x + (_step / 2));
        return Elementary.Clamp(nearest, _next, AtMost(Max));
    }
}
