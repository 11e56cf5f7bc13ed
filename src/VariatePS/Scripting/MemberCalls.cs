using System.Linq.Expressions;
using System.Reflection;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands.Scripting;

/// <summary>
/// Compiles the members of text, times and durations. They are looked up in the running .NET, and only for arguments
/// whose types leave PowerShell no choice of overload.
/// </summary>
internal static class MemberCalls
{
    private const BindingFlags OfValue = BindingFlags.Public | BindingFlags.Instance | BindingFlags.IgnoreCase;
    private const BindingFlags OfType = BindingFlags.Public | BindingFlags.Static | BindingFlags.IgnoreCase;

    public static Term? Property(Term owner, string name)
    {
        // The length of null is 0 to PowerShell, but any other property of it is null.
        Type? type = TypeOf(owner.MayBe(Kinds.Text) ? owner.Kinds : owner.Kinds & ~Kinds.Null);
        PropertyInfo? property = type?.GetProperty(name, OfValue);
        return Term.CanHold(property?.PropertyType)
            ? owner.IfNull(Term.Constant(null), value => Call(value.To(type!), property!.GetMethod!, []))
            : null;
    }

    public static Term? Method(Term owner, string name, Term[] arguments)
    {
        bool IsNamed(string method) => name.Equals(method, StringComparison.OrdinalIgnoreCase);

        if (IsNamed(nameof(ToString)) && arguments is [{ Kinds: Kinds.Text } format]
            && owner.Is(Kinds.Number | Kinds.Time | Kinds.Duration))
        {
            Expression value = Expression.Convert(owner.Box(), typeof(IFormattable));
            Expression[] given = [format.To(typeof(string)), TextCalls.Culture];
            return Term.Of(Expression.Call(value, nameof(ToString), null, given));
        }

        bool changesCase = IsNamed(nameof(string.ToUpper)) || IsNamed(nameof(string.ToLower));
        if (changesCase && owner.Is(Kinds.Text) && arguments is [])
        {
            return Term.Of(Expression.Call(owner.To(typeof(string)), name, null, TextCalls.Culture));
        }

        return TypeOf(owner.Kinds) is Type type && Find(type, name, OfValue, arguments) is MethodInfo found
            ? Call(owner.To(type), found, Convert(arguments, found))
            : null;
    }

    public static bool HasStaticMethods(Type? type) => type == typeof(string) || type == typeof(TimeSpan);

    /// <summary>Such as [string]::IsNullOrEmpty and [timespan]::FromSeconds.</summary>
    public static Term? Static(Type type, string name, Term[] arguments)
    {
        MethodInfo? found = type == typeof(TimeSpan) ? Find(type, name, OfType, arguments)
            : IsBlankTest(name) && arguments.Length == 1 ? type.GetMethod(name, OfType)
            : null;
        return found is null ? null : Term.Of(Term.Call(found, Convert(arguments, found)));
    }

    public static bool IsBlankTest(string name) =>
        Spelling.IsOneOf(name, nameof(string.IsNullOrEmpty), [nameof(string.IsNullOrWhiteSpace)]);

    /// <summary>Through variables, since code cannot jump out of a call on a struct, as it does at a blank.</summary>
    private static Term Call(Expression owner, MethodInfo method, Expression[] arguments)
    {
        Expression[] values = [owner, .. arguments];
        ParameterExpression[] slots = Array.ConvertAll(values, value => Expression.Variable(value.Type));
        Expression call = Expression.Call(slots[0], method, slots.Skip(1));
        return Term.Of(Expression.Block(slots, [.. slots.Zip(values, Expression.Assign), call]));
    }

    private static Type? TypeOf(Kinds kinds) => kinds switch
    {
        Kinds.Text => typeof(string),
        Kinds.Time => typeof(DateTime),
        Kinds.Duration => typeof(TimeSpan),
        _ => null,
    };

    private static MethodInfo? Find(Type owner, string name, BindingFlags flags, Term[] arguments)
    {
        static Type? ArgumentType(Term value) =>
            value.Is(Kinds.Int32) ? typeof(int) : value.Is(Kinds.Number) ? typeof(double) : TypeOf(value.Kinds);

        // Reflection would take a star at the end as a wildcard, which PowerShell does not.
        Type?[] types = Array.ConvertAll(arguments, ArgumentType);
        if (types.Contains(null) || !name.All(char.IsLetter))
        {
            return null;
        }

        MethodInfo? method = owner.GetMethod(name, flags, null, types!, null);
        bool takesPlainTypes = method?.GetParameters().All(parameter => Term.CanHold(parameter.ParameterType)) == true;
        return takesPlainTypes && Term.CanHold(method!.ReturnType) ? method : null;
    }

    private static Expression[] Convert(Term[] arguments, MethodInfo method) =>
        [.. method.GetParameters().Select((parameter, i) => arguments[i].To(parameter.ParameterType))];
}
