namespace VariatePS;

/// <summary>
/// The exact binomial test for too many values other than the usual one, where chi-square would have one cell.
/// It can show data to be wrong, but is too weak to pass them.
/// </summary>
internal static class RareOutcomes
{
    /// <param name="findings">Receives the outcome.</param>
    /// <param name="count">The size of the sample.</param>
    /// <param name="others">How many values are not the usual one.</param>
    /// <param name="chance">The probability that a value is not.</param>
    public static void Run(Findings findings, long count, long others, double chance)
    {
        double p = new BinomialDistribution(count, Elementary.Clamp(chance, 0, 1)).Tail(others - 1, upper: true);
        findings.Add(p <= findings.Alpha ? new(TestName.Binomial, others, p) : throw ChiSquare.OneCell(count));
    }
}
