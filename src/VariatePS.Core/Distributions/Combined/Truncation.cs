using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Distributions;

/// <summary>Any distribution, given that its value lies from min to max.</summary>
internal static class Truncation
{
    /// <summary>Below this, a probability has too little room left for the tails of what is kept.</summary>
    private const double SmallestShare = 1e-200;

    /// <summary>
    /// A share that is a smaller part than this of the tail it was subtracted from has lost too many digits.
    /// </summary>
    private const double LeastKept = 0.01;

    /// <summary>Below this, a share is better taken from a ratio of densities.</summary>
    private const double SmallShare = 1e-4;

    // A sum of counts may skip this much of the lower tail, so long as the bounds keep that much.
    private const double SkippedTail = 1e-60;
    private const double LeastKeptAfterSkip = 1e-30;

    public static UnivariateDistribution Of(UnivariateDistribution whole, double min, double max)
    {
        Guard.Ordered("Min", Guard.Number("Min", min), "Max", Guard.Number("Max", max));
        return TryOf(whole, min, max) ?? throw Bounds.Empty(whole.ToString(), min, max);
    }

    /// <summary>The truncated distribution, or null if the bounds hold no probability.</summary>
    public static UnivariateDistribution? TryOf(UnivariateDistribution whole, double min, double max)
    {
        if (min <= whole.Min && max >= whole.Max)
        {
            return whole;
        }

        if (whole is TruncatedDistribution earlier)
        {
            (whole, min, max) = (earlier.Whole, Math.Max(min, earlier.From), Math.Min(max, earlier.To));
        }

        (double low, double high) = (Math.Max(min, whole.Min), Math.Min(max, whole.Max));
        if (low > high || double.IsPositiveInfinity(low) || double.IsNegativeInfinity(high))
        {
            return null;
        }

        UnivariateDistribution? part = whole switch
        {
            IRestrictable exact => exact.Restrict(low, high),
            { IsCount: true } => ByMasses(whole, low, high),
            _ => ByTailsOrDensity(whole, low, high),
        };
        return part is null ? null : new TruncatedDistribution(whole, min, max, part);
    }

    /// <summary>
    /// The logarithm of the probability that a truncation kept, which stays finite where that underflows.
    /// </summary>
    public static double LogShare(UnivariateDistribution whole, UnivariateDistribution part)
    {
        double share = whole.Between(part.Min, part.Max);
        if (share >= SmallShare)
        {
            return Math.Log(share);
        }

        // The two densities differ by that factor everywhere.
        double median = part.Quantile(0.5);
        double logRatio = whole.LogDensity(median) - part.LogDensity(median);
        return Guard.IsFinite(logRatio) ? logRatio : Math.Log(share);
    }

    private static UnivariateDistribution? ByMasses(UnivariateDistribution whole, double min, double max)
    {
        // The sum starts where the mass does, which for Poisson(1e9) is far from 0.
        double first = Math.Ceiling(min);
        if (whole.Cdf(max) > LeastKeptAfterSkip)
        {
            first = Math.Max(first, whole.Quantile(SkippedTail));
        }

        return first <= max ? ByFormula(whole, first, Math.Floor(max)) : null;
    }

    /// <summary>By differences of the tails, or where those underflow or cancel, by integrating the density.</summary>
    private static UnivariateDistribution? ByTailsOrDensity(UnivariateDistribution whole, double min, double max)
    {
        double share = whole.Between(min, max);
        double subtractedFrom = Math.Min(whole.Tail(max, upper: false), whole.Tail(min, upper: true));
        bool keepsDigits = share >= SmallestShare && share >= LeastKept * subtractedFrom;
        if (keepsDigits || whole is InterpolatedDistribution)
        {
            return share > 0 ? new TailTruncation(whole, min, max, share) : null;
        }

        return min < max ? ByFormula(whole, min, max) : null;
    }

    /// <summary>By summing the masses or integrating the density.</summary>
    private static UnivariateDistribution? ByFormula(UnivariateDistribution whole, double min, double max)
    {
        if (Rescaled(whole, min, max) is not { } formula)
        {
            return null;
        }

        RemoteTail? tail = RemoteTail.TryFit(whole, min, max);
        if (tail is { IsNeeded: true })
        {
            return tail.AsDistribution();
        }

        // The formula itself serves as long as it can be fitted.
        try
        {
            return whole.IsCount ? new MassDistribution(formula) : new DensityDistribution(formula);
        }
        catch (VariateException) when (tail is not null)
        {
            return tail.AsDistribution();
        }
        catch (VariateException error) when (error.Id == ErrorId.NoProbability)
        {
            return null;
        }
    }

    /// <summary>
    /// The density from min to max, scaled in logarithms so that it is about 1. Null if it is 0 there.
    /// </summary>
    private static DensityFunction? Rescaled(UnivariateDistribution whole, double min, double max)
    {
        double center = Elementary.Clamp(whole.Quantile(0.5), min, max);
        double[] places = Array.FindAll([min, center, max], Guard.IsFinite);
        double middle = Doubles.Middle(min, max);
        double[] tried = [.. places, Guard.IsFinite(middle) ? middle : center];
        double[] logs = Array.FindAll(Array.ConvertAll(tried, whole.LogDensity), Guard.IsFinite);
        if (logs.Length == 0)
        {
            return null;
        }

        double peak = logs.Max();
        double Height(double x) => Math.Exp(whole.LogDensity(x) - peak);
        string name = whole.IsCount ? "Mass" : "Density";
        return new DensityFunction(name, Height, min, max, places) { IsShareable = whole.IsShareable };
    }
}
