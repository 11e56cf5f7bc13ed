using VariatePS.Data;

namespace VariatePS.Commands.Input;

/// <summary>What a cmdlet's other parameters say about its data.</summary>
internal static class DataKinds
{
    public static DataKind For(bool needsCategories, bool needsNumbers)
    {
        if (needsCategories)
        {
            return DataKind.Categories;
        }

        return needsNumbers ? DataKind.Numbers : DataKind.NumbersOrCategories;
    }
}
