using CsCheck;

namespace VariatePS.Tests;

/// <summary>What must hold between the mass, the tails and the quantiles of a distribution of counts, at sizes where R itself has lost digits.</summary>
public class CountDistributionTests
{
    private static readonly Gen<long> Sizes = Power(0, 15.95).Select(size => (long)size);
    private static readonly Gen<double> Probs = Gen.OneOf(Gen.Double[0.01, 0.99], Power(-15, 0), Power(-15, -1).Select(q => 1 - q));

    private static readonly Gen<CountDistribution> Distributions = Gen.OneOf(
        Power(-20, 15.95).Select(CountDistribution (lambda) => new PoissonDistribution(lambda)),
        Gen.Select(Sizes, Probs, CountDistribution (size, prob) => new BinomialDistribution(size, prob)),
        Power(-9, -0.001).Select(CountDistribution (prob) => new GeometricDistribution(prob)),
        Gen.Select(Power(-3, 18), Power(-6, 6), CountDistribution (size, mu) => new NegativeBinomialDistribution(size, null, mu)),
        Gen.Select(Sizes, Sizes, Gen.Double[0, 1], CountDistribution (m, n, share) => new HypergeometricDistribution(m, n, (long)Math.Min((m + n) * share, 9e15))),
        Gen.Select(Power(0, 9), Gen.Double[0, 4], CountDistribution (size, exponent) => new ZipfDistribution((long)size, exponent)));

    [Fact]
    public void A_quantile_is_the_first_value_whose_tail_reaches_p() => ForTails((distribution, p, upper) =>
    {
        double k = distribution.InverseTail(p, upper);
        (double at, double before) = (distribution.Tail(k, upper), distribution.Tail(k - 1, upper));
        Assert.True(upper ? at <= p * (1 + 1e-12) && before > p : at >= p * (1 - 1e-12) && before < p);
        Assert.True(at is 0 or 1 || distribution.InverseTail(at, upper) == k);
    });

    [Fact]
    public void Neighbouring_tails_differ_by_the_mass() => ForTails((distribution, p, upper) =>
    {
        double k = distribution.InverseTail(p, upper);
        (double larger, double smaller) = upper ? (distribution.Tail(k - 1, upper), distribution.Tail(k, upper)) : (distribution.Tail(k, upper), distribution.Tail(k - 1, upper));
        Reference.AssertClose(larger, smaller + distribution.Density(k), 1e-10);
    });

    [Theory]
    [InlineData("Binomial(5, 0.5)", 0.5, 2)]
    [InlineData("Binomial(4, 0.5)", 0.3125, 1)]
    [InlineData("Binomial(2, 0.1)", 0.81, 0)]
    [InlineData("Binomial(2, 0.1)", 0.8100000001, 1)]
    [InlineData("Binomial(1000000000001, 0.5)", 0.5, 5e11)]
    [InlineData("Geometric(0.1)", 0.19, 1)]
    [InlineData("NegativeBinomial(3, 0.5)", 0.5, 2)]
    [InlineData("Hypergeometric(50, 50, 49)", 0.5, 24)]
    [InlineData("Hypergeometric(1e6, 1e6, 999999)", 0.5, 499999)]
    [InlineData("Zipf(10, 0)", 0.3, 3)]
    [InlineData("Zipf(3)", 6.0 / 11, 1)]
    [InlineData("Bernoulli(0.3)", 0.7, 0)]
    public void A_p_on_a_step_belongs_to_that_step(string text, double p, double expected)
    {
        Assert.Equal(expected, DistributionText.Parse(text).Quantile(p));
        Assert.Equal(expected, DistributionText.Parse(text).InverseTail(1 - p, upper: true));
    }

    [Fact]
    public void A_huge_symmetric_urn_has_half_its_mass_on_each_side() =>
        Reference.AssertClose(0.5, DistributionText.Parse("Hypergeometric(9e15, 9e15, 8000000000000001)").Cdf(4e15), 1e-13);

    [Fact]
    public void A_huge_Zipf_distribution_has_the_sums_of_Euler()
    {
        const double EulersConstant = 0.5772156649015329;
        Reference.AssertClose(1 / (Math.Log(9e15) + EulersConstant), new ZipfDistribution(9_000_000_000_000_000, 1).Density(1), 1e-14);
        Reference.AssertClose(6 / (Math.PI * Math.PI), new ZipfDistribution(9_000_000_000_000_000, 2).Density(1), 1e-14);
        Reference.AssertClose(Math.Pow(2, -200), new ZipfDistribution(1000, 200).Variance, 1e-14);
    }

    private static Gen<double> Power(double least, double most) => Gen.Int[0, 1_000_000].Select(step => Math.Pow(10, least + ((most - least) * step / 1e6)));

    private static void ForTails(Action<CountDistribution, double, bool> check) =>
        Properties.Hold(Gen.Select(Distributions, Gen.OneOf(Power(-100, -1), Power(-3, -0.3)), Gen.Bool), given => check(given.Item1, given.Item2, given.Item3), 10_000);
}
