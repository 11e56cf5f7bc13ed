namespace VariatePS.Data;

/// <summary>What a sink needs of its cmdlet.</summary>
/// <param name="Simplify">
/// Gives a plain value for any other. It may run scripts, so only the cmdlet's thread may add such rows to a batch.
/// </param>
/// <param name="Warn">Shows a warning. It is called only in opening and committing.</param>
internal sealed record SinkHost(Func<object, object?> Simplify, Action<string> Warn)
{
    public object? Plain(object? value) => RowWriter.IsPlain(value) ? value : Simplify(value!);

    /// <summary>A nested object, read from its fields with no call into PowerShell.</summary>
    public PlainRecord Plain(RecordCells records, int row)
    {
        var fields = new (string, object?)[records.Names.Length];
        for (int i = 0; i < fields.Length; i++)
        {
            Cells cells = records.Fields[i];
            object? value = cells switch
            {
                _ when cells.Blanks?[row] == true => null,
                RecordCells inner => Plain(inner, row),
                DateCells { IsDays: true } days => new PlainDay(days.Values[row]),
                _ => Plain(cells.Box(row)),
            };
            fields[i] = (records.Names[i], value);
        }

        return new PlainRecord(fields);
    }
}
