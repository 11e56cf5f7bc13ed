using System.Linq.Expressions;
using System.Reflection;

namespace VariatePS.Commands;

/// <summary>
/// A compiled expression and the types that its value may have. The code is of type double or bool when
/// that is the only one, which is the usual case and runs as fast as C#; otherwise it is a <see cref="Scalar"/>.
/// </summary>
internal sealed class Term(Expression code, Kinds kinds)
{
    public Expression Code => code;

    public Kinds Kinds => kinds;

    public bool IsDouble => kinds == Kinds.Double;

    public bool IsBoolean => kinds == Kinds.Boolean;

    /// <summary>The term for a value, or null if compiled code does not know its type.</summary>
    public static Term? Constant(object? value) => value is double or int or long or bool ? Of(Expression.Constant(value)) : null;

    /// <summary>The term for code of type double, int, long or bool.</summary>
    public static Term Of(Expression code) => Type.GetTypeCode(code.Type) switch
    {
        TypeCode.Int32 => new(CallScalar(nameof(Scalar.FromInt32), code), Kinds.Int32),
        TypeCode.Int64 => new(CallScalar(nameof(Scalar.FromInt64), code), Kinds.Int64),
        TypeCode.Boolean => new(code, Kinds.Boolean),
        _ => new(code, Kinds.Double),
    };

    public static bool Knows(Type? type) => type == typeof(double) || type == typeof(int) || type == typeof(long) || type == typeof(bool);

    /// <summary>Calls a method of <see cref="Scalar"/> whose result has one of the given types.</summary>
    public static Term Apply(string method, Kinds kinds, params Term[] operands)
    {
        Expression result = CallScalar(method, [.. operands.Select(operand => operand.AsScalar())]);
        kinds = result is ConstantExpression { Value: Scalar known } ? known.Kind : kinds;
        return new(kinds == Kinds.Double ? CallScalar(nameof(Scalar.ToDouble), result) : result, kinds);
    }

    /// <summary>A call of a method without side effects, made now if its arguments are constants.</summary>
    public static Expression Call(MethodInfo method, params Expression[] arguments)
    {
        if (Array.TrueForAll(arguments, argument => argument is ConstantExpression))
        {
            try
            {
                return Expression.Constant(method.Invoke(null, [.. arguments.Select(argument => ((ConstantExpression)argument).Value)]));
            }
            catch (TargetInvocationException)
            {
                // The error belongs to the run, and only if the run comes this way.
            }
        }

        return Expression.Call(method, arguments);
    }

    /// <param name="operation">Add, Subtract, Multiply, Divide or Modulo, which <see cref="Scalar"/> has under the same names.</param>
    /// <param name="right">The right operand.</param>
    public Term Arithmetic(ExpressionType operation, Term right)
    {
        if (IsDouble || right.IsDouble)
        {
            return Of(Expression.MakeBinary(operation, To(typeof(double)), right.To(typeof(double))));
        }

        Kinds either = AsNumber().Kinds | right.AsNumber().Kinds;
        return Apply(operation.ToString(), operation == ExpressionType.Modulo ? either : either | Kinds.Double, this, right);
    }

    public Term Compare(ExpressionType relation, Term right)
    {
        // The left operand decides: against a Boolean, any number counts as true or false.
        Term other = IsBoolean ? Of(right.To(typeof(bool))) : right;
        return Of(IsDouble || other.IsDouble
            ? Expression.MakeBinary(relation, To(typeof(double)), other.To(typeof(double)))
            : Expression.MakeBinary(relation, CallScalar(nameof(Scalar.Compare), AsScalar(), other.AsScalar()), Expression.Constant(0.0)));
    }

    /// <summary>PowerShell's conversion to double, int, long or bool. Every number but zero is true, NaN included.</summary>
    public Expression To(Type type) => type == code.Type ? code
        : type == typeof(bool) ? Expression.NotEqual(To(typeof(double)), Expression.Constant(0.0))
        : CallScalar("To" + type.Name, AsScalar());

    /// <summary>The code in the form of a term that may have more types.</summary>
    public Expression Widen(Kinds wider) => wider == kinds ? code : AsScalar();

    private static Expression CallScalar(string method, params Expression[] arguments) => Call(typeof(Scalar).GetMethod(method)!, arguments);

    private Term AsNumber() => IsBoolean ? Of(Expression.Condition(code, Expression.Constant(1), Expression.Constant(0))) : this;

    private Expression AsScalar() => IsDouble ? CallScalar(nameof(Scalar.FromDouble), code) : AsNumber().Code;
}
