using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS.Selection;

/// <summary>How many to pick and how. With no count and no fraction, it is as many as there are.</summary>
internal sealed record SampleRequest
{
    public long? Count { get; init; }

    public double? Fraction { get; init; }

    public bool Replace { get; init; }

    /// <summary>Whether too few items give what there is, in place of an error.</summary>
    public bool UpTo { get; init; }

    public bool KeepOrder { get; init; }

    public bool IsWeighted { get; init; }

    public SampleMethod Method { get; init; }

    public SampleAllocation Allocation { get; init; }

    public long? MinPerGroup { get; init; }

    /// <summary>Null unless somebody listens.</summary>
    public SampleLog? Log { get; init; }

    /// <summary>Refuses options that are out of range or contradict each other.</summary>
    public SampleRequest Checked()
    {
        Guard.NotBoth(nameof(Count), Count is not null, nameof(Fraction), Fraction is not null);
        Guard.NotBoth(nameof(Replace), Replace, "Method Systematic", Method == SampleMethod.Systematic);
        Guard.AtLeast(nameof(Count), Count ?? 0, 0);
        Guard.AtLeast(nameof(MinPerGroup), MinPerGroup ?? 0, 0);
        Guard.NotNegative(nameof(Fraction), Fraction ?? 0);
        if (Fraction > 1 && !Replace)
        {
            const string Rule = "at most 1 without -Replace (5 percent is 0.05 or '5%')";
            throw Guard.Broken(nameof(Fraction), Rule, Fraction, ErrorId.SampleTooLarge);
        }

        if (MinPerGroup is not null && Fraction is null && Allocation == SampleAllocation.PerGroup)
        {
            throw new VariateException(
                ErrorId.MissingParameter,
                "MinPerGroup needs -Allocation Proportional or -Fraction. Without them, -Count is each group's size.");
        }

        return this;
    }

    /// <summary>Whether the picks can be made as the items pass. R's picks need the number of items first.</summary>
    public bool FitsReservoir(RandomEngine engine) =>
        engine != RandomEngine.R && Count > 0 && !Replace && Method == SampleMethod.Simple;

    /// <summary>Indexes from 0. Where they can be, they are made as they are asked for, so any count streams.</summary>
    public IEnumerable<long> Indexes(RandomSource source, long population, double[]? weights, long size)
    {
        if (size == 0)
        {
            return [];
        }

        if (Replace)
        {
            Sampler<long> sampler = weights is null
                ? new UniformIntegerSampler(0, population - 1)
                : WeightedIndex.Create(source.Engine, weights);
            return Repeat(source, sampler, size);
        }

        return (Method, weights) switch
        {
            (SampleMethod.Systematic, null) => SystematicIndexes.Pick(source, population, size, Log),
            (SampleMethod.Systematic, _) => SystematicIndexes.Pick(source, weights, (int)size, Log),
            (_, null) => DistinctIndexes.Pick(source, population, size),
            _ => DistinctIndexes.Pick(source, weights, (int)size),
        };
    }

    private static IEnumerable<long> Repeat(RandomSource source, Sampler<long> sampler, long size)
    {
        for (long i = 0; i < size; i++)
        {
            yield return sampler.DrawOne(source);
        }
    }
}
