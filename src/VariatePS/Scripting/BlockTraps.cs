using System.Globalization;
using System.Management.Automation.Language;
using VariatePS.Foundation;

namespace VariatePS.Commands.Scripting;

/// <summary>Refuses what PowerShell would run without an error, and with a result that was not meant.</summary>
internal static class BlockTraps
{
    private static readonly string[] WholeMembers =
        ["Count", "Year", "Month", "Day", "Hour", "Minute", "Second", "Days"];

    /// <param name="block">The block.</param>
    /// <param name="isWholeCell">Whether a part reads a column that is known to hold whole numbers.</param>
    public static void Check(CapturedBlock block, Predicate<Ast>? isWholeCell = null)
    {
        bool IsWhole(Ast? node) => node switch
        {
            ConstantExpressionAst constant => constant.Value is int or long,
            VariableExpressionAst variable =>
                block.ConstantValue(variable) is int or long || RowSyntax.IsNamed(variable, "RowNumber"),
            ParenExpressionAst { Pipeline: PipelineAst inner } => IsWhole(inner.GetPureExpression()),
            BinaryExpressionAst binary => KeepsWhole(binary.Operator) && IsWhole(binary.Left) && IsWhole(binary.Right),
            MemberExpressionAst access => isWholeCell?.Invoke(access) == true || IsWholeMember(access),
            _ => IsWholeType(MathCalls.CastOf(node as ExpressionAst)),
        };

        if (block.Body.Find(node => node is InvokeMemberExpressionAst call && Rounds(call, IsWhole), true) is { } call)
        {
            throw Refused(
                block,
                $"PowerShell rounds every argument of {Show.Value(call.Extent.Text)} to a whole number. "
                    + "To keep fractions, write 0.0 for 0, or put [double] before the whole number. "
                    + "For a whole result, put [int] before the other.");
        }

        if (block.Body.Find(IsGreaterThanSign, true) is { } sign)
        {
            throw Refused(block, $"{Show.Value(sign.Parent.Extent.Text)} would write a file. To compare, write -gt.");
        }

        if (block.Body.Find(node => OrdersBySpelling(node, block), true) is BinaryExpressionAst comparison)
        {
            throw Refused(
                block,
                $"{Show.Value(comparison.Extent.Text)} compares by spelling, since {comparison.Left} is text. "
                    + "Put [double] before it.");
        }

        if (LostChange(block) is { } variable)
        {
            string name = variable.VariablePath.UserPath;
            throw Refused(
                block,
                $"{Show.Value(variable.Parent.Extent.Text)} changes a new ${name} at each call, so nothing adds up. "
                    + $"To carry a value on, write $script:{name}. "
                    + $"To start from the outside value each time, write ${name} = ${name} + ...");
        }
    }

    private static VariateException Refused(CapturedBlock block, string reason) =>
        new(ErrorId.InvalidFunction, $"In the {block.Parameter} block, {reason}", block.Block);

    /// <summary>As in [math]::Max(0, $x), where PowerShell rounds $x to match the whole number.</summary>
    private static bool Rounds(InvokeMemberExpressionAst call, Predicate<Ast> isWhole)
    {
        if (MathCalls.NameOf(call) is not (nameof(Math.Min) or nameof(Math.Max) or MathCalls.Clamp)
            || !MathCalls.IsOfMath(call))
        {
            return false;
        }

        bool[] areWhole = [.. call.Arguments.Select(argument => isWhole(argument))];
        if (Array.TrueForAll(areWhole, whole => whole))
        {
            return false;
        }

        return MathCalls.Casts(call) is [Type only] ? IsWholeType(only) : areWhole is [true, ..] or [_, true, true];
    }

    private static bool IsGreaterThanSign(Ast node) => node is FileRedirectionAst
    {
        Parent: CommandExpressionAst,
        Location: ConstantExpressionAst { Value: not string },
    };

    /// <summary>As in '200' -lt $_.Ms, where the left operand makes it a comparison of text.</summary>
    private static bool OrdersBySpelling(Ast node, CapturedBlock block)
    {
        if (node is not BinaryExpressionAst { Right: MemberExpressionAst } binary
            || !Operators.IsOrdering(binary.Operator))
        {
            return false;
        }

        object? left = binary.Left is VariableExpressionAst variable
            ? block.ConstantValue(variable)
            : (binary.Left as ConstantExpressionAst)?.Value;
        return left is string text && DoubleText.TryParse(text, NumberStyles.Float, out _);
    }

    private static bool KeepsWhole(TokenKind sign) =>
        sign is TokenKind.Plus or TokenKind.Minus or TokenKind.Multiply or TokenKind.Rem;

    /// <summary>As in $_.Name.Length or $text.Length. A name right after $_ may be a column of any type.</summary>
    private static bool IsWholeMember(MemberExpressionAst access) =>
        !(access.Expression is VariableExpressionAst owner && RowSyntax.IsCurrentItem(owner))
        && Spelling.IsOneOf($"{access.Member}", "Length", WholeMembers);

    private static bool IsWholeType(Type? type) => type == typeof(int) || type == typeof(long);

    /// <summary>A variable that the block changes, as by += or ++, before it has set it.</summary>
    private static VariableExpressionAst? LostChange(CapturedBlock block)
    {
        foreach (List<VariableExpressionAst> uses in block.OutsideUses)
        {
            List<VariableExpressionAst> writes = uses.FindAll(CapturedBlock.IsSet);
            if (writes.Count == 0 || !writes.TrueForAll(IsChanged))
            {
                continue;
            }

            // With no such variable outside, several changes are a sum that starts from nothing, as meant.
            string name = writes[0].VariablePath.UserPath;
            bool isOneStep = writes.Count == 1 && !MayRepeat(writes[0], block.Body);
            if (block.CanBeLocal(name) && (block.Variables.ContainsKey(name) || isOneStep))
            {
                return writes[0];
            }
        }

        return null;
    }

    private static bool IsChanged(VariableExpressionAst written) =>
        written.Parent is UnaryExpressionAst or AssignmentStatementAst { Operator: not TokenKind.Equals };

    private static bool MayRepeat(Ast node, Ast body) =>
        node != body && (node is LabeledStatementAst or ScriptBlockAst || MayRepeat(node.Parent, body));
}
