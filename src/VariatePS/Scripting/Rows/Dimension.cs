using VariatePS.Data;

namespace VariatePS.Commands.Scripting;

/// <summary>What an expression in a block is counted in.</summary>
/// <param name="Unit">A unit of its kind, or one of those below.</param>
/// <param name="Uses">The indexes of the cells and constants whose unit is its unit.</param>
/// <param name="IsFixed">Whether it cannot be converted, as a [timespan] or 500MB cannot.</param>
/// <param name="IsComputed">Whether it is more than a cell as it stands.</param>
internal sealed record Dimension(Unit Unit, int[] Uses, bool IsFixed = false, bool IsComputed = false)
{
    /// <summary>Of zeros, blanks and text that has yet to be read, which suit any unit.</summary>
    public static readonly Unit Any = new("any unit", "any");
    public static readonly Unit Bare = new("no unit", "none");
    public static readonly Unit Moments = Unit.ClockMoments;
    public static readonly Unit Bytes = Unit.Find("B")!;

    /// <summary>Of a [timespan].</summary>
    public static readonly Unit Ticks =
        new("[timespan]", Unit.Seconds.Kind, Unit.Seconds.Size / TimeSpan.TicksPerSecond);

    public static readonly Dimension Number = new(Bare, []);
    public static readonly Dimension Time = new(Moments, []);
    public static readonly Dimension Duration = new(Ticks, [], IsFixed: true);
    public static readonly Dimension Size = new(Bytes, [], IsFixed: true);

    /// <summary>For a ratio of cells, what they are in.</summary>
    public Dimension? RatioOf { get; init; }

    public bool HasUnit => IsReal(Unit);

    public bool IsPercent => Unit == Unit.Percent;

    public static bool IsReal(Unit? unit) => unit is not null && unit != Any && unit != Bare && unit != Moments;
}
