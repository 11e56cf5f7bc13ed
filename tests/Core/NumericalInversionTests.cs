using CsCheck;
using static System.Math;

namespace VariatePS.Tests;

/// <summary>The promise |F(x) - u| &lt;= 1e-10, measured against the true F.</summary>
public class NumericalInversionTests
{
    private const double Promise = 1e-10;
    private const double Inf = double.PositiveInfinity;

    private static readonly double[] Uniforms =
    [
        .. Enumerable.Range(0, 20_000).Select(i => (i + 0.5) / 20_000),
        .. Enumerable.Range(30, 130).Select(i => Pow(10, -i / 10.0)).SelectMany(u => new[] { u, 1 - u }),
    ];

    // The scan must find everything by itself, except a spike that leaves no trace at any point of its grid.
    private static readonly Dictionary<string, Distribution> Distributions = new()
    {
        ["a power"] = new(x => x * x * x, x => Pow(x, 4), 0, 1),
        ["a tiny multiple"] = new(x => 1e-250 * Exp(-x), x => 1 - Exp(-x), 0, Inf),
        ["a huge multiple"] = new(x => 1e300 * Sin(x), x => (1 - Cos(x)) / 2, 0, PI),
        ["an edge inside endless bounds"] = new(x => x < 0.7 ? 0 : Exp(0.7 - x), x => x < 0.7 ? 0 : 1 - Exp(0.7 - x)),
        ["a formula that overflows far out"] = new(x => Exp(-x) / Pow(1 + Exp(-x), 2), Logistic),
        ["a formula that overflows near zero"] = new(x => Pow(x, -51) * Exp(-Pow(x, -50)), x => Exp(-Pow(x, -50)), 0, Inf),
        ["a lopsided tail"] = new(x => Exp(-x - Exp(-x)), x => Exp(-Exp(-x))),
        ["Cauchy tails"] = new(x => 1 / (1 + (x * x)), Cauchy),
        ["Cauchy tails far from zero"] = new(x => 1 / (1 + Pow(x - 31415.9, 2)), x => Cauchy(x - 31415.9)),
        ["a tail with no mean"] = new(x => Pow(x, -1.5), x => 1 - Pow(x, -0.5), 1, Inf),
        ["a tail that reaches 1e100"] = new(x => Pow(x, -1.1), x => 1 - Pow(x, -0.1), 1, Inf),
        ["a pole at the lower end"] = new(x => 1 / Sqrt(x), Sqrt, 0, 1),
        ["a pole at the upper end"] = new(x => Pow(-x, -0.75), x => 1 - Pow(-x, 0.25), -1, 0),
        ["a pole whose quantile is a polynomial"] = new(x => Pow(x, -0.8), x => Pow(x, 0.2), 0, 1),
        ["a strong pole"] = new(x => Pow(x, -0.9), x => Pow(x, 0.1), 0, 1),
        ["a pole behind a guard"] = new(x => x <= 0 ? 0 : Exp(-Sqrt(x)) / Sqrt(x), x => x <= 0 ? 0 : 1 - Exp(-Sqrt(x))),
        ["a pole on a floor"] = new(x => 1 + (1 / Sqrt(x)), x => (x + (2 * Sqrt(x))) / 3, 0, 1),
        ["a logarithmic pole"] = new(x => -Log(x), x => x == 0 ? 0 : x - (x * Log(x)), 0, 1),
        ["a pole inside"] = new(x => Pow(Abs(x - 0.3), -0.25), x => (Pow(0.3, 0.75) + (Sign(x - 0.3) * Pow(Abs(x - 0.3), 0.75))) / (Pow(0.3, 0.75) + Pow(0.7, 0.75)), 0, 1),
        ["nearly a pole"] = new(x => 1 / Sqrt(x + 1e-14), x => (Sqrt(x + 1e-14) - 1e-7) / (1 - 1e-7), 0, 1),
        ["a kink"] = new(x => Exp(-Abs(x - 0.37)), x => x < 0.37 ? Exp(x - 0.37) / 2 : 1 - (Exp(0.37 - x) / 2)),
        ["upright sides"] = new(x => Sqrt(1 - (x * x)), x => 0.5 + (((x * Sqrt(1 - (x * x))) + Asin(x)) / PI), -1, 1),
        ["a zero inside"] = new(x => Pow(x - 0.4, 2), x => (Pow(x - 0.4, 3) + 0.064) / 0.28, 0, 1),
        ["a jump"] = new(x => x < 1 / 3.0 ? 1 : 4, x => (x < 1 / 3.0 ? x : (4 * x) - 1) / 3, 0, 1),
        ["a hundred jumps"] = new(x => Floor(x / 0.7), x => Floor(x / 0.7) * ((x / 0.7) - ((Floor(x / 0.7) + 1) / 2)) / 4950, 0, 70),
        ["a gap"] = new(x => x is < 1.1 or > 2.9 ? 1 : 0, x => (Min(x, 1.1) + Max(0, x - 2.9)) / 2.2, 0, 4),
        ["many modes"] = new(x => 1 + Sin(50 * x), x => (x + ((1 - Cos(50 * x)) / 50)) / (10 + ((1 - Cos(500)) / 50)), 0, 10),
        ["two far modes"] = new(x => Bell(x) + (3 * Bell(x - 7654)), x => (Logistic(x) + (3 * Logistic(x - 7654))) / 4),
        ["a narrow peak on a slope"] = new(x => Bell(x) + (1e2 * Bell(1e2 * (x - 2.345))), x => (Logistic(x) + Logistic(1e2 * (x - 2.345))) / 2),
        ["a spike on a slope"] = new(x => Bell(x) + (1e5 * Bell(1e5 * (x - 2.345))), x => (Logistic(x) + Logistic(1e5 * (x - 2.345))) / 2, Hints: [2.345]),
        ["mass far from zero"] = new(x => Bell(x + 876_543), x => Logistic(x + 876_543)),
        ["a tiny scale"] = new(x => Bell(x * 1e40), x => Logistic(x * 1e40)),
        ["a huge scale"] = new(x => Bell(x / 1e40), x => Logistic(x / 1e40)),
        ["bounds far wider than the mass"] = new(x => Bell(x - 5), x => Logistic(x - 5), -1e200, 1e200),
        ["lost digits next to zero"] = new(x => x * Exp(-x) * (Exp(x) - 1) / (Exp(x) - 1) / x, x => 1 - Exp(-x), 0, 40),
    };

