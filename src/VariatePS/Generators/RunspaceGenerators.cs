using System.Management.Automation.Runspaces;
using System.Runtime.CompilerServices;

namespace VariatePS.Commands.Generators;

/// <summary>The generators that a runspace draws from when a call names no seed and no generator.</summary>
internal sealed class RunspaceGenerators
{
    private static readonly ConditionalWeakTable<Runspace, RunspaceGenerators> ByRunspace = new();

    private readonly RandomGenerator?[] _byEngine = new RandomGenerator?[3];
    private RandomGenerator? _seeded;

    public static RunspaceGenerators Current =>
        ByRunspace.GetValue(Runspace.DefaultRunspace, _ => new RunspaceGenerators());

    /// <summary>The generator of a cmdlet that is running a script block, so that its seed governs the block.</summary>
    public RandomGenerator? Enclosing { get; set; }

    /// <summary>The commands with a -Seed in the pipeline that began last.</summary>
    public List<WeakReference<GeneratorChoice>> Seeded { get; } = [];

    /// <summary>Starts again from a seeded generator, or with null from the system's entropy.</summary>
    public void Reset(RandomGenerator? seeded)
    {
        Array.Clear(_byEngine, 0, _byEngine.Length);
        _seeded = seeded;
    }

    /// <summary>The generator for an engine, or with null the one that a plain call uses.</summary>
    public RandomGenerator For(RandomEngine? engine)
    {
        if (Enclosing is not null && (engine is null || engine == Enclosing.Engine))
        {
            return Enclosing;
        }

        if (_seeded is not null && (engine is null || engine == _seeded.Engine))
        {
            return _seeded;
        }

        RandomEngine chosen = engine ?? RandomEngine.Fast;
        return _byEngine[(int)chosen] ??= Start(chosen);
    }

    /// <summary>After Set-RandomSeed the other engine starts from the same seed, so the script still repeats.</summary>
    private RandomGenerator Start(RandomEngine engine)
    {
        RandomGenerator? model = engine == RandomEngine.Secure ? null : _seeded;
        return RandomGenerator.Create(model?.Seed, engine, model?.Stream);
    }
}
