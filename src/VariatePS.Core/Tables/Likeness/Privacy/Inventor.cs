using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using VariatePS.Catalog;
using VariatePS.Engines;

namespace VariatePS.Tables;

/// <summary>Invents text in the form of real text. One real value gets one stand-in, whatever its column.</summary>
/// <param name="real">The real values, which no stand-in may equal.</param>
/// <param name="source">The source to draw from.</param>
internal sealed class Inventor(TextSet real, RandomSource source)
{
    /// <summary>After each so many tries, the values of a form seem used up.</summary>
    private const int TriesPerForm = 8;
    private const int TriesPerNetwork = 2;
    private const int LongestAbbreviation = 2;
    private const string FirstDigits = "123456789";
    private const string Symbols = "!#%*?^~";
    private const string Separators = " _./:,()+-";

    private static readonly Regex Address = new(
        @"(?<start>https?://|@)?(?<ip>[0-9]{1,3}(?:\.[0-9]{1,3}){3})(?!\.?\d)"
            + @"|(?<start>https?://|@)[\w-]+(?:\.[\w-]+)+");

    private static readonly Regex IPv6 = new("^(?=.*::|(.*:){7})[0-9a-fA-F:]{3,39}$");

    /// <summary>The networks kept for documentation, and as those run out, for benchmarks and for the future.</summary>
    private static readonly AddressKind[] Networks = [new([]), new(["198.18.0.0/15"]), new(["240.0.0.0/5"])];

    private readonly Dictionary<string, string> _lasting = [];
    private readonly Dictionary<string, string> _passing = [];
    private readonly TextSet _given = new();
    private readonly TextSet _givenInPass = new();
    private readonly FakeWords _words = new(real, source);
    private readonly KindRun _kinds = new(source.Engine);
    private readonly StringBuilder _text = new();

    public static bool IsGuid(string text) =>
        Guid.TryParseExact(text, "D", out _) || Guid.TryParseExact(text, "B", out _);

    /// <summary>The real rows are used up, and come again as other people's.</summary>
    public void StartPass()
    {
        _passing.Clear();
        _givenInPass.Clear();
        _words.ForgetNames();
    }

    /// <param name="text">A real value.</param>
    /// <param name="form">That of its column.</param>
    /// <param name="lasts">Whether it keeps its stand-in in every pass.</param>
    public string For(string text, TextForm form, bool lasts)
    {
        Dictionary<string, string> known = lasts ? _lasting : _passing;

        // A hash that has only digits must not lend its letters to a column of numbers.
        string key = form.Style == TextStyle.Hex ? "0x" + text : text;
        if (!known.TryGetValue(key, out string? fake))
        {
            // A manager in many rows is still the person of one row in another column.
            fake = _passing.TryGetValue(key, out string? given) ? given : Unused(text, form);
            known[key] = _passing[key] = fake;
        }

        return fake;
    }

    private static IEnumerable<Match> AddressesIn(string text, int start) => Address.Matches(text, start).Cast<Match>();

    private static bool IsOfWord(char sign) => char.IsLetter(sign)
        || char.IsSurrogate(sign)
        || char.GetUnicodeCategory(sign) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    /// <summary>Whether an apostrophe lies within a word, as in O'Neil.</summary>
    private static bool Joins(string text, int at, int end) =>
        text[at] is '\'' or '\u2019' && at + 1 < end && IsOfWord(text[at + 1]);

    /// <summary>Whether it is a word in lower case beside names, as in "call Anna", and so is no name itself.</summary>
    private static bool IsPlainWord(string text, int start, int end) => text[start] is >= 'a' and <= 'z'
        && (start == 0 || text[start - 1] == ' ')
        && (end == text.Length || text[end] == ' ')
        && text.Contains(' ')
        && text.Any(char.IsUpper);

    private string Unused(string text, TextForm form)
    {
        // Names may come again in a later pass, as they would among other people. Namesakes' accounts get numbers.
        bool isName = form.Style == TextStyle.Names && char.IsUpper(text[0]) && !text.Contains('@');
        bool isAccount = form.Style == TextStyle.Names && !isName && !text.Contains(' ');
        if (isName && text.Length > LongestAbbreviation && text.All(IsOfWord))
        {
            return _words.For(text, isName, isRenewed: false);
        }

        // Any other value may come again once its form is used up, unless the column is unique. Then it gets longer.
        int triesOfSameWords = text.Any(char.IsDigit) ? 2 : 1;
        for (int tries = 0; ; tries++)
        {
            int round = tries / TriesPerForm;
            int extraDigits = isAccount ? tries : form.IsUnique ? round : round - 1;
            string fake = Rewrite(text, form, tries, renewsWords: !isAccount && tries >= triesOfSameWords);
            fake = WithDigits(fake, extraDigits);
            bool mayRepeat = !form.IsUnique && (isName || round > 0);
            if (!real.Contains(fake) && (_given.Add(fake) || mayRepeat) && _givenInPass.Add(fake))
            {
                return fake;
            }
        }
    }

