using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

namespace VariatePS.Distributions;

/// <summary>
/// A distribution that is built from the user's function, data or other distributions. Its moments are worked out when
/// first asked for.
/// </summary>
internal abstract class CustomDistribution : UnivariateDistribution
{
    /// <summary>Beyond this probability, the other tail has more digits.</summary>
    private const double NearOne = 0.999;

    private Tuple<double, double>? _moments;

    public sealed override double Mean => KnownMoments.Item1;

    // An infinite mean makes the variance infinite, and an undefined one leaves it undefined.
    public sealed override double Variance => Guard.IsFinite(Mean) ? KnownMoments.Item2 : Math.Abs(Mean);

    /// <summary>Each kind must say, since it may have a script block behind it.</summary>
    internal abstract override bool IsShareable { get; }

    private Tuple<double, double> KnownMoments => _moments ??= FindMoments().ToTuple();

    /// <summary>A slope by five points on the side of x that <paramref name="step"/> points to.</summary>
    protected static double Slope(Func<double, double> function, double x, double step)
    {
        step = x + step - x;
        double start = function(x);
        double Rise(int steps) => function(x + (steps * step)) - start;
        if (step == 0)
        {
            return 0;
        }

        double rises = (48 * Rise(1)) - (36 * Rise(2)) + (16 * Rise(3)) - (3 * Rise(4));
        return Math.Max(0, rises / (12 * step));
    }

    protected abstract (double Mean, double Variance) FindMoments();

    /// <summary>The quantile by a search of the tail function between two values that enclose it.</summary>
    protected double SolveTail(double p, bool upper, double low, double high)
    {
        // A step keeps to its own tail, whose rounding put it where it is.
        if (p > NearOne && !HasAtoms)
        {
            (p, upper) = (1 - p, !upper);
        }

        double target = p * (upper ? 1 + CumulativeShares.StepAllowance : 1 - CumulativeShares.StepAllowance);
        double Overshoot(double x) => upper ? target - Tail(x, upper) : Tail(x, upper) - target;
        return Search.FirstRoot(Overshoot, Doubles.Finite(low), Doubles.Finite(high));
    }

    private protected override double LogDensityAt(double x) => Math.Log(DensityAt(x));

    private protected abstract override double DensityAt(double x);

    private protected override Sampler CreateSampler(RandomEngine engine, DrawMethod method) => method switch
    {
        DrawMethod.Default => DefaultSampler(engine),
        DrawMethod.Inversion => InversionSampler(),
        _ => throw Unsupported(method),
    };

    private protected virtual Sampler DefaultSampler(RandomEngine engine) => InversionSampler();

    private protected virtual Sampler InversionSampler() => IsCount
        ? new FormulaSampler<long>(source => ToCount(Quantile(source.NextUniform())))
        : new FormulaSampler<double>(source => Quantile(source.NextUniform()));

    private protected static long ToCount(double x) => Math.Abs(x) < long.MaxValue
        ? (long)x
        : throw Guard.Broken("A count", "small enough for 64 bits (up to about 9.2e18)", x, ErrorId.LimitExceeded);
}
