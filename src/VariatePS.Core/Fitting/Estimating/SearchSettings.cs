using VariatePS.Statistics;

namespace VariatePS.Fitting;

/// <summary>How hard a search tries.</summary>
/// <param name="Tolerance">In log-likelihood.</param>
/// <param name="Restarts">Whether it makes sure that it has reached the top.</param>
/// <param name="MostLevels">More different values than this are condensed.</param>
/// <param name="Fineness">For <see cref="WeightedValues.Condense"/>.</param>
/// <param name="SizeReach">
/// The most trials, over the largest count, for a family whose other parameters can make up for too few. Each of a
/// beta-binomial's trials adds to the cost of its tails.
/// </param>
internal sealed record SearchSettings(double Tolerance, bool Restarts, int MostLevels, int Fineness, double SizeReach)
{
    /// <summary>For the user's data.</summary>
    public static readonly SearchSettings Full =
        new(1e-9, Restarts: true, MostLevels: 1000, Fineness: 32, SizeReach: double.PositiveInfinity);

    /// <summary>For a simulated sample, where a tenth of a standard error does not show.</summary>
    public static readonly SearchSettings Quick = new(5e-3, Restarts: false, MostLevels: 0, Fineness: 6, SizeReach: 8);
}
