namespace VariatePS.Data;

/// <summary>What a cell's text is, or what most of a column's cells are.</summary>
internal enum ColumnKind
{
    Number,
    Time,
    Duration,
    Boolean,
    Text,
}
