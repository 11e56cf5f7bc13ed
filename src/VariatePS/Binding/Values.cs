using System.Collections;
using System.ComponentModel;
using System.Management.Automation.Internal;
using System.Runtime.CompilerServices;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands.Binding;

/// <summary>PowerShell's ways of wrapping values.</summary>
internal static class Values
{
    /// <summary>The .NET value inside a PSObject. A custom object has none, and stays as it is.</summary>
    [MethodImpl(Jit.Inline)]
    public static object? Unwrap(object? value)
    {
        if (value is PSObject { BaseObject: not PSCustomObject } wrapper)
        {
            return wrapper.BaseObject;
        }

        return value == AutomationNull.Value ? null : value;
    }

    /// <summary>
    /// The items of whatever the pipeline would unroll, or null for a single item such as text or a dictionary. Those
    /// of an enumerator can be walked only once: see <see cref="Repeatable"/>.
    /// </summary>
    public static IEnumerable? AsCollection(object? value) => Unwrap(value) switch
    {
        null or string or double or PSObject => null,

        // A DataTable is a list source, and not enumerable itself.
        IEnumerable or IListSource => LanguagePrimitives.GetEnumerable(value),
        IEnumerator enumerator => Remaining(enumerator),
        _ => null,
    };

    /// <summary>The items of a collection, or else the value alone.</summary>
    public static IEnumerable<object?> Items(object? value) => AsCollection(value)?.Cast<object?>() ?? [value];

    /// <summary>The value, or a list in place of an enumerator, for a caller that looks ahead.</summary>
    public static object? Repeatable(object? value) =>
        Unwrap(value) is IEnumerator enumerator and not IEnumerable ? Remaining(enumerator).ToList() : value;

    /// <summary>An object with one property, which is what Export-Csv needs.</summary>
    public static PSObject Row(string name, object? value)
    {
        PSObject row = Rows.New(1);
        Rows.Add(row, name, value);
        return row;
    }

    /// <summary>A cell as PowerShell should see it, with JSON's inner objects as its own.</summary>
    public static object? OfCell(object? cell) => cell switch
    {
        JsonObject members => OfMembers(members, members.Count),
        object?[] items => Array.ConvertAll(items, OfCell),
        _ => cell,
    };

    public static PSObject OfMembers(IEnumerable<KeyValuePair<string, object?>> members, int count)
    {
        PSObject row = Rows.New(count);
        foreach (KeyValuePair<string, object?> member in members)
        {
            if (member.Key.Length == 0 || member.Key.StartsWith("PS", StringComparison.OrdinalIgnoreCase))
            {
                Rows.CheckNames("The file", [member.Key], ErrorId.InvalidFile);
            }

            Rows.Add(row, member.Key, OfCell(member.Value));
        }

        return row;
    }

    private static IEnumerable<object?> Remaining(IEnumerator enumerator)
    {
        for (long taken = 0; enumerator.MoveNext(); taken++)
        {
            LongWork.Tick(taken);
            yield return enumerator.Current;
        }
    }
}
