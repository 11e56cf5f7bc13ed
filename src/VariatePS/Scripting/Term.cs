using System.Linq.Expressions;
using System.Reflection;
using VariatePS.Data;

namespace VariatePS.Commands.Scripting;

/// <summary>
/// A compiled expression and the types that its value may have. The code is of type double or bool when
/// that is the only one, which is the usual case and runs as fast as C#; otherwise it is a <see cref="Cell"/>.
/// </summary>
internal sealed class Term(Expression code, Kinds kinds)
{
    /// <summary>A DayOfWeek. Only the compiler tells it apart: its cell is of the kind Other.</summary>
    public const Kinds Weekday = (Kinds)((int)Kinds.Duration << 1);

    public const Kinds Calendar = Kinds.Time | Kinds.Duration | Weekday;

    public Expression Code => code;

    public Kinds Kinds => kinds;

    /// <summary>The kinds that its cells may have.</summary>
    public Kinds CellKinds => MayBe(Weekday) ? (kinds & ~Weekday) | Kinds.Other : kinds;

    public bool IsDouble => kinds == Kinds.Double;

    public bool IsConstant => code is ConstantExpression;

    /// <summary>The value of a constant, and otherwise null.</summary>
    public object? Known => (code as ConstantExpression)?.Value switch
    {
        Cell cell => cell.ToObject(),
        var value => value,
    };

    public static Term Constant(object? value)
    {
        Cell cell = Cell.FromObject(value);
        Kinds kind = value is DayOfWeek ? Weekday : cell.Kind;
        return new(Expression.Constant(value is double or bool ? value : cell), kind);
    }

    /// <summary>The term for code of a type that it <see cref="CanHold"/>. A string may not be null.</summary>
    public static Term Of(Expression code)
    {
        if (code is ConstantExpression constant)
        {
            return Constant(constant.Value);
        }

        return Type.GetTypeCode(code.Type) switch
        {
            _ when code.Type == typeof(DayOfWeek) => new(Call(typeof(Scalar), nameof(Scalar.FromDay), code), Weekday),
            TypeCode.DateTime => new(Call(typeof(Cell), nameof(Cell.FromDateTime), code), Kinds.Time),
            TypeCode.Object => new(Call(typeof(Cell), nameof(Cell.FromTimeSpan), code), Kinds.Duration),
            TypeCode.Int32 => new(Call(typeof(Cell), nameof(Cell.FromInt32), code), Kinds.Int32),
            TypeCode.Int64 => new(Call(typeof(Cell), nameof(Cell.FromInt64), code), Kinds.Int64),
            TypeCode.String => new(Call(typeof(Cell), nameof(Cell.FromString), code), Kinds.Text),
            TypeCode.Boolean => new(code, Kinds.Boolean),
            _ => new(code, Kinds.Double),
        };
    }

    /// <summary>The term for code that gives a <see cref="Cell"/> of one of these types.</summary>
    public static Term OfCell(Expression code, Kinds kinds)
    {
        if (code is ConstantExpression { Value: Cell known })
        {
            return Constant(known.ToObject());
        }

        return kinds switch
        {
            Kinds.Double => new(Call(typeof(Scalar), nameof(Scalar.ToDouble), code), kinds),
            Kinds.Boolean => new(Call(typeof(Scalar), nameof(Scalar.ToBoolean), code), kinds),
            _ => new(code, kinds),
        };
    }

    /// <summary>The type of the code of a term of these kinds.</summary>
    public static Type CodeType(Kinds kinds) => kinds switch
    {
        Kinds.Double => typeof(double),
        Kinds.Boolean => typeof(bool),
        _ => typeof(Cell),
    };

    public static bool IsNumberOrBoolean(Type? type) =>
        type == typeof(double) || type == typeof(int) || type == typeof(long) || type == typeof(bool);

