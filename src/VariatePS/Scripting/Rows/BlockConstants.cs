using System.Collections;
using System.Management.Automation.Language;
using VariatePS.Commands.Binding;
using VariatePS.Data;

namespace VariatePS.Commands.Scripting;

/// <summary>The values in a block that are known without running it: literals, and what variables hold.</summary>
internal sealed class BlockConstants
{
    private readonly CapturedBlock _block;

    /// <summary>Read at the start, since other cores may not ask PowerShell.</summary>
    private readonly Dictionary<Ast, object?> _values = [];
    private readonly ILookup<string, Ast> _assigned;

    public BlockConstants(CapturedBlock block)
    {
        _block = block;
        Ast[] parts = [.. block.Body.FindAll(node => node is ExpressionAst, searchNestedScriptBlocks: true)];
        _assigned = parts.Where(CapturedBlock.IsSet).ToLookup(node => $"{node}", StringComparer.OrdinalIgnoreCase);
        foreach (Ast part in parts)
        {
            _values[part] = Read(part);
        }

        HasSize = Array.Exists(parts, IsSize);
        Factors = Array.FindAll(parts, part => NumberIn(part) is not null && IsFactor(part));
    }

    public Ast Body => _block.Body;

    /// <summary>Whether the block has a size such as 500MB, which PowerShell counts in bytes.</summary>
    public bool HasSize { get; }

    /// <summary>The numbers by which something is multiplied or divided.</summary>
    public Ast[] Factors { get; }

    public static bool IsLiteralSize(Ast node) => node is ConstantExpressionAst { Value: not string }
        && node.Extent.Text.ToUpperInvariant() is [.., 'K' or 'M' or 'G' or 'T' or 'P', 'B'];

    /// <summary>The leaves of an expression.</summary>
    public static IEnumerable<Ast> Operands(Ast node) => node switch
    {
        BinaryExpressionAst binary => Operands(binary.Left).Concat(Operands(binary.Right)),
        ConvertExpressionAst cast => Operands(cast.Child),
        ParenExpressionAst { Pipeline: PipelineAst inner } when inner.GetPureExpression() is { } pure => Operands(pure),
        _ => [node],
    };

    /// <summary>Its value at the start, or null if that is not known.</summary>
    public object? ValueOf(Ast node) => _values.TryGetValue(node, out object? value) ? value : null;

    public double? NumberIn(Ast node) => NumberReader.FromNumeric(ValueOf(node));

    /// <summary>Its value now, which an earlier command of the pipeline may have changed.</summary>
    public object? Read(Ast? node) => node switch
    {
        ConstantExpressionAst constant => constant.Value,
        ParenExpressionAst { Pipeline: PipelineAst inner } => Read(inner.GetPureExpression()),
        not (VariableExpressionAst or MemberExpressionAst or IndexExpressionAst) => null,
        _ when _assigned.Contains($"{node}") => OnlyLiteral(node),
        VariableExpressionAst { VariablePath: { IsUnqualified: false } path } when IsStored(path) =>
            Values.Unwrap(_block.Home.PSVariable.GetValue(path.UserPath)),
        VariableExpressionAst variable => _block.ConstantValue(variable),
        MemberExpressionAst member => MemberOf(Read(member.Expression), Read(member.Member)),
        IndexExpressionAst element => MemberOf(Read(element.Target), Read(element.Index)),
    };

    /// <summary>A use for each operand that is text such as '500 ms' or '01/04/2026'.</summary>
    public IEnumerable<CellUse> Measures() => Body
        .FindAll(node => node is not ParenExpressionAst && ValueOf(node) is string, searchNestedScriptBlocks: true)
        .Where(node => IsOperand(node) && ConstantText.IsMeasure((string)ValueOf(node)!))
        .Select(node => new CellUse(node, []) { Constant = (string?)ValueOf(node) });

    private static bool IsStored(VariablePath path) => path.IsVariable || path.DriveName is "env";

    private static bool IsFactor(Ast node) =>
        node.Parent is BinaryExpressionAst { Operator: TokenKind.Multiply or TokenKind.Divide };

    private static bool IsOperand(Ast node) => CellContext.Outermost(node).Parent switch
    {
        ConvertExpressionAst cast =>
            (cast.StaticType == typeof(DateTime) || cast.StaticType == typeof(TimeSpan)) && IsOperand(cast),
        BinaryExpressionAst { Operator: var sign } => Operators.IsOrdering(sign) || Operators.IsEquality(sign)
            || sign is TokenKind.Plus or TokenKind.Minus or TokenKind.Divide or TokenKind.Rem,
        _ => false,
    };

    /// <summary>Only what is stored is read, so that no code runs.</summary>
    private static object? MemberOf(object? owner, object? key) => Values.Unwrap((owner, key) switch
    {
        (IDictionary table, not null) => table[key],
        (IList list, int index) => list.Cast<object>().ElementAtOrDefault(index),
        (PSObject record, string name) => (record.Properties[name] as PSNoteProperty)?.Value,
        _ => null,
    });

    /// <summary>The value of a variable that the block sets just once, as in $most = '1 s'.</summary>
    private string? OnlyLiteral(Ast variable) =>
        _assigned[$"{variable}"].ToArray() is [{ Parent: AssignmentStatementAst { Operator: TokenKind.Equals } only }]
        && only.Parent.Parent == Body
        && only.Extent.EndOffset <= variable.Extent.StartOffset
        && only.Right is CommandExpressionAst { Expression: StringConstantExpressionAst text }
            ? text.Value
            : null;

    /// <summary>A factor counts in $most * 1GB, but not where it may convert a cell.</summary>
    private bool IsSize(Ast node) => IsLiteralSize(node)
        && (node.Parent is not BinaryExpressionAst { Operator: TokenKind.Multiply } product
            || Operands(product).All(factor => ValueOf(factor) is not null));
}
