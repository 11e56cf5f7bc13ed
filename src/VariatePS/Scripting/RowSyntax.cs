using System.Management.Automation.Language;
using VariatePS.Foundation;

namespace VariatePS.Commands.Scripting;

/// <summary>Finds the uses of $_ in the syntax of a block that is given a row.</summary>
internal static class RowSyntax
{
    public static ScriptBlockAst BodyOf(ScriptBlock block) =>
        (block.Ast as FunctionDefinitionAst)?.Body ?? (ScriptBlockAst)block.Ast;

    public static bool IsNamed(VariableExpressionAst variable, string name, params string[] others) =>
        Spelling.IsOneOf(variable.VariablePath.UserPath, name, others);

    /// <summary>A command's name without that of its module, or empty if the name is computed.</summary>
    public static string NameOf(CommandAst command) =>
        command.GetCommandName() is string name ? name.Remove(0, name.LastIndexOf('\\') + 1) : string.Empty;

    public static bool IsCurrentItem(VariableExpressionAst variable) => IsNamed(variable, "_", "PSItem");

    /// <summary>The access, if all that is done with this object is to name a property.</summary>
    public static MemberExpressionAst? PropertyOf(Ast owner) =>
        owner.Parent is MemberExpressionAst access and not InvokeMemberExpressionAst && access.Expression == owner
            ? access
            : null;

    public static string? NameIn(MemberExpressionAst? access) =>
        (access?.Member as StringConstantExpressionAst)?.Value;

    /// <summary>
    /// Whether $_ may mean something else here: in an inner block, a catch, a trap or a switch's clauses.
    /// </summary>
    public static bool IsRebound(Ast node, ScriptBlockAst body)
    {
        for (; node != body; node = node.Parent)
        {
            bool isClause = node.Parent is SwitchStatementAst choice && choice.Condition != node;
            if (isClause || node is ScriptBlockAst or CatchClauseAst or TrapStatementAst)
            {
                return true;
            }
        }

        return false;
    }
}
