using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS.Commands.Picking;

/// <summary>A generator for a draw that goes on record, and the words that say how to repeat it.</summary>
internal sealed record RecordedSeed(RandomGenerator Generator, string Statement)
{
    /// <param name="chosen">The generator that the call would draw from.</param>
    /// <param name="isOwn">Whether the call's own -Seed made it, so that nothing has drawn from it yet.</param>
    public static RecordedSeed For(RandomGenerator chosen, bool isOwn)
    {
        if (chosen.Engine == RandomEngine.Secure)
        {
            return new(chosen, "Seed: none. The Secure engine draws from the operating system, and never repeats.");
        }

        if (chosen.Seed is null)
        {
            // A system-seeded generator's state has no short name, so the draw gets a seed that has one.
            lock (chosen.Source)
            {
                long most = chosen.Engine == RandomEngine.R ? int.MaxValue : long.MaxValue;
                return For(RandomGenerator.Create(UniformIndex.Below(chosen.Source, most), chosen.Engine), isOwn: true);
            }
        }

        string seed = Show.Value(chosen.Seed);
        string stream = chosen.Stream is null ? "" : $" -Stream {Show.Value(chosen.Stream)}";
        string options = $"-Seed {seed} -Engine {chosen.Engine}{stream}";
        return new(chosen, isOwn
            ? $"Seed: {seed}. To repeat the draw, give {options}."
            : $"Seed: {seed}, of a generator that other calls share. To repeat the draw, start it again with {options} "
                + "and make the same calls.");
    }
}
