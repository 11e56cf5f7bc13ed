using System.Management.Automation.Runspaces;
using System.Runtime.CompilerServices;

namespace VariatePS.Commands;

/// <summary>The generators that a runspace draws from when a call names no seed and no generator.</summary>
internal sealed class RunspaceGenerators
{
    private static readonly ConditionalWeakTable<Runspace, RunspaceGenerators> ByRunspace = new();

    private readonly RandomGenerator?[] _byEngine = new RandomGenerator?[3];
    private RandomGenerator? _seeded;

    public static RunspaceGenerators Current => ByRunspace.GetValue(Runspace.DefaultRunspace, _ => new RunspaceGenerators());

    /// <summary>While a cmdlet runs a user's script block, its own generator, so that one seed governs the draws inside too.</summary>
    public RandomGenerator? Enclosing { get; set; }

    /// <summary>The commands with a -Seed in the pipeline that began last.</summary>
    public List<WeakReference<RandomCmdlet>> Seeded { get; } = [];

    /// <summary>Starts again from a seeded generator, or with null from the system's entropy.</summary>
    public void Reset(RandomGenerator? seeded)
    {
        Array.Clear(_byEngine, 0, _byEngine.Length);
        _seeded = seeded;
    }

    /// <summary>Asking for the other engine after Set-RandomSeed gives that engine on the same seed, so the script still repeats.</summary>
    public RandomGenerator For(RandomEngine? engine)
    {
        if (Enclosing is not null && (engine ?? Enclosing.Engine) == Enclosing.Engine)
        {
            return Enclosing;
        }

        RandomEngine chosen = engine ?? _seeded?.Engine ?? RandomEngine.Fast;
        return chosen == _seeded?.Engine ? _seeded
            : _byEngine[(int)chosen] ??= chosen == RandomEngine.Secure
                ? RandomGenerator.Create(engine: chosen)
                : RandomGenerator.Create(_seeded?.Seed, chosen, _seeded?.Stream);
    }
}
