using System.Linq.Expressions;
using System.Management.Automation.Language;
using System.Reflection;

namespace VariatePS.Commands;

/// <summary>The constants and methods of [math] and [double], as PowerShell binds them. They are looked up in the running .NET.</summary>
internal static class MathCalls
{
    private const BindingFlags AnyCase = BindingFlags.Public | BindingFlags.Static | BindingFlags.IgnoreCase;

    /// <summary>A constant such as [math]::PI or [int]::MaxValue, or null for any other member.</summary>
    public static Term? Constant(MemberExpressionAst member) =>
        Target(member) is var (type, name) && type.GetField(name, AnyCase) is { IsLiteral: true } field ? Term.Constant(field.GetValue(null)) : null;

    public static bool IsMath(InvokeMemberExpressionAst call) => Overloads(call).Length > 0;

    /// <summary>The call, or null where PowerShell would pick an overload that compiled code does not have, such as one for decimals.</summary>
    public static Term? Call(InvokeMemberExpressionAst call, Term[] arguments)
    {
        MethodInfo[] overloads = Overloads(call);
        if (overloads.Length == 1)
        {
            return Bind(overloads[0], arguments);
        }

        if (Array.Exists(arguments, argument => argument.IsBoolean))
        {
            return null;
        }

        string name = overloads[0].Name;
        bool firstIsDouble = arguments[0].IsDouble;
        Term? BindTo(params Type[] types) => Bind(overloads[0].DeclaringType!.GetMethod(name, types), arguments);

        // A cast on any argument asks for the overload of its type.
        Type[] casts = Casts(call);
        return name switch
        {
            nameof(Math.Min) or nameof(Math.Max) or "Clamp" when casts.Length > 0 => casts is [Type only] ? BindTo([.. arguments.Select(_ => only)]) : null,
            nameof(Math.Abs) or nameof(Math.Min) or nameof(Math.Max) when !firstIsDouble => Term.Apply(name, arguments[0].Kinds, arguments),
            nameof(Math.Min) or nameof(Math.Max) => BindTo(typeof(double), typeof(double)),
            nameof(Math.Sign) => BindTo(typeof(double)),
            nameof(Math.Round) when firstIsDouble && arguments is [_, { Kinds: Kinds.Int32 }] => BindTo(typeof(double), typeof(int)),
            "Clamp" when firstIsDouble && (arguments[1].IsDouble || arguments[2].IsDouble) => BindTo(typeof(double), typeof(double), typeof(double)),
            _ when firstIsDouble && arguments.Length == 1 => BindTo(typeof(double)),
            _ => null,
        };
    }

    /// <summary>
    /// Warnings for calls such as [math]::Max(0, $x), in which PowerShell rounds $x to match the whole number.
    /// That is seldom meant, and gives a wrong distribution with no error.
    /// </summary>
    public static IEnumerable<string> RoundingWarnings(CapturedBlock block)
    {
        bool IsWhole(ExpressionAst argument) => argument switch
        {
            ConstantExpressionAst constant => constant.Value is int or long,
            VariableExpressionAst variable => block.Variables.TryGetValue(variable.VariablePath.UserPath, out object? value) && Values.Unwrap(value) is int or long,
            _ => IsWholeType(CastOf(argument)),
        };

        bool Rounds(InvokeMemberExpressionAst call) =>
            Overloads(call) is [{ Name: nameof(Math.Min) or nameof(Math.Max) or "Clamp" }, _, ..]
            && !call.Arguments.All(IsWhole)
            && (Casts(call) is [Type only] ? IsWholeType(only) : IsWhole(call.Arguments[0]) || call.Arguments is [_, var low, var high] && IsWhole(low) && IsWhole(high));

        return block.Body.FindAll(node => node is InvokeMemberExpressionAst call && Rounds(call), true).Select(call =>
            $"In the {block.Parameter} block, PowerShell rounds every argument of {Show.Value(call.Extent.Text)} to a whole number. To keep fractions, write 0.0 for 0, or put [double] before the whole number.");
    }

    private static bool IsWholeType(Type? type) => type == typeof(int) || type == typeof(long);

    private static Type? CastOf(ExpressionAst? argument) => argument switch
    {
        ParenExpressionAst inner => CastOf(inner.Pipeline.GetPureExpression()),
        ConvertExpressionAst cast => cast.StaticType,
        _ => null,
    };

    private static Type[] Casts(InvokeMemberExpressionAst call) => [.. call.Arguments.Select(CastOf).OfType<Type>().Distinct()];

    private static (Type Type, string Name)? Target(MemberExpressionAst member) =>
        member is { Static: true, Expression: TypeExpressionAst owner, Member: StringConstantExpressionAst name }
        && owner.TypeName.GetReflectionType() is { } type && (type == typeof(Math) || Term.Knows(type))
            ? (type, name.Value)
            : null;

    private static MethodInfo[] Overloads(InvokeMemberExpressionAst call) => Target(call) is var (type, name) && call.Arguments is { Count: > 0 }
        ? [.. type.GetMember(name, MemberTypes.Method, AnyCase).Cast<MethodInfo>().Where(method => method.Name.Length == name.Length && method.GetParameters().Length == call.Arguments.Count)]
        : [];

    private static Term? Bind(MethodInfo? method, Term[] arguments)
    {
        if (method is null || method.IsGenericMethod || !Term.Knows(method.ReturnType) || !method.GetParameters().All(parameter => Term.Knows(parameter.ParameterType)))
        {
            return null;
        }

        Expression[] converted = [.. method.GetParameters().Select(parameter => arguments[parameter.Position].To(parameter.ParameterType))];
        return Term.Of(Term.Call(method, converted));
    }
}
