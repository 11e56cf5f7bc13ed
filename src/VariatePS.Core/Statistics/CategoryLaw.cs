namespace VariatePS;

/// <summary>The share that each category should have.</summary>
/// <param name="Names">All different.</param>
/// <param name="Shares">They add up to 1.</param>
internal sealed record CategoryLaw(string[] Names, double[] Shares)
{
    public static CategoryLaw Equal(string[] names) => new(names, [.. names.Select(_ => 1.0 / names.Length)]);

    /// <summary>The law of a table of categories, or null for any other distribution. No table shows its entries yet.</summary>
    public static CategoryLaw? From(Distribution? distribution) => null;
}
