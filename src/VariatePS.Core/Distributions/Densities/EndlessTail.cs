namespace VariatePS.Distributions;

/// <summary>
/// How an endless tail goes on beyond its last panel: each doubling of x multiplies the mass by Ratio.
/// </summary>
/// <param name="Last">The last panel.</param>
/// <param name="Ratio">Its mass over that of the one before.</param>
/// <param name="IsSteady">Whether the ratio has stopped changing, as it does for a power law.</param>
internal sealed record EndlessTail(DensityPanel Last, double Ratio, bool IsSteady)
{
    private const double SteadyChange = 1e-9;

    // A series whose terms shrink by a factor closer to 1 than this cannot be told from one that diverges.
    private const double SlowestIfSteady = 1 - 1e-6;
    private const double SlowestOtherwise = 0.99;

    /// <summary>The tail once the next doubling is known.</summary>
    public EndlessTail Then(DensityPanel next)
    {
        double ratio = next.Mass / Last.Mass;
        return new EndlessTail(next, ratio, Math.Abs(ratio - Ratio) <= SteadyChange * ratio);
    }

    /// <summary>The rest of a moment's integral, as a multiple of the last panel's part.</summary>
    public double Rest(int order)
    {
        double growth = Ratio * (1 << order);
        double slowest = IsSteady ? SlowestIfSteady : SlowestOtherwise;
        return growth < slowest ? growth / (1 - growth) : double.PositiveInfinity;
    }
}
