namespace VariatePS.Data;

/// <summary>The one type of a column in a Parquet file or a DataTable.</summary>
internal enum ColumnType
{
    /// <summary>Every cell so far is blank.</summary>
    Unknown,

    // The numbers go from the narrowest to the widest.
    Whole,
    Decimal,
    Real,
    Boolean,
    Day,

    /// <summary>A date and time with no zone.</summary>
    Time,
    UtcTime,
    LocalTime,
    Duration,
    Guid,
    Text,
}

/// <summary>Finds the narrowest type that holds all of a column's cells.</summary>
internal static class ColumnTypes
{
    /// <summary>What a buffer's class says of its cells, even if they are all blank.</summary>
    public static ColumnType Of(Cells cells) => cells switch
    {
        RealCells => ColumnType.Real,
        WholeCells => ColumnType.Whole,
        BooleanCells => ColumnType.Boolean,
        DateCells { IsDays: true } => ColumnType.Day,
        DurationCells => ColumnType.Duration,
        GuidCells => ColumnType.Guid,
        _ => ColumnType.Unknown,
    };

    /// <param name="cell">A plain value.</param>
    /// <param name="areDays">Whether the column's dates are all whole days.</param>
    public static ColumnType Of(in Cell cell, bool areDays) => cell.Kind switch
    {
        Kinds.Null => ColumnType.Unknown,
        Kinds.Int32 or Kinds.Int64 => ColumnType.Whole,
        Kinds.Double => ColumnType.Real,
        Kinds.Boolean => ColumnType.Boolean,
        Kinds.Text => cell.Text.Length == 0 ? ColumnType.Unknown : ColumnType.Text,
        Kinds.Duration => ColumnType.Duration,
        Kinds.Time => areDays ? ColumnType.Day : OfTime(cell.Time.Kind),
        _ => cell.ToObject() switch
        {
            decimal => ColumnType.Decimal,
            Guid => ColumnType.Guid,
            DateTimeOffset => ColumnType.UtcTime,
            _ => ColumnType.Text,
        },
    };

    /// <summary>Text holds anything.</summary>
    public static ColumnType Join(ColumnType first, ColumnType second)
    {
        (ColumnType narrow, ColumnType wide) = first < second ? (first, second) : (second, first);
        return (narrow, wide) switch
        {
            _ when narrow == wide => wide,
            (ColumnType.Unknown, _) or (_, <= ColumnType.Real) or (ColumnType.Day, ColumnType.Time) => wide,
            (ColumnType.UtcTime, ColumnType.LocalTime) => ColumnType.UtcTime,
            _ => ColumnType.Text,
        };
    }

    private static ColumnType OfTime(DateTimeKind kind) => kind switch
    {
        DateTimeKind.Utc => ColumnType.UtcTime,
        DateTimeKind.Local => ColumnType.LocalTime,
        _ => ColumnType.Time,
    };
}
