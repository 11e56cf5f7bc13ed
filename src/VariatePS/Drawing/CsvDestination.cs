using System.Management.Automation.Language;
using System.Management.Automation.Runspaces;
using System.Runtime.CompilerServices;
using VariatePS.Commands.Binding;
using VariatePS.Commands.Scripting;

namespace VariatePS.Commands.Drawing;

/// <summary>
/// Export-Csv writes properties, and a number has none. So draws on their way to it get a Value. Giving every draw one
/// would slow every pipeline and change its JSON, and only the script shows a cmdlet which command follows it.
/// </summary>
internal sealed class CsvDestination
{
    private const string Column = "Value";

    private static readonly string[] Writers = ["Export-Csv", "epcsv", "ConvertTo-Csv"];

    private static readonly string[] Filters =
        ["Sort-Object", "sort", "Where-Object", "where", "?", "Select-Object", "select", "Get-Unique", "gu"];

    /// <summary>The calls of each script that lead to CSV, so that a call in a loop parses nothing.</summary>
    private static readonly ConditionalWeakTable<string, CsvDestination[]> ByScript = new();

    private readonly IScriptExtent _call;
    private readonly bool _isNext;

    private CsvDestination(IScriptExtent call, bool isNext) => (_call, _isNext) = (call, isNext);

    /// <summary>Null unless the call's output goes to CSV, directly or through filters.</summary>
    public static CsvDestination? Of(InvocationInfo call)
    {
        if (call.PipelinePosition >= call.PipelineLength)
        {
            return null;
        }

        CallStackFrame? caller = Runspace.DefaultRunspace.Debugger?.GetCallStack().FirstOrDefault();
        return caller?.Position?.StartScriptPosition.GetFullScript() is string script
            ? Array.Find(ByScript.GetValue(script, FindAll), found => found.IsAt(call))
            : null;
    }

    public object? Present(object? draw)
    {
        object? value = Values.Unwrap(draw);
        if (value is not (null or string or ValueType))
        {
            return draw;
        }

        if (_isNext || value is not IConvertible plain)
        {
            return Values.Row(Column, value);
        }

        // A filter must still see the value itself. It gets a new box, since an added property stays with the box.
        PSObject labelled = new(Convert.ChangeType(plain, plain.GetTypeCode(), provider: null));
        labelled.Properties.Add(new PSNoteProperty(Column, value));
        return labelled;
    }

    private static CsvDestination[] FindAll(string script)
    {
        if (script.IndexOf("csv", StringComparison.OrdinalIgnoreCase) is -1)
        {
            return [];
        }

        IEnumerable<Ast> writers = Parser.ParseInput(script, out _, out _).FindAll(ast => Calls(ast, Writers), true);
        return [.. writers.SelectMany(LeadingTo)];
    }

    private static IEnumerable<CsvDestination> LeadingTo(Ast writer)
    {
        IEnumerable<Ast> commands = (writer.Parent as PipelineAst)?.PipelineElements ?? Enumerable.Empty<Ast>();
        Ast[] before = [.. commands.TakeWhile(command => command != writer)];
        int source = Array.FindLastIndex(before, command => !Calls(command, Filters));
        return source < 0 ? [] : [new(before[source].Extent, isNext: source == before.Length - 1)];
    }

    private static bool Calls(Ast ast, string[] names) =>
        ast is CommandAst command && names.Contains(RowSyntax.NameOf(command), StringComparer.OrdinalIgnoreCase);

    private bool IsAt(InvocationInfo call) =>
        _call.StartLineNumber == call.ScriptLineNumber && _call.StartColumnNumber == call.OffsetInLine;
}
