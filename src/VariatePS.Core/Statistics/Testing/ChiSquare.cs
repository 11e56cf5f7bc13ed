using System.Runtime.CompilerServices;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Statistics;

/// <summary>Pearson's chi-square test, with no continuity correction.</summary>
internal static class ChiSquare
{
    /// <summary>The expected count at which a cell needs no pooling (Cochran 1954).</summary>
    public const int LeastExpected = 5;

    /// <summary>Enough for two cells.</summary>
    public const int LeastValues = 2 * LeastExpected;

    /// <summary>Keeps a value that is expected exactly five times in a cell of its own, despite rounding.</summary>
    public const double Slack = 1 - 1e-9;

    /// <summary>For a value in a cell whose expected count is 0.</summary>
    public static TestOutcome Impossible => new(TestName.ChiSquare, double.PositiveInfinity, 0);

    /// <summary>
    /// How many equally likely cells suit a wide range: 2 n^0.4 (Moore 1986), if they stay full enough.
    /// </summary>
    public static int CellsFor(int count) =>
        (int)Math.Min(Math.Ceiling(2 * Math.Pow(count, 0.4)), count / LeastExpected);

    [MethodImpl(Jit.Hot)]
    public static double Statistic(long[] observed, double[] expected)
    {
        double sum = 0;
        for (int cell = 0; cell < observed.Length; cell++)
        {
            double excess = observed[cell] - expected[cell];
            sum += excess * excess / expected[cell];
        }

        return sum;
    }

    public static TestOutcome Outcome(double statistic, int df, TestName name = TestName.ChiSquare)
    {
        double pValue = statistic == 0 || df == 0 ? 1 : IncompleteGamma.Tail(df / 2.0, statistic / 2, upper: true);
        return new(name, statistic, pValue, df);
    }

    /// <summary>Tests counts against their expected values, which are all above 0.</summary>
    public static Evidence Fit(long[] observed, double[] expected, TestName name = TestName.ChiSquare)
    {
        TestOutcome test = Outcome(Statistic(observed, expected), observed.Length - 1, name);
        return new(test, () => PearsonTail.OfFit(test, observed, expected));
    }

    /// <summary>Tests a table of two rows, in which no column is empty.</summary>
    public static Evidence TwoSamples(long[] first, long[] second, TestName name = TestName.ChiSquare)
    {
        long[] totals = [.. first.Zip(second, (one, other) => one + other)];
        double all = totals.Sum();

        double RowStatistic(long[] row)
        {
            long size = row.Sum();
            return Statistic(row, Array.ConvertAll(totals, total => (double)size * total / all));
        }

        TestOutcome test = Outcome(RowStatistic(first) + RowStatistic(second), totals.Length - 1, name);
        return new(test, () => PearsonTail.OfTwoSamples(test, first, totals));
    }

    /// <summary>Tests a two-way table, in which no row or column is empty.</summary>
    public static Evidence Table(long[][] rows)
    {
        if (rows.Length == 2)
        {
            return TwoSamples(rows[0], rows[1]);
        }

        long[] rowTotals = Array.ConvertAll(rows, row => row.Sum());
        long[] columnTotals = [.. Enumerable.Range(0, rows[0].Length).Select(column => rows.Sum(row => row[column]))];
        double all = rowTotals.Sum();
        double[] expected = [.. rowTotals.SelectMany(row => columnTotals.Select(column => row / all * column))];
        double statistic = Statistic([.. rows.SelectMany(row => row)], expected);
        TestOutcome test = Outcome(statistic, (rowTotals.Length - 1) * (columnTotals.Length - 1));
        return new(test, () => PearsonTail.OfTable(test, rowTotals, columnTotals, expected));
    }

    /// <summary>
    /// Tests that all cells are equally likely. Equal cells may be sparser than others, down to one
    /// value each (Koehler and Larntz 1980).
    /// </summary>
    public static void EqualShares(Findings findings, long[] counts)
    {
        long total = counts.Sum();
        string shares = $"{Show.Number(counts.Length)} equal shares";
        SampleSize.Require($"A chi-square test of {shares}", total, Math.Max(LeastValues, counts.Length));
        double expected = (double)total / counts.Length;
        findings.Add(Fit(counts, Array.ConvertAll(counts, _ => expected)));
        if (expected < LeastExpected)
        {
            string enough = Show.Number((long)counts.Length * LeastExpected);
            findings.Caution($"The ChiSquare test is weak: {shares} call for {enough} or more values.");
        }
    }
}
