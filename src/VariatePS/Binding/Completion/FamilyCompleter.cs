using System.Collections;
using System.Management.Automation.Language;
using VariatePS.Fitting;

namespace VariatePS.Commands.Binding;

/// <summary>
/// Completes the names of the families that can be fitted. The tooltip gives the data that each takes.
/// </summary>
internal sealed class FamilyCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters)
    {
        bool BeginsAsTyped(string name) => Completions.Fits(name, wordToComplete);
        return Estimators.All
            .Where(estimator => BeginsAsTyped(estimator.Family.Name) || estimator.Family.Aliases.Any(BeginsAsTyped))
            .OrderBy(estimator => estimator.Family.Name, StringComparer.OrdinalIgnoreCase)
            .Select(Complete);
    }

    private static CompletionResult Complete(Estimator estimator) =>
        Completions.Of(estimator.Family.Name, $"{estimator.Family.Signature}, for {estimator.Support.Rule}");
}
