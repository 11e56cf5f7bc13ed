using System.Globalization;
using System.Text.RegularExpressions;
using VariatePS.Data;

namespace VariatePS.Plots;

/// <summary>The order in which a reader looks for groups: 9 before 10, web2 before web10, Monday first.</summary>
internal static class NaturalOrder
{
    private const int LongestRun = 20;

    /// <summary>By the first part of their keys, then the second, and so on.</summary>
    public static T[] By<T>(IEnumerable<T> items, Func<T, string[]> keyOf)
    {
        T[] sorted = [.. items];
        for (int part = keyOf(sorted[0]).Length - 1; part >= 0; part--)
        {
            Dictionary<string, int> ranks = Ranks(sorted.Select(keyOf), part);
            sorted = [.. sorted.OrderBy(item => ranks[keyOf(item)[part]])];
        }

        return sorted;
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
