namespace VariatePS.Distributions;

/// <summary>One parameter of a family.</summary>
/// <param name="Name">In text, and on the family's cmdlet if it has one.</param>
/// <param name="Domain">The values that it may have by itself. The distribution checks any rule that joins two.</param>
/// <param name="Default">Its value when it is left out, if that is a fixed number.</param>
internal sealed record FamilyParameter(string Name, Domain Domain, double? Default = null)
{
    /// <summary>Other names in text.</summary>
    public string[] Aliases { get; init; } = [];

    /// <summary>For another way to give the parameter before it, such as Scale for Rate.</summary>
    public bool ByNameOnly { get; init; }

    /// <summary>For one that has no fixed default and yet may be left out, because the others can settle it.</summary>
    public bool IsOptional { get; init; }

    public bool IsRequired => Default is null && !ByNameOnly && !IsOptional;

    /// <summary>How it stands in <see cref="Family.Signature"/>.</summary>
    public string Label => ByNameOnly ? $"or {Name}=" : Name;
}
