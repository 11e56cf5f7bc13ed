using CsCheck;

namespace VariatePS.Tests;

public class DistributionTextTests
{
    [Theory]
    [InlineData("  NORM ( 170 , 10 ) ", "Normal(170, 10)")]
    [InlineData("Normal", "Normal(0, 1)")]
    [InlineData("normal()", "Normal(0, 1)")]
    [InlineData("norm(sd = 2)", "Normal(0, 2)")]
    [InlineData("norm(3, mean=1)", "Normal(1, 3)")]
    [InlineData("exp(Mean=2.5e2)", "Exponential(Scale=250)")]
    [InlineData("int(-9223372036854775808, 9223372036854775807)", "Integer(-9223372036854775808, 9223372036854775807)")]
    [InlineData("norm ON[0,inf]", "Normal(0, 1) on [0, Inf]")]
    [InlineData("binom(10, 5%)", "Binomial(10, 0.05)")]
    [InlineData("gpd(loc=1, shape=0.5)", "GeneralizedPareto(1, 1, 0.5)")]
    [InlineData("gev", "GEV(0, 1, 0)")]
    [InlineData("pert(mode=5, 2, 12)", "Pert(2, 5, 12)")]
    [InlineData("unif(p75=4, P25=2)", "Uniform(1, 5)")]
    [InlineData("gamma(sd=2, mean=8) on [1, 20]", "Gamma(16, Scale=0.5) on [1, 20]")]
    [InlineData("norm(Mean=5, SD=2)", "Normal(5, 2)")]
    [InlineData("InverseGaussian(Mean=5)", "InverseGaussian(5, 1)")]
    [InlineData("pois(2) on [1, 5]", "Poisson(2) on [1, 5]")]
    public void Each_way_of_writing_a_distribution_gives_its_own_text(string text, string expected)
    {
        Assert.Equal(expected, DistributionText.Parse(text).ToString());
        Assert.Equal(expected, DistributionText.Parse(expected).ToString());
    }

    [Theory]
    [InlineData("Nromal(1)", "UnknownDistribution", "Did you mean Normal(")]
    [InlineData("poison(3)", "UnknownDistribution", "Did you mean Poisson(")]
    [InlineData("N(0, 1)", "UnknownDistribution", "Did you mean Normal(")]
    [InlineData("prod", "UnknownDistribution", "The names are ")]
    [InlineData("Normal(mu=3)", "UnknownParameter", "'mu'. The form is Normal(Mean, SD).")]
    [InlineData("gamma(2, scael=3)", "UnknownParameter", "Did you mean Scale?")]
    [InlineData("gamma()", "MissingParameter", "Shape")]
    [InlineData("norm(1, 2, 3)", "InvalidDistributionText", "Normal(Mean, SD)")]
    [InlineData("norm(sd=1, SD=2)", "InvalidDistributionText", "twice")]
    [InlineData("norm(1,)", "InvalidNumber", "SD")]
    [InlineData("norm(1+1)", "InvalidNumber", "'1+1'")]
    [InlineData("norm($(exit))", "InvalidDistributionText", "brackets")]
    [InlineData("norm(1); exit", "InvalidDistributionText", "brackets")]
    [InlineData("norm(0, 1) on [1]", "InvalidDistributionText", "bounds")]
    [InlineData("norm(0, 1) [1, 2]", "InvalidDistributionText", "bounds")]
    [InlineData("norm(0, 1) on [1, 2]]", "InvalidDistributionText", "bounds")]
    [InlineData("norm(5%)", "InvalidNumber", "Mean")]
    [InlineData("Uniform(2020-01-01, 2024-12-31)", "InvalidNumber", "'Date(")]
    [InlineData("int(1/1/2020, 12/31/2024)", "InvalidNumber", "'DateTime(")]
    [InlineData("Triangle(2, 5, 12)", "InvalidParameter", "comes last: did you mean Triangle(2, 12, 5)?")]
    [InlineData("Pert(2, 12, 5)", "InvalidParameter", "in the middle: did you mean Pert(2, 5, 12)?")]
    [InlineData("Pert(2, 1, 5)", "InvalidParameter", "Mode must be from 2 to 5")]
    [InlineData("BetaBinomial(10000001, 1, 1)", "LimitExceeded", "Size")]
    [InlineData("lnorm(P5=50, P95=10)", "InvalidParameter", "P95 must be above P5")]
    [InlineData("lnorm(P5=0, P95=10)", "InvalidParameter", "P5 must be a finite number above 0")]
    [InlineData("lnorm(P50=1, Median=10)", "InvalidParameter", "two different percentiles")]
    [InlineData("lnorm(P5=1, P100=10)", "InvalidParameter", "below P100")]
    [InlineData("lnorm(P5=1)", "InvalidDistributionText", "LogNormal(P5=, P95=)")]
    [InlineData("lnorm(Mean=1, P95=3)", "InvalidDistributionText", "no mixing")]
    [InlineData("gamma(Mean=1, Rate=3)", "InvalidDistributionText", "Gamma(Mean=, SD=)")]
    [InlineData("lnorm(Mean=-1, SD=3)", "InvalidParameter", "Mean must be a finite number above 0")]
    [InlineData("beta(Mean=0.5, SD=0.5)", "InvalidParameter", "Mean * (1 - Mean), which is 0.5")]
    [InlineData("beta(Mean=5, SD=1)", "InvalidParameter", "Mean must be below 1")]
    [InlineData("beta(P5=0.5, P95=2)", "InvalidParameter", "P95 must be below 1")]
    [InlineData("F(P5=100, P95=101)", "InvalidParameter", "F has no scale")]
    [InlineData("weibull(Mean=1, SD=1e-100)", "LimitExceeded", "too narrow")]
    [InlineData("pois(P5=1, P95=9)", "UnknownParameter", "Only continuous families of two parameters")]
    [InlineData("gamma(mu=3)", "UnknownParameter", "It also takes Mean= and SD=, or two percentiles")]

