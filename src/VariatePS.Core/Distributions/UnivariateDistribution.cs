using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

namespace VariatePS;

/// <summary>
/// The distribution of one number. This class checks arguments and answers at and beyond the ends of the
/// support, so that each distribution is left with its formulas.
/// </summary>
public abstract class UnivariateDistribution : Distribution
{
    private protected UnivariateDistribution()
    {
    }

    /// <summary>Infinite where it diverges, and NaN where it is undefined, as for the Cauchy distribution.</summary>
    public abstract double Mean { get; }

    /// <inheritdoc cref="Mean"/>
    public abstract double Variance { get; }

    public virtual double SD => Math.Sqrt(Variance);

    /// <summary>The lower end of the support.</summary>
    public abstract double Min { get; }

    /// <summary>The upper end of the support.</summary>
    public abstract double Max { get; }

    /// <summary>Whether all its probability lies on separate points.</summary>
    public abstract bool IsDiscrete { get; }

    /// <summary>For accept-reject, the ceiling in use.</summary>
    public virtual double? Bound => null;

    /// <summary>For accept-reject, the share of tries that succeed.</summary>
    public virtual double? AcceptanceRate => null;

    /// <summary>For numerical inversion, the largest |F(x) - u| found.</summary>
    public virtual double? InversionError => null;

    /// <summary>Whether every value is a whole number and draws are counts (a sampler of long).</summary>
    internal virtual bool IsCount => false;

    /// <summary>
    /// Whether any single point has probability. A distribution that is not discrete may have some such points.
    /// </summary>
    internal virtual bool HasAtoms => IsDiscrete || Min == Max;

    /// <summary>Whether several threads may evaluate it at once. One that invokes a script block may not.</summary>
    internal virtual bool IsShareable => true;

    /// <summary>
    /// Whether the quantile is smooth and found by a search, so that a long array is worth interpolating.
    /// </summary>
    internal virtual bool HasSlowQuantile => false;

    /// <summary>What the user should be told about a distribution that was built numerically, or null.</summary>
    internal virtual string? Caveat => null;

    /// <summary>The density at x, or for a discrete distribution the probability of x.</summary>
    public double Density(double x)
    {
        if (!CanTake(x))
        {
            return 0;
        }

        double ofConstant = IsDiscrete ? 1 : double.PositiveInfinity;
        return Min < Max ? DensityAt(x) : ofConstant;
    }

    /// <summary>P(X &lt;= x).</summary>
    public double Cdf(double x) => Tail(x, upper: false);

    /// <summary>The smallest x whose Cdf is at least p.</summary>
    public double Quantile(double p) => InverseTail(p, upper: false);

    /// <summary>The logarithm of <see cref="Density"/>, which stays finite where that underflows.</summary>
    internal double LogDensity(double x) => CanTake(x) && Min < Max ? LogDensityAt(x) : Math.Log(Density(x));

    /// <summary>P(X &lt;= x), or P(X &gt; x) for the upper tail, each accurate in relative terms.</summary>
    internal double Tail(double x, bool upper)
    {
        x = IsCount ? Math.Floor(x) : x;
        if (Guard.Number("X", x) >= Max)
        {
            return upper ? 0 : 1;
        }

        if (x < Min || double.IsInfinity(x))
        {
            return upper ? 1 : 0;
        }

        return Elementary.Clamp(TailAt(x, upper), 0, 1);
    }

    /// <summary>The smallest x whose lower tail is at least p, or whose upper tail is at most p.</summary>
    internal double InverseTail(double p, bool upper)
    {
        Guard.Probability("P", p);
        (double atMin, double atMax) = upper ? (1, 0) : (0, 1);
        if (p == atMin || Min == Max)
        {
            return Min;
        }

        return p == atMax ? Max : Elementary.Clamp(InverseTailAt(p, upper), Min, Max);
    }

    /// <summary>P(min &lt;= X &lt;= max), from whichever tail keeps more digits.</summary>
    internal virtual double Between(double min, double max)
    {
        Guard.Ordered("Min", Guard.Number("Min", min), "Max", Guard.Number("Max", max));
        double below = Tail(min, upper: false);
        double inside = below < 0.5
            ? Tail(max, upper: false) - below
            : Tail(min, upper: true) - Tail(max, upper: true);
        return Elementary.Clamp(inside + PointMass(min), 0, 1);
    }

    /// <summary>P(X = x).</summary>
    internal virtual double PointMass(double x)
    {
        if (IsDiscrete)
        {
            return Density(x);
        }

        return x == Min && x == Max ? 1 : 0;
    }

    /// <summary>The draws of <see cref="Distribution.GetSampler"/> as doubles, whatever their own type.</summary>
    internal Sampler<double> GetRealSampler(RandomEngine engine, DrawMethod method = DrawMethod.Default) =>
        GetSampler(engine, method) switch
        {
            Sampler<long> counts => new FormulaSampler<double>(source => counts.Next(source)),
            MixedNumberSampler mixed => mixed.Numbers,
            Sampler reals => (Sampler<double>)reals,
        };

    /// <summary>The same point by its tail of at most one half, which is the one that keeps its digits.</summary>
    private protected static (double P, bool Upper) SmallerTail(double p, bool upper) =>
        p > 0.5 ? (1 - p, !upper) : (p, upper);

    /// <summary>
    /// For a finite x from Min to Max, whole if the distribution is of counts, and with Min below Max.
    /// </summary>
    private protected abstract double LogDensityAt(double x);

    /// <inheritdoc cref="LogDensityAt"/>
    private protected virtual double DensityAt(double x) => Math.Exp(LogDensityAt(x));

    /// <summary>For a finite x from Min to just below Max, whole if the distribution is of counts.</summary>
    private protected abstract double TailAt(double x, bool upper);

    /// <summary>For p strictly between 0 and 1, with Min below Max.</summary>
    private protected abstract double InverseTailAt(double p, bool upper);

    private bool CanTake(double x) =>
        Guard.Number("X", x) >= Min && x <= Max && Guard.IsFinite(x) && (!IsCount || x == Math.Floor(x));
}
