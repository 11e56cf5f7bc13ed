namespace VariatePS;

/// <summary>
/// The law of a mass function on the whole numbers, which need not be normalised. The first terms go into a table.
/// Any that remain become a density whose integral around each whole number is its mass, and a draw from that is rounded.
/// </summary>
internal sealed class MassDistribution : CustomDistribution
{
    private const double LargestExact = 1L << 52;
    private const int FewestTerms = 128;
    private const int UsualTerms = 1 << 17;

    /// <summary>A finite support of up to this many values is always summed term by term.</summary>
    private const int MostTerms = 1 << 20;

    /// <summary>A long run of terms that adds less than this share ends the sum.</summary>
    private const double Negligible = 1e-40;

    /// <summary>A formula may overflow once its terms have fallen to this share of the largest.</summary>
    private const double DiedAway = 1e-16;

    private readonly DensityFunction _mass;
    private readonly double[] _points;

    // One share for each term of the table, then one for the rest.
    private readonly CumulativeShares _shares;
    private readonly DensityCurve? _rest;

    public MassDistribution(DensityFunction mass)
    {
        Guard.Ordered("Min", mass.Min, "Max", mass.Max);
        _mass = mass with { Min = Math.Ceiling(mass.Min) + 0.0, Max = Math.Floor(mass.Max) };
        if (Min > Max || double.IsPositiveInfinity(Min) || double.IsNegativeInfinity(Max))
        {
            throw Truncation.Empty("the whole numbers", mass.Min, mass.Max);
        }

        List<double> weights = [];
        if (!SumTerms(weights))
        {
            _rest = FitRest(Min + weights.Count, weights.Count == 0 ? 0 : weights.Max(), weights.Sum());
        }

        List<double> points = [.. Enumerable.Range(0, weights.Count).Select(i => Min + i)];
        _rest = _rest is not null && TrySumRest(_rest, points, weights) ? null : _rest;
        _points = [.. points];
        weights.Add(_rest is null ? 0 : Doubles.Finite(_rest.Total * _rest.Scan.Density.Unit));
        _shares = weights.Max() >= DensityScan.SmallestValue ? new CumulativeShares([.. weights]) : throw _mass.Empty();
        double tooLarge = _rest is null ? 0 : _shares[Terms] * (_rest.Tail(long.MaxValue, upper: true) + _rest.Tail(long.MinValue, upper: false));
        if (tooLarge > 1e-9)
        {
            throw Guard.Broken($"The share of {mass.Name} beyond the largest count (9.2e18)", "at most 1e-9 (pass -Max)", tooLarge, ErrorId.LimitExceeded);
        }
    }

    public override double Min => _mass.Min;

    public override double Max => _mass.Max;

    public override bool IsDiscrete => true;

    public override double? InversionError => _rest is null ? null : _shares[Terms] * (_rest.Table.ErrorWithJumps + _rest.Error);

    internal override bool IsCount => true;

    internal override string? Caveat =>
        _rest?.Scan.LuckyPeak is double peak ? FoundByLuck("Mass", Math.Round(peak))
        : _shares[Terms] * _rest?.Error is > InversionTable.PromisedError and double error
            ? Inexact(error, $"Mass is rough near x = {Show.Number(Math.Round(_rest!.Roughest))}. Pass closer -Min and -Max.")
        : null;

    private int Terms => _points.Length;

    public override string ToString() => $"Mass function on {Truncation.Range(Min, Max)}";

    internal override UnivariateDistribution? Restrict(double min, double max) =>
        Truncation.UnlessEmpty(() => new MassDistribution(_mass with { Min = min, Max = max }));

    protected override (double Mean, double Variance) FindMoments()
    {
        double median = Quantile(0.5);
        (double first, double second) = (0, 0);
        for (int i = 0; i < Terms; i++)
        {
            double distance = _points[i] - median;
            (first, second) = (first + (_shares[i] * distance), second + (_shares[i] * distance * distance));
        }

        if (_rest?.FindMoments() is (double mean, double variance))
        {
            first += _shares[Terms] * (mean - median);
            second += _shares[Terms] * (variance + ((mean - median) * (mean - median)));
        }

        return QuantileMoments.FromSums(median, first, second);
    }

    private protected override double DensityAt(double x) =>
        Array.BinarySearch(_points, x) is >= 0 and int index ? _shares[index] : _mass.Raw(x) is > 0 and <= double.MaxValue and double mass ? mass / _shares.Total : 0;

    private protected override double TailAt(double x, bool upper) =>
        _rest is null || (Terms > 0 && x <= _points[Terms - 1]) ? _shares.Tail(Search.LastAtMost(_points, x), upper)
        : (upper ? 0 : _shares.Tail(Terms - 1, upper)) + (_shares[Terms] * _rest.Tail(x + 0.5, upper));

