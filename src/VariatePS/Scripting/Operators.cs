using System.Linq.Expressions;
using System.Management.Automation.Language;
using VariatePS.Data;

namespace VariatePS.Commands.Scripting;

/// <summary>
/// Compiles PowerShell's operators on single values, and refuses the mixes of types that it does not know.
/// </summary>
internal static class Operators
{
    /// <summary>With these, a comparison of doubles is exact for a number of any type.</summary>
    private const Kinds ExactAsDouble = Kinds.Int32 | Kinds.Double;

    public static Term Binary(BinaryExpressionAst binary, Term left, Term right, bool alignsZones)
    {
        bool hasTimes = left.MayBe(Term.Calendar) || right.MayBe(Term.Calendar);
        bool ignoreCase = IgnoresCase(binary);
        Term Relate(ExpressionType relation) => hasTimes
            ? TimeOperators.Compare(binary, relation, left, right, alignsZones)
            : Compare(binary, relation, left, right, ignoreCase);
        Term Logic(ExpressionType operation) =>
            Term.Of(Expression.MakeBinary(operation, left.To(typeof(bool)), right.To(typeof(bool))));

        return binary.Operator switch
        {
            TokenKind.And => Logic(ExpressionType.AndAlso),
            TokenKind.Or => Logic(ExpressionType.OrElse),
            TokenKind.Xor => Logic(ExpressionType.ExclusiveOr),
            TokenKind.Ieq or TokenKind.Ceq => Relate(ExpressionType.Equal),
            TokenKind.Ine or TokenKind.Cne => Relate(ExpressionType.NotEqual),
            TokenKind.Ilt or TokenKind.Clt => Relate(ExpressionType.LessThan),
            TokenKind.Ile or TokenKind.Cle => Relate(ExpressionType.LessThanOrEqual),
            TokenKind.Igt or TokenKind.Cgt => Relate(ExpressionType.GreaterThan),
            TokenKind.Ige or TokenKind.Cge => Relate(ExpressionType.GreaterThanOrEqual),
            TokenKind.Ilike or TokenKind.Clike => TextCalls.Like(binary, left, right, ignoreCase),
            TokenKind.Inotlike or TokenKind.Cnotlike => Not(TextCalls.Like(binary, left, right, ignoreCase)),
            TokenKind.Imatch or TokenKind.Cmatch => TextCalls.Match(binary, left, right),
            TokenKind.Inotmatch or TokenKind.Cnotmatch => Not(TextCalls.Match(binary, left, right)),
            TokenKind.Plus or TokenKind.Minus when left.MayBe(Term.Calendar) =>
                TimeOperators.Arithmetic(binary, left, right, alignsZones),
            _ => Arithmetic(binary, binary.Operator, left, right),
        };
    }

    /// <summary>The operators that heed case, such as -ceq, are those whose tokens run from Ceq to Csplit.</summary>
    public static bool IgnoresCase(BinaryExpressionAst binary) =>
        binary.Operator is not (>= TokenKind.Ceq and <= TokenKind.Csplit);

    public static bool IsOrdering(TokenKind sign) => sign
        is TokenKind.Ilt or TokenKind.Ile or TokenKind.Igt or TokenKind.Ige
        or TokenKind.Clt or TokenKind.Cle or TokenKind.Cgt or TokenKind.Cge;

    public static bool IsEquality(TokenKind sign) =>
        sign is TokenKind.Ieq or TokenKind.Ine or TokenKind.Ceq or TokenKind.Cne;

    /// <summary>PowerShell 7's ??, whose token the 5.1 reference library lacks.</summary>
    public static bool IsCoalescing(BinaryExpressionAst binary) => binary.ErrorPosition.Text == "??";

    public static Term Not(Term value) => Term.Of(Expression.Not(value.To(typeof(bool))));

