using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;
using VariatePS.Statistics;

namespace VariatePS.Tables;

/// <summary>
/// The results of a simulation, each equally likely. Unlike <see cref="NumberTable"/> it holds nothing but the values,
/// and sorts them only when asked something, because there may be a great many and most are never asked.
/// </summary>
internal sealed class SimulatedDistribution : UnivariateDistribution, IRestrictable
{
    private readonly object _gate = new();
    private readonly string _name;
    private readonly double[] _values;
    private readonly SampleSummary _summary;
    private volatile bool _isSorted;

    /// <param name="name">The column's name.</param>
    /// <param name="values">Finite numbers, in an array that it keeps.</param>
    /// <param name="summary">Their summary.</param>
    public SimulatedDistribution(string name, double[] values, SampleSummary summary) =>
        (_name, _values, _summary) = (name, values, summary);

    public override double Mean => _summary.Mean.GetValueOrDefault();

    public override double Variance => _summary.Variance.GetValueOrDefault() * ((Count - 1.0) / Count);

    public override double Min => _summary.Min;

    public override double Max => _summary.Max;

    public override bool IsDiscrete => true;

    private int Count => _values.Length;

    public override string ToString() => $"Simulated({_name}, {Show.Number(Count)} values)";

    public UnivariateDistribution? Restrict(double min, double max)
    {
        double[] kept = Array.FindAll(SortedValues(), value => value >= min && value <= max);
        return kept.Length == 0 ? null : new SimulatedDistribution(_name, kept, new SampleSummary(kept));
    }

    /// <summary>The array itself, which must not be changed.</summary>
    internal double[] SortedValues()
    {
        if (!_isSorted)
        {
            SortOnce();
        }

        return _values;
    }

    private protected override double DensityAt(double x) =>
        (double)(Sorted.CountAtMost(SortedValues(), x) - Sorted.CountBelow(SortedValues(), x)) / Count;

    private protected override double LogDensityAt(double x) => Math.Log(DensityAt(x));

    private protected override double TailAt(double x, bool upper)
    {
        int atMost = Sorted.CountAtMost(SortedValues(), x);
        return (double)(upper ? Count - atMost : atMost) / Count;
    }

    private protected override double InverseTailAt(double p, bool upper)
    {
        double rank = upper
            ? Count - Math.Floor(Count * p * (1 + CumulativeShares.StepAllowance))
            : Math.Ceiling(Count * p * (1 - CumulativeShares.StepAllowance));
        return SortedValues()[(int)Elementary.Clamp(rank, 1, Count) - 1];
    }

    private protected override Sampler CreateSampler(RandomEngine engine, DrawMethod method) => method switch
    {
        DrawMethod.Default => new LookupSampler<double>(SortedValues(), new UniformIntegerSampler(0, Count - 1)),
        DrawMethod.Inversion => new FormulaSampler<double>(source => Quantile(source.NextUniform())),
        _ => throw Unsupported(method),
    };

    private void SortOnce()
    {
        lock (_gate)
        {
            if (!_isSorted)
            {
                Sorting.Sort(_values);
                _isSorted = true;
            }
        }
    }
}
