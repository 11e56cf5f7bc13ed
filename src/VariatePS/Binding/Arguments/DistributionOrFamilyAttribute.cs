using VariatePS.Catalog;
using VariatePS.Fitting;

namespace VariatePS.Commands.Binding;

/// <summary>
/// For a distribution that data are compared with. A bare name, such as Normal, binds as a
/// <see cref="WholeFamily"/>, and a dictionary as values with their weights.
/// </summary>
internal sealed class DistributionOrFamilyAttribute : DistributionArgumentAttribute
{
    protected override object Read(object? value)
    {
        string? name = (value as string)?.TrimEnd('(', ')', ' ').Trim();
        return name is not null && FamilyCatalog.TryFind(name) is not null
            ? new WholeFamily(Estimators.Find(name))
            : Entries.TryReadTable(value) ?? base.Read(value);
    }
}
