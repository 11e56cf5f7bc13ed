using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Statistics;

/// <summary>Scripts match on these names, so none may change.</summary>
internal enum IntervalMethod
{
    None,
    SkewAdjustedT,
    StudentT,
    Welch,
    PairedT,
    OrderStatistics,
    ExactBinomial,
    Fisher,
    McNemar,
    Bonett,
    Permutation,
    Spearman,
    Pearson,
    BootstrapBCa,
    BootstrapPercentile,
    SequentialSign,
}

/// <summary>
/// What a method finds: an interval, and the two-sided p-value of a target, which for a difference is 0. An end that
/// the data cannot give is infinite, since PowerShell takes $null to be below any limit, and a gate would pass.
/// </summary>
internal readonly record struct Inference(IntervalMethod Method, double Lower, double Upper, double PValue = 1)
{
    /// <summary>Beyond this normal score, a p-value found by inversion reads 1e-15.</summary>
    private const double LargestScore = 8;

    /// <summary>Sentences on why the interval is wide or absent, or null.</summary>
    public string? Note { get; init; }

    /// <summary>How many independent values would say as much, if that is fewer than there are.</summary>
    public double? EffectiveCount { get; init; }

    public bool IsBounded => Guard.IsFinite(Lower) && Guard.IsFinite(Upper);

    public static Inference None(string reason) =>
        new(IntervalMethod.None, double.NegativeInfinity, double.PositiveInfinity) { Note = reason };

    /// <summary>For one group of several, which must not end the call: a refusal becomes the note.</summary>
    public static Inference UnlessRefused(Func<Inference> find)
    {
        try
        {
            return find();
        }
        catch (VariateException refusal) when (refusal.Id == ErrorId.InsufficientData)
        {
            return None(refusal.Message);
        }
    }

    /// <summary>Joins the bounds of a method that treats both directions alike.</summary>
    /// <param name="method">Its name.</param>
    /// <param name="rise">The lower bound of the value.</param>
    /// <param name="fall">The lower bound of its negative.</param>
    public static Inference FromBounds(IntervalMethod method, LowerBound rise, LowerBound fall)
    {
        double pValue = Math.Min(1, 2 * Math.Min(rise.PValue, fall.PValue));

        // Adding to 0 turns a negative zero into a plain one.
        return new(method, 0 + rise.Value, 0 - fall.Value, pValue);
    }

    /// <summary>For ends that move apart with a normal score. The p-value is where one reaches the target.</summary>
    public static Inference ByInversion(
        IntervalMethod method, Func<double, (double Lower, double Upper)> endsAt, ConfidenceLevel level, double target)
    {
        double Reach(double score)
        {
            (double lower, double upper) = endsAt(score);
            return Math.Min(target - lower, upper - target);
        }

        (double lower, double upper) = endsAt(level.Z);
        return new(method, lower, upper, 2 * StandardNormal.Cdf(-Search.FirstRoot(Reach, 0, LargestScore)));
    }

    /// <summary>Widened to hold the other interval too.</summary>
    public Inference Joined(Inference other) => this with
    {
        Lower = Math.Min(Lower, other.Lower),
        Upper = Math.Max(Upper, other.Upper),
        PValue = Math.Max(PValue, other.PValue),
    };

    public Inference Within(double least, double most) =>
        this with { Lower = Math.Max(Lower, least), Upper = Math.Min(Upper, most) };

    public Inference Less(double target) => this with { Lower = Lower - target, Upper = Upper - target };
}

/// <summary>A bound that is above the target exactly when its one-sided p-value is below the level's tail.</summary>
internal readonly record struct LowerBound(double Value, double PValue);
