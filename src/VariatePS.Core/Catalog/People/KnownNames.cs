using System.Text.RegularExpressions;

namespace VariatePS.Catalog;

/// <summary>Recognises people's names in text, by the lists of the larger locales.</summary>
internal static class KnownNames
{
    private const int ShortestName = 3;

    private static readonly string[] Codes =
        ["en", "en-IN", "de", "fr", "es", "it", "nl", "pl", "pt-BR", "sv", "tr", "ru", "ar", "ja", "ko", "zh-CN"];

    private static readonly Lazy<HashSet<string>> First = new(() => Collect(names => names.First));
    private static readonly Lazy<HashSet<string>> Last = new(() => Collect(names => names.Last));

    public static bool IsFirstName(string word) => word.Length >= ShortestName && First.Value.Contains(word);

    /// <summary>Whether a word of it is a name, also after an initial, as in asmith.</summary>
    public static bool AreIn(string text) => Words(text).Any(HoldsName);

    public static IEnumerable<string> Words(string text) =>
        Regex.Matches(text, @"\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\p{Lo}+").Cast<Match>().Select(word => word.Value);

    private static bool HoldsName(string word)
    {
        // Chinese, Japanese and Korean names begin with the surname, and need no space after it.
        if (!char.IsUpper(word[0]) && !char.IsLower(word[0]))
        {
            return IsName(word) || IsName(word.Substring(0, 1)) || IsName(word.Substring(0, Math.Min(2, word.Length)));
        }

        return (word.Length >= ShortestName && IsName(word))
            || (word.Length > ShortestName + 1 && Last.Value.Contains(word.Substring(1)));
    }

    private static bool IsName(string word) => First.Value.Contains(word) || Last.Value.Contains(word);

    private static HashSet<string> Collect(Func<Names, NameList[]> lists) => new(
        Codes.SelectMany(code => lists(Locale.Find(code).Names)).SelectMany(list => list.Names),
        StringComparer.OrdinalIgnoreCase);
}
