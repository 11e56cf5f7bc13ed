namespace VariatePS.Commands;

/// <summary>The parameters that choose the generator, for every cmdlet that draws.</summary>
public abstract class RandomCmdlet : EngineCmdlet
{
    private RandomGenerator? _active;

    private protected RandomCmdlet()
    {
    }

    /// <summary>Makes this call repeatable, with a generator of its own. No other call is affected.</summary>
    [Parameter]
    [Whole]
    public long? Seed { get; set; }

    /// <summary>A generator from New-RandomGenerator. It advances, so the next call carries on where this one ends.</summary>
    [Parameter]
    [ValidateNotNull]
    public RandomGenerator? Generator { get; set; }

    /// <summary>The generator for the whole of this call.</summary>
    private protected RandomGenerator ActiveGenerator => _active ??= Choose();

    /// <summary>Lock it while drawing, and never while writing to the pipeline.</summary>
    private protected RandomSource Source => ActiveGenerator.Source;

    /// <summary>Chooses at once, so that contradictory options fail even when nothing is drawn.</summary>
    private protected override void Begin()
    {
        _active = Choose();
        if (Seed is long seed && MyInvocation.PipelineLength > 1 && FindUpstreamTwin() is { } twin)
        {
            WriteWarning(
                $"{twin.MyInvocation.MyCommand.Name} has -Seed {Show.Number(seed)} too, so both draw the same bits and their values are related. Give each its own seed, or call Set-RandomSeed once before the pipeline.");
        }
    }

    /// <summary>Notes this command, and gives an earlier one of its pipeline whose generator starts from the same place.</summary>
    private RandomCmdlet? FindUpstreamTwin()
    {
        List<WeakReference<RandomCmdlet>> seeded = RunspaceGenerators.Current.Seeded;
        RandomCmdlet? twin = null;
        seeded.RemoveAll(link =>
        {
            bool isUpstream = link.TryGetTarget(out RandomCmdlet? other) && IsDownstreamOf(other);
            twin = isUpstream && (other!.Seed, other.Stream ?? 0, other.ActiveGenerator.Engine) == (Seed, Stream ?? 0, ActiveGenerator.Engine) ? other : twin;
            return !isUpstream;
        });
        seeded.Add(new(this));
        return twin;
    }

    private bool IsDownstreamOf(RandomCmdlet other) => !other.IsPastBegin
        && other.MyInvocation.PipelinePosition < MyInvocation.PipelinePosition
        && (other.MyInvocation.PipelineLength, other.MyInvocation.HistoryId) == (MyInvocation.PipelineLength, MyInvocation.HistoryId);

    private RandomGenerator Choose()
    {
        if (Generator is null)
        {
            return Seed is null && Stream is null ? RunspaceGenerators.Current.For(Engine) : RandomGenerator.Create(Seed, Engine, Stream);
        }

        Guard.NotBoth(nameof(Generator), true, nameof(Seed), Seed is not null);
        Guard.NotBoth(nameof(Generator), true, nameof(Stream), Stream is not null);
        return (Engine ?? Generator.Engine) == Generator.Engine
            ? Generator
            : throw Guard.Broken(nameof(Engine), $"that of the Generator ({Generator.Engine})", Engine, ErrorId.ConflictingParameters);
    }
}
