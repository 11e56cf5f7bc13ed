using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Statistics;

/// <summary>
/// The exact binomial test for too many values other than the usual one, where chi-square would have one cell.
/// It can show data to be wrong, but is too weak to pass them.
/// </summary>
internal static class RareOutcomes
{
    /// <summary>Beside a value with more than this share, all the others are rare.</summary>
    public const double UsualShare = 0.8;

    /// <param name="findings">Receives the outcome.</param>
    /// <param name="count">The size of the sample.</param>
    /// <param name="others">How many values are not the usual one.</param>
    /// <param name="chance">The probability that a value is not.</param>
    public static void Run(Findings findings, long count, long others, double chance)
    {
        double pValue = AtLeast(others, count, chance);
        if (pValue > findings.Alpha)
        {
            throw new VariateException(
                ErrorId.InsufficientData,
                "A chi-square test needs two groups of outcomes that are each expected "
                + $"{ChiSquare.LeastExpected} or more times, and {Show.Number(count)} values are too few for that.",
                count);
        }

        findings.Add(new TestOutcome(TestName.Binomial, others, pValue));
    }

    /// <summary>The chance of this many hits or more.</summary>
    public static double AtLeast(long hits, long tries, double chance) =>
        new BinomialDistribution(tries, Elementary.Clamp(chance, 0, 1)).Tail(hits - 1, upper: true);
}
