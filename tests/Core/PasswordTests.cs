using MathNet.Numerics.Distributions;

namespace VariatePS.Tests;

public class PasswordTests
{
    /// <summary>Each case fails for right code on 1 seed in 10,000.</summary>
    [Theory]
    [InlineData(4, 1, 1, 1, 1)]
    [InlineData(5, 1, 1, 1, 1)]
    [InlineData(4, 0, 1, 2, 0)]
    [InlineData(3, 0, 0, 0, 0)]
    public void Every_allowed_password_comes_up_equally_often(int length, int upper, int lower, int digit, int symbol)
    {
        const int TimesEach = 25;
        CharacterClass[] classes = [new("AB", upper), new("abc", lower), new("1", digit), new("!", symbol)];
        IEnumerable<string> all = [string.Empty];
        for (int i = 0; i < length; i++)
        {
            all = all.SelectMany(start => "ABabc1!".Select(next => start + next));
        }

        Dictionary<string, int> counts = all
            .Where(text => classes.All(one => text.Count(one.Characters.Contains) >= one.Minimum))
            .ToDictionary(text => text, _ => 0);
        PasswordKind kind = new(length, classes);
        RandomSource source = RandomGenerator.Create(1, RandomEngine.Fast).Source;
        for (int i = 0; i < TimesEach * counts.Count; i++)
        {
            counts[new string(kind.Next(source))]++;
        }

        double chiSquare = counts.Values.Sum(count => Math.Pow(count - TimesEach, 2) / TimesEach);
        Assert.InRange(ChiSquared.CDF(counts.Count - 1, chiSquare), 0.00005, 0.99995);
    }

    [Theory]
    [InlineData("Password")]
    [InlineData("Guid")]
    [InlineData("Guid unique")]
    [InlineData("Pattern(xxxxxxxxxxxxxxxx) unique")]
    public void With_no_seed_a_secret_takes_nothing_from_the_engine(string text)
    {
        (object? Value, int UnreadWords) Draw(long? seed)
        {
            RandomSource source = RandomGenerator.Create(seed, RandomEngine.Fast).Source;
            Sampler sampler = ((TestData)TestDataText.Parse(text)).SamplerForOneCall(source.Engine, DrawMethod.Default);
            return (sampler.Draw(source), source.UnreadWords.Count);
        }

        Assert.Equal(0, Draw(null).UnreadWords);
        Assert.NotEqual(Draw(null), Draw(null));
        Assert.NotEqual(0, Draw(1).UnreadWords);
        Assert.Equal(Draw(1), Draw(1));
    }
}
