using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS.Distributions;

/// <summary>
/// Single draws from a family whose parameters may change before each: set <see cref="Arguments"/>, then draw while
/// holding the source's lock. Bad parameters are refused before the source is used. It is for one thread and one
/// engine.
/// </summary>
/// <param name="family">The family.</param>
/// <param name="method">As -Method.</param>
/// <param name="likeCmdlet">
/// Whether each draw must be the one that the family's cmdlet gives for these numbers. Only counts on the Fast and
/// Secure engines differ: the cmdlet first builds a table, which costs far more than the draw.
/// </param>
internal sealed class NamedDraw(Family family, DrawMethod method = DrawMethod.Default, bool likeCmdlet = true)
{
    private readonly DirectDraw? _direct = method == DrawMethod.Default ? family.Direct?.Invoke() : null;
    private Sampler? _sampler;

    public FamilyArguments Arguments { get; } = new(family);

    /// <summary>Throws if the arguments cannot be drawn with.</summary>
    public void Check(RandomEngine engine) => CurrentSampler(engine);

    [MethodImpl(Jit.Hot)]
    public double NextReal(RandomSource source) => Next<double>(source);

    [MethodImpl(Jit.Hot)]
    public long NextCount(RandomSource source)
    {
        bool needsTable = likeCmdlet && source.Engine != RandomEngine.R;
        return needsTable ? ((Sampler<long>)CurrentSampler(source.Engine)).Next(source) : Next<long>(source);
    }

    [MethodImpl(Jit.Inline)]
    private T Next<T>(RandomSource source) => IsDirect(source.Engine)
        ? ((DirectDraw<T>)_direct!).Next(source, Arguments.Numbers)
        : ((Sampler<T>)CurrentSampler(source.Engine)).Next(source);

    [MethodImpl(Jit.Inline)]
    private bool IsDirect(RandomEngine engine)
    {
        // Making one distribution shows that no parameter is missing or in conflict with another.
        _sampler ??= CurrentSampler(engine);
        return _direct is not null && _direct.Takes(Arguments.Numbers);
    }

    [MethodImpl(Jit.Hot)]
    private Sampler CurrentSampler(RandomEngine engine)
    {
        if (Arguments.HasChanged)
        {
            NamedDistribution distribution = family.Create(Arguments);
            _sampler = !likeCmdlet && method == DrawMethod.Default && distribution is CountDistribution counts
                ? counts.LightSampler(engine)
                : distribution.GetSampler(engine, method);
            Arguments.HasChanged = false;
        }

        return _sampler!;
    }
}
