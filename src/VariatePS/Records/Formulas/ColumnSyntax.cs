using System.Management.Automation.Language;
using static VariatePS.Commands.Scripting.RowSyntax;

namespace VariatePS.Commands.Records;

/// <summary>What the syntax of a column's block says of its nested reads and of its result.</summary>
internal static class ColumnSyntax
{
    /// <summary>The names in each chain such as $_.Address.City.</summary>
    public static IEnumerable<string[]> RowPaths(ScriptBlock block) => Variables(block)
        .Where(variable => IsCurrentItem(variable) && !IsRebound(variable, BodyOf(block)))
        .Select(variable => Chain(variable).ToArray());

    /// <summary>
    /// Whether each way through the block ends in @(...) or in $null, and one at least in @(...). PowerShell unrolls
    /// such an array, so that one item or none would otherwise change the column's type.
    /// </summary>
    public static bool ReturnsArray(ScriptBlock block)
    {
        ExpressionAst?[] endings = [.. Endings(BodyOf(block).EndBlock?.Statements.LastOrDefault())];
        return endings.Any(ending => ending is ArrayExpressionAst)
            && endings.All(ending => ending is ArrayExpressionAst || IsNull(ending));
    }

    private static IEnumerable<VariableExpressionAst> Variables(ScriptBlock block) =>
        BodyOf(block).FindAll(node => node is VariableExpressionAst, true).Cast<VariableExpressionAst>();

    private static bool IsNull(ExpressionAst? ending) => ending is VariableExpressionAst name && IsNamed(name, "null");

    private static IEnumerable<string> Chain(Ast owner)
    {
        for (; NameIn(PropertyOf(owner)) is string name; owner = owner.Parent)
        {
            yield return name;
        }
    }

    /// <summary>The last expression of each branch, or null where a branch ends in anything else.</summary>
    private static IEnumerable<ExpressionAst?> Endings(StatementAst? last) => last switch
    {
        IfStatementAst choice => Endings([.. choice.Clauses.Select(clause => clause.Item2), choice.ElseClause]),
        SwitchStatementAst choice => Endings([.. choice.Clauses.Select(clause => clause.Item2), choice.Default]),
        ReturnStatementAst exit => Endings(exit.Pipeline),
        _ => [(last as PipelineAst)?.GetPureExpression()],
    };

    private static IEnumerable<ExpressionAst?> Endings(StatementBlockAst?[] branches) => branches
        .OfType<StatementBlockAst>()
        .SelectMany(branch => Endings(branch.Statements.LastOrDefault(step => step is not BreakStatementAst)));
}
