using System.Reflection;
using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Commands.Binding;

/// <summary>Makes custom objects as cheaply as PowerShell allows.</summary>
internal static class Rows
{
    private static readonly string[] Reserved = ["PSBase", "PSAdapted", "PSExtended", "PSTypeNames"];

    // PowerShell 7 has this public constructor, which spares each object an entry in a table of weak references.
    private static readonly ConstructorInfo? WithCapacity = Array.Find(
        typeof(PSObject).GetConstructors(),
        found => found.GetParameters() is [{ ParameterType: Type type }] && type == typeof(int));

#if NET
    // It takes its argument without an array, and checks less at each call.
    private static readonly ConstructorInvoker? Invoker =
        WithCapacity is null ? null : ConstructorInvoker.Create(WithCapacity);
#endif

    /// <summary>An empty custom object with room for some properties.</summary>
    public static PSObject New(int capacity) =>
#if NET
        (PSObject?)Invoker?.Invoke(capacity) ?? new PSObject();
#else
        (PSObject?)WithCapacity?.Invoke([capacity]) ?? new PSObject();
#endif

    /// <summary>Adds a property whose name has passed <see cref="CheckNames"/> and is not yet in the row.</summary>
    [MethodImpl(Jit.Inline)]
    public static void Add(PSObject row, string name, object? value) =>
        row.Properties.Add(new PSNoteProperty(name, value), preValidated: true);

    /// <summary>A property that cannot be read is null, as in Select-Object.</summary>
    public static object? Read(PSPropertyInfo property)
    {
        try
        {
            return property.Value;
        }
        catch (GetValueException)
        {
            return null;
        }
    }

    /// <summary>Whether every object has a member of this name, so that no property can.</summary>
    public static bool IsReserved(string? name) => name is not null && Spelling.IsOneOf(name, "PSObject", Reserved);

    public static void CheckNames(string parameter, IEnumerable<string?> names, ErrorId id)
    {
        HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);
        foreach (string? name in names)
        {
            string? fault = name switch
            {
                _ when string.IsNullOrWhiteSpace(name) => "is blank",
                _ when IsReserved(name) => "is reserved by PowerShell",
                _ => seen.Add(name!) ? null : "is there twice",
            };
            if (fault is not null)
            {
                throw new VariateException(
                    id, $"{parameter} must give names that properties can have, but {Show.Value(name)} {fault}.", name);
            }
        }
    }
}
