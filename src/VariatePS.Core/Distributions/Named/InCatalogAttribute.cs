namespace VariatePS.Distributions;

/// <summary>
/// Stands at the top of a family's file, and gives the family its name in text. The catalog reads these, because a
/// search of all the types would load every library that any of them uses.
/// </summary>
/// <param name="type">Its name is the family's with "Distribution" after it, and it has a static field Family.</param>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
internal sealed class InCatalogAttribute(Type type) : Attribute
{
    public Type Type => type;

    public Family Family => (Family)type.GetField(nameof(Family))!.GetValue(null)!;
}
