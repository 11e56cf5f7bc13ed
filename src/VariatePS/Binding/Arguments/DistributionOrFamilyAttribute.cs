using System.Collections;
using VariatePS.Catalog;
using VariatePS.Distributions;
using VariatePS.Fitting;
using VariatePS.Foundation;

namespace VariatePS.Commands.Binding;

/// <summary>
/// For a distribution that data are compared with. A bare name, such as Normal, binds as a
/// <see cref="WholeFamily"/>, and a dictionary as values with their weights.
/// </summary>
internal sealed class DistributionOrFamilyAttribute : DistributionArgumentAttribute
{
    protected override object Read(object? value)
    {
        if (Values.Unwrap(value) is IDictionary && Entries.TryRead(value) is { } shares)
        {
            return TableDistribution.Create(shares.Choices(ErrorId.InvalidParameter), shares.Weights());
        }

        string? name = (value as string)?.TrimEnd('(', ')', ' ').Trim();
        return name is not null && FamilyCatalog.TryFind(name) is not null
            ? new WholeFamily(Estimators.Find(name))
            : base.Read(value);
    }
}
