using VariatePS.Foundation;

namespace VariatePS.Tables;

/// <summary>Decides which columns could identify someone. When in doubt, they do.</summary>
internal static class Identifiers
{
    private const double NearlyAll = 0.8;
    private const int FewestTwins = 5;
    private const int ShortestWord = 3;

    /// <summary>Amounts this long seldom all have the same number of digits. Shorter ones need more evidence.</summary>
    private const int LongId = 7, ShortId = 5;
    private const int FewestRepeatsOfId = 3;
    private const double NarrowShare = 0.01;
    private const int BytesPerSector = 512;

    /// <summary>Sets each column's treatment, first by itself and then by what it shares with the others.</summary>
    public static void Judge(IReadOnlyList<ColumnProfile> columns)
    {
        foreach (ColumnProfile column in columns)
        {
            LongWork.Checkpoint();
            bool isText = column.Measurements is null;
            column.Treatment = isText ? Treatment.Category : Treatment.Measure;
            column.InventIf(isText ? CategoryRule.Judge(column, column.Real.Counts) : JudgeNumbers(column));
        }

        ColumnProfile[] unnamed =
            [.. columns.Where(one => one is { Treatment: Treatment.Category, IsNamedCategory: false })];
        TextSet words = WordsOf(columns.Where(column => unnamed.Length > 0 && column.IsKey));
        foreach (ColumnProfile column in unnamed)
        {
            column.InventIf(JudgeByWords(column, words) ?? JudgeByTwins(column, columns));
        }

        ColumnProfile[] keys =
        [
            .. columns.Where(column => column is { IsKey: true, Real: { HasRepeats: true, DistinctCount: > 1 } })
                .OrderByDescending(column => column.Real.DistinctCount)
                .Take(Relations.MostKeys),
        ];
        foreach (ColumnProfile column in columns.Where(column => column is { IsKey: false, Real.HasRepeats: true }))
        {
            bool isText = column.Measurements is null;
            column.InventIf(isText ? JudgeTextByKeys(column, keys) : JudgeNumbersByKeys(column, keys));
        }
    }

    /// <summary>Here and below: why it must be invented, or null.</summary>
    private static string? JudgeNumbers(ColumnProfile column)
    {
        Measurements numbers = column.Measurements!;
        if (numbers.MayBeIds && column.Real.IsUnique && NameHints.EndsInId(column.Path))
        {
            return "each row has an id of its own";
        }

        if (!MayBeIds(column))
        {
            return null;
        }

        // A column such as Mobile may hold 0 and 1 for no and yes.
        bool isFlag = numbers.Filled.Max() <= 1 && column.Real.HasRepeats;
        bool isNamed = column.Hint is not (NameHint.None or NameHint.OfPerson or NameHint.Category);
        return isNamed && !isFlag ? "its name looks personal"
            : Width(numbers) >= LongId ? "its numbers are long, and all equally so"
            : column.Real.IsUnique && RunLikeIds(column) ? "its numbers run like ids"
            : null;
    }

    private static bool MayBeIds(ColumnProfile column) =>
        column is { Measurements.MayBeIds: true, Hint: not NameHint.Amount, HoldsCodes: false };

    /// <summary>The digits that each number has, or 0 if they differ or are rounded, as amounts would.</summary>
    private static int Width(Measurements numbers)
    {
        bool AreMultiplesOf(int step) => numbers.Filled.All(number => number % step == 0);
        int digits = Show.Number((long)numbers.Filled.Max()).Length;
        bool areRounded = AreMultiplesOf(10) || AreMultiplesOf(BytesPerSector);
        return !areRounded && Show.Number((long)numbers.Filled.Min()).Length == digits ? digits : 0;
    }

    private static bool RunLikeIds(ColumnProfile column)
    {
        Measurements numbers = column.Measurements!;
        bool shareTheirStart = column.Real.DistinctCount > 1 && numbers.Range < NarrowShare * numbers.Filled.Min();
        return (shareTheirStart && Width(numbers) >= ShortId) || RunningIds.Find(column) is not null;
    }

