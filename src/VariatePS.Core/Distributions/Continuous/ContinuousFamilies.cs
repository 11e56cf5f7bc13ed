namespace VariatePS;

/// <summary>The catalog's continuous families.</summary>
internal static class ContinuousFamilies
{
    public static Family[] All =>
    [
        UniformDistribution.Family,
        NormalDistribution.Family,
        ExponentialDistribution.Family,
        GammaDistribution.Family,
        ChiSquareDistribution.Family,
        BetaDistribution.Family,
        TDistribution.Family,
        FDistribution.Family,
        CauchyDistribution.Family,
        LogisticDistribution.Family,
        LogNormalDistribution.Family,
        WeibullDistribution.Family,
        TriangleDistribution.Family,
        ParetoDistribution.Family,
    ];
}
