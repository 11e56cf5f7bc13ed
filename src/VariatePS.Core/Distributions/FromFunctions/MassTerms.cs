using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

namespace VariatePS.Distributions;

/// <summary>
/// The terms of a mass function that are above 0, from its Min on, until they die away or become too many.
/// </summary>
internal sealed class MassTerms
{
    public const double LargestExact = 1L << 52;
    public const int UsualTerms = 1 << 17;

    private const int FewestTerms = 128;

    /// <summary>A finite support of up to this many values is always summed term by term.</summary>
    private const int MostTerms = 1 << 20;

    /// <summary>The same for a function with gaps, which cannot be integrated like a density.</summary>
    private const int MostTermsWithGaps = 10_000_000;

    /// <summary>This many gaps are a pattern that will go on, not the ends of a few stretches.</summary>
    private const int ManyGaps = 4;

    /// <summary>A long run of terms that adds less than this share ends the sum.</summary>
    private const double Negligible = 1e-40;

    /// <summary>A formula may overflow once its terms have fallen to this share of the largest.</summary>
    private const double DiedAway = 1e-16;

    /// <summary>So many small terms in a row show that they have died away.</summary>
    private const int ConfirmingPoints = 3;

    private readonly DensityFunction _mass;
    private int _gaps;

    /// <param name="mass">Its bounds are whole or infinite.</param>
    public MassTerms(DensityFunction mass)
    {
        _mass = mass;
        IsWhole = Sum();
        Step = IsWhole || _gaps < ManyGaps ? 1 : FindStep();
        Next = Step > 1 ? Points[Points.Count - 1] + Step : Next;
    }

    public List<double> Points { get; } = [];

    public List<double> Weights { get; } = [];

    public double Peak { get; private set; }

    /// <summary>Whether the terms hold all the mass.</summary>
    public bool IsWhole { get; }

    /// <summary>The first number that was not summed and may have mass.</summary>
    public double Next { get; private set; }

    /// <summary>
    /// How far apart the numbers with mass lie from <see cref="Next"/> on: 2 if only the even ones have any.
    /// </summary>
    public double Step { get; }

    /// <summary>The term at k, which is <see cref="Next"/> or a number of steps beyond it.</summary>
    public double Beyond(double k)
    {
        bool breaksPattern = Step > 1 && k < Math.Min(_mass.Max, LargestExact) && _mass.Raw(k + 1) > 0;
        return breaksPattern ? throw Irregular(k + 1) : _mass.Raw(k);
    }

    /// <summary>Checks a term, and keeps it if it is above 0.</summary>
    public void Add(double k, double term, double scale)
    {
        if (!(term >= -DensityFunction.Rounding * scale && term <= double.MaxValue))
        {
            throw _mass.Invalid(new Probe(k, term));
        }

        if (term > 0)
        {
            Points.Add(k);
            Weights.Add(term);
            Peak = Math.Max(Peak, term);
        }
    }

    private bool Sum()
    {
        double count = _mass.Max - _mass.Min + 1;
        int most = TermsToTry(count);
        (int lastLarge, int lastSeen, bool isInGap) = (-2, 0, false);
        for (int i = 0; i < most; i++)
        {
            LongWork.Tick(i, most);
            bool isDead = Peak > 0 && i > lastLarge + ConfirmingPoints;
            double k = _mass.Min + i;
            double term = Term(k, mayFail: isDead);
            if (!Guard.IsFinite(term) && isDead)
            {
                return true;
            }

            // Zeros that begin abruptly say nothing of what follows, unlike terms that have dwindled.
            bool opensGap = term == 0 && i == lastLarge + 1;
            isInGap = opensGap || (isInGap && term == 0);
            if (opensGap)
            {
                _gaps++;
                most = count <= MostTermsWithGaps ? (int)count : most;
            }

            Add(k, term, Peak);
            lastLarge = term > DiedAway * Peak ? i : lastLarge;
            lastSeen = term > Negligible * Peak ? i : lastSeen;
            bool hasDwindled = Peak > 0 && !isInGap && i == Math.Max(FewestTerms, 2 * lastSeen);
            if (most < count && hasDwindled && !HintsShowMassBeyond(k))
            {
                return true;
            }
        }

        Next = _mass.Min + most;
        return most == count;
    }

    private int TermsToTry(double count)
    {
        // So far from 0, a double cannot count in ones.
        if (Math.Abs(_mass.Min) > LargestExact && count > 1)
        {
            return 0;
        }

        return count <= MostTerms ? (int)count : UsualTerms;
    }

    /// <summary>Refuses gaps of no fixed size while the terms between them still count.</summary>
    private double FindStep()
    {
        double last = Points[Points.Count - 1];
        double step = last - Points[Points.Count - 2];
        bool isRegular = Enumerable.Range(0, Points.Count).All(i => Points[i] == Points[0] + (i * step));
        if (isRegular && last + step >= Next)
        {
            return step;
        }

        double lateWeight = Weights.Where((_, i) => Points[i] >= Next - (UsualTerms / 2)).Sum();
        bool lateTermsCount = lateWeight > InversionTable.WorstError * Weights.Sum();
        bool lateTermsHaveGaps = last - Points[Math.Max(0, Points.Count - FewestTerms)] >= FewestTerms;
        return lateTermsCount && lateTermsHaveGaps ? throw Irregular(last) : 1;
    }

    /// <summary>
    /// Where the terms have died away, a formula may fail, as a factorial does that outgrows its type.
    /// </summary>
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

    private bool HintsShowMassBeyond(double reached)
    {
        bool Counts(double term) => term > Negligible * Peak && term <= double.MaxValue;
        IEnumerable<double> ahead = _mass.Hints.Select(Math.Floor).Where(k => k > reached && k <= _mass.Max);
        return ahead.Any(k => Counts(Term(k, mayFail: true)));
    }

    private VariateException Irregular(double k) => new(
        ErrorId.NotConverged,
        $"{_mass.Name} has gaps of no fixed size, and at x = {Show.Number(k)} it is still {Show.Number(_mass.Raw(k))}. "
        + $"Pass a -Max less than {Show.Number(MostTermsWithGaps)} above -Min, "
        + "or give a table with -Value and -Weight.",
        k);
}
