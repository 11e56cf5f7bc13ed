using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Statistics;

/// <summary>Tests whether two columns are related. Each holds numbers or categories.</summary>
internal static class Association
{
    private const string Purpose = "A test of two columns";

    /// <summary>Four pairs in perfect order would come by chance 1 time in 12.</summary>
    private const int LeastPairs = 5;

    private const int MostCells = 100_000;

    public static TestResult Test(Variable first, Variable second, double alpha = Findings.DefaultAlpha)
    {
        int n = first.Count;
        Findings findings = new($"{first.Name} is independent of {second.Name}", n, alpha);
        SampleSize.Require(Purpose, n, LeastPairs);
        first.RequireSpread();
        second.RequireSpread();
        if (first.AsCategories() is { } rows && second.AsCategories() is { } columns)
        {
            return TestTable(findings, rows, columns);
        }

        if (first.Numbers is not null && second.Numbers is not null)
        {
            findings.Add(RankTests.Spearman(first.Numbers, second.Numbers));
            return findings.ToResult();
        }

        (Variable numbers, Variable groups) = first.Numbers is null ? (second, first) : (first, second);
        findings.Add(RankTests.KruskalWallis(numbers.Numbers!, groups.Codes!, groups.Totals));
        return RequireRepeats(findings.ToResult(), groups);
    }

    private static TestResult TestTable(Findings findings, Variable first, Variable second)
    {
        SampleSize.Require("A chi-square test", first.Count, ChiSquare.LeastValues);
        double cells = (double)first.Totals.Length * second.Totals.Length;
        Guard.Limit($"The number of categories of {first.Name} times that of {second.Name}", cells, MostCells);

        // Two rows have exact or quicker checks, so the column with fewer categories gives the rows.
        bool isFirstShorter = first.Totals.Length <= second.Totals.Length;
        findings.Add(ChiSquare.Table(isFirstShorter ? Tabulate(first, second) : Tabulate(second, first)));
        TestResult result = RequireRepeats(findings.ToResult(), first, second);
        if (result.Passed && cells == 4 && SmallestPValue(first.Totals, second.Totals) > result.Alpha)
        {
            Variable rarer = first.Totals.Min() <= second.Totals.Min() ? first : second;
            throw new VariateException(
                ErrorId.InsufficientData,
                $"No table with these totals could show a relation: one value of {rarer.Name} is in only "
                    + $"{Show.Number(rarer.Totals.Min())} of the {Show.Number(rarer.Count)} rows.",
                rarer.Name);
        }

        return result;
    }

    [MethodImpl(Jit.Hot)]
    private static long[][] Tabulate(Variable rows, Variable columns)
    {
        long[][] table = Array.ConvertAll(rows.Totals, _ => new long[columns.Totals.Length]);
        (int[] rowOf, int[] columnOf) = (rows.Codes!, columns.Codes!);
        for (int i = 0; i < rowOf.Length; i++)
        {
            table[rowOf[i]][columnOf[i]]++;
        }

        return table;
    }

    /// <summary>That of the most lopsided table of two by two with these totals.</summary>
    private static double SmallestPValue(long[] rows, long[] columns)
    {
        double WithCorner(long corner)
        {
            long beside = rows[0] - corner;
            return ChiSquare.TwoSamples([corner, beside], [columns[0] - corner, columns[1] - beside]).Check!().Value;
        }

        return Math.Min(WithCorner(Math.Min(rows[0], columns[0])), WithCorner(Math.Max(0, rows[0] - columns[1])));
    }

    /// <summary>Refuses to pass a column such as names or ids, which no test could have failed.</summary>
    private static TestResult RequireRepeats(TestResult result, params Variable[] columns)
    {
        static int Singles(Variable column) => column.Totals.Count(total => total == 1);
        if (result.Passed && Array.Find(columns, column => 2L * Singles(column) > column.Count) is { } sparse)
        {
            throw new VariateException(
                ErrorId.InsufficientData,
                $"{Purpose} needs categories that repeat, but {Show.Number(Singles(sparse))} of the "
                    + $"{Show.Number(sparse.Count)} values of {sparse.Name} occur only once.",
                sparse.Name);
        }

        return result;
    }
}
