using VariatePS.Data;

namespace VariatePS.Tables;

/// <summary>Puts the values of a correlated pick in order, from the lowest rank to the highest.</summary>
internal static class PickRanks
{
    public static bool AreAllEqual(object?[] values, int[] items) =>
        Array.TrueForAll(items, item => Equals(values[item], values[items[0]]));

    /// <summary>Values rank by size if all but the blanks have one, and otherwise in the order written.</summary>
    /// <param name="values">The column's values.</param>
    /// <param name="items">The indexes of those that can be picked.</param>
    public static (int[] Ranked, int[] Blanks, bool IsBySize) Arrange(object?[] values, int[] items)
    {
        // 'NA' is a blank among numbers, but among names it may be North America.
        int[] present = Array.FindAll(items, item => !IsMissing(values[item]));
        if (!AreAllEqual(values, present) && BySize(values, present) is int[] sorted)
        {
            return (sorted, [.. items.Except(present)], true);
        }

        // Beside a single value, being blank is all that can be correlated.
        int[] filled = Array.FindAll(items, item => !IsBlank(values[item]));
        int[] ranked = AreAllEqual(values, filled) ? items : filled;
        return (AsWritten(values, ranked), [.. items.Except(ranked)], false);
    }

    /// <summary>What values have in common if they share a rank.</summary>
    public static object? TieKey(object? value) => ValueOrder.Size(value) ?? Folded(value);

    public static bool IsBlank(object? value) =>
        value is null or DBNull || (value is string text && string.IsNullOrWhiteSpace(text));

    public static bool IsMissing(object? value) => value is string text
        ? CellText.IsGap(text)
        : value is null or DBNull or double.NaN;

    /// <summary>Null unless every value has a size.</summary>
    private static int[]? BySize(object?[] values, int[] items)
    {
        if (Array.TrueForAll(items, item => ValueOrder.Size(values[item]) is not null))
        {
            return [.. ValueOrder.Sort(items, item => values[item])];
        }

        if (Array.TrueForAll(items, item => Ticks(values[item]) is not null))
        {
            return [.. items.OrderBy(item => Ticks(values[item]))];
        }

        double[]? amounts = Amounts(Array.ConvertAll(items, item => values[item]));
        if (amounts is null)
        {
            return null;
        }

        return [.. Enumerable.Range(0, items.Length).OrderBy(i => amounts[i]).Select(i => items[i])];
    }

    /// <summary>
    /// Money, sizes and times as people write them, in one unit. Null if the values are anything else.
    /// </summary>
    private static double[]? Amounts(object?[] values)
    {
        if (!Array.TrueForAll(values, value => value is string text && Quantity.Read(text).Number.IsNumber))
        {
            return null;
        }

        try
        {
            return new ColumnFormat(culture: null).Numbers(RawColumn.Of(values));
        }
        catch (VariateException)
        {
            // Units of different kinds have no common scale.
            return null;
        }
    }

    /// <summary>Equal values stand together, where the first of them was written.</summary>
    private static int[] AsWritten(object?[] values, int[] items) =>
        [.. items.GroupBy(item => Folded(values[item])).SelectMany(equal => equal)];

    private static object? Folded(object? value) => value is string text ? text.Trim().ToUpperInvariant() : value;

    private static long? Ticks(object? value) => value switch
    {
        DateTime time => time.Ticks,
        DateTimeOffset time => time.UtcTicks,
        string text => TimeText.Read(text) is { Orders: DateOrder.Any, Only: DateTime time } ? time.Ticks : null,
        _ => null,
    };
}
