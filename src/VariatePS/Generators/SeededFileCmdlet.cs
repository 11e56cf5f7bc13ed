using VariatePS.Commands.Binding;
using VariatePS.Commands.Generators;
using VariatePS.Engines;

namespace VariatePS.Commands;

/// <summary>
/// A cmdlet that draws and reads files. A class has one base, so it repeats the parameters of
/// <see cref="RandomCmdlet"/>.
/// </summary>
public abstract class SeededFileCmdlet : FileCmdlet, ISeedParameters
{
    private GeneratorChoice? _choice;

    private protected SeededFileCmdlet()
    {
    }

    /// <summary>Makes this call repeatable, with a generator of its own. No other call is affected.</summary>
    [Parameter]
    [Whole]
    public long? Seed { get; set; }

    /// <summary>
    /// A generator from New-RandomGenerator, or a seeded one's copy from Import-Clixml, a job or another machine. It
    /// advances, so the next call carries on where this one ends.
    /// </summary>
    [Parameter]
    [GeneratorArgument]
    [ValidateNotNull]
    public RandomGenerator? Generator { get; set; }

    /// <summary>
    /// R gives the values that R gives after set.seed. Fast is the quickest. Secure uses the operating
    /// system's cryptographic source, and takes no seed. The default is R with a seed, and Fast without.
    /// </summary>
    [Parameter]
    [ValidateSet(nameof(RandomEngine.R), nameof(RandomEngine.Fast), nameof(RandomEngine.Secure))]
    public RandomEngine? Engine { get; set; }

    /// <summary>
    /// Which independent stream of the seed to use, from 0. Give each parallel block, job or machine its
    /// own. It implies the Fast engine.
    /// </summary>
    [Parameter]
    [Whole]
    public long? Stream { get; set; }

    bool ISeedParameters.IsPastBegin => IsPastBegin;

    /// <summary>The generator for the whole of this call.</summary>
    private protected RandomGenerator ActiveGenerator => Choice.Generator;

    /// <summary>Lock it while drawing, and never while writing to the pipeline.</summary>
    private protected RandomSource Source => ActiveGenerator.Source;

    private GeneratorChoice Choice => _choice ??= new(this);

    /// <summary>Chooses at once, so that contradictory options fail even when nothing is drawn.</summary>
    private protected override void Begin() => Choice.RefuseSharedSeed();
}
