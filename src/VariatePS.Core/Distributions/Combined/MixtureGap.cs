using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Distributions;

/// <summary>
/// The quantile of a mixture where it falls between components that lie far apart. The CDF is flat there to every
/// digit of a double, so the answer comes from the tails that reach into the gap, compared in logarithms.
/// </summary>
internal sealed class MixtureGap
{
    /// <summary>
    /// In a gap, the tails that reach it hold less than this share of the probability that was asked for.
    /// </summary>
    private const double Flat = 1e-9;

    /// <summary>
    /// Tails whose logarithms differ by less than this are equal, where a step may lie on the answer.
    /// </summary>
    private const double StepAllowance = 1e-12;

    private readonly List<Part> _below = [];
    private readonly List<Part> _above = [];

    /// <summary>By how much the components below the gap hold more than the lower tail that was asked for.</summary>
    private double _surplus;

    /// <summary>The gap that x lies in, or null if the CDF is steep enough there for x to be right.</summary>
    public static MixtureGap? Around(double x, double p, bool upper, List<Part> parts)
    {
        MixtureGap gap = new();
        double mostInTails = Flat * Math.Min(p, 1 - p);
        foreach (Part part in parts)
        {
            bool isBelow = part.Distribution.Tail(x, upper: false) > 0.5;
            if (part.Share * part.Distribution.Tail(x, upper: isBelow) > mostInTails)
            {
                return null;
            }

            (isBelow ? gap._below : gap._above).Add(part);
        }

        if (gap._below.Count == 0 || gap._above.Count == 0)
        {
            return null;
        }

        // A p that misses the sum of some shares only by rounding, as 0.3 misses 0.1 + 0.2, means that sum.
        double surplus = upper ? p - gap._above.Sum(part => part.Share) : gap._below.Sum(part => part.Share) - p;
        gap._surplus = Math.Abs(surplus) <= CumulativeShares.StepAllowance * p ? 0 : surplus;
        return gap;
    }

    /// <summary>
    /// The first x at which the CDF has gained as much from the components above as it lacks from those below.
    /// </summary>
    public double FindQuantile(double low, double high)
    {
        bool hasSteps = _below.Concat(_above).Any(part => part.Distribution.HasAtoms);
        double Balance(double x)
        {
            double gained = LogTails(_above, x, upper: false, extra: _surplus);
            double lacking = LogTails(_below, x, upper: true, extra: -_surplus);
            return gained == lacking ? 0 : gained - lacking + (hasSteps ? StepAllowance : 0);
        }

        return Search.FirstRoot(Balance, Doubles.Finite(low), Doubles.Finite(high));
    }

    private static double LogTails(List<Part> parts, double x, bool upper, double extra)
    {
        LongWork.Checkpoint();
        double sum = Math.Log(Math.Max(0, extra));
        foreach (Part part in parts)
        {
            sum = Elementary.LogSum(sum, Math.Log(part.Share) + LogTail.Of(part.Distribution, x, upper));
        }

        return sum;
    }

    /// <summary>A component and its share of the whole.</summary>
    public readonly record struct Part(UnivariateDistribution Distribution, double Share);
}
