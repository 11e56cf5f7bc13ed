using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Statistics;

/// <summary>A number that the user gives to set against a statistic, such as 200, '200 ms' or a time span.</summary>
/// <param name="Name">The parameter that gave it.</param>
/// <param name="Size">The number.</param>
/// <param name="Unit">The unit that was written with it, or null.</param>
internal readonly record struct Amount(string Name, double Size, Unit? Unit)
{
    /// <summary>Null if the value is not one amount.</summary>
    public static Amount? Read(string name, object? value) => value switch
    {
        TimeSpan span => new(name, span.TotalSeconds, Unit.Seconds),
        string text when Quantity.Read(text) is { IsNumber: true } read =>
            new(name, NumberReader.Unambiguous(name, read.Number, text), read.Unit),
        _ => NumberReader.FromNumeric(value) is double number ? new(name, number, null) : null,
    };

    /// <summary>As a value of the statistic. For a proportion, '1%' is 0.01.</summary>
    public double For(Statistic statistic, string? dataUnit) =>
        statistic.Kind == StatisticKind.Proportion && Unit == Unit.Percent ? Size / 100 : In(dataUnit);

    /// <param name="dataUnit">The statistic's unit, or null.</param>
    public double In(string? dataUnit)
    {
        if (Unit is null)
        {
            return Size;
        }

        // Sizes with no unit are bytes, as in PowerShell.
        if (Unit.Find(dataUnit ?? "B") is { } target && target.Kind == Unit.Kind)
        {
            return Unit.Convert(Size, target);
        }

        string found = dataUnit is null ? "has no unit" : $"is in {dataUnit}";
        throw new VariateException(
            ErrorId.InvalidParameter,
            $"{Name} is in {Unit.Symbol}, but the statistic {found}. Give a plain number.",
            Size);
    }
}
