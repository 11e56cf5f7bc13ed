using System.Collections;
using VariatePS.Commands.Binding;
using VariatePS.Foundation;

namespace VariatePS.Commands.Output;

/// <summary>The properties that a copy of a piped item has.</summary>
internal static class RowMembers
{
    public static bool IsValue(object? item) =>
        Values.Unwrap(item) is null or IConvertible or TimeSpan or DateTimeOffset or Guid;

    /// <summary>Text, a number or a date becomes a row's Value, and a dictionary's entries become properties.</summary>
    public static IEnumerable<(string Name, object? Value)> Of(object? item)
    {
        object? bare = Values.Unwrap(item);
        if (bare is IDictionary)
        {
            Entries entries = Entries.TryRead(bare)!;
            Rows.CheckNames("A piped dictionary", entries.Named.Select(entry => entry.Name), ErrorId.InvalidData);
            return entries.Named;
        }

        return IsValue(bare)
            ? [("Value", bare)]
            : PSObject.AsPSObject(item).Properties.Select(property => (property.Name, Rows.Read(property)));
    }
}
