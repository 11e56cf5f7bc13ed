using System.Collections;
using System.Management.Automation.Language;
using VariatePS.Commands.Binding;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands.Scripting;

/// <summary>Tells whether a block counts a cell such as 1.5 GB in bytes, as PowerShell counts 500MB.</summary>
internal sealed class SizeContext(CapturedBlock block)
{
    private const double Kilobyte = 1 << 10, Megabyte = 1 << 20;

    private bool HasSize => block.Body.Find(IsSize, searchNestedScriptBlocks: true) is not null;

    /// <summary>The error for a variable from <see cref="Ambiguous"/>.</summary>
    public static VariateException Refusal(CellUse use, double bytesInUnit)
    {
        string unit = "KMGTP"[(int)Math.Round(Math.Log(bytesInUnit, Kilobyte)) - 1] + "B";
        (Ast? cell, Ast? variable) = (use.Syntax, use.AmbiguousSize);
        return new(
            ErrorId.AmbiguousNumber,
            $"{cell} is in {unit}, but {variable} could be in {unit} or in bytes, which is how PowerShell counts "
                + $"500KB. For bytes, write ({cell} * 1{unit}). For {unit}, write ({variable} * 1{unit}).");
    }

    /// <summary>After $limit = 500MB, only the value shows that it is a size.</summary>
    public bool WantsBytes(List<Ast> uses) =>
        !uses.Exists(IsConverted) && (HasSize || LargeVariables(uses).Any(IsWholeMegabytes));

    /// <summary>A variable that may hold bytes or the column's unit, as 512000 may be 500KB or 500 GB in MB.</summary>
    public Ast? Ambiguous(List<Ast> uses) => WantsBytes(uses) ? null : LargeVariables(uses).FirstOrDefault();

    private static bool IsLiteralSize(Ast node) => node is ConstantExpressionAst { Value: not string }
        && node.Extent.Text.ToUpperInvariant() is [.., 'K' or 'M' or 'G' or 'T' or 'P', 'B'];

    /// <summary>In $_.Size * 1GB the user converts from the column's unit already.</summary>
    private static bool IsConverted(Ast value) =>
        value.Parent is BinaryExpressionAst { Operator: TokenKind.Multiply } product
        && (IsLiteralSize(product.Left) || IsLiteralSize(product.Right));

    /// <summary>A factor counts in $most * 1GB, but not where it may convert a cell.</summary>
    private bool IsSize(Ast node) => IsLiteralSize(node)
        && (node.Parent is not BinaryExpressionAst { Operator: TokenKind.Multiply } product
            || Operands(product).All(factor => ValueOf(factor) is not null));

    /// <summary>What a cell, or a sum of cells, is added to, divided by or compared with.</summary>
    private static IEnumerable<Ast> Beside(Ast value)
    {
        if (value.Parent is not BinaryExpressionAst binary)
        {
            return [];
        }

        IEnumerable<Ast> others = Operands(binary.Left == value ? binary.Right : binary.Left);
        return binary.Operator switch
        {
            TokenKind.Plus or TokenKind.Minus => others.Concat(Beside(CellContext.Outermost(binary))),
            TokenKind.Divide or TokenKind.Rem => others,
            var other => Operators.IsOrdering(other) || Operators.IsEquality(other) ? others : [],
        };
    }

    private static IEnumerable<Ast> Operands(Ast node) => node switch
    {
        BinaryExpressionAst binary => Operands(binary.Left).Concat(Operands(binary.Right)),
        ConvertExpressionAst cast => Operands(cast.Child),
        ParenExpressionAst { Pipeline: PipelineAst inner } when inner.GetPureExpression() is { } pure => Operands(pure),
        _ => [node],
    };

    /// <summary>Only what is stored is read, so that no code runs.</summary>
    private static object? MemberOf(object? owner, object? key) => Values.Unwrap((owner, key) switch
    {
        (IDictionary table, not null) => table[key],
        (IList list, int index) => list.Cast<object>().ElementAtOrDefault(index),
        (PSObject record, string name) => (record.Properties[name] as PSNoteProperty)?.Value,
        _ => null,
    });

    private IEnumerable<Ast> LargeVariables(List<Ast> uses) => uses.SelectMany(Beside)
        .Where(operand => operand is not ConstantExpressionAst && NumberIn(operand) >= Kilobyte);

    private bool IsWholeMegabytes(Ast variable) => NumberIn(variable) % Megabyte == 0;

    private double? NumberIn(Ast operand) => NumberReader.FromNumeric(ValueOf(operand));

    private object? ValueOf(Ast node) => node switch
    {
        ConstantExpressionAst constant => constant.Value,
        VariableExpressionAst { VariablePath: { IsUnqualified: false, IsVariable: true } path } =>
            Values.Unwrap(block.Home.PSVariable.GetValue(path.UserPath)),
        VariableExpressionAst variable => block.ConstantValue(variable),
        MemberExpressionAst member => MemberOf(ValueOf(member.Expression), ValueOf(member.Member)),
        IndexExpressionAst element => MemberOf(ValueOf(element.Target), ValueOf(element.Index)),
        _ => null,
    };
}