    private static TextSet WordsOf(IEnumerable<ColumnProfile> columns)
    {
        TextSet words = new();
        foreach (string text in columns.SelectMany(column => column.Texts))
        {
            words.AddWords(text);
        }

        return words;
    }

    /// <summary>A surname that no list has is still part of the mail addresses.</summary>
    private static string? JudgeByWords(ColumnProfile column, TextSet words)
    {
        bool IsPart(string text) => text.Length >= ShortestWord && !TextClues.IsStandard(text) && words.Contains(text);
        bool areParts = 2 * column.Texts.Count(IsPart) > column.Real.DistinctCount;
        return areParts ? "its values are parts of invented ones" : null;
    }

    /// <summary>Whether another column names the same few things, which may then be people.</summary>
    private static string? JudgeByTwins(ColumnProfile column, IReadOnlyList<ColumnProfile> columns)
    {
        int count = column.Real.DistinctCount;
        bool IsTwin(ColumnProfile other) => other != column
            && other.Real.DistinctCount >= NearlyAll * count
            && other.Real.DistinctCount <= count
            && other is { IsNamedCategory: false, Measurements: null or { AreShort: false } }
            && column.Real.Partners(other.Real).Skip(1).All(partner => partner != RealColumn.Several);
        return count >= FewestTwins && columns.FirstOrDefault(IsTwin) is { } twin
            ? $"each value has its own {Show.Value(twin.Path)}, as a person would"
            : null;
    }

    private static string? JudgeTextByKeys(ColumnProfile column, ColumnProfile[] keys)
    {
        RealColumn real = column.Real;
        bool MayBePeople(ColumnProfile key) =>
            !column.IsNamedCategory || key.Real.DistinctCount > Relations.MostFixtures;
        foreach (ColumnProfile key in keys.Where(MayBePeople))
        {
            if (!column.IsNamedCategory && Owners(real, key.Real) is not null)
            {
                return TellsKey(key);
            }

            // One person's title in all their rows is as rare as a title in one row.
            int[] values = [.. key.Real.Partners(real).Skip(1)];
            if (!values.Contains(RealColumn.Several))
            {
                int[] people = new int[real.Values.Count];
                Array.ForEach(values, code => people[code]++);
                return CategoryRule.Judge(column, people);
            }
        }

        return null;
    }

    private static string? JudgeNumbersByKeys(ColumnProfile column, ColumnProfile[] keys)
    {
        (RealColumn real, Measurements numbers) = (column.Real, column.Measurements!);
        foreach (ColumnProfile key in column.HoldsCodes ? [] : keys)
        {
            if (Owners(real, key.Real) is { } owners)
            {
                // The repeats of someone's own salary do not make it common.
                HashSet<int> seen = [];
                bool Counts(int row) => owners[real.Codes[row]] <= RealColumn.Blank || seen.Add(real.Codes[row]);
                column.Holders = [.. Enumerable.Range(0, real.Codes.Count).Where(Counts)];
                return MayBeIds(column) && RunLikeIds(column) ? TellsKey(key) : null;
            }
        }

        // Measurements that lie this far apart would not repeat, but customers' numbers do.
        bool repeatLikeIds = MayBeIds(column)
            && real.FilledCount >= FewestRepeatsOfId * real.DistinctCount
            && Width(numbers) >= ShortId
            && numbers.Range >= Marginal.SparseSteps * real.DistinctCount;
        return repeatLikeIds ? "its numbers repeat like ids" : null;
    }

    private static string TellsKey(ColumnProfile key) => $"its values tell the row's {Show.Value(key.Path)}";

    /// <summary>For each code, the key's one value in its rows. Null unless nearly all codes have just one.</summary>
    private static int[]? Owners(RealColumn column, RealColumn key)
    {
        int[] owners = column.Partners(key);
        int[] sole = [.. owners.Skip(1).Where(owner => owner > RealColumn.Blank)];
        return sole.Length >= NearlyAll * column.DistinctCount && sole.Distinct().Skip(1).Any() ? owners : null;
    }
}
