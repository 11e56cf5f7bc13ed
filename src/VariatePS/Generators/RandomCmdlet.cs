using VariatePS.Commands.Binding;
using VariatePS.Commands.Generators;
using VariatePS.Engines;

namespace VariatePS.Commands;

/// <summary>The parameters that choose the generator, for every cmdlet that draws.</summary>
public abstract class RandomCmdlet : EngineCmdlet, ISeedParameters
{
    private GeneratorChoice? _choice;

    private protected RandomCmdlet()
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

    bool ISeedParameters.IsPastBegin => IsPastBegin;

    /// <summary>The generator for the whole of this call.</summary>
    private protected RandomGenerator ActiveGenerator => Choice.Generator;

    /// <summary>Lock it while drawing, and never while writing to the pipeline.</summary>
    private protected RandomSource Source => ActiveGenerator.Source;

    private GeneratorChoice Choice => _choice ??= new(this);

    /// <summary>Chooses at once, so that contradictory options fail even when nothing is drawn.</summary>
    private protected override void Begin() => Choice.RefuseSharedSeed();
}
