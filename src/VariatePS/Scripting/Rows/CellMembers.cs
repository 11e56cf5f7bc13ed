using System.Collections;
using VariatePS.Commands.Binding;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands.Scripting;

/// <summary>Takes members from cells for invoked blocks. PowerShell would read a misspelt one as null.</summary>
internal static class CellMembers
{
    public static bool IsRecord(object? value) => value is PSObject or IDictionary or JsonObject;

    /// <summary>The property of a value. A record may lack it, since others of its column may have it.</summary>
    public static object? Property(object? value, string name, CellUse use)
    {
        if (value is null || (value is IDictionary map && map.Contains(name)))
        {
            return Values.Unwrap((value as IDictionary)?[name]);
        }

        if (PSObject.AsPSObject(value).Properties[name] is PSPropertyInfo property)
        {
            return Values.Unwrap(Rows.Read(property));
        }

        object?[]? items = Values.AsCollection(value)?.Cast<object?>().Select(Values.Unwrap).ToArray();
        if (Spelling.IsOneOf(name, "Count", ["Length"]))
        {
            return items?.Length ?? 1;
        }

        object?[]? each = items is null ? null : Array.ConvertAll(items, item => Property(item, name, use));
        return each switch
        {
            null => IsRecord(value) ? null : throw Lacks(value, name, use),
            [var only] => only,
            _ => each,
        };
    }

    public static void CheckMethod(object value, string name, CellUse use)
    {
        bool isIntrinsic = Spelling.IsOneOf(name, "ForEach", ["Where"]) || Values.AsCollection(value) is not null;
        if (!isIntrinsic && PSObject.AsPSObject(value).Members[name] is null)
        {
            throw Lacks(value, name, use);
        }
    }

    private static VariateException Lacks(object value, string name, CellUse use)
    {
        string[] names = [.. PSObject.AsPSObject(value).Members.Select(member => member.Name)];
        string type = value is string ? "text" : value.GetType().Name;
        string fault = $"the {type} {Show.Value(value)} in {Show.Value(use.Column)} has no member {Show.Value(name)}.";
        return new(ErrorId.PropertyNotFound, $"{fault} {Spelling.Suggest(name, names)}".TrimEnd(), name);
    }
}
