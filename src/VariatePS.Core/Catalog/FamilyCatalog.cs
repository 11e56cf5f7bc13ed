using VariatePS.Distributions;
using VariatePS.Foundation;

namespace VariatePS.Catalog;

/// <summary>
/// Every family that has a name in text. A family joins by an <see cref="InCatalogAttribute"/> in its file.
/// </summary>
internal static class FamilyCatalog
{
    private static readonly InCatalogAttribute[] Entries = (InCatalogAttribute[])
        typeof(FamilyCatalog).Assembly.GetCustomAttributes(typeof(InCatalogAttribute), inherit: false);

    private static Family[]? s_families;

    /// <summary>In the order of their names.</summary>
    public static IReadOnlyList<Family> Families => s_families ??=
        [.. Entries.Select(entry => entry.Family).OrderBy(family => family.Name, StringComparer.OrdinalIgnoreCase)];

    public static Family Find(string name) => TryFind(name) ?? throw UnknownFamily(name);

    public static Family? TryFind(string name)
    {
        // A family's own name finds it without setting up all the others.
        string typeName = name + nameof(Distribution);
        foreach (InCatalogAttribute entry in Entries)
        {
            if (entry.Type.Name.Equals(typeName, StringComparison.OrdinalIgnoreCase))
            {
                return entry.Family;
            }
        }

        return Families.FirstOrDefault(family => Spelling.IsOneOf(name, family.Name, family.Aliases));
    }

    private static VariateException UnknownFamily(string name)
    {
        Family? meant = Spelling.Nearest(name, Families, family => [family.Name, .. family.Aliases]);
        string advice = meant is null
            ? $"The names are {string.Join(", ", Families.Select(family => family.Name))}."
            : $"Did you mean {meant.Signature}?";
        return new(ErrorId.UnknownDistribution, $"There is no distribution named {Show.Value(name)}. {advice}", name);
    }
}
