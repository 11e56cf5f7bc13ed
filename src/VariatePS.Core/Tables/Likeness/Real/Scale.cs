using VariatePS.Data;

namespace VariatePS.Tables;

/// <summary>Only values of one dimension are compared or added. Times and durations are in seconds.</summary>
internal enum Dimension
{
    Number,
    Boolean,
    Time,
    Duration,
}

/// <summary>What the numbers that stand for a column's cells mean, and how to make a cell from one.</summary>
/// <param name="Description">Such as "whole numbers".</param>
/// <param name="Dimension">What they measure.</param>
/// <param name="Grid">The values that they may have.</param>
/// <param name="Kinds">The types of the cells.</param>
/// <param name="CellAt">Makes a cell.</param>
internal sealed record Scale(
    string Description, Dimension Dimension, ValueGrid Grid, Kinds Kinds, Func<double, Cell> CellAt)
{
    /// <summary>Whether the cells are dates with no time of day.</summary>
    public bool IsDays { get; init; }

    /// <summary>The .NET format of real dates that were not written as ISO 8601, if it is a known one.</summary>
    public string? Form { get; init; }

    /// <summary>Writes a number with its unit as the real ones were written, if they all were alike.</summary>
    public Func<double, string>? WithUnit { get; init; }

    public bool IsWhole => Dimension == Dimension.Number && Grid.Power == 1;

    /// <summary>For numbers that no column shows.</summary>
    public static Scale Plain(double[] values) =>
        new("numbers", Dimension.Number, ValueGrid.Through(values), Kinds.Double, Cell.FromDouble);
}
