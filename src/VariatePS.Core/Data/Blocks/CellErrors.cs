using VariatePS.Foundation;

namespace VariatePS.Data;

internal static class CellErrors
{
    /// <summary>The same error, with the column and the row in front.</summary>
    public static VariateException InCell(this VariateException error, string column, long rowNumber)
    {
        string place = $"Column {Show.Value(column)}, row {Show.Number(rowNumber)}";
        return error.WithMessage($"{place}: {error.Message}");
    }
}
