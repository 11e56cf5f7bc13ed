using System.Text.RegularExpressions;
using VariatePS.Catalog;
using VariatePS.Foundation;

namespace VariatePS.Tables;

/// <summary>What the form of text says of it, whatever its column.</summary>
internal static class TextClues
{
    public const int WordsOfProse = 5;

    private const int LongestLabel = 60;
    private const int ValuesToJudge = 300;

    /// <summary>Mail and network addresses, accounts of a domain, GUIDs, and long or grouped numbers.</summary>
    private static readonly Regex Address =
        new(@"\S@\S|::|\w\\\w|\d+\.\d+\.\d+\.\d+|(:[0-9a-fA-F]{1,4}){3}|(\d[ ()/-]*){7}|[0-9a-fA-F]{12}");

    /// <summary>Numbers of five digits, and the mix of characters that passwords and tokens have.</summary>
    private static readonly Regex Code = new(
        @"\d{5}|^\S*\w[!#$%&*?^~]|^(?=\S{7,}$)(?=.*\d)(?=.*(\p{Lu}.*\p{Ll}|\p{Ll}.*\p{Lu}|\d\p{L}+\d))");

    private static readonly Regex FullName = new(@"^\p{Lu}[\p{L}'.-]*,?( \p{Ll}{2,3})*( \p{Lu}[\p{L}'.-]*){1,3}$");

    private static readonly Regex BareName = new(@"^\p{L}[\p{L}'._-]+$");

    /// <summary>What points to one person or home, even among a category's values.</summary>
    private static readonly Regex Personal = new(string.Join(
        "|",
        @"\b(Mrs?|Ms|Mx|Miss|Dr|Prof|Sir|Herrn?|Frau|Mme|Mlle|Sra)\.? \p{Lu}",
        @"\b(?!(?i:(wo)?men|children|kid|people|bachelor|master|associate|driver)\b)\p{Lu}\p{L}+['\u2019]s\b",
        @"(?i:(\b(visa|master ?card|amex|discover|maestro|card|ending( in)?)|[*x\u2022]{2})\W*\d{4}\b)",
        @"(?i:\b\d+[a-z]?,? ([\w.']+ ){1,3}(street|st|road|rd|avenue|ave|lane|ln|drive|dr|grove|close|way|court|ct"
            + @"|place|square|terrace|crescent|boulevard|blvd|gardens|hill|park|row|mews|walk|highway|circle)\b)",
        @"(?i:\b\d+,? (rue|avenue|boulevard|chemin) |\b(via|calle|avenida|rua|ul\.) \D+ \d)",
        @"(?i:(stra\u00DFe|strasse|str\.|weg|platz|gasse|allee|straat|laan|gatan|vej) \d)"));

    /// <summary>Words of protocols, logs and calendars, which say nothing of anyone however rare they are.</summary>
    private static readonly HashSet<string> Standard = new(
        ("get post put patch delete head options tcp udp icmp trace debug verbose info information notice warn warning "
            + "error critical fatal ok success failure failed timeout yes no none unknown other - monday tuesday "
            + "wednesday thursday friday saturday sunday").Split(' '),
        StringComparer.OrdinalIgnoreCase);

    /// <summary>Words that grade, place or divide things in most firms, and so name nobody.</summary>
    private static readonly HashSet<string> Generic = new(
        ("low medium high small large normal major minor new old open closed active inactive pending done on off in "
            + "out up down true false male female red green blue north south east west central eu us web app api db "
            + "srv server host node dev test stage prod free basic standard premium admin user guest sales marketing "
            + "finance logistics engineering support operations legal research human resources hr it").Split(' '),
        StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether it is a path or one letter, or all its words are generic, as in eu-west-1.</summary>
    public static bool IsGeneric(string text) => text is ['/', ..] or [<= 'z']
        || KnownNames.Words(text).All(word => Generic.Contains(word) || IsStandard(word));

    public static bool IsStandard(string text) => Standard.Contains(text);

    public static bool IsAddress(string text) => Address.IsMatch(text);

    public static bool IsFullName(string text) => FullName.IsMatch(text);

    /// <summary>Whether it has the form of a name or an account, whatever its words.</summary>
    public static bool MayBeName(string text) => BareName.IsMatch(text) || IsFullName(text);

    /// <summary>Whether its form lets it be a category's value, in a column with such a name.</summary>
    public static bool IsLabel(string text, NameHint hint) => hint switch
    {
        _ when text.Length > LongestLabel || Personal.IsMatch(text) => false,
        NameHint.Version => !text.Contains('@'),
        NameHint.Category => !IsAddress(text),
        _ when text is ['/', ..] => !IsAddress(text) && !Regex.IsMatch(text, @"\d{3}") && !HasFirstName(text),
        _ => !IsAddress(text) && !Code.IsMatch(text) && !IsNote(text),
    };

    public static bool AreNames(IEnumerable<string> texts) => AreMany(texts, KnownNames.AreIn);

    public static bool AreSecrets(IEnumerable<string> texts) =>
        AreMany(texts, text => Code.IsMatch(text) && !text.Contains(' ') && !text.Contains('/'));

    /// <summary>Over a quarter, since no list has all names. One alone may be chance, as Sales is a surname.</summary>
    public static bool AreMany(IEnumerable<string> texts, Func<string, bool> test)
    {
        string[] some = [.. texts.Take(ValuesToJudge)];
        int count = some.Count(test);
        return 4 * count > some.Length && (count > 1 || some.Length == 1);
    }

    /// <summary>Free text may tell of someone, however often it was pasted.</summary>
    private static bool IsNote(string text) => Spelling.Words(text).Length switch
    {
        >= WordsOfProse => true,
        > 2 => HasFirstName(text),
        _ => false,
    };

    private static bool HasFirstName(string text) => KnownNames.Words(text).Any(KnownNames.IsFirstName);
}
