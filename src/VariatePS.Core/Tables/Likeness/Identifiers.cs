using System.Text.RegularExpressions;

namespace VariatePS;

/// <summary>Decides which columns and values could identify someone. When in doubt, they do.</summary>
internal static class Identifiers
{
    /// <summary>A category's value needs so many rows, or else a fifth of them all.</summary>
    private const int CommonRows = 5, CommonRowsIfNamed = 3;
    private const double CommonShare = 0.2;

    /// <summary>How many common values a category may have, and what share of its rows must have one.</summary>
    private const int MostValues = 20, MostValuesIfNamed = 300;
    private const double Coverage = 0.8, CoverageIfNamed = 0.5;

    private const double NearlyAll = 0.8;
    private const int FewestEntities = 5;
    private const int MostKeys = 12;

    /// <summary>Amounts this long seldom all have the same number of digits.</summary>
    private const int DigitsOfIdentifier = 7;
    private const int BytesPerSector = 512;
    private const int LongestLabel = 60;

    /// <summary>Mail and network addresses, accounts of a domain, GUIDs, and long or grouped numbers.</summary>
    private static readonly Regex Address =
        new(@"\S@\S|::|\w\\\w|\d+\.\d+\.\d+\.\d+|[0-9a-fA-F]{0,4}(:[0-9a-fA-F]{0,4}){3}|(\d[ ()/-]*){7}|[0-9a-fA-F]{12}");

    /// <summary>Numbers of five digits, and the mix of characters that passwords and tokens have.</summary>
    private static readonly Regex Code =
        new(@"\d{5}|^(?=\S{7,}$)(?=.*\p{L})(?=.*\d)(?=.*(\p{Lu}.*\p{Ll}|\p{Ll}.*\p{Lu}|[^\w./:-]|\d\p{L}+\d))");

    private static readonly Regex FullName = new(@"^\p{Lu}[\p{L}'.-]*,?( \p{Ll}{2,3})*( \p{Lu}[\p{L}'.-]*){1,3}$");

    /// <summary>Words of protocols and logs, which say nothing of anyone however rare they are.</summary>
    private static readonly HashSet<string> Standard = new(
        ("get post put patch delete head options tcp udp icmp trace debug verbose info information notice warn warning "
            + "error critical fatal ok success failure failed timeout yes no none unknown other -").Split(' '),
        StringComparer.OrdinalIgnoreCase);

    /// <summary>Sets each column's treatment, first by itself and then by what it tells of the others.</summary>
    public static void Judge(IReadOnlyList<ColumnProfile> columns)
    {
        foreach (ColumnProfile column in columns)
        {
            LongWork.Checkpoint();
            column.Treatment = column.Measurements is null ? Treatment.Category : Treatment.Measure;
            if ((column.Measurements is null ? JudgeText(column) : JudgeNumbers(column)) is string reason)
            {
                column.Invent(reason);
            }
        }

        foreach (ColumnProfile column in columns.Where(IsUnnamedCategory))
        {
            if (columns.FirstOrDefault(other => other != column && AreTwins(column, other)) is { } twin)
            {
                column.Invent($"each value has its own {Show.Value(twin.Path)}, as a person would");
            }
        }

        ColumnProfile[] keys =
        [
            .. columns.Where(column => column is { IsKey: true, Real: { HasRepeats: true, DistinctCount: > 1 } })
                .OrderByDescending(column => column.Real.DistinctCount)
                .Take(MostKeys),
        ];
        foreach (ColumnProfile column in columns.Where(column => !column.IsKey && column.Real.HasRepeats))
        {
            JudgeByKeys(column, keys);
        }
    }

    /// <summary>Whether a nested object's key names a property, rather than being data such as a user's name.</summary>
    public static bool IsPropertyName(RealColumn member, int objects) =>
        !Address.IsMatch(member.Name)
        && !Regex.IsMatch(member.Name, @"\d{5}")
        && (member.HasNull || member.FilledCount >= Math.Min(CommonRows, CommonShare * objects));

    /// <summary>Whether a word among numbers may be copied, as "timeout" may.</summary>
    public static bool IsCommonLabel(RealColumn real, int code) =>
        IsStandard(real.Text(code))
        || (real.Counts[code] >= FewestRows(real, CommonRows)
            && IsLabel(real.Text(code), NameHint.None)
            && !KnownNames.AreIn(real.Text(code)));

    /// <summary>Whether most of these are people's names.</summary>
    public static bool AreNames(IEnumerable<string> texts) => AreMostly(texts, KnownNames.AreIn);

    public static bool AreSecrets(IEnumerable<string> texts) =>
        AreMostly(texts, text => Code.IsMatch(text) && !text.Contains(' ') && !text.Contains('/'));

    private static bool AreMostly(IEnumerable<string> texts, Func<string, bool> test)
    {
        string[] some = [.. texts.Take(MostValuesIfNamed)];
        return 2 * some.Count(test) > some.Length;
    }

    private static double FewestRows(RealColumn real, int usual) =>
        Elementary.Clamp(CommonShare * real.FilledCount, 2, usual);

    private static bool IsStandard(string text) => Standard.Contains(text);

    private static bool IsNamedCategory(ColumnProfile column) => column.Hint is NameHint.Category or NameHint.Version;

    private static bool IsUnnamedCategory(ColumnProfile column) =>
        column.Treatment == Treatment.Category && !IsNamedCategory(column);

