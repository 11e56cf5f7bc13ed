using VariatePS.Foundation;

namespace VariatePS.Distributions;

/// <summary>How large a mixture is, counting the mixtures within it.</summary>
/// <param name="Depth">The levels of mixtures.</param>
/// <param name="Leaves">The distributions that one call of its CDF visits.</param>
internal readonly record struct MixtureSize(int Depth, double Leaves)
{
    private const int DeepestNesting = 32;
    private const double MostLeaves = 1e6;

    public static MixtureSize Of(IEnumerable<Distribution> components)
    {
        MixtureSize[] sizes = [.. components.Select(OfComponent)];
        int depth = sizes.Max(size => size.Depth) + 1;
        double leaves = sizes.Sum(size => size.Leaves);
        Guard.Limit("The depth of mixtures within Mixture", depth, DeepestNesting);
        Guard.Limit("The number of distributions within Mixture", leaves, MostLeaves);
        return new MixtureSize(depth, leaves);
    }

    private static MixtureSize OfComponent(Distribution component) => component switch
    {
        TruncatedDistribution truncated => OfComponent(truncated.Whole),
        MixtureDistribution mixture => mixture.Size,
        NumberMixture mixture => mixture.Size,
        _ => new MixtureSize(0, 1),
    };
}
