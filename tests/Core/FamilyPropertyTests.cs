using CsCheck;

namespace VariatePS.Tests;

/// <summary>Every family in the catalog, with seeded parameters from the whole range of doubles: each set is refused, or gives a sound distribution.</summary>
public class FamilyPropertyTests
{
    private const int MembersOfEachFamily = 150;

    private static readonly double[] Levels = [1e-100, 1e-9, 0.2, 0.5];

    private static readonly Gen<double> Size = Gen.OneOf(
        Gen.OneOfConst(0, 1, 2, 0.5, 1e-300, 1e300, double.Epsilon, double.MaxValue, double.PositiveInfinity),
        PowersOfTen(-323, 308),
        PowersOfTen(-20, 20),
        PowersOfTen(-3, 3),
        PowersOfTen(-17, 0).Select(gap => 1 - gap),
        PowersOfTen(0, 3).Select(size => Math.Floor(size)),
        PowersOfTen(0, 19).Select(size => Math.Floor(size)));

    private static readonly Gen<double> Argument = Gen.Select(Size, Gen.Int[0, 5], (size, sign) => sign == 0 ? -size : size);

    public static TheoryData<string> Families => FamilyContractTests.Families;

    // The timeout only bounds a hang.
    [Theory(Timeout = 300_000)]
    [MemberData(nameof(Families))]
    public Task AnyParametersAreRefusedOrGiveASoundDistribution(string name) => Task.Run(() =>
    {
        Family family = FamilyCatalog.Find(name);
        int distributions = 0;
        Properties.Hold(Texts(family), count: 200 * MembersOfEachFamily, property: text =>
        {
            if (distributions < MembersOfEachFamily && Accepted(family, text) is { } distribution)
            {
                AssertSound(distribution, hasMoments: name is not ("Cauchy" or "T"));
                distributions++;
            }
        });
        Assert.Equal(MembersOfEachFamily, distributions);
    });

    private static void AssertSound(UnivariateDistribution distribution, bool hasMoments)
    {
        UnivariateDistribution again = DistributionText.Parse(distribution.ToString());
        Assert.Equal((distribution.ToString(), distribution.Mean, distribution.SD, distribution.Min, distribution.Max), (again.ToString(), again.Mean, again.SD, again.Min, again.Max));
        Assert.False(distribution.Variance < 0 || distribution.Mean < distribution.Min || distribution.Mean > distribution.Max, $"{distribution}: expected possible moments, but got {distribution.Mean} and {distribution.Variance}");
        Assert.True(!(double.IsNaN(distribution.Mean) || double.IsNaN(distribution.SD)) || !hasMoments, $"{distribution}: expected moments, but got NaN");
        foreach (double p in Levels)
        {
            AssertQuantileInvertsTail(distribution, p, upper: false);
            AssertQuantileInvertsTail(distribution, p, upper: true);
        }

        foreach (RandomEngine engine in FamilyDraws.SeededEngines)
        {
            double[] sample = distribution.Draw(FamilyDraws.StartingWith(engine), 200);
            FamilyDraws.AssertInSupport(distribution, sample, $"{engine}");
            FamilyDraws.AssertInSupport(distribution, distribution.Draw(FamilyDraws.StartingWith(engine, 0, ulong.MaxValue), 3, DrawMethod.Inversion), $"{engine} inversion");
            AssertCentred(distribution, sample, engine);
        }
    }

    private static Gen<double> PowersOfTen(int least, int most) => Gen.Int[1000 * least, 1000 * most].Select(power => Math.Pow(10, power / 1000.0));

    // Leaving some parameters out reaches the defaults, and those that stand in for others.
    private static Gen<string> Texts(Family family) => Gen.Select(Argument, Gen.Int[0, 5]).Array[family.Parameters.Length].Select(choices =>
    {
        IEnumerable<string> arguments = family.Parameters.Zip(choices, (parameter, choice) => (parameter, Value: choice.Item1, Luck: choice.Item2))
            .Where(given => given.Luck >= (given.parameter.ByNameOnly ? 4 : 1))
            .Select(given => FormattableString.Invariant($"{given.parameter.Name}={given.Value:R}"));
        return $"{family.Name}({string.Join(", ", arguments)})";
    });

    private static UnivariateDistribution? Accepted(Family family, string text)
    {
        try
        {
            UnivariateDistribution distribution = DistributionText.Parse(text);
            Array.ForEach(FamilyDraws.SeededEngines, engine => distribution.GetSampler(engine));
            return distribution;
        }
        catch (VariateException refusal)
        {
            Assert.Contains(family.Parameters, parameter => refusal.Message.Contains(parameter.Name, StringComparison.Ordinal));
            return null;
        }
    }

    private static void AssertQuantileInvertsTail(UnivariateDistribution distribution, double p, bool upper)
    {
        double x = distribution.InverseTail(p, upper);
        string what = $"{distribution} at {(upper ? "upper" : "lower")} {p}, quantile {x:R}";
        FamilyDraws.AssertInSupport(distribution, [x], what);
        (double before, double after) = Around(distribution, x);
        (double least, double most) = upper ? (distribution.Tail(after, upper), distribution.Tail(before, upper)) : (distribution.Tail(before, upper), distribution.Tail(after, upper));
        Assert.True(least <= p * (1 + 1e-9) && most >= p * (1 - 1e-9), $"{what}: expected p between the tails beside it, {least:R} and {most:R}");
        Assert.True(Math.Abs(distribution.Tail(x, upper) + distribution.Tail(x, !upper) - 1) < 1e-11, $"{what}: expected tails that sum to 1");
        Assert.True(distribution.Density(x) >= 0 && !double.IsNaN(distribution.LogDensity(x)), $"{what}: expected a density");
    }

    // By Hoeffding's bound, 200 draws put more than 160 on one side of the median less than once in 1e15.
    private static void AssertCentred(UnivariateDistribution distribution, double[] sample, RandomEngine engine)
    {
        (double before, double after) = Around(distribution, distribution.Quantile(0.5));
        Assert.True(
            Math.Max(sample.Count(x => x < before), sample.Count(x => x > after)) <= 160,
            $"{distribution}, {engine}: expected draws about the median {distribution.Quantile(0.5):R}, but got {sample[0]:R}, {sample[1]:R}, ...");
    }

    /// <summary>Points just either side of x, leaving room for its rounding and for that of the ends of the support.</summary>
    private static (double Before, double After) Around(UnivariateDistribution distribution, double x)
    {
        double ends = double.IsFinite(distribution.Min) && distribution.Min < 0 ? Math.Max(-distribution.Min, Math.Abs(distribution.Max)) : 0;
        double room = Math.Max(1e-11 * Math.Abs(x), (1e-15 * ends) + (distribution.IsDiscrete ? 0.5 : 1e-300));
        return double.IsFinite(x) ? (x - room, x + room) : x > 0 ? (1e300, x) : (x, -1e300);
    }
}
