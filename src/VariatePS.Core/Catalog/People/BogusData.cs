using System.Text.RegularExpressions;
using Bogus;
using Bogus.Bson;

namespace VariatePS.Catalog;

/// <summary>
/// The one class that loads Bogus. Only its lists are read: its own methods follow the clock and the culture, give
/// addresses and numbers that can be real, and parse a format for every value. A new version moves seeded values.
/// </summary>
internal static class BogusData
{
    /// <summary>Empty if the locale has no such list of its own.</summary>
    public static string[] List(string code, string category, string key)
    {
        List<string> items = [];
        if (Database.GetLocale(code)[category] is BObject lists && lists[key] is BArray list)
        {
            for (int i = 0; i < list.Count; i++)
            {
                if (list[i].StringValue?.Trim() is { Length: > 0 } item)
                {
                    items.Add(item.Replace("  ", " "));
                }
            }
        }

        return [.. items];
    }

    /// <summary>Without a stray comma or an invisible mark at its end.</summary>
    public static string Trim(string item) => item.TrimEnd(' ', ',', '\u200C', '\u200F');

    /// <summary>Without an encyclopaedia's note in brackets after it.</summary>
    public static string WithoutNote(string item) =>
        item is [.., ')'] && item.IndexOf('(') is > 0 and int open ? item.Remove(open).TrimEnd() : item;

    /// <summary>Mends what went wrong when a list of names was collected.</summary>
    public static string CleanName(string name, string code) => (code, name) switch
    {
        ("hr", _) => Regex.Replace(name, @"(?<=\p{Ll})(?=\p{Lu})", "-"),
        ("nl", "\u00C3\u0096mer") => "\u00D6mer",
        _ => WithoutNote(Trim(name)).TrimEnd('\''),
    };

    public static string Transliterate(string text, string code) => Transliterater.Translate(text, code.Split('_')[0]);
}
