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
    [InlineData("pois(2) on [1, 5]", "Poisson(2) on [1, 5]")]
    public void Each_way_of_writing_a_law_gives_its_own_text(string text, string expected)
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
    public void Any_jumble_of_parts_gives_a_law_that_prints_as_itself_or_one_of_our_errors()
    {
        Gen<string> part = Gen.OneOfConst("(", ")", "(1)", "(2, 3)", ",", "=", " on ", " on [0, 2]", "[", "]", "1", "-0.5", "Inf", "sd", "rate", " ");
        int parsed = 0;
        Properties.Hold(Gen.Select(Gen.OneOfConst("norm", "exp", "int", "pois", ""), part.Array[0, 6], (name, parts) => name + string.Concat(parts)), text =>
        {
            UnivariateDistribution? law = null;
            if (Record.Exception(() => law = DistributionText.Parse(text)) is Exception error)
            {
                Assert.IsType<VariateException>(error);
                return;
            }

            parsed++;
            Assert.Equal(law!.ToString(), DistributionText.Parse(law.ToString()).ToString());
        });
        Assert.True(parsed > 100);
    }
}
