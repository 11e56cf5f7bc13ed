namespace VariatePS.Tables;

/// <summary>What a table's rank correlations follow, besides those that were asked for.</summary>
/// <param name="Observed">
/// The correlations of real data, between columns by their indexes. They give way where not all can be met.
/// </param>
/// <param name="Verbose">Is told how far they gave way.</param>
internal sealed record CorrelationRules(
    IReadOnlyList<(int First, int Second, double Correlation)> Observed, Action<string>? Verbose = null);
