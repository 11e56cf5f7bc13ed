namespace VariatePS.Numerics;

/// <summary>
/// The F distribution, which is also the distribution of t squared, as a beta distribution of the odds f df1 / df2.
/// Each point comes with its logarithm, because with few degrees of freedom there is probability where the odds
/// overflow.
/// </summary>
internal readonly struct VarianceRatio(double df1, double df2)
{
    /// <summary>No double can tell more degrees of freedom than this from infinitely many.</summary>
    public const double AsGoodAsInfinite = 1e100;

    /// <summary>Beyond this the odds are too close to the limits of a double to be used themselves.</summary>
    private const double FarLogOdds = 660;

    /// <summary>The normal approximation of log f is trusted no further from 0 than this.</summary>
    private const double FarthestLogGuess = 3;

    private readonly double _a = Math.Min(df1, AsGoodAsInfinite) / 2;
    private readonly double _b = Math.Min(df2, AsGoodAsInfinite) / 2;

    /// <summary>A start for the search for a quantile: log f is roughly normal (Fisher 1924).</summary>
    public double Guess(double p, bool upper)
    {
        double z = (upper ? -1 : 1) * StandardNormal.Quantile(p);
        double logF = z * Math.Sqrt((1 / _a) + (1 / _b));
        return Math.Exp(Elementary.Clamp(logF, -FarthestLogGuess, FarthestLogGuess));
    }

    public double Tail(double f, double logF, bool upper)
    {
        double logOdds = logF + Elementary.LogRatio(_a, _b);
        if (Math.Abs(logOdds) > FarLogOdds)
        {
            return logOdds < 0
                ? IncompleteBeta.NearZero(_a, _b, 0, logOdds, upper)
                : IncompleteBeta.NearZero(_b, _a, 0, -logOdds, !upper);
        }

        (double x, double y, double excess) = AsBeta(f, logOdds);
        return IncompleteBeta.Tail(_a, _b, x, y, excess, upper);
    }

    /// <summary>The logarithm of f times the density at f.</summary>
    public double LogSlope(double f, double logF)
    {
        double logOdds = logF + Elementary.LogRatio(_a, _b);
        if (Math.Abs(logOdds) > FarLogOdds)
        {
            (double near, double far) = logOdds < 0 ? (_a, _b) : (_b, _a);
            return Math.Log(near) - (near * Math.Abs(logOdds)) - IncompleteBeta.LogScaledBeta(near, far);
        }

        (double x, double y, double excess) = AsBeta(f, logOdds);
        return IncompleteBeta.LogKernel(_a, _b, x, y, excess);
    }

    private static bool HasAllDigits(double value) => value is > Elementary.Tiny and < 1 / Elementary.Tiny;

    private (double X, double Y, double Excess) AsBeta(double f, double logOdds)
    {
        double odds = HasAllDigits(f) && HasAllDigits(_a / _b) ? f * (_a / _b) : Math.Exp(logOdds);
        double x = odds / (1 + odds);
        double y = 1 / (1 + odds);
        bool isNearOne = f is > 0.5 and < 2;
        return (x, y, isNearOne ? _a * y * (1 - f) : (_a * y) - (_b * x));
    }
}
