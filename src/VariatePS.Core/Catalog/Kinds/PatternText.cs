using System.Text.RegularExpressions;
using VariatePS.Foundation;

namespace VariatePS.Catalog;

/// <summary>Reads a pattern: A, a, 9 and x are placeholders, except in quotes or after a backslash.</summary>
internal static class PatternText
{
    private const string Subject = "A pattern";

    /// <summary>An escaped character, a quoted stretch, a word, or any other character.</summary>
    private const string Token =
        """(?s)\\(?<kept>.)|"(?<kept>[^"]*)"|'(?<kept>[^']*)'|(?<word>[\p{L}0-9]+)|(?<kept>[^\\])|(?<lone>\\)""";

    /// <summary>As in 2019. A 9 after letters is plainly meant, as in web99.</summary>
    private const string DigitInNumber = "[0-8]9|9[0-8]";

    /// <summary>As in LAPTOP or x86. No word has one letter three times running, so PCAAA is plainly meant.</summary>
    private const string LetterInWord = "[^Aax9][Aax]|[Aax][^Aax9]";
    private const string PlainRun = "A{3,}|a{3,}|x{3,}";

    /// <summary>As in [A-Z] or \d{4}.</summary>
    private const string RegularExpression = @"\[\w-\w[\w-]*\]|[^\\]\{[0-8]\d*(,\d+)?\}";
    private const string QuotedText = "\"[^\"]*\"|'[^']*'";

    public static PatternKind Parse(string pattern)
    {
        if (Regex.IsMatch(Regex.Replace(pattern, QuotedText, "-"), RegularExpression))
        {
            const string Rule = "a character for each place, as in AAA-9999, and not a regular expression";
            throw Guard.Broken(Subject, Rule, pattern, ErrorId.InvalidDistributionText);
        }

        List<string> places = [];
        foreach (Match token in Regex.Matches(pattern, Token))
        {
            if (token.Groups["lone"].Success)
            {
                const string Rule = @"text with a character after each \ (write \\ for the backslash itself)";
                throw Guard.Broken(Subject, Rule, pattern, ErrorId.InvalidDistributionText);
            }

            if (IsAmbiguous(token))
            {
                throw Ambiguous(pattern, token.Value);
            }

            places.AddRange(token.Groups["kept"].Value.Select(char.ToString));
            places.AddRange(token.Groups["word"].Value.Select(Choices));
        }

        if (places.TrueForAll(choices => choices.Length == 1))
        {
            const string Rule = "text with a random place: A for a capital, a for a small letter, 9 for a digit "
                + "or x for a hex digit";
            throw Guard.Broken(Subject, Rule, pattern, ErrorId.InvalidDistributionText);
        }

        return new([.. places]);
    }

    private static bool IsAmbiguous(Match token)
    {
        string word = token.Groups["word"].Value;
        return Regex.IsMatch(word, DigitInNumber)
            || Regex.Split(word, PlainRun).Any(part => Regex.IsMatch(part, LetterInWord));
    }

    private static VariateException Ambiguous(string pattern, string word)
    {
        // Nines that follow letters stay outside the quotes: app99 becomes "app"99.
        static string Quoted(Match token) =>
            IsAmbiguous(token) ? Regex.Replace(token.Value, @"^(.*?)((?<=\p{L})9+)?$", "\"$1\"$2") : token.Value;
        string message = $"In a pattern, A, a, 9 and x are random, so {Show.Value(word)} would change. "
            + $"Put the text that must stay in quotes, as in Pattern({Regex.Replace(pattern, Token, Quoted)}).";
        return new(ErrorId.InvalidDistributionText, message, pattern);
    }

    private static string Choices(char sign) => sign switch
    {
        'A' => Alphabets.Upper,
        'a' => Alphabets.Lower,
        '9' => Alphabets.Digits,
        'x' => Alphabets.LowerHex,
        _ => sign.ToString(),
    };
}
