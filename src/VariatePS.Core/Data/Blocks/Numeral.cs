using System.Globalization;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>A long number as it was written, on its way from one file to another.</summary>
internal sealed record Numeral(string Text)
{
    /// <summary>The most that programs print for a double.</summary>
    private const int DoubleDigits = 17;

    /// <summary>For a file with typed columns: a double, or text if that would lose digits.</summary>
    public Cell ToCell()
    {
        int exponent = Text.IndexOfAny(['e', 'E']);
        bool isWhole = exponent < 0 && !Text.Contains('.');
        string mantissa = exponent < 0 ? Text : Text.Remove(exponent);
        string digits = mantissa.Replace(".", string.Empty).Trim('-', '0');
        bool fits = !isWhole && digits.Length <= DoubleDigits;
        return fits && DoubleText.TryParse(Text, NumberStyles.Float, out double real)
            ? Cell.FromDouble(real)
            : Cell.FromString(Text);
    }
}
