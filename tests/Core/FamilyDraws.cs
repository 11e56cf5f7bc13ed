namespace VariatePS.Tests;

/// <summary>Sources and draws for the tests that run over every family.</summary>
internal static class FamilyDraws
{
    public static readonly RandomEngine[] SeededEngines = [RandomEngine.R, RandomEngine.Fast];

    public static RandomSource Source(RandomEngine engine, long seed) => RandomGenerator.Create(engine == RandomEngine.Secure ? null : seed, engine).Source;

    /// <summary>Gives the chosen words and then ordinary ones. It throws where a sampler would go on taking words for ever.</summary>
    public static RandomSource StartingWith(RandomEngine engine, params ulong[] first)
    {
        RandomSource ordinary = Source(engine, 7);
        int given = 0;
        return new RandomSource(engine, words =>
        {
            Assert.True(given < 1_000_000, "The sampler does not stop.");
            for (int i = 0; i < words.Length; i++, given++)
            {
                words[i] = given >= first.Length ? ordinary.NextWord() : engine == RandomEngine.R ? first[given] >> 32 << 32 : first[given];
            }
        });
    }

    public static double[] Draw(this UnivariateDistribution distribution, RandomSource source, int count, DrawMethod method = DrawMethod.Default) =>
        Draw(distribution.GetSampler(source.Engine, method), source, count);

    public static double[] Draw(Sampler sampler, RandomSource source, int count)
    {
        Array values = sampler.NewBuffer(count);
        sampler.FillAll(source, values);
        return values as double[] ?? Array.ConvertAll((long[])values, value => (double)value);
    }

    public static void AssertInSupport(UnivariateDistribution distribution, double[] values, string what)
    {
        (double min, double max) = (distribution.Min, distribution.Max);
        int outside = Array.FindIndex(values, value => !(value >= min && value <= max));
        Assert.True(outside < 0, outside < 0 ? null : $"{distribution}, {what}: {values[outside]:R} is outside the support");
    }
}
