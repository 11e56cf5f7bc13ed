using VariatePS.Foundation;

namespace VariatePS.Catalog;

/// <summary>Characters of one sort, and how many of them a password must have.</summary>
internal sealed record CharacterClass(string Characters, long Minimum)
{
    /// <summary>None is a quote, a delimiter or $, or makes a spreadsheet see a formula.</summary>
    private const string UsualSymbols = "!#%*?^_~";

    /// <summary>A minimum that is left out is 1, or 0 for a class that has no characters left.</summary>
    public static CharacterClass[] OfPasswords(
        long? minUpper = null,
        long? minLower = null,
        long? minDigit = null,
        long? minSymbol = null,
        string? symbols = null,
        string excluded = "")
    {
        CharacterClass Create(string parameter, string all, long? minimum)
        {
            string left = string.Concat(all.Except(excluded));
            long least = Guard.AtLeast(parameter, minimum ?? Math.Min(left.Length, 1), 0);
            const string Rule = "0 when Symbol and Exclude leave no such character";
            return least > 0 && left.Length == 0
                ? throw Guard.Broken(parameter, Rule, least, ErrorId.ConflictingParameters)
                : new(left, least);
        }

        if (symbols?.Any(IsNoSymbol) == true)
        {
            throw Guard.Broken("Symbol", "text without letters, digits, control characters or emoji", symbols);
        }

        return
        [
            Create("MinUpper", Alphabets.Upper, minUpper),
            Create("MinLower", Alphabets.Lower, minLower),
            Create("MinDigit", Alphabets.Digits, minDigit),
            Create("MinSymbol", symbols ?? UsualSymbols, minSymbol),
        ];
    }

    private static bool IsNoSymbol(char sign) =>
        char.IsLetterOrDigit(sign) || char.IsControl(sign) || char.IsSurrogate(sign);
}
