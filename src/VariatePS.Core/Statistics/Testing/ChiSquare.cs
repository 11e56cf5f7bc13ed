namespace VariatePS;

/// <summary>Pearson's chi-square test, with no continuity correction.</summary>
internal static class ChiSquare
{
    /// <summary>The expected count a cell needs for the p-value to be trusted (Cochran 1954).</summary>
    public const int LeastExpected = 5;

    /// <summary>Enough for two cells.</summary>
    public const int LeastValues = 2 * LeastExpected;

    /// <summary>For a value in a cell whose expected count is 0.</summary>
    public static TestOutcome Impossible => new(TestName.ChiSquare, double.PositiveInfinity, 0);

    /// <summary>Into how many equally likely cells to cut a wide range: 2 n^0.4 (Moore 1986), if they stay full enough.</summary>
    public static int CellsFor(int count) => (int)Math.Min(Math.Ceiling(2 * Math.Pow(count, 0.4)), count / LeastExpected);

    public static double Term(double observed, double expected) => (observed - expected) * (observed - expected) / expected;

    public static TestOutcome Outcome(double statistic, int df, TestName name = TestName.ChiSquare) =>
        new(name, statistic, statistic == 0 || df == 0 ? 1 : IncompleteGamma.Tail(df / 2.0, statistic / 2, upper: true), df);

    public static TestOutcome Fit(IReadOnlyCollection<(double Observed, double Expected)> cells) =>
        Outcome(cells.Sum(cell => Term(cell.Observed, cell.Expected)), cells.Count - 1);

    /// <summary>
    /// Tests that all cells are equally likely. Equal cells may be sparser than others, down to one
    /// value each (Koehler and Larntz 1980).
    /// </summary>
    /// <param name="findings">Receives the outcome.</param>
    /// <param name="counts">The cells' counts, from which empty cells may be missing.</param>
    /// <param name="cells">How many cells there are.</param>
    /// <param name="total">The sum of the counts.</param>
    public static void EqualShares(Findings findings, IEnumerable<long> counts, int cells, long total)
    {
        SampleSize.Require($"A chi-square test of {Show.Number(cells)} equal shares", total, Math.Max(LeastValues, cells));
        double expected = (double)total / cells;
        (double statistic, int empty) = (0, cells);
        foreach (long count in counts)
        {
            statistic += Term(count, expected);
            empty--;
        }

        findings.Add(Outcome(statistic + (empty * expected), cells - 1));
        if (expected < LeastExpected)
        {
            findings.Caution($"The ChiSquare p-value is rough, and the test weak: {Show.Number(cells)} equal shares call for {Show.Number((long)cells * LeastExpected)} or more values.");
        }
    }

    public static VariateException OneCell(long count) => new(
        ErrorId.InsufficientData,
        $"A chi-square test needs two groups of outcomes that are each expected {LeastExpected} or more times, and {Show.Number(count)} values are too few for that.",
        count);
}
