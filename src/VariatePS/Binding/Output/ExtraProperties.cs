namespace VariatePS.Commands;

/// <summary>
/// For results with properties that exist only when asked for, so that others export no empty column.
/// </summary>
internal static class ExtraProperties
{
    public static PSObject Append(object result, IEnumerable<PSNoteProperty> extras) => Arrange(result, [], extras);

    /// <summary>
    /// PowerShell lists added properties first, so the result's own are repeated between the new ones. An extra with
    /// the name of one of them takes its place, unless it is null.
    /// </summary>
    public static PSObject Arrange(object result, IEnumerable<PSNoteProperty> first, IEnumerable<PSNoteProperty> last)
    {
        PSObject extended = PSObject.AsPSObject(result);
        List<PSNoteProperty> notes = [.. first];
        foreach (PSPropertyInfo own in extended.Properties)
        {
            notes.Add(new(own.Name, Rows.Read(own)));
            if (own is PSNoteProperty)
            {
                extended.Properties.Remove(own.Name);
            }
        }

        foreach (PSNoteProperty extra in last)
        {
            PSNoteProperty? same = notes.Find(note => note.Name.Equals(extra.Name, StringComparison.OrdinalIgnoreCase));
            same?.Value = extra.Value ?? same.Value;
            if (same is null)
            {
                notes.Add(extra);
            }
        }

        notes.ForEach(note => extended.Properties.Add(note, preValidated: true));
        return extended;
    }

    /// <summary>The Unit property, for data that had one.</summary>
    public static PSNoteProperty[] Unit(string? unit) => unit is null ? [] : [new(nameof(Unit), unit)];
}
