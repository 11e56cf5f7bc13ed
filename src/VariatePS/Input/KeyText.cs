using System.Collections;
using VariatePS.Commands.Binding;
using VariatePS.Data;

namespace VariatePS.Commands.Input;

/// <summary>Gives any of PowerShell's values its text in a key: see <see cref="GroupKey"/>.</summary>
internal static class KeyText
{
    /// <summary>How far to look into a key that holds other values. An object may hold itself.</summary>
    private const int DeepestKey = 3;

    public static string Of(object? value) => Of(Values.OfCell(value), 0);

    private static string Of(object? value, int depth)
    {
        value = Values.Unwrap(value);
        if (GroupKey.TextOf(value) is string plain)
        {
            return plain;
        }

        if (depth == DeepestKey)
        {
            return LanguagePrimitives.ConvertTo<string>(value);
        }

        if (value is IDictionary dictionary)
        {
            return OfMembers(dictionary.Keys.Cast<object>().Select(name => (name, dictionary[name]))!, depth);
        }

        if (value is ICollection list)
        {
            string[] items = [.. list.Cast<object?>().Select(item => Of(item, depth + 1))];
            return items.Length <= 1 ? string.Concat(items) : $"({GroupKey.Join(items)})";
        }

        // An object that prints as its type's name would share one group with all of its kind.
        string printed = LanguagePrimitives.ConvertTo<string>(value);
        bool printsItsValue = value is not PSObject && printed != value!.GetType().ToString();
        return printsItsValue ? printed : OfMembers(PropertiesOf(value), depth);
    }

    private static IEnumerable<(object Name, object? Value)> PropertiesOf(object? value) =>
        PSObject.AsPSObject(value).Properties
            .Where(property => property.IsGettable)
            .Select(property => ((object)property.Name, (object?)property.Value));

    private static string OfMembers(IEnumerable<(object Name, object? Value)> members, int depth)
    {
        List<string> texts = [.. members.Select(member => $"{member.Name}={Of(member.Value, depth + 1)}")];
        texts.Sort(StringComparer.OrdinalIgnoreCase);
        return $"@{{{GroupKey.Join(texts)}}}";
    }
}
