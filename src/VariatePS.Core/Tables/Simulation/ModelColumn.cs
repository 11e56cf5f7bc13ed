namespace VariatePS.Tables;

/// <summary>What a column is to a simulation. A block that draws is both a result and a driver of later ones.</summary>
/// <param name="Name">Its name.</param>
/// <param name="IsComputed">Whether it gets a result.</param>
/// <param name="IsDrawn">Whether it brings chance of its own, and so may drive a result.</param>
/// <param name="HasMemory">Whether it may depend on the trials before.</param>
internal sealed record ModelColumn(string Name, bool IsComputed, bool IsDrawn, bool HasMemory = false);
