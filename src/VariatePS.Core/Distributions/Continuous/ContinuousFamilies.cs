namespace VariatePS;

/// <summary>The catalog's continuous families.</summary>
internal static class ContinuousFamilies
{
    public static Family[] All =>
    [
        UniformDistribution.Family,
        NormalDistribution.Family,
        ExponentialDistribution.Family,
    ];
}
