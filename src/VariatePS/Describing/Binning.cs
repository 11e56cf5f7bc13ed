using VariatePS.Commands.Binding;
using VariatePS.Commands.Input;
using VariatePS.Data;
using VariatePS.Fitting;
using VariatePS.Foundation;
using VariatePS.Statistics;

namespace VariatePS.Commands.Describing;

/// <summary>What -Distribution, -Bins, -AsCategory and -LogScale say together about a histogram's data.</summary>
internal sealed class Binning
{
    public Binning(Distribution? distribution, long? bins, bool asCategory, bool logScale = false)
    {
        Shares = CategoryShares.From(distribution);
        Family = distribution as WholeFamily;
        if (distribution is not null && Shares is null && Family is null)
        {
            Distribution = DistributionArgumentAttribute.Univariate(distribution);
        }

        bool needsCategories = asCategory || Shares is not null;
        string categories = asCategory ? "AsCategory" : "a Distribution of categories";
        Guard.NotBoth("Bins", bins is not null, categories, needsCategories);
        Guard.NotBoth("LogScale", logScale, categories, needsCategories);
        bool isOfNumbers = distribution is not null && Shares is null;
        Guard.NotBoth("AsCategory", asCategory, "a Distribution of numbers", isOfNumbers);
        Accepts = DataKinds.For(needsCategories, needsNumbers: bins is not null || logScale || isOfNumbers);
    }

    /// <summary>The distribution, if it is of categories.</summary>
    public CategoryShares? Shares { get; }

    /// <summary>The distribution, if it is of numbers.</summary>
    public UnivariateDistribution? Distribution { get; }

    /// <summary>The family, if only its name was given.</summary>
    public WholeFamily? Family { get; }

    public DataKind Accepts { get; }
}
