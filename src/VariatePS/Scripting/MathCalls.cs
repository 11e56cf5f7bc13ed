using System.Linq.Expressions;
using System.Management.Automation.Language;
using System.Reflection;
using VariatePS.Data;

namespace VariatePS.Commands.Scripting;

/// <summary>
/// The constants and methods of [math] and [double], as PowerShell binds them. They are looked up in the running .NET.
/// </summary>
internal static class MathCalls
{
    /// <summary>Math has it on .NET but not on .NET Framework.</summary>
    public const string Clamp = "Clamp";

    private const BindingFlags AnyCase = BindingFlags.Public | BindingFlags.Static | BindingFlags.IgnoreCase;

    /// <summary>A constant such as [math]::PI or [int]::MaxValue, or null for any other member.</summary>
    public static Term? Constant(MemberExpressionAst member) =>
        Target(member) is var (type, name) && type.GetField(name, AnyCase) is { IsLiteral: true } field
            ? Term.Constant(field.GetValue(null))
            : null;

    /// <summary>The method's name as .NET spells it, or null if the call is not of [math] or a number's type.</summary>
    public static string? NameOf(InvokeMemberExpressionAst call) =>
        Overloads(call) is [var first, ..] ? first.Name : null;

    public static bool IsOfMath(InvokeMemberExpressionAst call) => Target(call)?.Type == typeof(Math);

    /// <summary>Whether it is Floor or its like, which PowerShell computes as a decimal for a whole number.</summary>
    public static bool RoundsToWhole(InvokeMemberExpressionAst call) =>
        call is { Arguments.Count: 1 }
        && IsOfMath(call)
        && NameOf(call) is nameof(Math.Floor) or nameof(Math.Ceiling) or nameof(Math.Truncate) or nameof(Math.Round);

    /// <summary>The call, or null where PowerShell would pick an overload that compiled code does not have.</summary>
    public static Term? Call(InvokeMemberExpressionAst call, Term[] arguments)
    {
        MethodInfo[] overloads = Overloads(call);
        if (overloads.Length == 1 && Array.TrueForAll(arguments, given => given.Is(Kinds.Number | Kinds.Boolean)))
        {
            return Bind(overloads[0], arguments);
        }

        if (!Array.TrueForAll(arguments, given => given.Is(Kinds.Number)))
        {
            return null;
        }

        string name = overloads[0].Name;
        Term? BindTo(params Type[] types) => Bind(overloads[0].DeclaringType!.GetMethod(name, types), arguments);
        Term? BindAllTo(Type type) => BindTo(Array.ConvertAll(arguments, _ => type));

        // A cast on any argument asks for the overload of its type.
        if (name is nameof(Math.Min) or nameof(Math.Max) or Clamp && Casts(call) is { Length: > 0 } casts)
        {
            return casts.Length == 1 ? BindAllTo(casts[0]) : null;
        }

        if (!arguments[0].IsDouble)
        {
            return name switch
            {
                nameof(Math.Abs) or nameof(Math.Min) or nameof(Math.Max) =>
                    Term.Apply(name, arguments[0].Kinds, arguments),
                nameof(Math.Sign) => BindAllTo(typeof(double)),
                _ => null,
            };
        }

        return name switch
        {
            nameof(Math.Min) or nameof(Math.Max) => BindAllTo(typeof(double)),
            nameof(Math.Round) when arguments is [_, { Kinds: Kinds.Int32 }] => BindTo(typeof(double), typeof(int)),
            Clamp when arguments[1].IsDouble || arguments[2].IsDouble => BindAllTo(typeof(double)),
            _ when arguments.Length == 1 => BindAllTo(typeof(double)),
            _ => null,
        };
    }

    public static Type? CastOf(ExpressionAst? argument) => argument switch
    {
        ParenExpressionAst inner => CastOf(inner.Pipeline.GetPureExpression()),
        ConvertExpressionAst cast => cast.StaticType,
        _ => null,
    };

    /// <summary>The different types that the arguments are cast to.</summary>
    public static Type[] Casts(InvokeMemberExpressionAst call) =>
        [.. call.Arguments.Select(CastOf).OfType<Type>().Distinct()];

    private static (Type Type, string Name)? Target(MemberExpressionAst member)
    {
        if (member is not { Static: true, Expression: TypeExpressionAst owner }
            || member.Member is not StringConstantExpressionAst name)
        {
            return null;
        }

        // Reflection would take a star at the end as a wildcard, which PowerShell does not.
        Type? type = owner.TypeName.GetReflectionType();
        bool isKnown = type == typeof(Math) || type == typeof(DayOfWeek) || Term.IsNumberOrBoolean(type);
        return isKnown && name.Value.All(char.IsLetterOrDigit) ? (type!, name.Value) : null;
    }

    private static MethodInfo[] Overloads(InvokeMemberExpressionAst call)
    {
        if (Target(call) is not var (type, name) || call.Arguments is not { Count: > 0 })
        {
            return [];
        }

        IEnumerable<MethodInfo> methods = type.GetMember(name, MemberTypes.Method, AnyCase).Cast<MethodInfo>();
        return [.. methods.Where(method => method.GetParameters().Length == call.Arguments.Count)];
    }

    private static Term? Bind(MethodInfo? method, Term[] arguments)
    {
        if (method is null || method.IsGenericMethod || !Term.IsNumberOrBoolean(method.ReturnType))
        {
            return null;
        }

        Type[] types = Array.ConvertAll(method.GetParameters(), parameter => parameter.ParameterType);
        if (!Array.TrueForAll(types, Term.IsNumberOrBoolean))
        {
            return null;
        }

        Expression[] converted = [.. types.Select((type, i) => arguments[i].To(type))];
        return Term.Of(Term.Call(method, converted));
    }
}
