using System.Text.RegularExpressions;
using VariatePS.Catalog;

namespace VariatePS.Tables;

/// <summary>How the letters of a column's values are replaced. Digits always become other digits.</summary>
internal enum TextStyle
{
    /// <summary>Each word becomes a made-up word, the same one wherever it stands.</summary>
    Words,

    /// <summary>Each word becomes a name, so a row's name and mail address still agree.</summary>
    Names,

    /// <summary>Each word becomes any Latin one: a fixed exchange could be undone by counting words.</summary>
    Prose,
    Hex,

    /// <summary>Each letter becomes another.</summary>
    Code,

    /// <summary>So does each symbol.</summary>
    Secret,
}

/// <summary>What invented values share with a column's real ones.</summary>
/// <param name="Style">How their letters are made.</param>
/// <param name="Label">What all real values begin with, if that is no part of an identity: INV-2026- or +49.</param>
/// <param name="IsUnique">Whether no real value repeats.</param>
internal sealed record TextForm(TextStyle Style, string Label, bool IsUnique)
{
    private const int ValuesToJudge = 200;
    private const int FewestToShareLabel = 3;
    private const int ShortestHex = 8;

    /// <summary>A few letters, and then perhaps a year or a country code.</summary>
    private static readonly Regex LabelStart = new(@"^(\p{L}{1,7}[ _#-]?|[#+])?(?<number>\d{1,4}[ /-])?(?=\d)");

    public static TextForm Of(ColumnProfile column)
    {
        string[] some = [.. column.Texts.Take(ValuesToJudge)];
        TextStyle style = StyleOf(some, column.Hint);
        bool mayShare = some.Length >= FewestToShareLabel && style is not (TextStyle.Secret or TextStyle.Hex);
        string label = mayShare ? SharedLabel(column, some[0]) : string.Empty;
        return new(style, label, column.Real.IsUnique);
    }

    public static bool IsLabel(string text) => text.Length == 0
        || (LabelStart.Match(text + "0").Length == text.Length && !(text.Any(char.IsLower) && KnownNames.AreIn(text)));

    private static TextStyle StyleOf(string[] texts, NameHint hint)
    {
        bool AreAll(string pattern) => Array.TrueForAll(texts, text => Regex.IsMatch(text, pattern));
        bool hasLetters = texts.Any(text => text.Any(char.IsLetter));

        // A German IBAN is all hex digits too, but has its letters at the start.
        if (texts.Any(text => text.Skip(2).Any(char.IsLetter)) && AreAll($"^[0-9a-fA-F:-]{{{ShortestHex},}}$"))
        {
            return TextStyle.Hex;
        }

        // A ticket's key, such as HD-17, opens nothing.
        if (hint == NameHint.Secret && !AreAll(@"^[A-Z]+-\d{1,6}$"))
        {
            return TextStyle.Secret;
        }

        double words = texts.Average(text => text.Count(char.IsWhiteSpace) + 1);
        if (words >= TextClues.WordsOfProse && !AreAll(@"^[\dA-Z ]+$"))
        {
            return TextStyle.Prose;
        }

        if (!hasLetters || (AreAll(@"\d") && texts.All(text => text.Length == texts[0].Length && !text.Contains('@'))))
        {
            return TextStyle.Code;
        }

        bool areMail = AreAll(@"^\S+@\S+\.\w+$");
        return areMail || hint == NameHint.Person ? TextStyle.Names
            : TextClues.AreSecrets(texts) ? TextStyle.Secret
            : TextClues.AreNames(texts) ? TextStyle.Names
            : TextStyle.Words;
    }

    private static string SharedLabel(ColumnProfile column, string first)
    {
        Match start = LabelStart.Match(first);
        string[] candidates = [start.Value, start.Groups[1].Value];
        bool IsShared(string label) => column.Texts.All(text => text.StartsWith(label, StringComparison.Ordinal));
        return Array.Find(candidates, label => label.Length > 0 && IsShared(label) && IsLabel(label)) ?? string.Empty;
    }
}
