using System.Collections;
using System.Management.Automation.Language;
using VariatePS.Commands.Binding;

namespace VariatePS.Commands.Deciding;

/// <summary>Completes the names of statistics. The tooltip says what each is for.</summary>
internal sealed class StatisticCompleter : IArgumentCompleter
{
    private static readonly (string Name, string Tooltip)[] Offers =
    [
        ("Mean", "The average"),
        ("Median", "The typical value: half lie below it. Safe for timings"),
        ("P90", "90% of the values lie below it"),
        ("P95", "95% of the values lie below it"),
        ("P99", "99% of the values lie below it"),
        ("Proportion", "The share of values that are true"),
        ("SD", "The spread: the standard deviation"),
        ("Correlation", "How closely it moves with the column after -Against"),
    ];

    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters) =>
        Offers
            .Where(offer => Completions.Fits(offer.Name, wordToComplete))
            .Where(offer => offer.Name != "Correlation" || !commandName.EndsWith("Sample", StringComparison.Ordinal))
            .Select(offer => Completions.Of(offer.Name, offer.Tooltip));
}