    /// <summary>Why it must be invented, or null if it is a category.</summary>
    private static string? JudgeText(ColumnProfile column)
    {
        RealColumn real = column.Real;
        column.Copies = new bool[real.Values.Count];
        if (real.DistinctCount == 0)
        {
            return null;
        }

        if (column.Hint is NameHint.Person or NameHint.Secret or NameHint.Identifier)
        {
            return "its name looks personal";
        }

        bool isNamed = IsNamedCategory(column);
        double fewest = FewestRows(real, isNamed ? CommonRowsIfNamed : CommonRows);
        int[] common = [.. real.FilledCodes.Where(code => real.Counts[code] >= fewest || IsStandard(real.Text(code)))];
        bool arePaths = Array.TrueForAll(common, code => real.Text(code) is ['/', ..]);
        if (common.Length > (isNamed || arePaths ? MostValuesIfNamed : MostValues)
            || common.Sum(code => real.Counts[code]) < (isNamed ? CoverageIfNamed : Coverage) * real.FilledCount)
        {
            return "its values are too many or too rare for a category";
        }

        string[] texts = [.. common.Select(real.Text).Where(text => !IsStandard(text))];
        if (AreMostly(texts, text => !IsLabel(text, column.Hint)))
        {
            return "its values look like addresses, codes or secrets";
        }

        if (!isNamed && (AreNames(texts) || texts.Count(FullName.IsMatch) > NearlyAll * common.Length))
        {
            return "its values look like names";
        }

        Array.ForEach(common, code => column.Copies[code] = IsLabel(real.Text(code), column.Hint));
        return null;
    }

    private static bool IsLabel(string text, NameHint hint) => hint switch
    {
        _ when text.Length > LongestLabel => false,
        NameHint.Version => !text.Contains('@'),
        NameHint.Category => !Address.IsMatch(text),
        _ when text is ['/', ..] =>
            !Address.IsMatch(text) && !Regex.IsMatch(text, @"\d{3}") && !KnownNames.Words(text).Any(KnownNames.IsFirstName),
        _ => !Address.IsMatch(text) && !Code.IsMatch(text),
    };

    /// <summary>Why they must be invented, or null if they measure something.</summary>
    private static string? JudgeNumbers(ColumnProfile column)
    {
        Measurements numbers = column.Measurements!;
        if (numbers.MayBeIds && column.Real.IsUnique && NameHints.EndsInId(column.Path))
        {
            return "each row has an id of its own";
        }

        if (!numbers.MayBeIds || column.Hint == NameHint.Amount || column.HoldsCodes)
        {
            return null;
        }

        // A column such as Mobile may hold 0 and 1 for no and yes.
        (double least, double most) = (numbers.Filled.Min(), numbers.Filled.Max());
        if (column.Hint != NameHint.None && (most > 1 || !column.Real.HasRepeats))
        {
            return "its name looks personal";
        }

        int digits = Show.Number((long)most).Length;
        bool areEquallyLong = digits >= DigitsOfIdentifier && Show.Number((long)least).Length == digits;
        bool areRounded = numbers.Scale.Grid.Step % 10 == 0 || numbers.Scale.Grid.Step % BytesPerSector == 0;
        if (areEquallyLong && !areRounded)
        {
            return "its numbers are long, and all equally so";
        }

        return column.Real.IsUnique && RunningIds.Find(column) is not null ? "its numbers run like ids" : null;
    }

    /// <summary>Whether a category and another column name the same few things, and those may be people.</summary>
    private static bool AreTwins(ColumnProfile category, ColumnProfile other)
    {
        int count = category.Real.DistinctCount;
        return count >= FewestEntities
            && other.Real.DistinctCount >= NearlyAll * count
            && other.Real.DistinctCount <= count
            && !IsNamedCategory(other)
            && other.Measurements?.AreShort != true
            && category.Real.Partners(other.Real).Skip(1).All(partner => partner >= 0);
    }

    private static void JudgeByKeys(ColumnProfile column, ColumnProfile[] keys)
    {
        RealColumn real = column.Real;
        foreach (ColumnProfile key in keys)
        {
            if (IsNamedCategory(column) && key.Real.DistinctCount <= MostValues)
            {
                return;
            }

            int[] owners = real.Partners(key.Real);
            int[] owned = [.. real.FilledCodes.Where(code => owners[code] > 0)];
            bool tellsOwner = owned.Length >= NearlyAll * real.DistinctCount
                && owned.Select(code => owners[code]).Distinct().Skip(1).Any();
            if (tellsOwner && !IsNamedCategory(column) && !column.HoldsCodes)
            {
                TreatAsOwn(column, key, owners);
                return;
            }

            // One person's title in all their rows is as rare as a title in one row.
            if (column.Treatment == Treatment.Category && key.Real.Partners(real).Skip(1).All(value => value >= 0))
            {
                Array.ForEach(owned, code => column.Copies[code] = IsStandard(real.Text(code)));
                return;
            }
        }
    }

    /// <summary>Its values tell whose row it is, so their repeats do not make them common.</summary>
    private static void TreatAsOwn(ColumnProfile column, ColumnProfile key, int[] owners)
    {
        bool areIds = column is { Hint: NameHint.None, Measurements.MayBeIds: true } && RunningIds.Find(column) is not null;
        if (column.Treatment == Treatment.Category || areIds)
        {
            column.Invent($"its values tell the row's {Show.Value(key.Path)}");
            return;
        }

        HashSet<int> seen = [];
        List<int> codes = column.Real.Codes;
        column.Holders = [.. Enumerable.Range(0, codes.Count).Where(row => owners[codes[row]] <= 0 || seen.Add(codes[row]))];
    }
}
