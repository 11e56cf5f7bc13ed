using System.Collections;
using System.Runtime.CompilerServices;

namespace VariatePS.Commands;

/// <summary>PowerShell's ways of wrapping values.</summary>
internal static class Values
{
    /// <summary>The .NET value inside a PSObject. A custom object has none, and stays as it is.</summary>
    [MethodImpl(Jit.Inline)]
    public static object? Unwrap(object? value) => value is PSObject { BaseObject: not PSCustomObject } wrapper
        ? wrapper.BaseObject
        : value == System.Management.Automation.Internal.AutomationNull.Value ? null : value;

    /// <summary>The items of whatever the pipeline would unroll, or null for a single item such as text or a dictionary.</summary>
    public static IEnumerable? AsCollection(object? value) =>
        Unwrap(value) is IEnumerable and not string ? LanguagePrimitives.GetEnumerable(value) : null;

    /// <summary>An object with one property, which is what Export-Csv needs.</summary>
    public static PSObject Row(string name, object? value)
    {
        PSObject row = Rows.New(1);
        Rows.Add(row, name, value);
        return row;
    }
}
