using System.Collections;
using System.Globalization;
using System.Management.Automation.Language;

namespace VariatePS.Commands.Binding;

/// <summary>Completes the names of cultures. The tooltip shows how each writes a number.</summary>
internal sealed class CultureCompleter : IArgumentCompleter
{
    private const double Example = 1234.5;

    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters) =>
        CultureInfo.GetCultures(CultureTypes.SpecificCultures)
            .Where(culture => Completions.Fits(culture.Name, wordToComplete))
            .OrderBy(culture => culture.Name, StringComparer.OrdinalIgnoreCase)
            .Select(Offer);

    private static CompletionResult Offer(CultureInfo culture) =>
        Completions.Of(culture.Name, $"{culture.EnglishName}: {Example.ToString("N1", culture)}");
}
