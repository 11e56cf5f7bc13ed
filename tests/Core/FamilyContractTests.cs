using System.Text.Json;

namespace VariatePS.Tests;

/// <summary>What every named family promises, for each row of the tables in tests/reference/families-*.R.</summary>
public class FamilyContractTests
{
    private const double Accuracy = 1e-9;
    private const int LargeSample = 300_000;

    public static TheoryData<string> Distributions => [.. FamilyRow.All.Select(row => row.Text).Distinct()];

    public static TheoryData<string> DrawnByR =>
        [.. FamilyRow.All.Where(row => row.Values.GetProperty("draws").ValueKind == JsonValueKind.Object).Select(row => row.Text).Distinct()];

    public static TheoryData<string> Families => [.. FamilyCatalog.Families.Select(family => family.Name)];

    [Theory]
    [MemberData(nameof(Distributions))]
    public void PrintsAsItsTextAndHasItsSupportAndMoments(string text)
    {
        FamilyRow row = FamilyRow.Of(text);
        UnivariateDistribution distribution = row.Distribution;
        Assert.Equal(text, distribution.ToString());
        Assert.Equal((row.Values.Number("min"), row.Values.Number("max"), row.IsCount), (distribution.Min, distribution.Max, distribution.IsDiscrete));
        Assert.Equal((distribution.Min, distribution.Max), (distribution.Quantile(0), distribution.Quantile(1)));
        Reference.AssertClose(row.Values.Number("mean"), distribution.Mean, Accuracy, $"{text} mean");
        Reference.AssertClose(row.Values.Number("variance"), distribution.Variance, Accuracy, $"{text} variance");
        Reference.AssertClose(Math.Sqrt(row.Values.Number("variance")), distribution.SD, Accuracy, $"{text} SD");
    }

    [Theory]
    [MemberData(nameof(Distributions))]
    public void DensityAndBothTailsEqualR(string text)
    {
        FamilyRow row = FamilyRow.Of(text);
        UnivariateDistribution distribution = row.Distribution;
        AssertEach(row, "x", "lower", (x, expected) => AssertAccurate(expected, distribution.Cdf(x), $"{text} lower tail at {x:R}"));
        AssertEach(row, "x", "upper", (x, expected) => AssertAccurate(expected, distribution.Tail(x, upper: true), $"{text} upper tail at {x:R}"));
        AssertEach(row, "x", "logDensity", (x, expected) =>
        {
            AssertAccurate(Math.Exp(expected), distribution.Density(x), $"{text} density at {x:R}");
            if (Math.Abs(expected) > 1)
            {
                Reference.AssertClose(expected, distribution.LogDensity(x), Accuracy, $"{text} log density at {x:R}");
            }
        });
    }

    [Theory]
    [MemberData(nameof(Distributions))]
    public void QuantilesOfBothTailsEqualR(string text)
    {
        FamilyRow row = FamilyRow.Of(text);
        UnivariateDistribution distribution = row.Distribution;
        double tolerance = row.IsCount ? 0 : Accuracy;
        AssertEach(row, "levels", "lowerQuantiles", (p, expected) => AssertAccurate(expected, distribution.Quantile(p), $"{text} quantile at {p}", tolerance));
        AssertEach(row, "levels", "upperQuantiles", (p, expected) => AssertAccurate(expected, distribution.InverseTail(p, upper: true), $"{text} upper quantile at {p}", tolerance));
    }

    // One different decision in a rare branch would shift every later value, and one different value would move the mean.
    [Theory]
    [MemberData(nameof(DrawnByR))]
    public void ALongRunOnTheREngineEqualsR(string text)
    {
        FamilyRow row = FamilyRow.Of(text);
        JsonElement expected = row.Values.GetProperty("draws");
        RandomSource source = FamilyDraws.Source(RandomEngine.R, (long)row.File.Number("seed"));
        double[] values = row.Distribution.Draw(source, (int)row.File.Number("longRun"));
        Reference.AssertClose(expected.Number("afterLast"), source.NextUniform(), 1e-14, $"{text} next uniform");
        Assert.All(expected.Numbers("last").Zip(values[^2..]), pair => AssertAccurate(pair.First, pair.Second, $"{text} draw", row.IsCount ? 0 : 1e-12));
        Assert.Equal(expected.Number("meanAsinh"), values.Average(Math.Asinh), 1e-11 * values.Average(value => Math.Abs(Math.Asinh(value))));
    }

