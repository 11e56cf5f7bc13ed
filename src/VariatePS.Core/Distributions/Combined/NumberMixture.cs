using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS.Distributions;

/// <summary>
/// A finite mixture of distributions of one number, which may be discrete, continuous or some of each.
/// </summary>
internal sealed class NumberMixture : CustomDistribution, IRestrictable
{
    private readonly UnivariateDistribution[] _components;
    private readonly double[] _weights;
    private readonly CumulativeShares _shares;
    private readonly string _text;

    /// <param name="components">At least one.</param>
    /// <param name="weights">Finite and above 0.</param>
    public NumberMixture(UnivariateDistribution[] components, double[] weights)
    {
        (_components, _weights) = (components, weights);
        _shares = new CumulativeShares(weights);
        Size = MixtureSize.Of(components);
        Min = components.Min(component => component.Min);
        Max = components.Max(component => component.Max);
        IsShareable = Array.TrueForAll(components, component => component.IsShareable);
        IsDiscrete = Array.TrueForAll(components, IsAllAtoms);
        IsCount = Array.TrueForAll(components, component => component.IsCount);
        HasAtoms = Array.Exists(components, component => component.HasAtoms);
        _text = MixtureDistribution.Describe(components, weights);
    }

    public MixtureSize Size { get; }

    public override double Min { get; }

    public override double Max { get; }

    public override bool IsDiscrete { get; }

    internal override bool IsCount { get; }

    internal override bool HasAtoms { get; }

    internal override bool IsShareable { get; }

    public override string ToString() => _text;

    internal override double PointMass(double x) => HasAtoms ? Average(component => component.PointMass(x)) : 0;

    internal override double Between(double min, double max) =>
        Math.Min(1, Average(component => component.Between(min, max)));

    /// <summary>The mixture of the truncated components, each weighted by what it keeps.</summary>
    public UnivariateDistribution? Restrict(double min, double max)
    {
        List<(UnivariateDistribution Part, double LogWeight)> kept = [];
        for (int i = 0; i < _components.Length; i++)
        {
            LongWork.Checkpoint((double)i / _components.Length);
            if (Truncation.TryOf(_components[i], min, max) is { } part)
            {
                kept.Add((part, Math.Log(_shares[i]) + Truncation.LogShare(_components[i], part)));
            }
        }

        double largest = kept.Count == 0 ? double.NegativeInfinity : kept.Max(entry => entry.LogWeight);
        if (double.IsInfinity(largest))
        {
            return null;
        }

        Distribution[] parts = [.. kept.Select(entry => entry.Part)];
        double[] weights = [.. kept.Select(entry => Math.Exp(entry.LogWeight - largest))];
        return (UnivariateDistribution)MixtureDistribution.Create(parts, weights);
    }

    protected override (double Mean, double Variance) FindMoments()
    {
        double mean = Average(component => component.Mean);
        return (mean, Average(component => component.Variance + ((component.Mean - mean) * (component.Mean - mean))));
    }

    // Where some components are continuous, it is the density of those alone.
    private protected override double DensityAt(double x) =>
        IsDiscrete ? PointMass(x) : Average(component => IsAllAtoms(component) ? 0 : component.Density(x));

    private protected override double LogDensityAt(double x)
    {
        double[] logs = [.. _components.Select((component, i) => Math.Log(_shares[i]) + LogDensityOf(component, x))];
        double largest = logs.Max();
        return Guard.IsFinite(largest) ? largest + Math.Log(logs.Sum(log => Math.Exp(log - largest))) : largest;
    }

    private protected override double TailAt(double x, bool upper) => Average(component => component.Tail(x, upper));

    private protected override double InverseTailAt(double p, bool upper)
    {
        // The mixture's quantile lies among those of its components.
        double[] quantiles = Array.ConvertAll(_components, component => component.InverseTail(p, upper));
        (double low, double high) = (quantiles.Min(), quantiles.Max());
        double x = SolveTail(p, upper, low, high);
        return MixtureGap.Around(x, p, upper, Leaves(1))?.FindQuantile(low, high) ?? x;
    }

    private protected override Sampler DefaultSampler(RandomEngine engine)
    {
        Sampler Mix<T>(Func<UnivariateDistribution, Sampler<T>> sampler) =>
            MixtureDistribution.Mix(engine, _weights, _components.Select(sampler));

        return IsCount
            ? Mix(component => (Sampler<long>)component.GetSampler(engine))
            : Mix(component => component.GetRealSampler(engine));
    }

    private static bool IsAllAtoms(UnivariateDistribution component) =>
        component.IsDiscrete || component.Min == component.Max;

    private double LogDensityOf(UnivariateDistribution component, double x)
    {
        if (!IsDiscrete && IsAllAtoms(component))
        {
            return double.NegativeInfinity;
        }

        // A constant from a continuous family has an infinite density, where its probability is wanted.
        return component.Min == component.Max ? Math.Log(component.PointMass(x)) : component.LogDensity(x);
    }

    /// <summary>The components, with each inner mixture replaced by its own.</summary>
    private List<MixtureGap.Part> Leaves(double share)
    {
        List<MixtureGap.Part> leaves = new(_components.Length);
        for (int i = 0; i < _components.Length; i++)
        {
            UnivariateDistribution component = (_components[i] as TruncatedDistribution)?.Part ?? _components[i];
            if (component is NumberMixture inner)
            {
                leaves.AddRange(inner.Leaves(share * _shares[i]));
            }
            else
            {
                leaves.Add(new MixtureGap.Part(component, share * _shares[i]));
            }
        }

        return leaves;
    }

    private double Average(Func<UnivariateDistribution, double> value)
    {
        LongWork.Checkpoint();
        double sum = 0;
        for (int i = 0; i < _components.Length; i++)
        {
            sum += _shares[i] * value(_components[i]);
        }

        return sum;
    }
}