    // The limit is that of Levy's distribution: (qnorm(0.975) / qnorm(0.525))^2.
    [InlineData("wald(P5=1, P95=1000)", "InvalidParameter", "below about 976.94 times P5")]
    [InlineData("", "InvalidDistributionText", "Normal(170, 10)")]
    public void Faulty_text_is_refused_with_what_was_meant(string text, string id, string message)
    {
        VariateException error = Assert.Throws<VariateException>(() => DistributionText.Parse(text));
        Assert.Equal(id, error.Id.ToString());
        Assert.Contains(message, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Text_may_have_4096_characters_and_no_more()
    {
        Assert.Equal(1, DistributionText.Parse("norm".PadRight(4096)).SD);
        Assert.Equal(ErrorId.LimitExceeded, Assert.Throws<VariateException>(() => DistributionText.Parse("norm".PadRight(4097))).Id);
    }

    [Fact]
    public void Any_jumble_of_parts_gives_a_distribution_that_prints_as_itself_or_one_of_our_errors()
    {
        Gen<string> part = Gen.OneOfConst(
            "(", ")", "(1)", "(2, 3)", ",", "=", " on ", " on [0, 2]", "[", "]", "1", "-0.5", "Inf", "sd", "rate", " ");
        Gen<string> name = Gen.OneOfConst("norm", "exp", "int", "pois", "");
        AssertReadOrRefused(Gen.Select(name, part.Array[0, 6], (first, parts) => first + string.Concat(parts)));
    }

    [Fact]
    public void Any_family_with_any_arguments_is_read_or_refused()
    {
        Gen<string> label = Gen.OneOfConst("P5=", "p99.9=", "Median=", "P0=", "Mean=", "SD=", "Scale=", "=", "", "", "");
        Gen<string> value = Gen.OneOfConst(
            "0", "1", "0.2", "0.9", "3", "40", "-2", "1e-300", "1e308", "1e999", "Inf", "NaN", "5%", "2020-01-01", "");
        Gen<string> family = Gen.OneOfConst([.. FamilyCatalog.Families.Select(known => known.Name)]);
        Gen<string[]> arguments = Gen.Select(label, value, (first, second) => first + second).Array[1, 3];
        AssertReadOrRefused(Gen.Select(family, arguments, (name, list) => $"{name}({string.Join(",", list)})"));
    }

    [Fact]
    public void Good_text_with_a_slip_is_read_or_refused()
    {
        Gen<string> good = Gen.OneOfConst(
            "Gamma(2.5, Scale=3)", "lnorm(P5=10, P95=50)", "Pert(2, 5, 12)", "binom(10, 5%)", "exp(2) on [0.5, Inf]");
        Gen<char> letter = Gen.OneOf(Gen.Char["()[],=%.-+e019 \t\0'"], Gen.Char);
        AssertReadOrRefused(Gen.Select(good, Gen.Int[0, 15], Gen.Int[0, 2], letter, (text, place, cut, slip) =>
        {
            int at = place * (text.Length - cut) / 15;
            return text.Remove(at, cut).Insert(at, slip.ToString());
        }));
    }

    private static void AssertReadOrRefused(Gen<string> texts)
    {
        int parsed = 0;
        Properties.Hold(texts, text =>
        {
            UnivariateDistribution? read = null;
            if (Record.Exception(() => read = DistributionText.Parse(text)) is Exception error)
            {
                Assert.IsType<VariateException>(error);
                return;
            }

            parsed++;
            Assert.Equal(read!.ToString(), DistributionText.Parse(read.ToString()).ToString());
        });
        Assert.InRange(parsed, 100, 2900);
    }
}
