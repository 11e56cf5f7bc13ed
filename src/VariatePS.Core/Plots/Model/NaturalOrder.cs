using System.Globalization;
using System.Text.RegularExpressions;

namespace VariatePS;

/// <summary>The order in which a reader looks for groups: 9 before 10, web2 before web10, Monday first.</summary>
internal static class NaturalOrder
{
    private const int LongestRun = 20;

    public static Comparer<string[]> OfKeys(IEnumerable<string[]> keys, int length)
    {
        Dictionary<string, int>[] ranks = [.. Enumerable.Range(0, length).Select(part => Ranks(keys, part))];
        return Comparer<string[]>.Create((one, other) => Enumerable.Range(0, length)
            .Select(part => ranks[part][one[part]] - ranks[part][other[part]])
            .FirstOrDefault(difference => difference != 0));
    }

    /// <summary>The different names in order, a blank last.</summary>
    public static string[] Sort(IEnumerable<string> names)
    {
        DateTimeFormatInfo english = DateTimeFormatInfo.InvariantInfo;
        string[] FromMonday(string[] days) => [.. days.Skip(1), days[0]];
        string[][] calendars =
        [
            FromMonday(english.DayNames), FromMonday(english.AbbreviatedDayNames),
            english.MonthNames, english.AbbreviatedMonthNames,
        ];

        string[] all = [.. names.Distinct()];
        string[] calendar = Array.Find(calendars, known => !all.Except(known.Append("")).Any()) ?? [];
        return
        [
            .. all.OrderBy(name => name.Length == 0)
                .ThenBy(name => Array.IndexOf(calendar, name))
                .ThenBy(name => ValueOrder.Size(name) ?? double.PositiveInfinity)
                .ThenBy(WithEvenDigits, StringComparer.OrdinalIgnoreCase),
        ];
    }

    private static Dictionary<string, int> Ranks(IEnumerable<string[]> keys, int part) =>
        Sort(keys.Select(key => key[part])).Select((name, rank) => (name, rank)).ToDictionary(x => x.name, x => x.rank);

    private static string WithEvenDigits(string name) =>
        Regex.Replace(name, "[0-9]+", digits => digits.Value.PadLeft(LongestRun, '0'));
}
