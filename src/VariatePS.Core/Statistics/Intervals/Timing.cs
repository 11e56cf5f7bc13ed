namespace VariatePS;

/// <summary>How long one run of a block took, in one of the pairs that Compare-Script timed.</summary>
public sealed class Timing
{
    internal Timing(int pair, string name, double ms) => (Pair, Name, Ms) = (pair, name, ms);

    /// <summary>From 1.</summary>
    public int Pair { get; }

    public string Name { get; }

    /// <summary>In milliseconds. For a quick block it is the mean of many runs.</summary>
    public double Ms { get; }
}
