using System.Management.Automation.Language;

namespace VariatePS.Commands.Scripting;

/// <summary>Kleene's logic of three values, as in SQL: -or takes the greater of two, and -and the lesser.</summary>
internal static class BlankLogic
{
    public const int False = 0;

    /// <summary>Of an operand that reads a blank. The result is missing only if the others do not decide it.</summary>
    public const int Unknown = 1;
    public const int True = 2;

    /// <summary>Whether it is an -and or an -or in which an operand may be unknown.</summary>
    public static bool Applies(Ast node, CellUse[] uses) =>
        IsJunction(node) && Array.Exists(uses, use => !use.IsTested && Ancestors(use.Syntax!).Contains(node));

    public static bool JoinsColumns(CellUse[] uses) => uses
        .Where(use => use.Constant is null && Ancestors(use.Syntax!).Any(node => Applies(node, uses)))
        .Select(use => use.Column)
        .Distinct(StringComparer.OrdinalIgnoreCase)
        .Count() > 1;

    /// <summary>The operand without its parentheses.</summary>
    public static ExpressionAst Bare(ExpressionAst operand) =>
        operand is ParenExpressionAst { Pipeline: PipelineAst inner } && inner.GetPureExpression() is { } expression
            ? Bare(expression)
            : operand;

    public static bool IsJunction(Ast node) => node is BinaryExpressionAst { Operator: TokenKind.And or TokenKind.Or };

    /// <summary>What follows -not, or null.</summary>
    public static ExpressionAst? Negated(Ast node) =>
        node is UnaryExpressionAst { TokenKind: TokenKind.Not or TokenKind.Exclaim } not ? not.Child : null;

    /// <summary>The value of the left operand that spares the right one.</summary>
    public static int Deciding(BinaryExpressionAst junction) => junction.Operator == TokenKind.Or ? True : False;

    /// <summary>The indexes of the uses that an operand reads in any case.</summary>
    public static IEnumerable<int> ReadBy(Ast operand, CellUse[] uses) => Enumerable.Range(0, uses.Length)
        .Where(i => Ancestors(uses[i].Syntax!).TakeWhile(node => !IsConditional(node)).Contains(operand));

    private static bool IsConditional(Ast node) => IsJunction(node)
        || node is StatementBlockAst or ScriptBlockAst
        || (node is BinaryExpressionAst binary && Operators.IsCoalescing(binary))
        || node.GetType().Name == "TernaryExpressionAst";

    private static IEnumerable<Ast> Ancestors(Ast node)
    {
        for (Ast? next = node; next is not null; next = next.Parent)
        {
            yield return next;
        }
    }
}
