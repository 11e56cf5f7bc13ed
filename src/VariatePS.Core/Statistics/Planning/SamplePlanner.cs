using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Statistics;

/// <summary>The smallest samples that can settle an audit, estimate a share, or show a change of a mean.</summary>
internal static class SamplePlanner
{
    private const long LargestCount = 1_000_000_000_000;

    /// <summary>An audit's search takes a step for each failure that it allows.</summary>
    private const int MostFailures = 20_000;

    /// <summary>Keeps 7% of 100 at 7, which as a double is a little more.</summary>
    private const double Slack = 1e-13;

    /// <summary>
    /// Attribute sampling: the smallest n for which, at the tolerable rate, finding no more than the expected share of
    /// n (rounded up) has a chance of at most 1 - level. The chance is binomial, or hypergeometric for a population.
    /// </summary>
    public static SamplePlan ForAudit(double tolerable, double expected, long? population, ConfidenceLevel level)
    {
        CheckShare("Tolerable", tolerable);
        if (!(expected >= 0 && expected < tolerable))
        {
            throw Guard.Broken("Expected", $"0 or more, and below Tolerable ({Percent(tolerable)})", expected);
        }

        long largest = population ?? LargestCount;
        long failing = RoundUp(tolerable * largest);
        bool Suffices(long count, long allowed)
        {
            UnivariateDistribution found = population is null
                ? new BinomialDistribution(count, tolerable)
                : new HypergeometricDistribution(failing, largest - failing, count);
            return found.Cdf(allowed) <= level.Alpha * (1 + Slack);
        }

        // The chance falls as the count grows, but jumps up wherever one more failure is expected.
        for (long allowed = expected > 0 ? 1 : 0, low = 1; allowed <= MostFailures; allowed++)
        {
            long high = expected > 0 ? (long)Math.Min(largest, allowed / expected * (1 + Slack)) : largest;
            if (low <= high && Suffices(high, allowed))
            {
                long count = Search.First(low, high, size => Suffices(size, allowed));
                string outcome = allowed == 0 ? "none fails" : $"at most {Show.Count(allowed, "fails", "fail")}";
                string conclusion = $"you can be {level} sure that under {Percent(tolerable)} of all items fail";
                return new(count, $"Check {Items(count, population)}. If {outcome}, {conclusion}.", allowed);
            }

            if (high == largest)
            {
                return population is null ? throw TooLarge("Tolerable", tolerable) : Census(largest, failing - 1);
            }

            low = high + 1;
            LongWork.Checkpoint();
        }

        string rule = $"further below Tolerable: the plan would allow over {Show.Count(MostFailures)} failures";
        throw Guard.Broken("Expected", $"{rule} (a limit of VariatePS)", expected, ErrorId.LimitExceeded);
    }

    /// <summary>Cochran's (1977) formula, with its correction for a finite population.</summary>
    public static SamplePlan ForShare(double margin, double? expected, long? population, ConfidenceLevel level)
    {
        double share = CheckShare("Expected", expected ?? 0.5);
        double z = StandardNormal.Quantile(level.Alpha / 2) / CheckShare("Margin", margin);
        double size = z * z * share * (1 - share);
        if (population is long items)
        {
            size = items / (1 + ((items - 1) / size));
        }

        long count = size <= LargestCount ? Math.Max(1, RoundUp(size)) : throw TooLarge("Margin", margin);
        string what = expected is null ? "any share" : $"a share near {Percent(share)}";
        string points = $"{Digits(100 * margin)} percentage point{(margin == 0.01 ? string.Empty : "s")}";
        return new(count, $"Check {Items(count, population)} to be {level} sure of {what} to within {points}.");
    }