    private string WithDigits(string text, int count)
    {
        for (int i = 0; i < count; i++)
        {
            int place = text.Contains('@') ? text.IndexOf('@') : text.Length;
            text = text.Insert(place, Alphabets.Pick(Alphabets.Digits, source).ToString());
        }

        return text;
    }

    private string Rewrite(string text, TextForm form, int tries, bool renewsWords)
    {
        if (IsGuid(text))
        {
            return new GuidKind().Start(_kinds)(source.ForSecrets).ToString();
        }

        if (text.Contains(':') && IPv6.IsMatch(text))
        {
            return NetworkKinds.IPv6(network: null).Start(_kinds)(source);
        }

        int done = form.Label.Length;
        _text.Clear().Append(form.Label);
        foreach (Match match in text.Contains('.') ? AddressesIn(text, done) : [])
        {
            AppendLike(text, done, match.Index, form.Style, renewsWords);
            _text.Append(Reserved(match, tries));
            done = match.Index + match.Length;
        }

        AppendLike(text, done, text.Length, form.Style, renewsWords);
        return _text.ToString();
    }

    private string Reserved(Match address, int tries)
    {
        AddressKind network = Networks[Math.Min(tries / TriesPerNetwork, Networks.Length - 1)];
        string start = address.Groups["start"].Value;
        return address.Groups["ip"].Success ? start + network.Start(_kinds)(source)
            : start == "@" ? "@example.com"
            : $"{start}{_words.For(address.Value, isName: false, isRenewed: tries > TriesPerNetwork)}.example.com";
    }

    /// <summary>Appends the stand-in for a stretch of text.</summary>
    private void AppendLike(string text, int start, int end, TextStyle style, bool renewsWords)
    {
        string hex = style == TextStyle.Hex && text.Any(char.IsUpper) ? Alphabets.UpperHex : Alphabets.LowerHex;
        for (int at = start, next; at < end; at = next)
        {
            char sign = text[at];
            next = at + 1;
            if (style == TextStyle.Hex && char.IsLetterOrDigit(sign))
            {
                _text.Append(Alphabets.Pick(hex, source));
            }
            else if (IsOfWord(sign))
            {
                while (next < end && (IsOfWord(text[next]) || (style == TextStyle.Names && Joins(text, next, end))))
                {
                    next++;
                }

                bool isPlain = style == TextStyle.Names && IsPlainWord(text, at, next);
                _text.Append(Word(text.Substring(at, next - at), isPlain ? TextStyle.Prose : style, renewsWords));
            }
            else if (char.IsDigit(sign))
            {
                bool isFirst = at == start || !char.IsDigit(text[at - 1]);
                bool isPadding = isFirst && sign == '0' && next < end && char.IsDigit(text[next]);
                _text.Append(isPadding ? sign : Alphabets.Pick(isFirst ? FirstDigits : Alphabets.Digits, source));
            }
            else
            {
                bool isSecret = style == TextStyle.Secret && !Separators.Contains(sign);
                _text.Append(isSecret ? Alphabets.Pick(Symbols, source) : sign);
            }
        }
    }

    private string Word(string word, TextStyle style, bool isRenewed)
    {
        if (style == TextStyle.Prose)
        {
            return FakeWords.InCaseOf(word, WordKinds.NextWord(source));
        }

        char Letter(char like) => Alphabets.Pick(char.IsUpper(like) ? Alphabets.Upper : Alphabets.Lower, source);
        bool isShortName = style == TextStyle.Names && word is [_, >= 'a'];
        bool isAbbreviation = word.Length <= LongestAbbreviation && word[0] <= 'z' && !isShortName;
        return isAbbreviation || style is TextStyle.Code or TextStyle.Secret
            ? new(Array.ConvertAll(word.ToCharArray(), Letter))
            : _words.For(word, style == TextStyle.Names, isRenewed);
    }
}
