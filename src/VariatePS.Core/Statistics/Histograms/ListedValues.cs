namespace VariatePS.Statistics;

/// <summary>Decides whether numbers get a row each in place of bins.</summary>
internal static class ListedValues
{
    private const int FewValues = 20;
    private const int ProbedQuantiles = 200;

    /// <summary>The rows' values and counts in ascending order, or null if there are too many.</summary>
    public static List<Level>? Of(double[] sorted, UnivariateDistribution? distribution, bool whole, int most)
    {
        if (distribution is null && StatusCodes.In(sorted) is { } codes)
        {
            return Counted(sorted, codes);
        }

        if (Level.Of(sorted, most) is not { } levels)
        {
            return null;
        }

        if (distribution is not null)
        {
            // A distribution tells apart what round-off does not. A likely value that never came up is worth a row.
            IEnumerable<double> seen = Sorted.Distinct(sorted).Select(tie => tie.Value);
            IEnumerable<double> likely = Enumerable.Range(0, ProbedQuantiles)
                .Select(i => distribution.Quantile((i + 0.5) / ProbedQuantiles));
            levels = Counted(sorted, seen.Union(likely).OrderBy(value => value));
        }

        double first = levels[0].Value;
        double range = levels[levels.Count - 1].Value - first;
        if (whole && range < most && (distribution?.IsCount ?? true))
        {
            return Counted(sorted, Enumerable.Range(0, (int)range + 1).Select(i => first + i));
        }

        int few = distribution is null ? Math.Min(FewValues, sorted.Length / 2) : most;
        return levels.Count <= Math.Max(1, few) ? levels : null;
    }

    public static List<Level> Counted(double[] sorted, IEnumerable<double> values)
    {
        int CountOf(double value) => Sorted.CountAtMost(sorted, value) - Sorted.CountBelow(sorted, value);
        return [.. values.Select(value => new Level(value, CountOf(value)))];
    }
}
