using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>The errors for rows that may be totals or data.</summary>
internal static class TotalErrors
{
    public static VariateException Ambiguous(string place, string label, string reason) => About(
        place, label, $"{reason}. Give -TotalRow Skip to leave such rows out, or -TotalRow Keep to count them.");

    /// <summary>Skipping the labelled row would still count each amount more than once.</summary>
    public static VariateException HiddenSubtotals(string place, string label) => About(
        place,
        label,
        "but the other rows add up to a multiple of it, so some seem to be subtotals, as in a pivot table. "
            + "Save the table without subtotals, or give -TotalRow Keep with a -Where that takes only detail rows.");

    private static VariateException About(string place, string label, string rest) => new(
        ErrorId.InvalidData,
        $"The label on {place} is {(label.Length == 0 ? "blank" : Show.Value(label))}, {rest}",
        label);
}
