using VariatePS.Foundation;

namespace VariatePS.Commands.Generators;

/// <summary>The generator that one call draws from. Making the choice refuses options that contradict.</summary>
internal sealed class GeneratorChoice(ISeedParameters call)
{
    public RandomGenerator Generator { get; } = Choose(call);

    private ISeedParameters Call => call;

    /// <summary>Notes this command, or refuses it if an earlier one of its pipeline has the same bits.</summary>
    public void RefuseSharedSeed()
    {
        if (call.Seed is not long seed || call.MyInvocation.PipelineLength <= 1)
        {
            return;
        }

        List<WeakReference<GeneratorChoice>> seeded = RunspaceGenerators.Current.Seeded;
        seeded.RemoveAll(link => !link.TryGetTarget(out GeneratorChoice? other) || !IsDownstreamOf(other.Call));
        foreach (WeakReference<GeneratorChoice> link in seeded)
        {
            if (link.TryGetTarget(out GeneratorChoice? upstream) && StartsLike(upstream))
            {
                throw new VariateException(
                    ErrorId.ConflictingParameters,
                    $"{upstream.Call.MyInvocation.MyCommand.Name} has -Seed {Show.Number(seed)} too, so both would "
                        + "draw the same bits and their values would be related. Give each its own seed, or call "
                        + "Set-RandomSeed once before the pipeline.",
                    seed);
            }
        }

        seeded.Add(new(this));
    }

    private static RandomGenerator Choose(ISeedParameters given)
    {
        if (given.Generator is not null)
        {
            return Checked(given.Generator, given);
        }

        return given.Seed is null && given.Stream is null
            ? RunspaceGenerators.Current.For(given.Engine)
            : RandomGenerator.Create(given.Seed, given.Engine, given.Stream);
    }

    private static RandomGenerator Checked(RandomGenerator generator, ISeedParameters given)
    {
        GeneratorArgumentAttribute.Check(generator);
        Guard.NotBoth(nameof(given.Generator), true, nameof(given.Seed), given.Seed is not null);
        Guard.NotBoth(nameof(given.Generator), true, nameof(given.Stream), given.Stream is not null);
        if (given.Engine is not null && given.Engine != generator.Engine)
        {
            string rule = $"that of the Generator ({generator.Engine})";
            throw Guard.Broken(nameof(given.Engine), rule, given.Engine, ErrorId.ConflictingParameters);
        }

        return generator;
    }

    private bool StartsLike(GeneratorChoice other) =>
        other.Call.Seed == call.Seed
        && (other.Call.Stream ?? 0) == (call.Stream ?? 0)
        && other.Generator.Engine == Generator.Engine;

    private bool IsDownstreamOf(ISeedParameters other) =>
        !other.IsPastBegin
        && other.MyInvocation.HistoryId == call.MyInvocation.HistoryId
        && other.MyInvocation.PipelineLength == call.MyInvocation.PipelineLength
        && other.MyInvocation.PipelinePosition < call.MyInvocation.PipelinePosition;
}
