using System.Collections;
using System.Management.Automation.Language;
using VariatePS.Catalog;
using VariatePS.Commands.Binding;
using VariatePS.Distributions;

namespace VariatePS.Commands;

/// <summary>Completes the names of distributions. The tooltip gives the parameters.</summary>
public sealed class DistributionCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters)
    {
        string typed = wordToComplete.Trim('\'', '"').TrimEnd('(', ')');
        bool BeginsAsTyped(string name) => name.StartsWith(typed, StringComparison.OrdinalIgnoreCase);
        IEnumerable<CompletionResult> families = FamilyCatalog.Families
            .Where(family => BeginsAsTyped(family.Name) || family.Aliases.Any(BeginsAsTyped))
            .Select(Complete);

        // The other cmdlets need a distribution of numbers.
        bool draws = commandName.EndsWith("Get-Variate", StringComparison.OrdinalIgnoreCase);
        return draws ? families.Concat(TestDataCompletions.For(wordToComplete.Trim('\'', '"'))) : families;
    }

    private static CompletionResult Complete(Family family) =>
        new($"'{family.Name}()'", family.Name, CompletionResultType.ParameterValue, family.Signature);
}
