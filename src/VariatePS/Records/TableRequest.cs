using VariatePS.Tables;

namespace VariatePS.Commands.Records;

/// <summary>What a cmdlet's parameters say of a table.</summary>
/// <param name="Column">The value of -Column, which may be null with -Like.</param>
/// <param name="Count">How many rows there will be, or null if they are piped.</param>
/// <param name="Correlation">The value of -Correlation.</param>
internal sealed record TableRequest(object? Column, long? Count, object? Correlation)
{
    /// <summary>Whether rows may already have these columns.</summary>
    public bool Replaces { get; init; }

    public ExcludedProperties Excluded { get; init; } = new([]);

    /// <summary>What makes each cell depend on its row's key, or null.</summary>
    public Masking? Masking { get; init; }

    public LikeRows? Like { get; init; }

    public ParentCursor? Parents { get; init; }

    /// <summary>What spreads the rows evenly, or null for independent rows.</summary>
    public IRowDesign? Design { get; init; }
}
