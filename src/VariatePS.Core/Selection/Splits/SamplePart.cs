using VariatePS.Foundation;

namespace VariatePS;

/// <summary>One part of a split, shaped like a result of Group-Object.</summary>
public sealed class SamplePart
{
    internal SamplePart(string name, object?[] items)
    {
        Name = name;
        Group = items;
    }

    /// <summary>The name of its share, or its number from 1 where the shares were a list.</summary>
    public string Name { get; }

    /// <summary>How many items it has.</summary>
    public int Count => Group.Length;

    /// <summary>Its items, in the order of the input.</summary>
    public object?[] Group { get; }

    /// <summary>The name and the count.</summary>
    public override string ToString() => $"{Name} ({Show.Number(Count)})";
}
