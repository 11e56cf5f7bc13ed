namespace VariatePS;

/// <summary>A source of random values that advances as it is used. Threads may share one: they take turns.</summary>
public sealed class RandomGenerator
{
    private RandomGenerator(RandomEngine engine, long? seed, long? stream, Action<ulong[]> refill)
    {
        Seed = seed;
        Stream = stream;
        Source = new RandomSource(engine, refill);
    }

    public RandomEngine Engine => Source.Engine;

    /// <summary>The seed that it started from, or null when the system seeded it.</summary>
    public long? Seed { get; }

    /// <summary>The stream of the seed, or null when none was asked for.</summary>
    public long? Stream { get; }

    /// <summary>Lock it while drawing.</summary>
    internal RandomSource Source { get; }

    public override string ToString() =>
        Engine + (Seed is long seed ? $", seed {Show.Number(seed)}" : string.Empty) + (Stream is long stream ? $", stream {Show.Number(stream)}" : string.Empty);

    /// <summary>Applies the defaults, and refuses options that contradict each other.</summary>
    internal static RandomGenerator Create(long? seed = null, RandomEngine? engine = null, long? stream = null)
    {
        if (stream is long index)
        {
            Guard.AtLeast("Stream", index, 0);
            if (seed is null)
            {
                throw new VariateException(ErrorId.ConflictingParameters, $"Stream {Show.Number(index)} needs a Seed: streams are parts of one seed's sequence.", index);
            }

            if (engine is not (null or RandomEngine.Fast))
            {
                throw Guard.Broken("Engine", "Fast when there is a Stream", engine, ErrorId.ConflictingParameters);
            }
        }

        RandomEngine chosen = engine ?? (seed is null || stream is not null ? RandomEngine.Fast : RandomEngine.R);
        return new RandomGenerator(chosen, seed, stream, chosen switch
        {
            RandomEngine.R => new MersenneTwister(SeedForR(seed)).Fill,
            RandomEngine.Fast => new XoshiroLanes(seed is long given ? XoshiroState.FromSeed(given) : SystemEntropy.NewState(), stream ?? 0).Fill,
            RandomEngine.Secure when seed is null => SystemEntropy.Fill,
            RandomEngine.Secure => throw Guard.Broken("Seed", "left out on the Secure engine, which cannot be repeated", seed, ErrorId.ConflictingParameters),
            _ => throw Guard.Broken("Engine", "R, Fast or Secure", chosen),
        });
    }

    private static int SeedForR(long? seed) => seed switch
    {
        null => (int)SystemEntropy.NewState().Next(),
        >= -int.MaxValue and <= int.MaxValue => (int)seed,
        _ => throw Guard.Broken("Seed", "from -2147483647 to 2147483647 on the R engine (-Engine Fast takes any Int64)", seed),
    };
}
