using VariatePS.Commands.Binding;

namespace VariatePS.Commands.Output;

/// <summary>Gives results the properties that depend on the call, so that others export no empty column.</summary>
internal static class ExtraProperties
{
    public static PSObject Append(object result, IEnumerable<PSNoteProperty> extras) =>
        Arrange(result, [], extras);

    public static PSObject Arrange(
        object result, IEnumerable<PSNoteProperty> first, IEnumerable<PSNoteProperty> last) =>
        With(result, Merge([.. first, .. Of(result)], last));

    /// <summary>Copies of a result's properties.</summary>
    public static List<PSNoteProperty> Of(object result)
    {
        if (result is Extended extended)
        {
            return Merge(Of(extended.Result), extended.Extras);
        }

        // Reflection is several times quicker than PowerShell's adapter.
        return result is PSObject wrapped
            ? [.. wrapped.Properties.Select(own => new PSNoteProperty(own.Name, Rows.Read(own)))]
            : [.. result.GetType().GetProperties().Select(own => new PSNoteProperty(own.Name, own.GetValue(result)))];
    }

    /// <summary>Adds to the list. An extra whose name is there already replaces the value, unless null.</summary>
    private static List<PSNoteProperty> Merge(List<PSNoteProperty> notes, IEnumerable<PSNoteProperty> extras)
    {
        foreach (PSNoteProperty extra in extras)
        {
            if (notes.Find(note => note.Name.Equals(extra.Name, StringComparison.OrdinalIgnoreCase)) is { } same)
            {
                same.Value = extra.Value ?? same.Value;
            }
            else
            {
                notes.Add(extra);
            }
        }

        return notes;
    }

    /// <summary>
    /// The result with just these properties, in this order. PowerShell lists added ones first, so its own must be
    /// among them.
    /// </summary>
    private static PSObject With(object result, List<PSNoteProperty> notes)
    {
        PSObject shown = result is Extended ? Rows.New(notes.Count) : PSObject.AsPSObject(result);
        PSMemberInfoCollection<PSPropertyInfo> properties = shown.Properties;
        foreach (PSNoteProperty earlier in result is PSObject ? properties.OfType<PSNoteProperty>() : [])
        {
            properties.Remove(earlier.Name);
        }

        notes.ForEach(note => properties.Add(note, preValidated: true));
        return shown;
    }
}

/// <summary>A result and more properties, to be output as a custom object. That costs less than a wrapper.</summary>
internal sealed record Extended(object Result, PSNoteProperty[] Extras);
