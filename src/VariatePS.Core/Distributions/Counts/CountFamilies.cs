namespace VariatePS;

/// <summary>The catalog's families of counts.</summary>
internal static class CountFamilies
{
    public static Family[] All =>
    [
        IntegerDistribution.Family,
        ZipfDistribution.Family,
        BernoulliDistribution.Family,
        BinomialDistribution.Family,
        PoissonDistribution.Family,
        GeometricDistribution.Family,
        NegativeBinomialDistribution.Family,
        HypergeometricDistribution.Family,
    ];
}
