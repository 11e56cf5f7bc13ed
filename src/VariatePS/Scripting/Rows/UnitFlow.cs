using System.Management.Automation.Language;
using VariatePS.Data;
using VariatePS.Foundation;
using static VariatePS.Commands.Scripting.Dimension;

namespace VariatePS.Commands.Scripting;

/// <summary>Dimensional analysis of a block's syntax. An expression of which nothing is known has null.</summary>
internal sealed class UnitFlow(BlockConstants constants, CellUse[] uses, UseUnit[] units, UnitAlgebra algebra)
{
    private readonly Dictionary<string, Dimension?> _locals = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>What a property or a method of a time gives.</summary>
    public static Unit? OfMember(string name) => name.ToUpperInvariant() switch
    {
        "TIMEOFDAY" => Ticks,
        "DATE" or "NOW" or "UTCNOW" or "TODAY" or "TOLOCALTIME" or "TOUNIVERSALTIME" => Moments,
        ['A', 'D', 'D', _, ..] => Moments,
        _ => null,
    };

    public void Follow() => algebra.Output(Of(constants.Body));

    private static Ast[] Children(Ast node) => [.. node.FindAll(part => part.Parent == node, true)];

    private static bool IsCommand(CommandAst command, string name) =>
        Spelling.IsOneOf(RowSyntax.NameOf(command), name, []);

    private Dimension? Of(Ast node)
    {
        int use = Array.FindIndex(uses, known => known.Syntax == node);
        if (use >= 0)
        {
            return units[use].Unit is { } unit ? new(unit, [use], IsFixed: unit == Ticks) : null;
        }

        return node switch
        {
            _ when BlockConstants.IsLiteralSize(node) => Size,
            _ when constants.NumberIn(node) is double number => number == 0 ? new(Any, []) : Number,
            ParenExpressionAst inner => Of(inner.Pipeline),
            _ when constants.ValueOf(node) is TimeSpan => Duration,
            _ when constants.ValueOf(node) is DateTime => Time,
            VariableExpressionAst when _locals.TryGetValue($"{node}", out Dimension? local) => local,
            AssignmentStatementAst { Left: VariableExpressionAst local } assignment => Assign(assignment, local),
            AssignmentStatementAst { Left: ConvertExpressionAst typed } assignment => Assign(assignment, typed.Child),
            BinaryExpressionAst binary => Binary(binary),
            UnaryExpressionAst { TokenKind: TokenKind.Minus or TokenKind.Plus } signed => Of(signed.Child),
            ConvertExpressionAst cast => Cast(Of(cast.Child), cast),
            InvokeMemberExpressionAst { Arguments: not null } call when MathCalls.IsOfMath(call) => MathCall(call),
            MemberExpressionAst member => Member(member),
            CommandAst command when IsCommand(command, "New-TimeSpan") => Opaque(command, Duration),
            CommandAst command when IsCommand(command, "Get-Date") => Opaque(command, Time),
            IfStatementAst or SwitchStatementAst => Choice(node, part => part is StatementBlockAst),
            ScriptBlockAst or NamedBlockAst or StatementBlockAst or SubExpressionAst or ReturnStatementAst
                or CommandExpressionAst or PipelineAst { PipelineElements.Count: 1 } => Choice(node, _ => true),
            _ when node.GetType().Name == "TernaryExpressionAst" =>
                Choice(node, part => part.Extent.StartOffset > node.Extent.StartOffset),
            _ => Opaque(node, null),
        };
    }

    private Dimension? Opaque(Ast node, Dimension? result)
    {
        Choice(node, _ => false);
        return result;
    }

    /// <summary>For syntax whose value is that of one of its parts.</summary>
    private Dimension? Choice(Ast node, Predicate<Ast> isOutcome)
    {
        Dimension? value = null;
        foreach (Ast part in Children(node))
        {
            if (isOutcome(part))
            {
                value = algebra.Either(value, Of(part));
            }
            else
            {
                HandOn(OperandAt(part));
            }
        }

        return value;
    }

    private Dimension? Assign(AssignmentStatementAst assignment, Ast local)
    {
        (Operand old, Operand given) = (OperandAt(local), OperandAt(assignment.Right));
        given = assignment.Left is ConvertExpressionAst typed ? new(Cast(given.Value, typed), typed) : given;
        _locals[$"{local}"] = assignment.Operator switch
        {
            TokenKind.Equals when assignment.Parent is NamedBlockAst => given.Value,
            TokenKind.PlusEquals or TokenKind.MinusEquals => algebra.Sum(old, given, assignment),
            TokenKind.MultiplyEquals => algebra.Product(old, given),
            TokenKind.DivideEquals => algebra.Quotient(old, given),
            _ => algebra.Either(given.Value, old.Value),
        };
        return null;
    }

    private Dimension? Binary(BinaryExpressionAst binary)
    {
        (Operand left, Operand right) = (OperandAt(binary.Left), OperandAt(binary.Right));
        switch (binary.Operator)
        {
            case TokenKind.Plus or TokenKind.Minus or TokenKind.Rem:
                return algebra.Sum(left, right, binary);
            case TokenKind.Multiply:
                return algebra.Product(left, right);
            case TokenKind.Divide:
                return algebra.Quotient(left, right);
            case var sign when Operators.IsOrdering(sign) || Operators.IsEquality(sign):
            case >= TokenKind.Icontains and <= TokenKind.Inotin:
                algebra.Compare(left, right, binary);
                return null;
            case var _ when Operators.IsCoalescing(binary):
                return algebra.Either(left.Value, right.Value);
            default:
                HandOn(left);
                HandOn(right);
                return null;
        }
    }

    private Dimension? Cast(Dimension? value, ConvertExpressionAst cast)
    {
        Type type = cast.StaticType;
        if (type == typeof(DateTime) || type == typeof(TimeSpan))
        {
            return algebra.Either(type == typeof(DateTime) ? Time : Duration, value);
        }

        bool rounds = type == typeof(int) || type == typeof(long);
        return rounds ? algebra.Consume(value) : type == typeof(bool) ? null : value;
    }

    private Dimension? MathCall(InvokeMemberExpressionAst call)
    {
        Operand[] arguments = [.. call.Arguments.Select(OperandAt)];
        switch (MathCalls.NameOf(call))
        {
            case nameof(Math.Abs) or nameof(Math.Min) or nameof(Math.Max) or MathCalls.Clamp:
                return arguments.Aggregate((one, other) => new(algebra.Meet(one, other, call), call)).Value;
            case nameof(Math.Round) or nameof(Math.Floor) or nameof(Math.Ceiling) or nameof(Math.Truncate):
                return algebra.Consume(arguments[0].Value);
            default:
                Array.ForEach(arguments, HandOn);
                return Number;
        }
    }

    private Dimension? Member(MemberExpressionAst member)
    {
        Dimension? owner = Of(member.Expression);
        foreach (Ast argument in Children(member).Where(part => part != member.Expression))
        {
            HandOn(OperandAt(argument));
        }

        Type? type = (member.Expression as TypeExpressionAst)?.TypeName.GetReflectionType();
        Unit? unit = OfMember($"{member.Member}");
        algebra.Consume(owner);
        return type == typeof(TimeSpan) || unit == Ticks ? Duration
            : unit is null ? null
            : type == typeof(DateTime) ? Time
            : owner?.Unit == Moments ? owner : null;
    }

    private void HandOn(Operand operand)
    {
        if (!CellContext.IsTest(operand.Syntax))
        {
            algebra.Consume(operand.Value);
        }
    }

    private Operand OperandAt(Ast node) => new(Of(node), node);
}
