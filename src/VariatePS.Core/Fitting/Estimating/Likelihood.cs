using System.Runtime.CompilerServices;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Statistics;

namespace VariatePS.Fitting;

/// <summary>How well a distribution explains some values.</summary>
/// <param name="Points">The values.</param>
/// <param name="Step">
/// The width of the interval that each stands for, or 0. An interval's probability is divided by its width, so that it
/// compares with a density, and for whole numbers with the probability of a count.
/// </param>
internal sealed record Likelihood(WeightedValues Points, double Step = 0)
{
    /// <summary>
    /// A difference of tails that is a smaller share of them has fewer right digits than the density.
    /// </summary>
    private const double LeastShareOfTail = 1e-4;

    public double LogOf(UnivariateDistribution distribution)
    {
        if (Step == 0)
        {
            return Points.Total * Points.Average(distribution.LogDensity);
        }

        return Points.Total * Points.Average(value => LogMeanDensity(distribution, value));
    }

    [MethodImpl(Jit.Hot)]
    private double LogMeanDensity(UnivariateDistribution distribution, double value)
    {
        (double low, double high) = (value - (Step / 2), value + (Step / 2));
        double outer = distribution.Tail(low, upper: false);
        bool upper = outer > 0.5;
        outer = upper ? distribution.Tail(high, upper) : outer;
        double mass = distribution.Tail(upper ? low : high, upper) - outer;
        if (outer > Elementary.Tiny && mass <= LeastShareOfTail * outer)
        {
            return distribution.LogDensity(value);
        }

        // Where the mass underflows, it lies at the inner edge.
        double logMeanDensity = Math.Log(Math.Max(mass, Elementary.Tiny)) - Math.Log(Step);
        return mass > Elementary.Tiny
            ? logMeanDensity
            : Math.Min(logMeanDensity, distribution.LogDensity(upper ? low : high));
    }
}