    private static readonly Dictionary<string, (Func<double, double> Density, double Min, double Max)> DensitiesFromR = new()
    {
        ["normal"] = (x => Exp(-x * x / 2), -Inf, Inf),
        ["narrow normal far from zero"] = (x => Exp(-Pow((x - 54321.5) / 0.1, 2) / 2), -Inf, Inf),
        ["gamma with a pole"] = (x => Pow(x, -0.7) * Exp(-x), 0, Inf),
        ["gamma whose formula overflows"] = (x => Pow(x, 120) * Exp(-x), 0, Inf),
        ["beta"] = (x => Pow(x, 1.7) * Pow(1 - x, 5.3), 0, 1),
        ["t"] = (x => Pow(1 + (x * x / 3), -2), -Inf, Inf),
        ["wide lognormal"] = (x => Exp(-Pow(Log(x) / 4, 2) / 2) / x, 0, Inf),
    };

    public static TheoryData<string> Names => [.. Distributions.Keys];

    public static TheoryData<string> NamesFromR => [.. DensitiesFromR.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_density_keeps_the_promise(string name)
    {
        Distribution distribution = Distributions[name];
        DensityDistribution made = FromDensity(distribution.Density, distribution.Min, distribution.Max, distribution.Hints);
        Assert.InRange(WorstError(made, distribution.Cdf), 0, Promise);
        Assert.InRange(made.InversionError!.Value, 0, Promise);
        Assert.All(new[] { 1e-6, 0.2, 0.77 }, p => Assert.InRange(distribution.Cdf(made.Quantile(p)) - p, -Promise, Promise));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_cdf_keeps_the_promise(string name)
    {
        Distribution distribution = Distributions[name];
        CdfDistribution made = new(distribution.Cdf, distribution.Min, distribution.Max);
        Assert.InRange(WorstError(made, distribution.Cdf), 0, Promise);
        Assert.InRange(made.InversionError!.Value, 0, Promise);
    }

    [Theory]
    [MemberData(nameof(NamesFromR))]
    public void A_density_keeps_the_promise_against_R(string name)
    {
        var reference = Reference.Load("custom");
        var row = reference.GetProperty("densities").EnumerateArray().Single(entry => entry.GetProperty("name").GetString() == name);
        InversionTable table = TableOf(FromDensity(DensitiesFromR[name].Density, DensitiesFromR[name].Min, DensitiesFromR[name].Max));
        Assert.All(
            reference.Numbers("u").Zip(row.Numbers("x"), row.Numbers("density")),
            point => Assert.InRange(Abs(table.At(point.First) - point.Second) * point.Third, 0, Promise));
    }

    [Fact]
    public void The_measure_notices_a_density_that_is_off_by_a_billionth() =>
        Assert.True(WorstError(FromDensity(x => 1 + (2e-9 * x), 0, 1), x => x) > Promise);

    [Fact]
    public void Random_sums_of_steps_kinks_and_bells_keep_the_promise() => Properties.Hold(
        Gen.Select(Gen.Int[0, 2], Gen.Int[-50_000, 50_000], Gen.Int[-200, 200], Gen.Int[1, 1000]).Array[1, 4],
        parts =>
        {
            double Sum(double x, Func<int, double, double> shape, bool perWidth) => parts.Sum(part =>
                part.Item4 * shape(part.Item1, (x - (part.Item2 / 997.0)) / Pow(10, part.Item3 / 100.0)) / (perWidth ? Pow(10, part.Item3 / 100.0) : 1));
            double Density(double x) => Sum(x, (kind, z) => kind == 0 ? (z is > 0 and < 1 ? 1 : 0) : kind == 1 ? Max(0, 1 - Abs(z)) : Bell(z), perWidth: true);
            double Cdf(double x) => Sum(
                x, (kind, z) => kind == 0 ? Clamp(z, 0, 1) : kind == 2 ? Logistic(z) : z < 0 ? Pow(Max(0, 1 + z), 2) / 2 : 1 - (Pow(Max(0, 1 - z), 2) / 2), perWidth: false)
                / parts.Sum(part => part.Item4);
            DensityDistribution made = FromDensity(Density, -Inf, Inf, [.. parts.Select(part => (part.Item2 / 997.0) + 1e-3)]);
            Assert.InRange(WorstError(made, Cdf, every: 7), 0, Promise);
            Assert.InRange(WorstError(new CdfDistribution(Cdf, -Inf, Inf), Cdf, every: 7), 0, Promise);
        },
        count: 150);

    [Fact]
    public void Poles_away_from_zero_are_as_close_as_doubles_allow()
    {
        DensityDistribution arcsine = FromDensity(x => 1 / Sqrt(1 - (x * x)), -1, 1);
        Assert.All(new[] { -0.999999, -0.3, 0.5, 0.9999 }, x => Assert.InRange(arcsine.Cdf(x) - (0.5 + (Asin(x) / PI)), -Promise, Promise));

        // The last double before each pole holds 4.7e-9, and the reported error must own up to that.
        Assert.InRange(WorstError(arcsine, x => 0.5 + (Asin(x) / PI)), Promise, arcsine.InversionError!.Value);
        Assert.InRange(arcsine.InversionError!.Value, Promise, 1e-8);
    }

    [Theory]
    [InlineData("a power", 2000)]
    [InlineData("a jump", 2000)]
    [InlineData("a pole at the lower end", 2000)]
    [InlineData("a kink", 6000)]
    [InlineData("Cauchy tails", 6000)]
    public void Set_up_is_frugal_and_draws_and_moments_call_nothing(string name, int mostCalls)
    {
        (Distribution distribution, int calls) = (Distributions[name], 0);
        DensityDistribution made = FromDensity(x => distribution.Density(x) + (0 * calls++), distribution.Min, distribution.Max);
        int afterSetUp = calls;
        _ = (made.Mean, made.Sample(RandomGenerator.Create(1)), made.Quantile(0.3));
        Assert.InRange(afterSetUp, 1, mostCalls);
        Assert.Equal(afterSetUp, calls);
    }

    [Theory]
    [InlineData(0UL)]
    [InlineData(ulong.MaxValue)]
    public void The_most_extreme_uniforms_give_finite_draws_within_the_bounds(ulong word) => Assert.All(Distributions.Values, distribution =>
    {
        double x = TableOf(FromDensity(distribution.Density, distribution.Min, distribution.Max)).Next(new RandomSource(RandomEngine.Fast, words => Array.Fill(words, word)));
        Assert.InRange(x, Max(distribution.Min, double.MinValue), Min(distribution.Max, double.MaxValue));
    });

    [Fact]
    public void A_filled_array_holds_the_single_draws_to_the_last_bit() => Assert.All(Distributions.Values, distribution =>
    {
        InversionTable table = TableOf(FromDensity(distribution.Density, distribution.Min, distribution.Max));
        (RandomSource forArray, RandomSource forSingles) = (RandomGenerator.Create(1, RandomEngine.Fast).Source, RandomGenerator.Create(1, RandomEngine.Fast).Source);
        double[] filled = new double[2503];
        table.Fill(forArray, filled, 0, filled.Length);
        Assert.Equal(filled.Select(_ => table.Next(forSingles)), filled);
    });

    [Fact]
    public void A_root_is_the_first_double_that_reaches_zero() => Properties.Hold(
        Gen.Select(Gen.Double[-1e300, 1e300], Gen.Int[0, 2]),
        given =>
        {
            (double root, int kind) = given;
            int calls = 0;
            double Rising(double x) => (0 * calls++) + (kind == 0 ? x - root : kind == 1 ? (x < root ? -1 : 0) : Cbrt(x - root));
            Assert.Equal(root, Search.FirstRoot(Rising, double.MinValue / 2, double.MaxValue / 2));
            Assert.InRange(calls, 1, 600);
        });

    private static DensityDistribution FromDensity(Func<double, double> density, double min, double max, double[]? hints = null) =>
        new(new DensityFunction("Density", density, min, max, hints ?? []));

    private static InversionTable TableOf(UnivariateDistribution distribution) => (InversionTable)distribution.GetSampler(RandomEngine.Fast);

    // Math.Max keeps a NaN, where Enumerable.Max would drop it.
    private static double WorstError(UnivariateDistribution distribution, Func<double, double> cdf, int every = 1) =>
        Uniforms.Where((_, i) => i % every == 0).Select(u => Abs(cdf(TableOf(distribution).At(u)) - u)).Aggregate(Max);

    private static double Logistic(double x) => 1 / (1 + Exp(-x));

    private static double Bell(double x) => Exp(-Abs(x)) / Pow(1 + Exp(-Abs(x)), 2);

    private static double Cauchy(double x) => 0.5 + (Atan(x) / PI);

    private sealed record Distribution(Func<double, double> Density, Func<double, double> Cdf, double Min = -Inf, double Max = Inf, double[]? Hints = null);
}
