using System.Text.Json;
using static System.Math;

namespace VariatePS.Tests;

/// <summary>What every custom distribution must do: its draws, CDF, quantiles and moments all agree.</summary>
public class CustomDistributionTests
{
    private const double Inf = double.PositiveInfinity;
    private const int Draws = 20_000;

    /// <summary>A prime, so that no probed probability lies on a step of the CDF, where the two tails' quantiles rightly differ.</summary>
    private const double Points = 1_000_003;

    /// <summary>By the Dvoretzky-Kiefer-Wolfowitz bound, a right sampler strays further than this once in a million samples.</summary>
    private static readonly double LargestGap = Sqrt(Log(2 / 1e-6) / (2 * Draws));

    private static readonly JsonElement Truncated = Reference.Load("custom").GetProperty("truncated");

    private static readonly Dictionary<string, Case> Cases = new()
    {
        ["density"] = new(() => new DensityDistribution(Function(x => Exp(-x), 0)), x => 1 - Exp(-x), 1, 1),
        ["density with poles"] = new(() => new DensityDistribution(Function(x => 1 / Sqrt(1 - (x * x)), -1, 1)), x => 0.5 + (Asin(x) / PI), 0, 0.5),
        ["density with no variance"] = new(() => new DensityDistribution(Function(x => Pow(x, -3), 1)), x => 1 - Pow(x, -2), 2, Inf),
        ["density with barely a variance"] = new(() => new DensityDistribution(Function(x => Pow(x, -3.1), 1)), x => 1 - Pow(x, -2.1), 21 / 11.0, 21 - Pow(21 / 11.0, 2)),
        ["density with no mean"] = new(() => new DensityDistribution(Function(x => 1 / (1 + (x * x)), -Inf)), x => 0.5 + (Atan(x) / PI), double.NaN, double.NaN),
        ["density, truncated far out"] = new(() => Truncation.Of(new DensityDistribution(Function(x => Exp(-x), 0)), 500, Inf), x => 1 - Exp(500 - x), 501, 1),
        ["cdf"] = new(() => new CdfDistribution(x => 1 / (1 + Exp(-x)), -Inf, Inf), x => 1 / (1 + Exp(-x)), 0, PI * PI / 3),
        ["cdf with no variance"] = new(() => new CdfDistribution(x => 1 - Pow(x, -2), 1, Inf), x => 1 - Pow(x, -2), 2, Inf),
        ["cdf with an atom"] = new(() => new CdfDistribution(x => x < 0 ? 0 : 1 - (0.7 * Exp(-x)), 0, Inf), x => 1 - (0.7 * Exp(-x)), 0.7, 0.91),
        ["cdf of steps"] = new(() => new CdfDistribution(x => Floor(x) / 6, 1, 6), x => Floor(x) / 6, 3.5, 35 / 12.0),
        ["cdf, truncated"] = new(() => Truncation.Of(new CdfDistribution(x => 1 - Exp(-x), 0, Inf), 3, Inf), x => 1 - Exp(3 - x), 4, 1),
        ["quantile"] = new(() => new QuantileDistribution(u => Pow(1 - u, -1 / 3.0)), x => 1 - Pow(x, -3), 1.5, 0.75),
        ["quantile with no mean"] = new(() => new QuantileDistribution(u => 1 / (1 - u)), x => 1 - (1 / x), Inf, Inf),
        ["quantile with a gap"] = new(() => new QuantileDistribution(u => u < 0.3 ? u : u + 1), x => Min(x, 0.3) + Max(0, x - 1.3), 1.2, (1 / 3.0) + 1.61 - 1.44),
        ["quantile of steps"] = new(() => new QuantileDistribution(u => Ceiling(6 * u)), x => Floor(x) / 6, 3.5, 35 / 12.0),
        ["quantile of steps, truncated"] = new(() => Truncation.Of(new QuantileDistribution(u => Ceiling(6 * u)), 3, 5), x => Floor(x - 2) / 3, 4, 2 / 3.0),
        ["rejection"] = new(() => new RejectionDistribution(Function(x => x, 0, 1), null, null), x => x * x, 2 / 3.0, 1 / 18.0),
        ["rejection from a proposal"] = new(() => new RejectionDistribution(Function(x => x * Exp(-x), 0), Named("Cauchy"), null), x => 1 - ((1 + x) * Exp(-x)), 2, 2),
        ["mass"] = new(() => new MassDistribution(Function(k => Pow(0.75, k), 0)), k => 1 - Pow(0.75, k + 1), 3, 12),
        ["mass with no mean"] = new(() => new MassDistribution(Function(k => 1 / (k * (k + 1)), 1)), k => k / (k + 1), Inf, Inf),
        ["mass beyond its table"] = new(() => new MassDistribution(Function(k => Pow(1 - 1e-6, k), 0)), k => 1 - Pow(1 - 1e-6, k + 1), 1e6 - 1, 1e12 - 1e6),
        ["mass far from its bound"] = new(() => new MassDistribution(Function(k => k < 5e6 ? 0 : Pow(0.5, k - 5e6), 0)), k => 1 - Pow(0.5, k + 1 - 5e6), 5e6 + 1, 2),
        ["mass after a long gap"] = new(
            () => new MassDistribution(Function(k => k is 1 or 3e6 ? 1 : 0, 1, 4e6)), k => k < 1 ? 0 : k < 3e6 ? 0.5 : 1, 1500000.5, Pow(1499999.5, 2)),
        ["mass on every 4096th number"] = new(
            () => new MassDistribution(Function(k => k % 4096 == 0 ? 1 : 0, 1, (4096 * Points) + 5)), k => Floor(k / 4096) / Points, 2048 * (Points + 1), 4096.0 * 4096 * ((Points * Points) - 1) / 12),
        ["mass on odd numbers without end"] = new(
            () => new MassDistribution(Function(k => k % 2 == 1 ? Pow(1 - 1e-6, (k - 1) / 2) : 0, 0)), k => 1 - Pow(1 - 1e-6, Floor((k + 1) / 2)), 2e6 - 1, 4 * (1e12 - 1e6)),
        ["mass on both sides"] = new(() => new MassDistribution(Function(k => Pow(0.5, Abs(k)), -Inf)), k => k < 0 ? Pow(2, k + 1) / 3 : 1 - (Pow(2, -k) / 3), 0, 4),
        ["table"] = new(() => Table([4, -1, 2.5, 4, 9], [0.05, 0.6, 0.3, 0.05, 0]), x => x < 2.5 ? 0.6 : x < 4 ? 0.9 : 1, 0.55, 3.7725),
        ["table, truncated"] = new(() => Truncation.Of(Table([1, 2, 3, 4], null), 2, 3), x => (x - 1) / 2, 2.5, 0.25),
        ["interpolated data"] = new(() => Empirical.Of([3, 0, 1], interpolate: true), x => x < 1 ? x / 2 : (x + 1) / 4, 1.25, 37 / 48.0),
        ["interpolated ties, truncated"] = new(() => Truncation.Of(Empirical.Of([0, 1, 1, 3], interpolate: true), 1, 2), x => (x + 1) / 3, 7 / 6.0, 1 / 12.0),
        ["mixture"] = new(() => Mix([1, 3], "Uniform(0, 1)", "Uniform(2, 3)"), x => (Min(x, 1) + (3 * Max(0, x - 2))) / 4, 2, (1 / 12.0) + 0.75),
        ["mixture with an atom"] = new(() => Mix([0.3, 0.7], "Normal(0, 0)", "Exponential(1)"), x => 1 - (0.7 * Exp(-x)), 0.7, 0.91),
        ["mixture of counts"] = new(() => Mix([1, 2], "Integer(1, 2)", "Integer(3, 6)"), k => k / 6, 3.5, 35 / 12.0),
        ["mixture, truncated far out"] = new(
            () => Truncation.Of(Mix([1, 1], "Exponential(1)", "Exponential(1.001)"), 1000, Inf),
            x => 1 - ((Exp(1000 - x) + Exp(-1 + (1.001 * (1000 - x)))) / (1 + Exp(-1))),
            1000 + ((1 + (Exp(-1) / 1.001)) / (1 + Exp(-1))),
            (2 * (1 + (Exp(-1) / 1.002001)) / (1 + Exp(-1))) - Pow((1 + (Exp(-1) / 1.001)) / (1 + Exp(-1)), 2)),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    public static TheoryData<int> TruncatedRows => [.. Enumerable.Range(0, Truncated.GetArrayLength())];

    [Theory]
    [MemberData(nameof(Names))]
    public void It_is_the_distribution_of_its_closed_form(string name)
    {
        Case expected = Cases[name];
        UnivariateDistribution distribution = expected.Create();
        Assert.Equal(expected.Mean, distribution.Mean, double.IsFinite(expected.Mean) ? 1e-9 * Max(1, Abs(expected.Mean)) : 0);
        Reference.AssertClose(expected.Variance, distribution.Variance, 1e-8, "variance");
        foreach (double p in new[] { 0.001, 0.23, 0.61, 0.95, 0.999997 })
        {
            double x = distribution.Quantile(p);
            Assert.Equal(expected.Cdf(x), distribution.Cdf(x), 1e-10);
            Assert.Equal(1 - expected.Cdf(x), distribution.Tail(x, upper: true), 1e-10);
            Assert.InRange(p, distribution.Cdf(x) - distribution.PointMass(x) - 1e-10, distribution.Cdf(x) + 1e-10);
            Assert.Equal(x, distribution.InverseTail(1 - p, upper: true), 1e-6 * Abs(x));
        }

        double middle = distribution.Quantile(0.8), step = 1e-5;
        double slope = distribution.IsDiscrete ? expected.Cdf(middle) - expected.Cdf(middle - 1) : (expected.Cdf(middle + step) - expected.Cdf(middle - step)) / (2 * step);
        Reference.AssertClose(slope, distribution.Density(middle), 1e-6, "density");
        AssertDrawsFit(distribution);
    }

    [Theory]
    [MemberData(nameof(TruncatedRows))]
    public void A_truncated_named_distribution_agrees_with_R(int index)
    {
        JsonElement row = Truncated[index];
        UnivariateDistribution distribution = Truncation.Of(Named(row.GetProperty("text").GetString()!), row.Number("min"), row.Number("max"));
        Reference.AssertClose(row.Number("mean"), distribution.Mean, 1e-9, $"mean of {distribution}");
        Reference.AssertClose(row.Number("variance"), distribution.Variance, 1e-8, $"variance of {distribution}");
        Reference.AssertClose(row.Number("cdf"), distribution.Cdf(row.Number("at")), 1e-9, $"CDF of {distribution}");
        Reference.AssertClose(row.Number("density"), distribution.Density(row.Number("at")), 1e-9, $"density of {distribution}");
        Reference.AssertClose(row.Number("at"), distribution.Quantile(row.Number("cdf") - 1e-10), 1e-8, $"quantile of {distribution}");
        AssertDrawsFit(distribution);
    }

    [Fact]
    public void The_test_of_fit_notices_a_rate_that_is_a_tenth_off() =>
        Assert.True(Gap(Cases["density"].Create(), Draw(new DensityDistribution(Function(x => Exp(-1.1 * x), 0)), RandomEngine.Fast)) > LargestGap);

    [Fact]
    public void A_bound_that_fails_only_after_set_up_stops_the_draws()
    {
        double height = 1;
        RejectionDistribution distribution = new(Function(x => x > 0.9 ? height : 1, 0, 1), null, bound: 1.5);
        height = 2;
        VariateException error = Assert.Throws<VariateException>(() => Draw(distribution, RandomEngine.Fast));
        Assert.Equal(ErrorId.InvalidBound, error.Id);
        Assert.InRange((double)error.Target!, 0.9, 1);
    }

    [Fact]
    public void A_tail_too_rough_to_follow_can_be_drawn_by_rejection_but_has_no_known_mean()
    {
        RejectionDistribution distribution = new(Function(x => Pow(Sin(x) / x, 2), -Inf), Named("Cauchy"), null);
        Reference.AssertClose(PI / distribution.Bound!.Value, distribution.AcceptanceRate!.Value, 1e-4);
        Assert.Equal(double.NaN, distribution.Mean);
    }

    private static void AssertDrawsFit(UnivariateDistribution distribution)
    {
        foreach (RandomEngine engine in FamilyDraws.SeededEngines)
        {
            double[] draws = Draw(distribution, engine);
            RandomGenerator generator = RandomGenerator.Create(7, engine);
            Assert.Equal(draws.Take(50), Enumerable.Range(0, 50).Select(_ => Convert.ToDouble(distribution.Sample(generator), null)));
            Assert.True(draws.All(x => x >= distribution.Min && x <= distribution.Max));
            Assert.InRange(Gap(distribution, draws), 0, LargestGap);
        }
    }

    private static double[] Draw(UnivariateDistribution distribution, RandomEngine engine) => distribution.Draw(FamilyDraws.Source(engine, 7), Draws);

    private static double Gap(UnivariateDistribution distribution, double[] draws) =>
        Enumerable.Range(1, 49).Select(i => distribution.Quantile(i / 50.0)).Max(x => Abs(distribution.Cdf(x) - ((double)draws.Count(draw => draw <= x) / Draws)));

    private static DensityFunction Function(Func<double, double> function, double min, double max = Inf) => new("Density", function, min, max, []);

    private static UnivariateDistribution Named(string text) => DistributionText.Parse(text);

    private static UnivariateDistribution Table(object?[] values, double[]? weights) => (UnivariateDistribution)TableDistribution.Create(values, weights);

    private static UnivariateDistribution Mix(double[] weights, params string[] texts) => (UnivariateDistribution)MixtureDistribution.Create([.. texts.Select(Named)], weights);

    private sealed record Case(Func<UnivariateDistribution> Create, Func<double, double> Cdf, double Mean, double Variance);
}