    /// <summary>For a two-sided t test of two samples of one size, as R's power.t.test.</summary>
    /// <param name="change">The difference of means to find.</param>
    /// <param name="sd">That of each side.</param>
    /// <param name="unit">The unit of both, or null.</param>
    /// <param name="power">The chance of finding it.</param>
    /// <param name="level">One minus the false-alarm rate.</param>
    public static SamplePlan ForChange(double change, double sd, string? unit, double power, ConfidenceLevel level)
    {
        CheckPower(power, level);
        double effect = Guard.Positive("Change", change) / sd;
        bool Suffices(long count) => TTestPower(count, effect, level.Alpha) >= power;
        long count = Suffices(LargestCount)
            ? Search.First(2, LargestCount, Suffices)
            : throw TooLarge("Change", change);
        string Amount(double value) => $"{Digits(value)} {unit}".TrimEnd();
        return new(
            count,
            $"Take {Show.Count(count)} values on each side. With an SD of {Amount(sd)}, a change of {Amount(change)} "
            + $"in the mean then shows {Percent(power)} of the time, at the {level} level.");
    }

    /// <summary>For a two-sided test of two shares, by the normal approximation, as R's power.prop.test.</summary>
    public static SamplePlan ForRates(double rate, double change, double power, ConfidenceLevel level)
    {
        CheckPower(power, level);
        double other = CheckShare("Expected", rate) + change;
        CheckShare("Expected plus Change", other);
        double pooled = (rate + other) / 2;
        double underNone = -StandardNormal.Quantile(level.Alpha / 2) * Math.Sqrt(2 * pooled * (1 - pooled));
        double underChange = StandardNormal.Quantile(power) * Math.Sqrt((rate * (1 - rate)) + (other * (1 - other)));
        double size = Math.Pow((underNone + underChange) / change, 2);
        long count = size <= LargestCount ? Math.Max(2, RoundUp(size)) : throw TooLarge("Change", change);
        return new(
            count,
            $"Take {Show.Count(count)} on each side. A change from {Percent(rate)} to {Percent(other)} then shows "
            + $"{Percent(power)} of the time, at the {level} level.");
    }

    /// <summary>
    /// The upper tail of the noncentral t distribution, which Math.NET lacks: a normal tail, averaged over the ratio of
    /// the sample's variance to the true one. In that ratio's logarithm the trapezoid rule converges geometrically.
    /// </summary>
    internal static double TTestPower(long count, double effect, double alpha)
    {
        const int StepsPerSD = 16;
        const int SDsBelow = 40;
        const int SDsAbove = 10;

        double df = 2.0 * (count - 1);
        double critical = TDistribution.Family.Of(df).InverseTail(alpha / 2, upper: true);
        double noncentrality = effect * Math.Sqrt(count / 2.0);
        (double sum, double total) = (0, 0);
        for (int step = -SDsBelow * StepsPerSD; step <= SDsAbove * StepsPerSD; step++)
        {
            double logRatio = step * Math.Sqrt(2 / df) / StepsPerSD;
            double weight = Math.Exp(df / 2 * (logRatio - Elementary.Expm1(logRatio)));
            sum += weight * StandardNormal.Cdf(noncentrality - (critical * Math.Exp(logRatio / 2)));
            total += weight;
        }

        return sum / total;
    }

    private static SamplePlan Census(long population, long allowed) => new(
        population,
        $"Check all {Show.Count(population)} items: no sample of so few can tell the rates apart.",
        allowed);

    private static void CheckPower(double power, ConfidenceLevel level)
    {
        if (!(power > level.Alpha && power <= 0.999999))
        {
            throw Guard.Broken("Power", "above 1 - Level and at most 0.999999, written as 0.8 or '80%'", power);
        }
    }

    private static double CheckShare(string name, double share) => share is > 0 and < 1
        ? share
        : throw Guard.Broken(name, "above 0 and below 1, written as 0.05 or '5%'", share);

    private static VariateException TooLarge(string name, double value) => Guard.Broken(
        name, "larger, for a sample of at most 1e12 (a limit of VariatePS)", value, ErrorId.LimitExceeded);

    private static long RoundUp(double value) => (long)Math.Ceiling(value * (1 - Slack));

    private static string Items(long count, long? population) => population is long all
        ? $"{Show.Count(count)} of the {Show.Count(all)} items at random"
        : $"{Show.Count(count)} items at random";

    private static string Percent(double share) => Show.Rounded(100 * share, 10) + "%";

    private static string Digits(double value) => Show.Rounded(value, 4);
}
