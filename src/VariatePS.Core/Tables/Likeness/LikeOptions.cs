using System.Globalization;
using VariatePS.Data;

namespace VariatePS.Tables;

/// <summary>What the other parameters of a call say of the real columns.</summary>
/// <param name="NewRecord">Makes a nested object.</param>
/// <param name="Verbose">Told what became of each column.</param>
internal sealed record LikeOptions(RecordFactory NewRecord, Action<string> Verbose)
{
    public CultureInfo? Culture { get; init; }

    /// <summary>Whether -Keep names a column, by its dotted path.</summary>
    public Predicate<string> IsKept { get; init; } = _ => false;

    /// <summary>Whether -Column gives it values that do not need its own.</summary>
    public Predicate<string> IsReplaced { get; init; } = _ => false;

    public Predicate<string> IsCorrelated { get; init; } = _ => false;
}
