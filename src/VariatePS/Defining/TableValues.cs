using System.Globalization;
using VariatePS.Commands.Binding;
using VariatePS.Data;
using VariatePS.Distributions;
using VariatePS.Foundation;

namespace VariatePS.Commands.Defining;

/// <summary>Reads the values of a table.</summary>
internal static class TableValues
{
    /// <param name="given">A list of values, one value, or a dictionary of values and their weights.</param>
    /// <param name="weights">From -Weight.</param>
    public static Distribution ToTable(object? given, double[]? weights) =>
        (weights is null ? Entries.TryReadTable(given) : null)
        ?? TableDistribution.Create(Read(ItemsOf(given)), weights);

    private static object?[] ItemsOf(object? given)
    {
        if (Values.AsCollection(given) is { } items)
        {
            return [.. items.Cast<object?>()];
        }

        return given is null ? [] : [given];
    }

    /// <summary>
    /// PowerShell passes the -1 of "-Value -1, 2.5, 4" as text. So where every value is a number or
    /// is written like a negative one, all are numbers. Any other list stays as it was given.
    /// </summary>
    private static object?[] Read(object?[] values)
    {
        static object? AsNumber(object? value) => value is string text ? Negative(text) : value;
        object?[] numbers = [.. values.Select(Values.Unwrap).Select(AsNumber)];
        return Array.TrueForAll(numbers, number => NumberReader.FromNumeric(number) is not null) ? numbers : values;
    }

    /// <summary>
    /// The negative number that the text spells, or null. With a leading zero, as in -05, it is a code.
    /// </summary>
    private static object? Negative(string text)
    {
        if (text is not ['-', _, ..] || (text is [_, '0', char third, ..] && char.IsDigit(third)))
        {
            return null;
        }

        if (long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long whole))
        {
            return Boxed.Count(whole);
        }

        return DoubleText.TryParse(text, NumberStyles.Float, out double real) ? real : null;
    }
}
