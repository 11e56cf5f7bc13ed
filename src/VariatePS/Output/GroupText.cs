using System.Globalization;
using VariatePS.Commands.Binding;
using VariatePS.Foundation;

namespace VariatePS.Commands.Output;

/// <summary>A group's key as a heading or a legend shows it, the same under every culture.</summary>
internal static class GroupText
{
    public static string Of(object? key) => Values.Unwrap(key) switch
    {
        null => string.Empty,
        DateTime time => time.ToString(FormatOf(time), CultureInfo.InvariantCulture),
        double number => Show.Number(number),
        object other => LanguagePrimitives.ConvertTo<string>(other),
    };

    private static string FormatOf(DateTime time) => time switch
    {
        { TimeOfDay.Ticks: 0 } => "yyyy-MM-dd",
        { Second: 0, Millisecond: 0 } => "yyyy-MM-dd HH:mm",
        _ => "yyyy-MM-dd HH:mm:ss.FFF",
    };
}
