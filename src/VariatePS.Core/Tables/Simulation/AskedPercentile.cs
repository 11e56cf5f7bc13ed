namespace VariatePS.Tables;

/// <summary>A percentile, from 0 to 100, and the result's value there.</summary>
internal sealed record AskedPercentile(double Percent, double? Value);
