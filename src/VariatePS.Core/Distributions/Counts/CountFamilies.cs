namespace VariatePS;

/// <summary>The catalog's families of counts.</summary>
internal static class CountFamilies
{
    public static Family[] All =>
    [
        IntegerDistribution.Family,
    ];
}
