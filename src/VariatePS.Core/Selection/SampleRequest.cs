namespace VariatePS;

/// <summary>How many to pick and how. With no count and no fraction, it is as many as there are.</summary>
internal sealed class SampleRequest
{
    private readonly double? _fraction;

    public SampleRequest(long? count, double? fraction, bool replace)
    {
        Guard.NotBoth("Count", count is not null, "Fraction", fraction is not null);
        Count = count is long given ? Guard.AtLeast("Count", given, 0) : null;
        _fraction = fraction is double share ? Guard.NotNegative("Fraction", share) : null;
        Replace = replace;
        if (fraction > 1 && !replace)
        {
            throw Guard.Broken("Fraction", "at most 1 without -Replace", fraction, ErrorId.SampleTooLarge);
        }
    }

    public long? Count { get; }

    public bool Replace { get; }

    /// <summary>The size of the sample, once it is known to be possible.</summary>
    /// <param name="population">How many items there are.</param>
    /// <param name="eligible">How many of them have a weight above 0.</param>
    /// <param name="group">The group's name, for messages.</param>
    public long SizeFor(long population, long eligible, string? group = null)
    {
        long size = Count ?? (_fraction is double share
            ? (long)Guard.Limit("Fraction times the number of items", RoundHalfUp(share * population), 9e18)
            : population);
        if (size <= eligible || (Replace && eligible > 0))
        {
            return size;
        }

        string where = group is null ? string.Empty : $" in group {Show.Value(group)}";
        throw population == 0 ? new VariateException(ErrorId.SampleTooLarge, $"Count is {Show.Number(size)}, but there are no items to pick from.", size)
            : eligible == 0 ? Guard.AllZero($"Weight{where}")
            : new VariateException(
                ErrorId.SampleTooLarge,
                $"{(Count is null ? "With no -Count, the size" : "Count")} must be at most {Show.Number(eligible)}, the number of items{(eligible < population ? " with a weight above 0" : string.Empty)}{where}, but it is {Show.Number(size)}. Use -Replace to let items repeat.",
                size);
    }

    /// <summary>Indexes from 0. With replacement they are drawn as they are asked for, so that any count streams.</summary>
    public IEnumerable<long> Indexes(RandomSource source, long population, double[]? weights, long size)
    {
        if (size == 0)
        {
            return [];
        }

        return Replace ? Repeat(source, weights is null ? new UniformIntegerSampler(0, population - 1) : WeightedIndex.Create(source.Engine, weights), size)
            : weights is null ? DistinctIndexes.Pick(source, population, size)
            : DistinctIndexes.Pick(source, weights, (int)size);
    }

    // 0.285 * 100 is just below 28.5 in doubles, so the product first sheds its rounding error.
    private static double RoundHalfUp(double size) => Math.Round(size < 1e9 ? Math.Round(size, 6) : size, MidpointRounding.AwayFromZero);

    private static IEnumerable<long> Repeat(RandomSource source, Sampler<long> sampler, long size)
    {
        for (long i = 0; i < size; i++)
        {
            yield return sampler.DrawOne(source);
        }
    }
}
