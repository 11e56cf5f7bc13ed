using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS;

/// <summary>Anything that can be drawn from. It is immutable.</summary>
public abstract class Distribution
{
    private Sampler? _rSampler;
    private Sampler? _fastSampler;

    private protected Distribution()
    {
    }

    /// <summary>One draw, which advances the generator.</summary>
    public object? Sample(RandomGenerator generator)
    {
        if (generator is null)
        {
            throw Guard.Broken("generator", "an object from New-RandomGenerator", null);
        }

        return GetSampler(generator.Engine).Draw(generator.Source);
    }

    /// <summary>What it is. For a named distribution, text that parses back to it.</summary>
    public abstract override string ToString();

    /// <summary>The sampler depends on the parameters, the engine and the method, and never on the count.</summary>
    internal Sampler GetSampler(RandomEngine engine, DrawMethod method = DrawMethod.Default)
    {
        if (method != DrawMethod.Default)
        {
            return CreateSampler(engine, method);
        }

        return engine == RandomEngine.R
            ? _rSampler ??= CreateSampler(engine, method)
            : _fastSampler ??= CreateSampler(RandomEngine.Fast, method);
    }

    private protected abstract Sampler CreateSampler(RandomEngine engine, DrawMethod method);

    private protected VariateException Unsupported(DrawMethod method) => new(
        ErrorId.UnsupportedMethod, $"Method {method} cannot draw from {this}. Leave out -Method.", method.ToString());
}
