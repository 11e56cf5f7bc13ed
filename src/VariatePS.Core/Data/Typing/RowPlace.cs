using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>Words for where a cell is, such as "row 3" or "line 4 of 'a.csv'".</summary>
internal static class RowPlace
{
    public static string Of(long row) => $"row {Show.Number(row)}";

    /// <summary>For the start of a sentence.</summary>
    public static string Capital(string place) => char.ToUpperInvariant(place[0]) + place.Substring(1);
}
