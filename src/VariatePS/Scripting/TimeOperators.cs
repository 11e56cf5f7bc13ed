using System.Globalization;
using System.Linq.Expressions;
using System.Management.Automation.Language;
using VariatePS.Data;

namespace VariatePS.Commands.Scripting;

/// <summary>Compiles comparisons and arithmetic on times, durations and days of the week.</summary>
internal static class TimeOperators
{
    public const string Unsupported = "mixes a time or a duration with a value that may be of another type";

    public static Term Compare(Ast part, ExpressionType relation, Term left, Term right, bool alignsZones)
    {
        if (alignsZones && right.Kinds == Kinds.Time && left.Known is string)
        {
            left = AsConstantOf(left, Kinds.Time);
        }

        Kinds kind = left.Kinds & ~Kinds.Null;
        right = AsConstantOf(right, kind);
        bool hasNull = left.Is(Kinds.Null) || right.Is(Kinds.Null);
        bool areAlike = kind is Kinds.Time or Kinds.Duration or Term.Weekday && right.Is(kind | Kinds.Null);
        if (!hasNull && !areAlike)
        {
            throw new NotCompiledException(part, Unsupported);
        }

        (Expression a, Expression b) = (left.AsCell(), right.AsCell());
        Expression order = alignsZones && kind == Kinds.Time
            ? Term.Call(typeof(TimeOperators), nameof(CompareInstants), a, b)
            : Term.Call(typeof(Comparisons), nameof(Comparisons.Compare), a, b, Expression.Constant(false));
        return Term.Of(Expression.MakeBinary(relation, order, Expression.Constant(0.0)));
    }

    /// <summary>The operators + and -.</summary>
    public static Term Arithmetic(BinaryExpressionAst binary, Term left, Term right, bool alignsZones)
    {
        ExpressionType operation = binary.Operator == TokenKind.Plus ? ExpressionType.Add : ExpressionType.Subtract;
        Term Calculate(Type leftType, Type rightType) =>
            Term.Of(Expression.MakeBinary(operation, left.To(leftType), right.To(rightType)));

        return (left.Kinds, right.Kinds, operation) switch
        {
            (Kinds.Time, Kinds.Time, ExpressionType.Subtract) when alignsZones =>
                Term.Of(Term.Call(typeof(TimeOperators), nameof(SubtractInstants), left.Code, right.Code)),
            (Kinds.Time, Kinds.Time, ExpressionType.Subtract) => Calculate(typeof(DateTime), typeof(DateTime)),
            (Kinds.Time, Kinds.Duration, _) => Calculate(typeof(DateTime), typeof(TimeSpan)),
            (Kinds.Duration, Kinds.Duration, _) => Calculate(typeof(TimeSpan), typeof(TimeSpan)),
            _ => throw new NotCompiledException(binary, Unsupported),
        };
    }

    public static double CompareInstants(Cell a, Cell b) => Comparisons.Compare(Align(a, b), Align(b, a), false);

    public static TimeSpan SubtractInstants(Cell a, Cell b) => Align(a, b).Time - Align(b, a).Time;

    /// <summary>.NET compares times by their digits, so Get-Date would be hours off beside a time in UTC.</summary>
    public static Cell Align(Cell value, Cell other)
    {
        bool areTimes = value.Kind == Kinds.Time && other.Kind == Kinds.Time;
        return areTimes && value.Time.Kind == DateTimeKind.Local && other.Time.Kind == DateTimeKind.Utc
            ? Cell.FromDateTime(value.Time.ToUniversalTime())
            : value;
    }

    /// <summary>The value as PowerShell converts it to the type, or as it is if that fails.</summary>
    public static object? TryConvert(object? value, Type type) =>
        LanguagePrimitives.TryConvertTo(value, type, CultureInfo.InvariantCulture, out object? result) ? result : value;

    private static Term AsConstantOf(Term value, Kinds kind) => (kind, value.Known) switch
    {
        (Kinds.Time, string text) => Term.Constant(TryConvert(text, typeof(DateTime))),
        (Kinds.Duration, string text) => Term.Constant(TryConvert(text, typeof(TimeSpan))),
        (Term.Weekday, string or int) => Term.Constant(TryConvert(value.Known, typeof(DayOfWeek))),
        _ => value,
    };
}
