using System.Text.Json;

namespace VariatePS.Tests;

public class SpecialFunctionTests
{
    private const double Tolerance = 1e-11;

    private static readonly JsonElement Values = Reference.Load("special");

    [Fact]
    public void GammaTailsEqualR() => Assert.All(Values.GetProperty("gamma").EnumerateArray(), row =>
        AssertTails(row, (x, upper) => IncompleteGamma.Tail(row.Number("a"), x, upper), $"gamma({row.Number("a")})"));

    [Fact]
    public void BetaTailsEqualRFromEitherSide() => Assert.All(Values.GetProperty("beta").EnumerateArray(), row =>
    {
        (double a, double b) = (row.Number("a"), row.Number("b"));
        AssertTails(row, (x, upper) => IncompleteBeta.Tail(a, b, x, 1 - x, upper), $"beta({a}, {b})");
        AssertTails(row, (x, upper) => IncompleteBeta.Tail(b, a, 1 - x, x, !upper), $"mirrored beta({a}, {b})");
    });

    [Fact]
    public void TheNormalCdfAndQuantileEqualR()
    {
        JsonElement normal = Values.GetProperty("normal");
        AssertEach(normal, "z", "cdf", StandardNormal.Cdf, 1e-12);
        AssertEach(normal, "p", "quantile", StandardNormal.Quantile, 1e-14);
    }

    [Fact]
    public void SaddlePointMassesEqualR()
    {
        Assert.All(Values.GetProperty("poisson").EnumerateArray(), row =>
            AssertEach(row, "lambda", "log", lambda => SaddlePoint.LogPoisson(row.Number("k"), lambda), 1e-12, absolute: 1e-13));
        Assert.All(Values.GetProperty("binomial").EnumerateArray(), row =>
            AssertEach(row, "k", "log", k => SaddlePoint.LogBinomial(k, row.Number("n"), row.Number("p"), 1 - row.Number("p")), 1e-12));
    }

    [Theory]
    [InlineData(2, 0, 0)]
    [InlineData(0, 3, 1)]
    [InlineData(2, double.PositiveInfinity, 1)]
    [InlineData(1e300, 1e300, 0.5)]
    [InlineData(3, 1.7e308, 1)]
    public void GammaTailsHoldAtTheEnds(double shape, double x, double lower) =>
        Assert.Equal((lower, 1 - lower), (IncompleteGamma.Tail(shape, x, upper: false), IncompleteGamma.Tail(shape, x, upper: true)));

    [Theory]
    [InlineData(2, 3, 0, 0)]
    [InlineData(2, 3, 1, 1)]
    [InlineData(0, 3, 0.5, 1)]
    [InlineData(2, 0, 0.5, 0)]
    [InlineData(1e300, 1e300, 0.5, 0.5)]
    public void BetaTailsHoldAtTheEnds(double a, double b, double x, double lower) =>
        Assert.Equal((lower, 1 - lower), (IncompleteBeta.Tail(a, b, x, 1 - x, upper: false), IncompleteBeta.Tail(a, b, x, 1 - x, upper: true)));

    // In the limit this is R's ppois(8, 10).
    [Fact]
    public void ABetaTailHoldsAtTheSwitchWhenXRoundsToOne() =>
        Reference.AssertClose(0.33281967875071894, IncompleteBeta.Tail(1e20, 9, 1, 1e-19, excess: 1, upper: false), Tolerance);

    private static void AssertTails(JsonElement row, Func<double, bool, double> tail, string what)
    {
        AssertEach(row, "x", "lower", x => tail(x, false), Tolerance, what);
        AssertEach(row, "x", "upper", x => tail(x, true), Tolerance, what);
    }

    // Below 1e-305 a double has too few digits for a relative comparison.
    private static void AssertEach(JsonElement row, string input, string output, Func<double, double> function, double relative, string what = "", double absolute = 1e-305) =>
        Assert.All(row.Numbers(input).Zip(row.Numbers(output)), pair =>
        {
            double actual = function(pair.First);
            if (!(Math.Abs(actual - pair.Second) <= absolute))
            {
                Reference.AssertClose(pair.Second, actual, relative, $"{what} {output} at {pair.First:R}");
            }
        });
}
