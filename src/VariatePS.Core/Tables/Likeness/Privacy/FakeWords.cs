using VariatePS.Catalog;
using VariatePS.Engines;
using VariatePS.Samplers;

namespace VariatePS.Tables;

/// <summary>Stand-ins for words. None is a word of the real values, and none shows its real one's length.</summary>
/// <param name="real">The real values and their words.</param>
/// <param name="source">The source to draw from.</param>
internal sealed class FakeWords(TextSet real, RandomSource source)
{
    private const string Consonants = "bdfgklmnprstvz";
    private const string Vowels = "aeiou";
    private const int TriesOfList = 6;
    private const int TriesPerSyllable = 8;
    private const char LastLatin = '\u024F';
    private const char FirstSyllabic = '\u3040';

    /// <summary>The letters of Greek, Cyrillic, Hebrew, Arabic, kana, Han and Hangul.</summary>
    private static readonly (char From, char First, char Last)[] Scripts =
    [
        ('\u0370', '\u03B1', '\u03C1'), ('\u0400', '\u0430', '\u0448'), ('\u0590', '\u05D0', '\u05EA'),
        ('\u0600', '\u0628', '\u063A'), ('\u0700', 'a', 'z'), ('\u3040', '\u30A2', '\u30ED'),
        ('\u3400', '\u4E00', '\u9FA5'), ('\uAC00', '\uAC00', '\uD7A3'), ('\uD800', 'a', 'z'),
    ];

    private readonly Dictionary<string, string> _words = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, string> _names = new(StringComparer.OrdinalIgnoreCase);
    private readonly TextSet _given = new();

    /// <summary>The text in the letter case of a real word.</summary>
    public static string InCaseOf(string word, string text) => word switch
    {
        _ when !char.IsUpper(word[0]) => text.ToLowerInvariant(),
        [_, .., char last] when char.IsUpper(last) => text.ToUpperInvariant(),
        _ => char.ToUpperInvariant(text[0]) + text.Substring(1),
    };

    /// <summary>The same real people are now to become other ones.</summary>
    public void ForgetNames()
    {
        _names.Clear();
        _given.Clear();
    }

    /// <param name="word">The real word.</param>
    /// <param name="isName">Whether it is to become a name.</param>
    /// <param name="isRenewed">Whether its stand-in so far is to be replaced.</param>
    public string For(string word, bool isName, bool isRenewed)
    {
        Dictionary<string, string> known = isName ? _names : _words;
        if (isRenewed || !known.TryGetValue(word, out string? fake))
        {
            int tries = 0;
            do
            {
                bool isListed = isName && tries < TriesOfList && word[0] <= LastLatin;
                fake = isListed ? ListedName(word) : MadeUp(word[0], 2 + (tries / TriesPerSyllable));
                tries++;
            }
            while (!fake.All(char.IsLetter) || real.Contains(fake) || !_given.Add(fake));

            known[word] = fake;
        }

        return InCaseOf(word, fake);
    }

    private string ListedName(string word)
    {
        Names names = Locale.Default.Names;
        return UniformIndex.Pick(source, (KnownNames.IsFirstName(word) ? names.First : names.Last)[0].Names);
    }

    private string MadeUp(char realLetter, int fewestSyllables)
    {
        (_, char first, char last) = Array.FindLast(Scripts, script => realLetter >= script.From);
        int perSyllable = first >= FirstSyllabic ? 1 : 2;
        char[] word = new char[(perSyllable * fewestSyllables) + UniformIndex.Below(source, 2 * perSyllable)];
        for (int i = 0; i < word.Length; i++)
        {
            word[i] = first > LastLatin
                ? (char)(first + UniformIndex.Below(source, last - first + 1))
                : Alphabets.Pick(i % 2 == 0 ? Consonants : Vowels, source);
        }

        return new(word);
    }
}
