namespace VariatePS.Numerics;

/// <summary>
/// Poisson and binomial probabilities in the form of Loader (2000), "Fast and accurate computation of binomial
/// probabilities". No large terms cancel, so they keep their digits at any size. Counts need not be whole.
/// </summary>
internal static class SaddlePoint
{
    /// <summary>
    /// The deviance is summed as a series while k and the mean differ by less than this share of their sum.
    /// </summary>
    private const double SeriesReach = 0.2;

    /// <summary>log(lambda^k exp(-lambda) / k!), for k and lambda of 0 or more.</summary>
    public static double LogPoisson(double k, double lambda)
    {
        if (k == 0)
        {
            return -lambda;
        }

        if (lambda == 0 || double.IsPositiveInfinity(lambda))
        {
            return double.NegativeInfinity;
        }

        return -StirlingError(k) - Deviance(k, lambda) - (0.5 * Math.Log(k)) - StandardNormal.LogSqrtTwoPi;
    }

    /// <summary>
    /// log(choose(n, k) p^k q^(n - k)), for k from 0 to n. Of p and q = 1 - p, the smaller is taken as exact.
    /// </summary>
    public static double LogBinomial(double k, double n, double p, double q) =>
        LogSplit(k, n - k, p, q, p <= q ? ExactExcess(k, n, 0, p) : -ExactExcess(n - k, n, 0, q));

    /// <summary>
    /// <see cref="LogBinomial"/> by successes, failures and their <see cref="Excess"/>, for when the sum of the first
    /// two would round one of them away.
    /// </summary>
    public static double LogSplit(double successes, double failures, double p, double q, double excess)
    {
        if (successes == 0)
        {
            return failures > 0 ? failures * LogShare(q, p) : 0;
        }

        if (failures == 0)
        {
            return successes * LogShare(p, q);
        }

        double n = successes + failures;
        (double fewer, double more) = successes < failures ? (successes, failures) : (failures, successes);
        double stirlingErrors = StirlingError(n) - StirlingError(successes) - StirlingError(failures);
        double deviance = SplitDeviance(successes, failures, p, q, excess);
        double logSpread = 0.5 * (Math.Log(n / more) - Math.Log(fewer));
        return stirlingErrors - deviance + logSpread - StandardNormal.LogSqrtTwoPi;
    }

    /// <summary>log n! minus Stirling's log(sqrt(2 pi n) (n / e)^n), for n above 0.</summary>
    public static double StirlingError(double n)
    {
        if (n >= LogGamma.SeriesStart)
        {
            return LogGamma.Remainder(n);
        }

        // Climbs to where the series holds, by n! = (n + steps)! / ((n + 1) ... (n + steps)).
        int steps = (int)Math.Ceiling(LogGamma.SeriesStart - n);
        double top = n + steps;
        double climbed = 1;
        double power = 1;
        for (int i = 1; i <= steps; i++)
        {
            climbed *= n + i;
            power *= top;
        }

        return LogGamma.Remainder(top) + ((n + 0.5) * Elementary.LogRatio(top, n)) + Math.Log(power / climbed) - steps;
    }

    /// <summary>
    /// k log(k / mean) + mean - k, which is 0 or more, accurate in relative terms even with k near the mean.
    /// </summary>
    public static double Deviance(double k, double mean) => k == 0 ? mean : Deviance(k, mean, k - mean);

    /// <summary>The deviances of successes and of failures from their means, added.</summary>
    public static double SplitDeviance(double successes, double failures, double p, double q, double excess) =>
        ShareDeviance(successes, successes + failures, p, excess)
        + ShareDeviance(failures, successes + failures, q, -excess);

    /// <summary>
    /// Successes minus their mean, (successes + failures) p, without the rounding error of that mean.
    /// </summary>
    public static double Excess(double successes, double failures, double p, double q)
    {
        double n = successes + failures;
        double lost = Math.Min(successes, failures) - (n - Math.Max(successes, failures));
        return p <= q ? ExactExcess(successes, n, lost, p) : -ExactExcess(failures, n, lost, q);
    }

    /// <summary>k - (n + lost) p, where lost is what rounding took from n.</summary>
    private static double ExactExcess(double k, double n, double lost, double p) =>
        k - (n * p) - Elementary.ProductError(n, p) - (lost * p);

    private static double ShareDeviance(double k, double n, double p, double excess) => n * p < Elementary.Tiny
        ? (k * (Elementary.LogRatio(k, n) - Math.Log(p))) - excess
        : Deviance(k, n * p, excess);

    private static double Deviance(double k, double mean, double excess)
    {
        double ratio = 0.5 * excess / ((0.5 * k) + (0.5 * mean));
        if (!(Math.Abs(ratio) < SeriesReach))
        {
            return (k * Elementary.LogRatio(k, mean)) - excess;
        }

        // log(k / mean) is 2 atanh(ratio), and the first term of its series cancels the excess.
        double sum = excess * ratio;
        double power = 2 * ratio * k;
        for (int odd = 3; ; odd += 2)
        {
            power *= ratio * ratio;
            double next = sum + (power / odd);
            if (next == sum)
            {
                return sum;
            }

            sum = next;
        }
    }

    private static double LogShare(double share, double rest) =>
        share <= rest ? Math.Log(share) : Elementary.Log1p(-rest);
}