    private protected override double InverseTailAt(double p, bool upper) =>
        _shares.InverseTail(p, upper) is int index && (index < Terms || _rest is null)
            ? _points[index]
            : Math.Floor(SolveTail(p, upper, Math.Floor(_rest.Panels[0].Low), Math.Ceiling(_rest.Panels[_rest.Panels.Count - 1].High)));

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

            double x = rest!.At(Math.Min((u - restStart) / (1 - restStart), Doubles.Before(1)));
            return ToCount(Elementary.Clamp(Math.Round(x), Min + Terms, Max));
        });
    }

    /// <summary>Adds terms from Min on, and tells whether they hold all the mass.</summary>
    private bool SumTerms(List<double> terms)
    {
        double count = Max - Min + 1, peak = 0;
        int most = Math.Abs(Min) > LargestExact && count > 1 ? 0 : count <= MostTerms ? (int)count : UsualTerms;
        int lastLarge = 0, lastSeen = 0;
        for (int i = 0; i < most; i++)
        {
            LongWork.Tick(i, most);
            bool isDead = peak > 0 && i > lastLarge + 3;
            double term = Term(Min + i, mayFail: isDead);
            if (!Guard.IsFinite(term) && isDead)
            {
                return true;
            }

            terms.Add(term >= -DensityFunction.Rounding * peak && term <= double.MaxValue ? Math.Max(0, term) : throw _mass.Invalid(new Probe(Min + i, term)));
            peak = Math.Max(peak, term);
            lastLarge = term > DiedAway * peak ? i : lastLarge;
            lastSeen = term > Negligible * peak ? i : lastSeen;
            if (count > MostTerms && peak > 0 && i == Math.Max(FewestTerms, 2 * lastSeen) && !HintsShowMassBeyond(Min + i, peak))
            {
                return true;
            }
        }

        return most == count;
    }

    /// <summary>Adds the rest to the table if its mass turns out to lie in a short stretch.</summary>
    private bool TrySumRest(DensityCurve rest, List<double> points, List<double> weights)
    {
        double first = Math.Max(Min + points.Count, Math.Round(rest.InverseTail(1e-20, upper: false)));
        double last = Math.Min(Max, Math.Round(rest.InverseTail(1e-20, upper: true)));
        bool isShort = last - first < UsualTerms && Math.Max(-first, last) <= LargestExact;
        for (double k = first; isShort && k <= last; k++)
        {
            LongWork.Tick(points.Count);
            double term = _mass.Raw(k);
            points.Add(k);
            weights.Add(term / rest.Scan.Density.Unit >= -DensityFunction.Rounding && term <= double.MaxValue ? Math.Max(0, term) : throw _mass.Invalid(new Probe(k, term)));
        }

        return isShort;
    }

    /// <summary>Where the terms have died away, a formula may fail, as a factorial does that outgrows its type.</summary>
    private double Term(double k, bool mayFail)
    {
        try
        {
            return _mass.Raw(k);
        }
        catch (VariateException error) when (mayFail && error.Id == ErrorId.InvalidFunction)
        {
            return double.NaN;
        }
    }

    private bool HintsShowMassBeyond(double reached, double peak) =>
        _mass.Hints.Select(Math.Floor).Any(k => k > reached && k <= Max && Term(k, mayFail: true) is <= double.MaxValue and double term && term > Negligible * peak);

    private DensityCurve? FitRest(double first, double peak, double sumSoFar)
    {
        Dictionary<double, double> known = [];
        double Mass(double k) => known.TryGetValue(k, out double mass) ? mass : known[k] = _mass.Raw(k);

        // Where the masses are smooth, a parabola through three of them joins the cells up, so that few panels are needed.
        double Spread(double x)
        {
            double k = Elementary.Clamp(Math.Round(x), first, Max), t = x - k, mass = Mass(k);
            if (k - 1 < Min || k + 1 > Max || !(mass > 0))
            {
                return mass < 0 && mass >= -DensityFunction.Rounding * peak ? 0 : mass;
            }

            (double before, double after) = (Mass(k - 1), Mass(k + 1));
            double bend = before - mass + (after - mass);
            return Math.Abs(bend) <= 1e-3 * mass ? mass + (t * (after - before) / 2) + (bend * ((t * t / 2) - (1.0 / 24))) : mass;
        }

        // The rest may be rough, such as on even numbers alone, so long as it is a small part of the whole.
        DensityFunction spread = _mass with { Raw = Spread, Min = first - 0.5, Max = Max + 0.5 };
        return Truncation.UnlessEmpty(() => new DensityCurve(spread, massElsewhere: sumSoFar));
    }
}
