using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Statistics;

/// <summary>
/// Chi-square on categories. They have no neighbours, so the rarest are pooled with each other until each group is
/// expected five times. The table as it was is then the follow-up test.
/// </summary>
internal static class CategoryTests
{
    public static void Fit(Findings findings, CategoryCounts categories, CategoryShares table)
    {
        if (Match(findings, categories, table) is not { } counts)
        {
            return;
        }

        long n = categories.Total;
        SampleSize.Require("A chi-square test", n, ChiSquare.LeastValues);
        double[] shares = table.Shares;

        Evidence Test(List<int[]> groups, TestName name)
        {
            double[] expected = [.. groups.Select(group => n * group.Sum(i => shares[i]))];
            return ChiSquare.Fit(Pool(counts, groups), expected, name);
        }

        List<int[]> possible = [.. Indexes(shares).Where(i => shares[i] > 0).Select(i => new[] { i })];
        List<int[]> pooled = PoolRarest(shares, n);
        int usual = Array.IndexOf(shares, shares.Max());
        if (pooled.Count < 2 && possible.Count > 1 && shares[usual] > RareOutcomes.UsualShare)
        {
            RareOutcomes.Run(findings, n, n - counts[usual], shares.Where((_, i) => i != usual).Sum());
            return;
        }

        findings.Add(Test(pooled.Count < 2 ? possible : pooled, TestName.ChiSquare));
        if (pooled.Count >= 2 && pooled.Count < possible.Count)
        {
            findings.SetFollowUp(() => Test(possible, TestName.UnpooledChiSquare));
        }
    }

    /// <summary>Tests two samples' counts of the same categories.</summary>
    public static void Compare(Findings findings, long[] first, long[] second)
    {
        (long firstSize, long secondSize) = (first.Sum(), second.Sum());
        double[] shares = [.. first.Zip(second, (one, other) => (double)(one + other) / (firstSize + secondSize))];
        List<int[]> pooled = PoolRarest(shares, Math.Min(firstSize, secondSize));
        if (pooled.Count < 2)
        {
            findings.Add(ChiSquare.TwoSamples(first, second));
            return;
        }

        findings.Add(ChiSquare.TwoSamples(Pool(first, pooled), Pool(second, pooled)));
        if (pooled.Count < shares.Length)
        {
            findings.SetFollowUp(() => Unpooled(first, second));
        }
    }

    /// <summary>Refuses to pass samples that no test could have failed, such as two lists of different names.</summary>
    public static void RequireCommonGround(string[] names, long[] first, long[] second)
    {
        int[] singles = Singles(first, second);
        long total = first.Sum() + second.Sum();
        string? lack = null;
        if (!Indexes(names).Any(i => first[i] > 0 && second[i] > 0))
        {
            lack = "they have no value in common";
        }
        else if (2L * singles.Length > total)
        {
            lack = $"{Show.Number(singles.Length)} of the {Show.Number(total)} values occur only once";
        }

        if (lack is not null)
        {
            string example = names[singles.FirstOrDefault()];
            throw new VariateException(
                ErrorId.InsufficientData,
                $"The samples are too small to compare as categories such as {Show.Value(example)}: {lack}. "
                + "Give more values, or a -Property with fewer categories.",
                example);
        }
    }

    /// <summary>The count of each expected category, or null if the data hold another, which fails them.</summary>
    public static long[]? Match(Findings findings, CategoryCounts categories, CategoryShares table)
    {
        (long[] counts, List<(string Name, long Count)> strays) = categories.Match(table.Names);
        IEnumerable<int> ruledOut = Indexes(counts).Where(i => table.Shares[i] == 0 && counts[i] > 0);
        strays.AddRange(ruledOut.Select(i => (table.Names[i], counts[i])));
        if (strays.Count == 0)
        {
            return counts;
        }

        findings.Refute(strays.Sum(stray => stray.Count), strays[0].Name, "not among the expected categories");
        findings.Add(ChiSquare.Impossible);
        return null;
    }

    /// <summary>
    /// Values that occur only once say nothing one by one, and would drown the rest. They share a cell.
    /// </summary>
    private static Evidence Unpooled(long[] first, long[] second)
    {
        int[] singles = Singles(first, second);
        List<int[]> groups = [.. Indexes(first).Except(singles).Select(i => new[] { i })];
        if (singles.Length > 0)
        {
            groups.Add(singles);
        }

        return ChiSquare.TwoSamples(Pool(first, groups), Pool(second, groups), TestName.UnpooledChiSquare);
    }

    private static int[] Singles(long[] first, long[] second) =>
        [.. Indexes(first).Where(i => first[i] + second[i] == 1)];

    private static IEnumerable<int> Indexes<T>(T[] items) => Enumerable.Range(0, items.Length);

    private static long[] Pool(long[] counts, List<int[]> groups) =>
        [.. groups.Select(group => group.Sum(i => counts[i]))];

    /// <summary>The categories' indexes in groups. The count is 10 or more, so there is at least one.</summary>
    private static List<int[]> PoolRarest(double[] shares, long count)
    {
        List<int[]> groups = [];
        List<int> open = [];
        double expected = 0;
        foreach (int i in Indexes(shares).OrderBy(i => shares[i]))
        {
            open.Add(i);
            expected += count * shares[i];
            if (expected >= ChiSquare.LeastExpected * ChiSquare.Slack)
            {
                groups.Add([.. open]);
                (open, expected) = ([], 0);
            }
        }

        groups[groups.Count - 1] = [.. groups[groups.Count - 1], .. open];
        return groups;
    }
}
