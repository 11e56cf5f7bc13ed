using System.Globalization;
using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS.Distributions;

/// <summary>A finite mixture of anything. A draw picks a component, then draws from it.</summary>
internal sealed class MixtureDistribution : Distribution
{
    private const int LongestPart = 80;

    private readonly Distribution[] _components;
    private readonly double[] _weights;

    private MixtureDistribution(Distribution[] components, double[] weights) =>
        (_components, _weights, Size) = (components, weights, MixtureSize.Of(components));

    public MixtureSize Size { get; }

    /// <summary>A mixture of distributions of one number is such a distribution itself.</summary>
    /// <param name="components">The components.</param>
    /// <param name="weights">A weight for each, or null for equal ones.</param>
    public static Distribution Create(Distribution[] components, double[]? weights)
    {
        if (components.Length == 0)
        {
            throw Guard.Broken("Mixture", "a list of one distribution or more", components);
        }

        double[] all = weights ?? Array.ConvertAll(components, _ => 1.0);
        Guard.Weights("Weight", all, components.Length);
        CumulativeShares shares = new(all);
        Distribution[] used = [.. components.Where((_, i) => shares[i] > 0)];
        double[] positive = [.. all.Where((_, i) => shares[i] > 0)];
        return Array.TrueForAll(used, component => component is UnivariateDistribution)
            ? new NumberMixture([.. used.Cast<UnivariateDistribution>()], positive)
            : new MixtureDistribution(used, positive);
    }

    public static string Describe(IEnumerable<Distribution> components, double[] weights)
    {
        CumulativeShares shares = new(weights);
        static string Shorten(string text) => text.Length <= LongestPart ? text : text.Remove(LongestPart) + "...";
        string Part(Distribution component, int i) =>
            $"{shares[i].ToString("G4", CultureInfo.InvariantCulture)} {Shorten(component.ToString())}";

        return $"Mixture({Show.List(components.Select(Part))})";
    }

    public static Sampler<T> Mix<T>(RandomEngine engine, double[] weights, IEnumerable<Sampler<T>> samplers)
    {
        (Sampler<long> index, Sampler<T>[] parts) = (WeightedIndex.Create(engine, weights), [.. samplers]);
        return new FormulaSampler<T>(source => parts[index.Next(source)].Next(source));
    }

    public override string ToString() => Describe(_components, _weights);

    private protected override Sampler CreateSampler(RandomEngine engine, DrawMethod method)
    {
        if (method != DrawMethod.Default)
        {
            throw Unsupported(method);
        }

        Sampler[] samplers = Array.ConvertAll(_components, component => component.GetSampler(engine));
        bool IsLikeFirst(Sampler sampler) => sampler.BytesPerValue == samplers[0].BytesPerValue;
        bool areVectors = Array.TrueForAll(samplers, sampler => sampler is Sampler<double[]> && IsLikeFirst(sampler));
        return areVectors
            ? Mix(engine, _weights, samplers.Cast<Sampler<double[]>>())
            : Mix(engine, _weights, samplers.Select(sampler => new FormulaSampler<object?>(sampler.Draw)));
    }
}