    public static Term Arithmetic(Ast part, TokenKind token, Term left, Term right)
    {
        // Scalar has each of these under the same name.
        ExpressionType operation = token switch
        {
            TokenKind.Plus or TokenKind.PlusEquals => ExpressionType.Add,
            TokenKind.Minus or TokenKind.MinusEquals => ExpressionType.Subtract,
            TokenKind.Multiply or TokenKind.MultiplyEquals => ExpressionType.Multiply,
            TokenKind.Divide or TokenKind.DivideEquals => ExpressionType.Divide,
            TokenKind.Rem or TokenKind.RemainderEquals => ExpressionType.Modulo,
            _ => throw new NotCompiledException(part),
        };
        if (left.MayBe(Term.Calendar) || (right.MayBe(Term.Calendar) && !left.Is(Kinds.Text)))
        {
            throw new NotCompiledException(part, TimeOperators.Unsupported);
        }

        if (operation == ExpressionType.Add && left.MayBe(Kinds.Text | Kinds.Null))
        {
            return AddOrJoin(part, left, right);
        }

        if (!left.Is(Scalar.Countable) || !right.Is(Scalar.Countable))
        {
            throw ArithmeticOnText(part);
        }

        if (operation == ExpressionType.Multiply && left.MayBe(Kinds.Boolean))
        {
            throw new NotCompiledException(part, "multiplies a Boolean");
        }

        bool mayStayNull = operation == ExpressionType.Multiply && left.MayBe(Kinds.Null);
        if ((left.IsDouble || right.IsDouble) && !mayStayNull)
        {
            return Term.Of(Expression.MakeBinary(operation, left.To(typeof(double)), right.To(typeof(double))));
        }

        Kinds kinds = NumberKinds(left) | NumberKinds(right);
        kinds |= operation == ExpressionType.Modulo ? 0 : Kinds.Double;
        kinds |= mayStayNull ? Kinds.Null : 0;
        return Term.Apply(operation.ToString(), kinds, left, right);
    }

    public static Term Compare(Ast part, ExpressionType relation, Term left, Term right, bool ignoreCase)
    {
        bool isEquality = relation is ExpressionType.Equal or ExpressionType.NotEqual;
        Kinds either = left.Kinds | right.Kinds;
        if (left.MayBe(Kinds.Number) && right.MayBe(Kinds.Text))
        {
            throw new NotCompiledException(part, "compares a number with text");
        }

        if (!isEquality && either.HasFlag(Kinds.Null | Kinds.Boolean))
        {
            throw new NotCompiledException(part, "may put null and a Boolean in order");
        }

        bool isExact = left.Is(ExactAsDouble) || right.Is(ExactAsDouble);
        if (isExact && left.Is(Kinds.Number) && right.Is(Kinds.Number | Kinds.Boolean))
        {
            return Term.Of(Expression.MakeBinary(relation, left.To(typeof(double)), right.To(typeof(double))));
        }

        if (isEquality && left.Is(Kinds.Text) && !right.MayBe(Kinds.Null))
        {
            Term equal = TextCalls.AreEqual(left, right, ignoreCase);
            return relation == ExpressionType.Equal ? equal : Not(equal);
        }

        Expression[] arguments = [left.AsCell(), right.AsCell(), Expression.Constant(ignoreCase)];
        Expression order = Term.Call(typeof(Comparisons), nameof(Comparisons.Compare), arguments);
        return Term.Of(Expression.MakeBinary(relation, order, Expression.Constant(0.0)));
    }

    public static Term IsIn(Term value, object?[] list, bool ignoreCase)
    {
        Expression[] arguments = [value.AsCell(), Expression.Constant(list), Expression.Constant(ignoreCase)];
        return Term.Of(Term.Call(typeof(Comparisons), nameof(Comparisons.IsIn), arguments));
    }

    private static Term AddOrJoin(Ast part, Term left, Term right)
    {
        bool mayAdd = left.MayBe(Kinds.Number | Kinds.Boolean);
        if (mayAdd && right.MayBe(Kinds.Text))
        {
            throw ArithmeticOnText(part);
        }

        Kinds kinds = left.Kinds & Kinds.Text;
        kinds |= left.MayBe(Kinds.Null) ? right.Kinds : 0;
        kinds |= mayAdd ? NumberKinds(left) | NumberKinds(right) | Kinds.Double : 0;
        return Term.Apply(nameof(Scalar.AddOrJoin), kinds, left, right);
    }

    /// <summary>In arithmetic, a Boolean or null is an Int32.</summary>
    private static Kinds NumberKinds(Term value) =>
        (value.Kinds & Kinds.Number) | (value.MayBe(Kinds.Boolean | Kinds.Null) ? Kinds.Int32 : 0);

    private static NotCompiledException ArithmeticOnText(Ast part) =>
        new(part, "does arithmetic on text, which needs [double] before it");
}
