using System.Globalization;
using VariatePS.Commands.Binding;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands.Output;

/// <summary>Gives long numbers their digits back, after a row of a file has been an object.</summary>
internal static class Numerals
{
    /// <summary>The value, with a <see cref="Numeral"/> wherever it still has the number that was read.</summary>
    /// <param name="value">What the object holds now.</param>
    /// <param name="written">The same cell from <see cref="SourceBlock.WithNumerals"/>, or null.</param>
    public static object? Restore(object? value, object? written) => (written, Values.Unwrap(value)) switch
    {
        (Numeral numeral, string text) when text == numeral.Text => numeral,
        (Numeral numeral, double real) when IsReadAs(numeral, real) => numeral,
        (object?[] before, object?[] items) =>
            items.Select((item, index) => Restore(item, before.ElementAtOrDefault(index))).ToArray(),
        (JsonObject before, PSObject record) => RestoreMembers(record, before),
        (_, var other) => other,
    };

    private static bool IsReadAs(Numeral numeral, double real) =>
        DoubleText.TryParse(numeral.Text, NumberStyles.Float, out double read) && read == real;

    private static JsonObject RestoreMembers(PSObject record, JsonObject before) =>
    [
        .. from member in record.Properties
           let written = before.Find(pair => pair.Key == member.Name).Value
           select new KeyValuePair<string, object?>(member.Name, Restore(Rows.Read(member), written)),
    ];
}
