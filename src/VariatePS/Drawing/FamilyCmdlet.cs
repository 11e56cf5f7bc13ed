using VariatePS.Distributions;
using VariatePS.Samplers;

namespace VariatePS.Commands;

/// <summary>
/// The cmdlet of a named family. Each of the family's parameters takes one number, or one for each draw.
/// </summary>
public abstract class FamilyCmdlet : DistributionCmdlet
{
    private protected FamilyCmdlet()
    {
    }

    private protected abstract Family Family { get; }

    /// <summary>What is bound to each of the family's parameters, in their order. Null leaves the default.</summary>
    private protected abstract Array?[] Arguments { get; }

    /// <summary>The family that a cmdlet draws from, or null if the type is any other.</summary>
    internal static Family? FamilyOf(Type cmdlet) =>
        cmdlet.IsSubclassOf(typeof(FamilyCmdlet)) ? ((FamilyCmdlet)Activator.CreateInstance(cmdlet)!).Family : null;

    private protected override (Sampler Sampler, long Count) PlanDraws(RandomEngine engine)
    {
        ParameterLists lists = new(Family, AsArray ? Arguments : Array.ConvertAll(Arguments, CopyOfList));
        if (lists.Length is not int length)
        {
            return (lists.First().GetSampler(engine, ChosenMethod), Count);
        }

        long count = MyInvocation.BoundParameters.ContainsKey(nameof(Count)) ? Count : length;
        return (lists.CreateSampler(engine, ChosenMethod, count), count);
    }

    /// <summary>Later commands run between the draws, and could change the user's list after it was checked.</summary>
    private static Array? CopyOfList(Array? values) => values is { Length: > 1 } ? (Array)values.Clone() : values;
}
