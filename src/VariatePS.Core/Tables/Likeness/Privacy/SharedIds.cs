namespace VariatePS.Tables;

/// <summary>Finds the values of one column that are another's ids, as a manager's is an employee's.</summary>
internal static class SharedIds
{
    /// <summary>Shorter text and smaller numbers agree with ids by chance, as a rating does with 1 to 60.</summary>
    private const int ShortestText = 3, LeastNumber = 1000;
    private const int FewestRepeats = 3;

    /// <summary>Keeps ids from being copied through a column that passed for a category or for measurements.</summary>
    public static void Hide(IReadOnlyList<ColumnProfile> columns)
    {
        ColumnProfile[] suspects = [.. columns.Where(MayCopyIds)];
        foreach (ColumnProfile key in columns.Where(column => suspects.Length > 0 && HoldsIds(column)).ToArray())
        {
            TextSet ids = SetOf(key);
            bool IsId(string text) => text.Length >= ShortestText && !TextClues.IsStandard(text) && ids.Contains(text);
            foreach (ColumnProfile column in suspects.Where(column => !column.IsKey))
            {
                column.InventIf(column.Texts.All(IsId) ? "its values are the ids of another column" : null);
                foreach (int code in column.Treatment == Treatment.Category ? column.Real.FilledCodes : [])
                {
                    column.Copies[code] &= !IsId(column.Real.Text(code));
                }
            }
        }
    }

    /// <summary>
    /// Lets a column whose values are all among another's running ids count as that one does. Its nth value is then
    /// the nth new id, which a unique column has given out by that row.
    /// </summary>
    public static void Link(IReadOnlyList<ColumnProfile> columns)
    {
        ColumnProfile[] invented =
            [.. columns.Where(one => one is { Treatment: Treatment.Invent, Hint: not NameHint.Secret })];
        foreach (ColumnProfile key in invented.OrderByDescending(one => one.Real.DistinctCount))
        {
            TextSet? ids = null;
            foreach (ColumnProfile column in invented.Where(one => one.Real.DistinctCount < key.Real.DistinctCount))
            {
                if (key.Running is not null && column.Texts.All((ids ??= SetOf(key)).Contains))
                {
                    column.Running = key.Running;
                }
            }
        }
    }

    private static bool MayCopyIds(ColumnProfile column) => column switch
    {
        { IsKey: true } or { Real.DistinctCount: 0 } => false,
        { Measurements: null } => true,
        { Measurements.MayBeIds: true, Hint: NameHint.None or NameHint.OfPerson } =>
            column.Real.FilledCount >= FewestRepeats * column.Real.DistinctCount,
        _ => false,
    };

    private static bool HoldsIds(ColumnProfile column) => column.IsKey
        && (column.Real.IsUnique || NameHints.IsPersonal(column.Hint))
        && (column.Measurements is null || column.Measurements.Filled.Min() >= LeastNumber);

    private static TextSet SetOf(ColumnProfile column)
    {
        TextSet texts = new();
        foreach (string text in column.Texts)
        {
            texts.Add(text);
        }

        return texts;
    }
}
