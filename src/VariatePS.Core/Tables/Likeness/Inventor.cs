using System.Text.RegularExpressions;

namespace VariatePS;

/// <summary>Invents text in the form of real text. One real value gets one stand-in, whatever its column.</summary>
/// <param name="real">The real values, which no stand-in may equal.</param>
/// <param name="source">The source to draw from.</param>
internal sealed class Inventor(TextSet real, RandomSource source)
{
    /// <summary>After so many tries that gave a used value, words are drawn anew too.</summary>
    private const int TriesOfSameWords = 2;

    /// <summary>After each so many, the values of this length seem used up, and a digit is added.</summary>
    private const int TriesPerLength = 12;
    private const int LongestAbbreviation = 2;
    private const string Symbols = "!#%*?^~";

    private static readonly Regex Token = new(
        @"(?<kept>^https?://)|(?<ip>(?<![\d.])\d{1,3}(\.\d{1,3}){3}(?![\d.]))|(?<host>(?<=@|://)[\w-]+(\.[\w-]+)+)"
            + @"|(?<word>[\p{L}\p{M}\p{Cs}]+)|(?<digits>\d+)|(?<symbol>[^\s_./:,()+-])");

    private static readonly Regex OneName = new(@"^\p{Lu}\p{L}{2,}$");
    private static readonly Regex IPv6 = new("^(?=.*::|(.*:){7})[0-9a-fA-F:]{3,39}$");

    /// <summary>The networks kept for documentation, and then, as those run out, for benchmarks and the future.</summary>
    private static readonly AddressKind[] Networks = [new([]), new(["198.18.0.0/15"]), new(["240.0.0.0/5"])];

    private readonly Dictionary<string, string> _lasting = [];
    private readonly Dictionary<string, string> _passing = [];
    private readonly TextSet _given = new();
    private readonly FakeWords _words = new(real, source);
    private readonly KindRun _kinds = new(source.Engine);

    /// <summary>The real rows are used up, and come again as other people's.</summary>
    public void StartPass()
    {
        _passing.Clear();
        _words.ForgetNames();
    }

    /// <param name="text">A real value.</param>
    /// <param name="form">That of its column.</param>
    /// <param name="lasts">Whether it keeps its stand-in in every pass.</param>
    public string For(string text, TextForm form, bool lasts)
    {
        Dictionary<string, string> known = lasts ? _lasting : _passing;
        if (!known.TryGetValue(text, out string? fake))
        {
            known[text] = fake = Unused(text, form);
        }

        return fake;
    }

    private string Unused(string text, TextForm form)
    {
        // First and last names may come again in a later pass, as they would among other people.
        if (form.Style == TextStyle.Names && OneName.IsMatch(text))
        {
            return _words.For(text, isName: true, isRenewed: false);
        }

        for (int tries = 0; ; tries++)
        {
            string fake = Rewrite(text, form, tries);
            if (!real.Contains(fake) && _given.Add(fake))
            {
                return fake;
            }
        }
    }

    private string Rewrite(string text, TextForm form, int tries)
    {
        if (Guid.TryParseExact(text, "D", out _) || Guid.TryParseExact(text, "B", out _))
        {
            return new GuidKind().Start(_kinds)(source.ForSecrets).ToString();
        }

        if (IPv6.IsMatch(text))
        {
            return NetworkKinds.IPv6(network: null).Start(_kinds)(source);
        }

        bool hasAddress = false;
        string Replace(Match token)
        {
            hasAddress |= token.Groups["ip"].Success;
            return Replacement(token, form.Style, tries);
        }

        string rest = text.Substring(form.Label.Length);
        rest = form.Style == TextStyle.Hex ? Hex(rest) : Token.Replace(rest, Replace);
        return form.Label + rest + Digits(new string('0', hasAddress ? 0 : tries / TriesPerLength), keepsStart: false);
    }

    private string Replacement(Match token, TextStyle style, int tries)
    {
        string text = token.Value;
        if (token.Groups["word"].Success)
        {
            return Word(text, style, isRenewed: tries >= TriesOfSameWords);
        }

        if (token.Groups["digits"].Success)
        {
            return Digits(text, keepsStart: true);
        }

        if (token.Groups["ip"].Success)
        {
            return Networks[Math.Min(tries / TriesOfSameWords, Networks.Length - 1)].Start(_kinds)(source);
        }

        if (token.Groups["host"].Success)
        {
            return "example.com";
        }

        return token.Groups["symbol"].Success && style == TextStyle.Secret ? Alphabets.Pick(Symbols, source).ToString() : text;
    }

    private string Word(string word, TextStyle style, bool isRenewed)
    {
        if (style == TextStyle.Prose)
        {
            return FakeWords.InCaseOf(word, WordKinds.NextWord(source));
        }

        bool isSpelt = style is TextStyle.Code or TextStyle.Secret || (word.Length <= LongestAbbreviation && word[0] < 128);
        return isSpelt
            ? Exchange(word, letter => char.IsUpper(letter) ? Alphabets.Upper : Alphabets.Lower)
            : _words.For(word, style == TextStyle.Names, isRenewed);
    }

    /// <summary>A number that began with a zero still does, and no other one does.</summary>
    private string Digits(string digits, bool keepsStart)
    {
        if (!keepsStart)
        {
            return Exchange(digits, _ => Alphabets.Digits);
        }

        char first = digits is ['0', _, ..] ? '0' : Alphabets.Pick("123456789", source);
        return first + Digits(digits.Substring(1), keepsStart: false);
    }

    private string Hex(string text)
    {
        string alphabet = text.Any(char.IsUpper) ? Alphabets.UpperHex : Alphabets.LowerHex;
        return Exchange(text, sign => char.IsLetterOrDigit(sign) ? alphabet : sign.ToString());
    }

    private string Exchange(string text, Func<char, string> alphabetOf) =>
        new(Array.ConvertAll(text.ToCharArray(), sign => Alphabets.Pick(alphabetOf(sign), source)));
}
