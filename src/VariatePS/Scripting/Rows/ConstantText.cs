using System.Management.Automation.Language;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands.Scripting;

/// <summary>Reads text in a block as a cell. PowerShell's casts know no units, and no order of dates but one.</summary>
internal static class ConstantText
{
    /// <summary>Whether PowerShell would fail on it, or might read it otherwise than a cell is read.</summary>
    public static bool IsMeasure(string text) => IsAmount(text)
        || (TimeText.Read(text).IsTime && !IsIsoTime(text))
        || (text.Contains(',') && NumberText.Read(text).IsNumber);

    /// <summary>Whether it is text with a unit, or a length of time.</summary>
    public static bool IsAmount(object? value) => value is string text
        && (Quantity.Read(text) is { IsNumber: true, Unit: not null } || DurationText.ReadArgument(text) is not null);

    /// <summary>Whether it is plainly a number with a unit, as '7B' is not.</summary>
    public static bool HasUnit(object? value) =>
        value is string text && Quantity.Read(text) is { IsNumber: true, Unit: not null } && !CellText.IsLabel(text);

    /// <summary>'1 s' equals '1000 ms', but '2.10' may be a version, and '10-11-12' a bank's code.</summary>
    public static bool IsEquatedByValue(object? value) =>
        HasUnit(value) || (value is string text && TimeText.Read(text).IsTime && !MayBeCode(text));

    public static bool IsAmbiguousDate(string? text) =>
        text is not null && TimeText.Read(text) is { IsTime: true, Only: null };

    /// <summary>The time in the column's order of day and month. Null if the text is left to PowerShell.</summary>
    public static DateTime? Time(string text, ColumnFormat column, Ast cell)
    {
        TimeText time = TimeText.Read(text);
        if (!time.IsTime || IsIsoTime(text))
        {
            return null;
        }

        return time.Only ?? column.Dates.Read(time) ?? throw new VariateException(
            ErrorId.AmbiguousDate,
            $"{cell} meets {Show.Value(text)}, and no date shows whether its day or its month is first. "
                + "Write it as yyyy-MM-dd, or pass -Culture, for example en-GB for the day or en-US for the month.",
            text);
    }

    /// <summary>The number, which is NaN if there is none, and its unit.</summary>
    /// <param name="text">The text.</param>
    /// <param name="isComma">Whether the column's decimal mark is a comma, if that is known.</param>
    /// <param name="mayBeTime">Whether 5m is minutes, and 1:30 an hour and a half, as in a parameter.</param>
    public static (double Number, Unit? Unit) Amount(string text, bool? isComma, bool mayBeTime)
    {
        (NumberText number, Unit? unit) = Quantity.Read(text);
        if (mayBeTime && unit is not { IsTime: true } && DurationText.ReadArgument(text) is TimeSpan span)
        {
            return (span.TotalSeconds, Unit.Seconds);
        }

        return (isComma, text.Contains(',')) switch
        {
            _ when !number.IsAmbiguous => (number.Usual, unit),
            (true, true) => (number.WithComma, unit),
            (false, _) or (null, false) => (number.WithPoint, unit),
            (null, true) when unit is { GroupsWithComma: true } => (number.WithPoint, unit),
            _ => throw new VariateException(
                ErrorId.AmbiguousNumber,
                $"The mark in {Show.Value(text)} may be for decimals or for thousands. "
                    + "Write it with no mark for thousands, and without exactly three decimals.",
                text),
        };
    }

    private static bool MayBeCode(string text) => text.Split('-', '.').All(part => part.Length <= 2);

    private static bool IsIsoTime(string text) => text.Length >= 10 && text[4] == '-';
}
