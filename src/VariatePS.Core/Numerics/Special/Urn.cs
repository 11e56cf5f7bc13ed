namespace VariatePS.Numerics;

/// <summary>
/// The hypergeometric mass: the chance of k successes in draws without replacement. It keeps its digits at any size.
/// </summary>
internal sealed class Urn
{
    // The mean in two parts, because a double would round away what tells neighbouring masses apart.
    private readonly long _meanWhole;
    private readonly double _meanRest;

    private readonly double _drawnShare;
    private readonly double _keptShare;
    private readonly double _logChanceOfDraws;

    public Urn(long successes, long failures, long draws)
    {
        (Successes, Failures, Draws) = (successes, failures, draws);
        long population = Math.Max(Population, 1);
        (_drawnShare, _keptShare) = ((double)draws / population, (double)(population - draws) / population);
        _logChanceOfDraws = SaddlePoint.LogSplit(draws, population - draws, _drawnShare, _keptShare, excess: 0);
        _meanWhole = (long)Math.Round(successes * _drawnShare);
        _meanRest = (double)Remainder(successes, draws, _meanWhole, population) / population;
    }

    public long Successes { get; }

    public long Failures { get; }

    public long Draws { get; }

    public long Population => Successes + Failures;

    public long Min => Math.Max(0, Draws - Failures);

    public long Max => Math.Min(Successes, Draws);

    public double Mean => _meanWhole + _meanRest;

    public double Variance => Min == Max ? 0 : _drawnShare * _keptShare * Successes * Failures / (Population - 1);

    public long Mode
    {
        get
        {
            long rest = Remainder(Successes + 1, Draws + 1, _meanWhole, Population + 2);
            return _meanWhole + (rest / (Population + 2)) - (rest % (Population + 2) < 0 ? 1 : 0);
        }
    }

    /// <summary>k less the mean.</summary>
    public double Excess(double k) => k - _meanWhole - _meanRest;

    /// <summary>
    /// The logarithm of the mass at k + shift, where k is whole; between whole numbers it is the smooth curve through
    /// them. It is the chance that two binomials split as asked, given their sum.
    /// </summary>
    public double LogMass(double k, double shift = 0)
    {
        long hits = (long)k;
        double excess = Excess(k) + shift;
        double LogSplit(long drawn, long kept, double moved, double over) =>
            SaddlePoint.LogSplit(drawn + moved, kept - moved, _drawnShare, _keptShare, over);

        double ofSuccesses = LogSplit(hits, Successes - hits, shift, excess);
        double ofFailures = LogSplit(Draws - hits, Failures - Draws + hits, -shift, -excess);
        return ofSuccesses + ofFailures - _logChanceOfDraws;
    }

    /// <summary>
    /// a b - quotient divisor. The products may wrap around, but their difference is small and so comes out exact.
    /// </summary>
    private static long Remainder(long a, long b, long quotient, long divisor) =>
        unchecked((a * b) - (quotient * divisor));
}