    public static bool CanHold(Type? type) => IsNumberOrBoolean(type)
        || type == typeof(string) || type == typeof(DateTime) || type == typeof(TimeSpan) || type == typeof(DayOfWeek);

    /// <summary>Calls a method of <see cref="Scalar"/> whose result has one of the given types.</summary>
    public static Term Apply(string method, Kinds kinds, params Term[] operands) =>
        OfCell(Call(typeof(Scalar), method, Array.ConvertAll(operands, operand => operand.AsCell())), kinds);

    /// <inheritdoc cref="Call(MethodInfo, Expression[])"/>
    public static Expression Call(Type owner, string method, params Expression[] arguments) =>
        Call(owner.GetMethod(method, BindingFlags.Public | BindingFlags.Static)!, arguments);

    /// <summary>A call of a static method without side effects, made now if its arguments are constants.</summary>
    public static Expression Call(MethodInfo method, params Expression[] arguments)
    {
        if (Array.TrueForAll(arguments, argument => argument is ConstantExpression))
        {
            try
            {
                object?[] values = Array.ConvertAll(arguments, argument => ((ConstantExpression)argument).Value);
                return Expression.Constant(method.Invoke(null, values), method.ReturnType);
            }
            catch (TargetInvocationException)
            {
                // The error belongs to the run, and only if the run comes this way.
            }
        }

        return Expression.Call(method, arguments);
    }

    /// <summary>Whether its value is certain to have one of these types.</summary>
    public bool Is(Kinds allowed) => (kinds & ~allowed) == 0;

    /// <summary>Whether its value can have one of these types.</summary>
    public bool MayBe(Kinds some) => (kinds & some) != 0;

    /// <summary>One term where this is null, and otherwise what a function makes of it.</summary>
    public Term IfNull(Term whenNull, Func<Term, Term> otherwise)
    {
        if (!MayBe(Kinds.Null) || Is(Kinds.Null))
        {
            return Is(Kinds.Null) ? whenNull.After(code) : otherwise(this);
        }

        ParameterExpression cell = Expression.Variable(typeof(Cell));
        Term either = Choose(IsNull(cell), whenNull, otherwise(OfCell(cell, kinds & ~Kinds.Null)));
        return new(Expression.Block([cell], Expression.Assign(cell, code), either.Code), either.Kinds);
    }

    public static Expression IsNull(Expression cell) =>
        Expression.Equal(Expression.Property(cell, nameof(Cell.Kind)), Expression.Constant(Kinds.Null));

    public static Term Choose(Expression test, Term yes, Term no)
    {
        Kinds either = yes.Kinds | no.Kinds;
        return new(Expression.Condition(test, yes.Widen(either), no.Widen(either)), either);
    }

    /// <summary>The same value, once other code has run.</summary>
    public Term After(Expression first) => new(Expression.Block(first, code), kinds);

    /// <summary>PowerShell's conversion to double, int, long, bool, string, DateTime or TimeSpan.</summary>
    public Expression To(Type type)
    {
        if (type == code.Type)
        {
            return code;
        }

        if (type == typeof(double) && Known is int whole)
        {
            return Expression.Constant((double)whole);
        }

        // Every number but zero is true, NaN included.
        return type == typeof(bool) && IsDouble
            ? Expression.NotEqual(code, Expression.Constant(0.0))
            : Call(typeof(Scalar), "To" + type.Name, AsCell());
    }

    /// <summary>The code in the form of a term that may have more types.</summary>
    public Expression Widen(Kinds wider) => wider == kinds ? code : AsCell();

    public Expression Box() => Expression.Call(typeof(Scalar), nameof(Scalar.Box), null, AsCell());

    public Expression AsCell() => kinds switch
    {
        Kinds.Double => Call(typeof(Cell), nameof(Cell.FromDouble), code),
        Kinds.Boolean => Call(typeof(Cell), nameof(Cell.FromBoolean), code),
        _ => code,
    };
}
