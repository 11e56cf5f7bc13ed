using System.Collections;
using System.Management.Automation.Language;

namespace VariatePS.Commands.Binding;

/// <summary>
/// Completes the name of a property or a column, from the header of the file or from what is piped in.
/// None of the user's commands is run.
/// </summary>
internal sealed class PropertyCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters)
    {
        bool pathIsOutput = commandName.StartsWith("Export-", StringComparison.OrdinalIgnoreCase);
        IEnumerable<string> names = Upstream(commandAst) is [_, ..] upstream
            ? PipedNames(upstream)
            : FileHeader.Names(fakeBoundParameters, pathIsOutput);
        return names
            .Where(name => !string.IsNullOrWhiteSpace(name) && Completions.Fits(name, wordToComplete))
            .Distinct(StringComparer.OrdinalIgnoreCase)
            .Select(name => Completions.Of(name));
    }

    private static CommandBaseAst[] Upstream(CommandAst command) => command.Parent is PipelineAst pipeline
        ? [.. pipeline.PipelineElements.TakeWhile(element => element != command)]
        : [];

    private static IEnumerable<string> PipedNames(CommandBaseAst[] upstream)
    {
        if (upstream[upstream.Length - 1] is not CommandAst last)
        {
            return InferredNames(upstream);
        }

        bool Is(params string[] names) => names.Contains(last.GetCommandName(), StringComparer.OrdinalIgnoreCase);
        IEnumerable<string> Earlier() => upstream.Length > 1 ? PipedNames([.. upstream.Take(upstream.Length - 1)]) : [];

        // PowerShell cannot tell the properties of these commands' output from its type.
        if (Is("Get-RandomRecord", "Add-RandomProperty"))
        {
            return Earlier().Concat(ColumnNames(last));
        }

        if (Is("Import-Csv", "ipcsv", "Get-Sample", "Where-Object", "where", "?", "Sort-Object"))
        {
            return upstream.Length > 1 ? Earlier() : FileHeader.Names(ConstantArguments(last), pathIsOutput: false);
        }

        return InferredNames(upstream);
    }

    /// <summary>Asks what PowerShell would offer Select-Object here, which it infers from output types.</summary>
    private static IEnumerable<string> InferredNames(CommandBaseAst[] upstream)
    {
        IEnumerable<string> commands = upstream.Select(element => element.Extent.Text);
        string line = string.Join(" | ", commands.Append("Select-Object -Property "));
        return CommandCompletion.CompleteInput(line, line.Length, options: null).CompletionMatches
            .Where(match => match.ResultType == CompletionResultType.Property)
            .Select(match => match.ListItemText);
    }

    private static IEnumerable<string> ColumnNames(CommandAst command)
    {
        StaticBindingResult binding = StaticParameterBinder.BindCommand(command);
        binding.BoundParameters.TryGetValue("Column", out ParameterBindingResult? column);
        Ast? table = column?.Value?.Find(node => node is HashtableAst, searchNestedScriptBlocks: false);
        IEnumerable<ExpressionAst> keys = (table as HashtableAst)?.KeyValuePairs.Select(pair => pair.Item1) ?? [];
        return keys.OfType<StringConstantExpressionAst>().Select(key => key.Value);
    }

    private static Hashtable ConstantArguments(CommandAst command)
    {
        Hashtable arguments = new(StringComparer.OrdinalIgnoreCase);
        StaticBindingResult binding = StaticParameterBinder.BindCommand(command);
        foreach (KeyValuePair<string, ParameterBindingResult> bound in binding.BoundParameters)
        {
            arguments[bound.Key] = bound.Value.ConstantValue;
        }

        return arguments;
    }
}