    // See FamilyRow.Misfit for the false-alarm rates. Over all rows, they come to under 1% for the seeds and 1e-8 for each run on Secure.
    [Theory]
    [MemberData(nameof(Distributions))]
    public void SamplesFitOnEveryEngineAndMethod(string text)
    {
        FamilyRow row = FamilyRow.Of(text);
        UnivariateDistribution distribution = row.Distribution;
        foreach (RandomEngine engine in Enum.GetValues<RandomEngine>())
        {
            foreach (DrawMethod method in row.Methods)
            {
                // Secure shares its samplers with Fast, and inversion's quantiles are checked exactly above.
                int count = method == DrawMethod.Inversion ? 2000 : method != DrawMethod.Default || engine == RandomEngine.Secure ? 20_000 : LargeSample;
                double[] sample = distribution.Draw(FamilyDraws.Source(engine, 1), count, method);
                FamilyDraws.AssertInSupport(distribution, sample, $"{engine} {method}");
                double misfit = row.Misfit(sample, engine);
                Assert.True(misfit <= 1, $"{text}, {engine} {method}: expected a fit, but the statistic is {misfit} times its critical value");
            }
        }
    }

    // The fault moves no probability by more than 0.0125. This also demands a row for every family in the catalog.
    [Theory]
    [MemberData(nameof(Families))]
    public void TheFitNoticesWhenOneDrawInTwentyIsTheLargerOfTwo(string family)
    {
        FamilyRow row = FamilyRow.All.First(row => row.FamilyName == family && row.Values.Numbers("below").Any(p => p is > 0.15 and < 0.85));
        double[] sample = row.Distribution.Draw(FamilyDraws.Source(RandomEngine.Fast, 1), LargeSample);
        double[] rivals = row.Distribution.Draw(FamilyDraws.Source(RandomEngine.Fast, 2), LargeSample / 20);
        for (int i = 0; i < rivals.Length; i++)
        {
            sample[i] = Math.Max(sample[i], rivals[i]);
        }

        Assert.True(row.Misfit(sample, RandomEngine.Fast) > 1);
    }

    [Theory]
    [MemberData(nameof(Distributions))]
    public void FillingABufferEqualsSingleDraws(string text)
    {
        FamilyRow row = FamilyRow.Of(text);
        foreach ((RandomEngine engine, DrawMethod method) in EnginesAndMethods(row))
        {
            Sampler sampler = row.Distribution.GetSampler(engine, method);
            (RandomSource bulk, RandomSource single) = (FamilyDraws.Source(engine, 3), FamilyDraws.Source(engine, 3));
            double[] filled = FamilyDraws.Draw(sampler, bulk, method == DrawMethod.Default ? 5000 : 41);
            Assert.True(filled.SequenceEqual(filled.Select(_ => Convert.ToDouble(sampler.Draw(single), null))), $"{text}, {engine} {method}: expected the same values");
            Assert.Equal(single.NextWord(), bulk.NextWord());
        }
    }

    [Theory]
    [MemberData(nameof(Distributions))]
    public void ExtremeBitsGiveValuesInTheSupport(string text)
    {
        // The ends and the middle of the uniforms, and the two ends of the ziggurat's tail layer.
        ulong[] extremes = [0, ulong.MaxValue, 1UL << 63, (1UL << 63) - 1024, ulong.MaxValue << 10];
        FamilyRow row = FamilyRow.Of(text);
        UnivariateDistribution distribution = row.Distribution;
        bool staysFinite = double.IsFinite(distribution.InverseTail(1e-40, upper: true));
        foreach ((RandomEngine engine, DrawMethod method) in EnginesAndMethods(row))
        {
            Sampler sampler = distribution.GetSampler(engine, method);
            foreach (ulong[] words in extremes.SelectMany(first => extremes.Select(second => (ulong[])[first, second, second, first, second, first, first, second])))
            {
                double[] values = FamilyDraws.Draw(sampler, FamilyDraws.StartingWith(engine, words), 4);
                string what = $"{engine} {method} from {words[0]:X} and {words[1]:X}";
                FamilyDraws.AssertInSupport(distribution, values, what);
                Assert.True(!staysFinite || values.All(double.IsFinite), $"{text}, {what}: expected finite values");
            }
        }
    }

    private static IEnumerable<(RandomEngine, DrawMethod)> EnginesAndMethods(FamilyRow row) =>
        FamilyDraws.SeededEngines.SelectMany(engine => row.Methods.Select(method => (engine, method)));

    private static void AssertEach(FamilyRow row, string input, string output, Action<double, double> check) =>
        Assert.All(row.Values.Numbers(input).Zip(row.Values.Numbers(output)), pair => check(pair.First, pair.Second));

    // Near the smallest doubles there are too few digits for a relative comparison.
    private static void AssertAccurate(double expected, double actual, string what, double relative = Accuracy)
    {
        if (!(Math.Abs(expected) < 1e-300 && Math.Abs(actual) < 1e-300))
        {
            Reference.AssertClose(expected, actual, relative, what);
        }
    }
}
