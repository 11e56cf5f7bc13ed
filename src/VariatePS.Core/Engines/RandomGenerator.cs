using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS;

/// <summary>A source of random values that advances as it is used. Threads may share one: they take turns.</summary>
public sealed class RandomGenerator
{
    /// <summary>Without a repeatable engine, it draws from the operating system.</summary>
    internal RandomGenerator(RandomEngine engine, long? seed, long? stream, IRepeatableEngine? repeatable)
    {
        Seed = seed;
        Stream = stream;
        Repeatable = repeatable;
        Action<ulong[]> refill = repeatable is null ? SystemEntropy.Fill : repeatable.Fill;
        Source = new RandomSource(engine, refill, canSplit: seed is null && engine != RandomEngine.R);
    }

    public RandomEngine Engine => Source.Engine;

    /// <summary>The seed that it started from, or null when the system seeded it.</summary>
    public long? Seed { get; }

    /// <summary>The stream of the seed, or null when none was asked for.</summary>
    public long? Stream { get; }

    /// <summary>Lock it while drawing.</summary>
    internal RandomSource Source { get; }

    /// <summary>What refills the source, or null on Secure.</summary>
    internal IRepeatableEngine? Repeatable { get; }

    public override string ToString()
    {
        string seedText = Seed is long seed ? $", seed {Show.Number(seed)}" : string.Empty;
        string streamText = Stream is long stream ? $", stream {Show.Number(stream)}" : string.Empty;
        return Engine + seedText + streamText;
    }

    /// <summary>Applies the defaults, and refuses options that contradict each other.</summary>
    internal static RandomGenerator Create(long? seed = null, RandomEngine? engine = null, long? stream = null)
    {
        if (stream is long index)
        {
            CheckStream(index, seed, engine);
        }

        bool defaultsToR = seed is not null && stream is null;
        RandomEngine chosen = engine ?? (defaultsToR ? RandomEngine.R : RandomEngine.Fast);
        IRepeatableEngine? repeatable = chosen switch
        {
            RandomEngine.R => new MersenneTwister(SeedForR(seed)),
            RandomEngine.Fast when seed is long given => new XoshiroLanes(XoshiroState.FromSeed(given), stream ?? 0),
            RandomEngine.Fast => new XoshiroLanes(SystemEntropy.NewState()),
            RandomEngine.Secure when seed is null => null,
            RandomEngine.Secure => throw SeedOnSecure(seed),
            _ => throw Guard.Broken("Engine", "R, Fast or Secure", chosen),
        };
        return new RandomGenerator(chosen, seed, stream, repeatable) { Source = { IsUnseeded = seed is null } };
    }

    private static void CheckStream(long stream, long? seed, RandomEngine? engine)
    {
        Guard.AtLeast("Stream", stream, 0);
        if (seed is null)
        {
            string message = $"Stream {Show.Number(stream)} needs a Seed: streams are parts of one seed's sequence.";
            throw new VariateException(ErrorId.ConflictingParameters, message, stream);
        }

        if (engine is not (null or RandomEngine.Fast))
        {
            throw Guard.Broken("Engine", "Fast when there is a Stream", engine, ErrorId.ConflictingParameters);
        }
    }

    private static VariateException SeedOnSecure(long? seed) => Guard.Broken(
        "Seed", "left out on the Secure engine, which cannot be repeated", seed, ErrorId.ConflictingParameters);

    private static int SeedForR(long? seed)
    {
        const string Rule = "from -2147483647 to 2147483647 on the R engine (-Engine Fast takes any Int64)";
        return seed switch
        {
            null => (int)SystemEntropy.NewState().Next(),
            >= -int.MaxValue and <= int.MaxValue => (int)seed,
            _ => throw Guard.Broken("Seed", Rule, seed),
        };
    }
}
