namespace VariatePS.Tables;

/// <summary>What a <see cref="TablePlan"/> works out once, before its first row.</summary>
internal static class Planning
{
    public static GaussianCopula Copula(
        IReadOnlyList<Column> columns,
        IEnumerable<(string, double)> correlations,
        CorrelationRules rules,
        RandomEngine engine)
    {
        int[] drawn = [.. Enumerable.Range(0, columns.Count).Where(i => columns[i] is RandomColumn)];
        List<string> names = [.. drawn.Select(i => columns[i].Name)];
        List<(int, int, double)> pairs = CorrelatedPairs.Resolve(names, correlations)
            .ConvertAll(pair => (drawn[pair.First], drawn[pair.Second], pair.Correlation));
        string[] allNames = [.. columns.Select(column => column.Name)];
        return new GaussianCopula(new(pairs, rules, allNames, i => ((RandomColumn)columns[i]).FindTies()), engine);
    }

    /// <summary>The columns that cannot run elsewhere, and all that they read.</summary>
    public static HashSet<CellMaker> NeededInOrder(CellMaker[] makers, bool keepsRows)
    {
        HashSet<CellMaker> needed = [];
        bool isSeenWhole = keepsRows;
        for (int i = makers.Length - 1; i >= 0; i--)
        {
            CellMaker maker = makers[i];
            isSeenWhole |= maker.Computing == Computing.Script;
            if (isSeenWhole || maker.Computing == Computing.InOrder || needed.Contains(maker))
            {
                needed.Add(maker);
                foreach (int read in maker.Reads)
                {
                    needed.Add(makers[read]);
                }
            }
        }

        return needed;
    }
}
