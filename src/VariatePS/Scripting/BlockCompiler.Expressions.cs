using System.Linq.Expressions;
using System.Management.Automation.Language;

namespace VariatePS.Commands;

/// <summary>The half of the compiler that handles expressions.</summary>
internal sealed partial class BlockCompiler
{
    /// <summary>Keeps the recursion far from the end of the stack.</summary>
    private const int MaxDepth = 200;

    private static NotCompiledException Unknown(Ast part) => new(part, part switch
    {
        CommandAst => "is a command",
        LoopStatementAst => "is a loop",
        InvokeMemberExpressionAst => "is not a [math] method",
        MemberExpressionAst or IndexExpressionAst => "reads from an object",
        _ => "is not arithmetic on [double], [int] or [long]",
    });

    /// <summary>A part of PowerShell 7's syntax tree that the 5.1 reference library lacks.</summary>
    private static object? Newer(Ast node, string property) => node.GetType().GetProperty(property)?.GetValue(node);

    /// <summary>The expression that a statement consists of.</summary>
    private static ExpressionAst Bare(StatementAst statement) => statement switch
    {
        CommandExpressionAst { Redirections.Count: 0 } single => single.Expression,
        PipelineAst { PipelineElements: [CommandBaseAst only] } when Newer(statement, "Background") is not true => Bare(only),
        _ => throw Unknown(statement),
    };

    private static Type? TypeOf(AttributeBaseAst attribute) =>
        attribute is TypeConstraintAst && attribute.TypeName.GetReflectionType() is { } type && Term.Knows(type) ? type : null;

    private static ExpressionType? StepOf(TokenKind token) => token switch
    {
        TokenKind.PlusPlus or TokenKind.PostfixPlusPlus => ExpressionType.Add,
        TokenKind.MinusMinus or TokenKind.PostfixMinusMinus => ExpressionType.Subtract,
        _ => null,
    };

    private static Term Arithmetic(Ast part, TokenKind token, Term left, Term right) => left.Arithmetic(
        token switch
        {
            TokenKind.Plus or TokenKind.PlusEquals => ExpressionType.Add,
            TokenKind.Minus or TokenKind.MinusEquals => ExpressionType.Subtract,
            TokenKind.Multiply or TokenKind.MultiplyEquals when left.IsBoolean => throw new NotCompiledException(part, "multiplies a Boolean"),
            TokenKind.Multiply or TokenKind.MultiplyEquals => ExpressionType.Multiply,
            TokenKind.Divide or TokenKind.DivideEquals => ExpressionType.Divide,
            TokenKind.Rem or TokenKind.RemainderEquals => ExpressionType.Modulo,
            _ => throw Unknown(part),
        },
        right);

    private static Term Binary(BinaryExpressionAst binary, Term left, Term right) => binary.Operator switch
    {
        TokenKind.And => Term.Of(Expression.AndAlso(left.To(typeof(bool)), right.To(typeof(bool)))),
        TokenKind.Or => Term.Of(Expression.OrElse(left.To(typeof(bool)), right.To(typeof(bool)))),
        TokenKind.Xor => Term.Of(Expression.ExclusiveOr(left.To(typeof(bool)), right.To(typeof(bool)))),
        TokenKind.Ieq or TokenKind.Ceq => left.Compare(ExpressionType.Equal, right),
        TokenKind.Ine or TokenKind.Cne => left.Compare(ExpressionType.NotEqual, right),
        TokenKind.Ilt or TokenKind.Clt => left.Compare(ExpressionType.LessThan, right),
        TokenKind.Ile or TokenKind.Cle => left.Compare(ExpressionType.LessThanOrEqual, right),
        TokenKind.Igt or TokenKind.Cgt => left.Compare(ExpressionType.GreaterThan, right),
        TokenKind.Ige or TokenKind.Cge => left.Compare(ExpressionType.GreaterThanOrEqual, right),
        _ => Arithmetic(binary, binary.Operator, left, right),
    };

    private static Term Choose(Ast part, Term test, Term yes, Term no)
    {
        Kinds either = yes.Kinds | no.Kinds;
        return yes.IsBoolean == no.IsBoolean
            ? new(Expression.Condition(test.To(typeof(bool)), yes.Widen(either), no.Widen(either)), either)
            : throw new NotCompiledException(part, "may be a number or a Boolean");
    }

    private void Descend(Ast part)
    {
        if (++_depth > MaxDepth)
        {
            throw new NotCompiledException(part, $"is nested over {Show.Number(MaxDepth)} deep");
        }
    }

    private Term Value(Ast node)
    {
        Descend(node);
        Term? value = node switch
        {
            IfStatementAst choice => IfValue(choice, 0),
            StatementAst statement => Value(Bare(statement)),
            ParenExpressionAst inner => Value(inner.Pipeline),
            SubExpressionAst inner => InnerValue(inner.SubExpression),
            ConstantExpressionAst constant => Term.Constant(constant.Value),
            VariableExpressionAst variable => Variable(variable),
            IndexExpressionAst { Target: VariableExpressionAst list, Index: ConstantExpressionAst { Value: 0 } }
                when _block.Parameters.Count == 0 && list.VariablePath.UserPath.Equals("args", StringComparison.OrdinalIgnoreCase) => Term.Of(_x),
            BinaryExpressionAst binary => Binary(binary, Value(binary.Left), Value(binary.Right)),
            UnaryExpressionAst { TokenKind: TokenKind.Not or TokenKind.Exclaim } not => Term.Of(Expression.Not(Value(not.Child).To(typeof(bool)))),

            // To PowerShell -$x is 0 - $x, so it is never a negative zero.
            UnaryExpressionAst sign => Arithmetic(sign, sign.TokenKind, Term.Constant(0)!, Value(sign.Child)),
            ConvertExpressionAst cast when TypeOf(cast.Type) is { } type => Term.Of(Value(cast.Child).To(type)),
            InvokeMemberExpressionAst call when MathCalls.IsMath(call) =>
                MathCalls.Call(call, [.. call.Arguments.Select(Value)]) ?? throw new NotCompiledException(call, "has an argument that may not be a [double]"),
            MemberExpressionAst member and not InvokeMemberExpressionAst => MathCalls.Constant(member),
            _ when node.GetType().Name == "TernaryExpressionAst" =>
                Choose(node, Value((Ast)Newer(node, "Condition")!), Value((Ast)Newer(node, "IfTrue")!), Value((Ast)Newer(node, "IfFalse")!)),
            _ => null,
        };
        _depth--;
        return value ?? throw Unknown(node);
    }

    private Term IfValue(IfStatementAst choice, int clause)
    {
        if (clause == choice.Clauses.Count)
        {
            return InnerValue(choice.ElseClause ?? throw new NotCompiledException(choice, "may have no value"));
        }

        Descend(choice);
        Term value = Choose(choice, Value(choice.Clauses[clause].Item1), InnerValue(choice.Clauses[clause].Item2), IfValue(choice, clause + 1));
        _depth--;
        return value;
    }

    private Term Variable(VariableExpressionAst variable)
    {
        string name = variable.VariablePath.UserPath;
        if (_locals.TryGetValue(name, out Term? value))
        {
            return value;
        }

        throw new NotCompiledException(
            variable,
            !variable.VariablePath.IsUnqualified ? "names a scope or a drive, so it is read at each call"
            : _block.Variables.TryGetValue(name, out object? held) && Values.Unwrap(held) is { } other && !Term.Knows(other.GetType()) ? $"holds a {other.GetType().Name}, not a [double], [int] or [long]"
            : "may not hold a number there");
    }
}
