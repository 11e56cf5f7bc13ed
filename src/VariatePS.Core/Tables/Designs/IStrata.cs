using VariatePS.Engines;

namespace VariatePS.Tables;

/// <summary>One dimension of a design. It cuts the range of probabilities into equal slices, and orders them.</summary>
internal interface IStrata
{
    /// <summary>The number of slices.</summary>
    int Count { get; }

    /// <summary>Starts a set of points that is independent of the sets before it.</summary>
    void Restart(int points, RandomSource source);

    /// <summary>The slice of the next point. Taken alone, every slice is equally likely.</summary>
    int Next(RandomSource source);
}
