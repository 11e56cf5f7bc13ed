using System.Globalization;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>Orders values of any type, the same under every culture and in every process.</summary>
internal static class ValueOrder
{
    /// <summary>
    /// Where a value lies on a scale, or null if it has none. Text that is a number counts, since the keys of JSON are
    /// always text.
    /// </summary>
    public static double? Size(object? value) => NumberReader.FromNumeric(value) ?? value switch
    {
        bool truth => truth ? 1 : 0,
        DateTime time => time.Ticks,
        TimeSpan span => span.Ticks,
        string text when NumberText.Read(text) is { IsNumber: true } number => number.Usual,
        _ => null,
    };

    /// <summary>Values with a size come first, by size, and then the others alphabetically.</summary>
    public static IEnumerable<T> Sort<T>(IEnumerable<T> items, Func<T, object?> value) => items
        .OrderBy(item => Size(value(item)) ?? double.PositiveInfinity)
        .ThenBy(item => Text(value(item)), StringComparer.OrdinalIgnoreCase)
        .ThenBy(item => Identity(value(item)), StringComparer.Ordinal);

    /// <summary>Values for which this is the same cannot be put in order.</summary>
    public static string Identity(object? value) =>
        $"{Text(value)} {value?.GetType().Name} {(value as DateTime?)?.Ticks}";

    private static string Text(object? value) => value is double number
        ? Show.Number(number)
        : Convert.ToString(value, CultureInfo.InvariantCulture) ?? string.Empty;
}
