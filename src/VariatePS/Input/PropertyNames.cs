using System.Collections;
using VariatePS.Commands.Binding;

namespace VariatePS.Commands.Input;

/// <summary>Lists and reads the properties of PowerShell's objects and dictionaries.</summary>
internal static class PropertyNames
{
    private static readonly string[] AddedByJobs =
        ["RunspaceId", "PSComputerName", "PSShowComputerName", "PSSourceJobInstanceId"];

    /// <summary>The names of a row's own values, without those that a job or remoting added.</summary>
    public static string[] Of(object row) => Values.Unwrap(row) switch
    {
        IDictionary dictionary => [.. dictionary.Keys.OfType<string>().OrderBy(key => key, StringComparer.Ordinal)],
        _ => [.. PSObject.AsPSObject(row).Properties.Select(found => found.Name).Except(AddedByJobs)],
    };

    /// <summary>Those of a table row's names whose values are stored, so that reading them runs no code.</summary>
    public static string[] Stored(object row) => Values.Unwrap(row) is PSObject custom
        ? [.. custom.Properties.OfType<PSNoteProperty>().Select(note => note.Name).Except(AddedByJobs)]
        : Of(row);

    /// <summary>Reads a property or a key or, if there is none of that very name, a dotted path.</summary>
    public static bool TryRead(object? row, string name, out object? value)
    {
        if (TryMember(row, name, out value))
        {
            return true;
        }

        for (int dot = name.IndexOf('.'); dot > 0; dot = name.IndexOf('.', dot + 1))
        {
            if (TryMember(row, name.Remove(dot), out object? inner)
                && TryReadEach(inner, name.Substring(dot + 1), out value))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>PowerShell takes a member that a list lacks from each of its items.</summary>
    private static bool TryReadEach(object? inner, string path, out object? value)
    {
        if (TryRead(inner, path, out value))
        {
            return true;
        }

        List<object?> found = [];
        foreach (object? item in Values.AsCollection(inner) ?? Array.Empty<object>())
        {
            if (TryRead(item, path, out object? own))
            {
                found.Add(own);
            }
        }

        value = found.Count <= 1 ? found.FirstOrDefault() : found.ToArray();
        return found.Count > 0;
    }

    private static bool TryMember(object? row, string name, out object? value)
    {
        object? bare = Values.Unwrap(row);
        if (bare is IDictionary dictionary && dictionary.Contains(name))
        {
            value = Values.Unwrap(dictionary[name]);
            return true;
        }

        bool hasMembers = bare is not (null or IDictionary) && name.Length > 0;
        PSPropertyInfo? found = hasMembers ? PSObject.AsPSObject(row).Properties[name] : null;
        value = found is null ? null : Values.Unwrap(Rows.Read(found));
        return found is not null;
    }
}
