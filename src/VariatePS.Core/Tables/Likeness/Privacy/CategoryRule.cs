using VariatePS.Catalog;
using VariatePS.Numerics;

namespace VariatePS.Tables;

/// <summary>When text is plainly a category: few values, each in many rows, that do not look personal.</summary>
internal static class CategoryRule
{
    /// <summary>A value needs so many rows, or else a fifth of them all.</summary>
    private const int CommonRows = 5, CommonRowsIfNamed = 3;
    private const double CommonShare = 0.2;

    /// <summary>How many common values there may be. Bare words could be names that no list has.</summary>
    private const int MostWords = 10, MostValues = 20, MostValuesIfNamed = 300;

    /// <summary>The share of rows that must have a common value.</summary>
    private const double Coverage = 0.8, CoverageIfNamed = 0.5;

    /// <summary>Why a column is no category, or null. If it is one, this marks the values that may be copied.</summary>
    /// <param name="column">A column of text.</param>
    /// <param name="counts">For each code, its rows, or the people whose rows have it.</param>
    public static string? Judge(ColumnProfile column, IReadOnlyList<int> counts)
    {
        RealColumn real = column.Real;
        column.Copies = new bool[real.Values.Count];
        if (NameHints.IsPersonal(column.Hint))
        {
            return real.DistinctCount == 0 ? null : "its name looks personal";
        }

        bool isNamed = column.IsNamedCategory;
        int total = real.FilledCodes.Sum(code => counts[code]);
        double fewest = Fewest(total, isNamed ? CommonRowsIfNamed : CommonRows);
        bool IsCommon(int code) => counts[code] >= fewest || TextClues.IsStandard(real.Text(code));
        int[] common = [.. real.FilledCodes.Where(IsCommon)];
        string[] texts = [.. common.Select(real.Text).Where(text => !TextClues.IsStandard(text))];
        int most = isNamed || Array.TrueForAll(texts, text => text is ['/', ..]) ? MostValuesIfNamed
            : texts.All(text => text.Any(char.IsDigit)) ? MostValues
            : MostWords;
        if (texts.Length > most || common.Sum(code => counts[code]) < (isNamed ? CoverageIfNamed : Coverage) * total)
        {
            return "its values are too many or too rare for a category";
        }

        if (TextClues.AreMany(texts, text => !TextClues.IsLabel(text, column.Hint)))
        {
            return "its values look like addresses, codes, notes or secrets";
        }

        if (!isNamed && (texts.Count(TextClues.IsFullName) > Coverage * common.Length || TextClues.AreNames(texts)))
        {
            return "its values look like names";
        }

        bool MayBePerson(string text) => TextClues.MayBeName(text) && !TextClues.IsGeneric(text);
        if (NameHints.IsRole(column.Path) && TextClues.AreMany(texts, MayBePerson))
        {
            return "its name may be a role, and its values people";
        }

        if (NameHints.IsPlaceholder(column.Path) && !Array.TrueForAll(texts, TextClues.IsGeneric))
        {
            return "neither its name nor its words show that it is a category";
        }

        Array.ForEach(common, code => column.Copies[code] = TextClues.IsLabel(real.Text(code), column.Hint));
        return null;
    }

    /// <summary>Whether a word among numbers may be copied, as "never" may.</summary>
    public static bool MayCopyWord(RealColumn real, int code)
    {
        string text = real.Text(code);
        bool isCommon = real.Counts[code] >= Fewest(real.FilledCount, CommonRows);
        return TextClues.IsStandard(text)
            || (isCommon && TextClues.IsLabel(text, NameHint.None) && !KnownNames.AreIn(text));
    }

    /// <summary>Whether a nested object's key names a property, rather than being data such as a user's name.</summary>
    public static bool IsPropertyName(string key, int count, int objects) =>
        !TextClues.IsAddress(key) && count >= Math.Min(CommonRows, CommonShare * objects);

    private static double Fewest(int total, int usual) => Elementary.Clamp(CommonShare * total, 2, usual);
}
