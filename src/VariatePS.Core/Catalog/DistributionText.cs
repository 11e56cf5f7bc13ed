using System.Text.RegularExpressions;
using VariatePS.Data;
using VariatePS.Distributions;
using VariatePS.Foundation;

namespace VariatePS.Catalog;

/// <summary>
/// Reads text such as "gamma(2.5, scale=3)" or "Normal(0, 1) on [0, Inf]": a call, and then any bounds. It is parsed,
/// never evaluated.
/// </summary>
internal static class DistributionText
{
    private const int LongestText = 4096;
    private const string RangeWord = " on";

    public static UnivariateDistribution Parse(string text)
    {
        CheckLength(text);
        if (text.Contains(",0") && Regex.IsMatch(text, @"(?<![\d.])[1-9]\d{0,2},0\d\d(?![\d.])"))
        {
            throw CallText.Malformed(text, "written with no commas inside its numbers, as in 'Normal(50000, 8000)'");
        }

        (string callText, string[]? bounds) = SplitBounds(text);
        CallText call = CallText.Parse(callText, text);
        NamedDistribution whole = FamilyBinder.Create(FamilyCatalog.Find(call.Name), call);
        return bounds is null
            ? whole
            : Truncation.Of(whole, NumberReader.Real("Min", bounds[0]), NumberReader.Real("Max", bounds[1]));
    }

    public static void CheckLength(string text) =>
        Guard.Limit("The length of a distribution's text", text.Length, LongestText);

    /// <summary>Takes "on [min, max]" off the end, if it is there.</summary>
    private static (string Call, string[]? Bounds) SplitBounds(string text)
    {
        string trimmed = text.Trim();
        int open = trimmed.IndexOf('[');
        if (open < 0)
        {
            return (trimmed, null);
        }

        string before = trimmed.Remove(open).TrimEnd();
        string[] bounds = trimmed.Remove(0, open + 1).TrimEnd(']').Split(',');
        bool closesAtEnd = trimmed.IndexOf(']', open) == trimmed.Length - 1;
        if (!before.EndsWith(RangeWord, StringComparison.OrdinalIgnoreCase) || !closesAtEnd || bounds.Length != 2)
        {
            throw CallText.Malformed(text, "of the form 'Normal(0, 1) on [0, Inf]' when it has bounds");
        }

        return (before.Remove(before.Length - RangeWord.Length).TrimEnd(), bounds);
    }
}
