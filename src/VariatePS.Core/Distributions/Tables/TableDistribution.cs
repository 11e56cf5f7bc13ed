using VariatePS.Data;
using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS.Distributions;

/// <summary>A table of any objects. On the R engine it draws as sample(values, n, TRUE, prob) does.</summary>
internal sealed class TableDistribution : Distribution
{
    private readonly object?[] _values;
    private readonly double[]? _weights;

    private TableDistribution(object?[] values, double[]? weights) => (_values, _weights) = (values, weights);

    public IReadOnlyList<object?> Values => _values;

    /// <summary>Null for equal chances.</summary>
    public IReadOnlyList<double>? Weights => _weights;

    /// <summary>
    /// A table whose draws are the very values given. If they are all finite numbers, it is a distribution of one
    /// number.
    /// </summary>
    /// <param name="values">The values, which are copied.</param>
    /// <param name="weights">A weight for each value, or null for equal chances.</param>
    public static Distribution Create(object?[] values, double[]? weights)
    {
        if (values.Length == 0)
        {
            throw Guard.Broken("Value", "a list of one value or more", values);
        }

        weights = weights is null ? null : [.. Guard.Weights("Weight", weights, values.Length)];
        double[] numbers = Array.ConvertAll(values, value => NumberReader.FromNumeric(value) ?? double.NaN);
        return Array.TrueForAll(numbers, Guard.IsFinite)
            ? new NumberTable(numbers, weights, [.. values])
            : new TableDistribution([.. values], weights);
    }

    /// <summary>Draws one of 0 to count - 1, with equal chances if there are no weights.</summary>
    public static Sampler<long> IndexSampler(RandomEngine engine, int count, double[]? weights) =>
        weights is null ? new UniformIntegerSampler(0, count - 1) : WeightedIndex.Create(engine, weights);

    /// <summary>Draws an index by inversion.</summary>
    public static Sampler<long> InversionSampler(CumulativeShares shares)
    {
        GuideTable guide = shares.CreateGuide();
        return new FormulaSampler<long>(source => guide.Find(source.NextUniform()));
    }

    public override string ToString() => $"Table({Show.List(_values.Select(Show.Value))})";

    private protected override Sampler CreateSampler(RandomEngine engine, DrawMethod method)
    {
        // Objects have no order of their own, so inversion takes them as given.
        Sampler<long> index = method switch
        {
            DrawMethod.Default => IndexSampler(engine, _values.Length, _weights),
            DrawMethod.Inversion => InversionSampler(new(_weights ?? Array.ConvertAll(_values, _ => 1.0))),
            _ => throw Unsupported(method),
        };
        return new LookupSampler<object?>(_values, index);
    }
}
