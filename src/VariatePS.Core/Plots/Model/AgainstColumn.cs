using VariatePS.Statistics;

namespace VariatePS.Plots;

/// <summary>The column that the values are plotted against. Each sample has its cells.</summary>
/// <param name="Name">The title of its axis.</param>
/// <param name="IsTime">Whether its cells are times, as numbers of <see cref="TimeEdges"/>.</param>
internal sealed record AgainstColumn(string Name, bool IsTime)
{
    /// <summary>False for a column of times that was only found among the data.</summary>
    public bool IsAsked { get; init; } = true;

    public ChartAxis Axis(Extent range, bool isWhole = false) => new(Name, range, isWhole) { IsTime = IsTime };
}

/// <summary>The figures of one stretch of time, which lasts from Start to End.</summary>
internal readonly record struct StretchFigures(double Start, double End, double Median, double P95);
