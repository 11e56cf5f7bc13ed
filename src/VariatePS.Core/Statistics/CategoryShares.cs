using VariatePS.Data;
using VariatePS.Distributions;

namespace VariatePS.Statistics;

/// <summary>The share that each category should have.</summary>
/// <param name="Names">All different.</param>
/// <param name="Shares">They add up to 1.</param>
internal sealed record CategoryShares(string[] Names, double[] Shares)
{
    public static CategoryShares Equal(string[] names) => new(names, [.. names.Select(_ => 1.0 / names.Length)]);

    /// <summary>The shares of a table whose values are not all numbers, or null for any other distribution.</summary>
    public static CategoryShares? From(Distribution? distribution)
    {
        if (distribution is not TableDistribution table)
        {
            return null;
        }

        double[] shares = Samplers.Shares.Of([.. table.Weights ?? table.Values.Select(_ => 1.0)]);
        ILookup<string, double> byName = Enumerable.Range(0, shares.Length)
            .ToLookup(i => CategoryCounts.NameOf(table.Values[i]), i => shares[i]);
        return new([.. byName.Select(same => same.Key)], [.. byName.Select(same => same.Sum())]);
    }
}
