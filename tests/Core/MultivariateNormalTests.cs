using System.Text.Json;
using CsCheck;

namespace VariatePS.Tests;

public class MultivariateNormalTests
{
    private static readonly JsonElement FromR = Reference.Load("multivariate");

    public static TheoryData<string> Boxes => [.. FromR.GetProperty("boxes").EnumerateArray().Select(box => box.GetProperty("name").GetString()!)];

    [Theory]
    [MemberData(nameof(Boxes))]
    public void BoxProbabilityEqualsTheReference(string name)
    {
        JsonElement box = FromR.GetProperty("boxes").EnumerateArray().Single(box => box.GetProperty("name").GetString() == name);
        Approximation found = Distribution(box).EstimateProbability(box.Numbers("min"), box.Numbers("max"));
        Reference.AssertClose(box.Number("p"), found.Value, box.Number("tolerance"), name);
        Assert.InRange(Math.Abs(found.Value - box.Number("p")), 0, found.Error + (1e-8 * found.Value));
    }

    [Fact]
    public void BoxProbabilityIsTheSameOnEveryCall()
    {
        MultivariateNormal distribution = new(new double[6], Matrix(6, (i, j) => i == j ? 1 : 0.01));
        double[] min = [-1, -2, -3, -1, -2, -3];
        double[] max = [1, 1, 1, 2, 2, 2];
        Assert.Equal(distribution.Probability(min, max), distribution.Probability(min, max));
    }

    [Fact]
    public void DensityEqualsTheReference()
    {
        foreach (JsonElement entry in FromR.GetProperty("draws").EnumerateArray())
        {
            foreach ((double[] x, double density) in Rows(entry, "points").Zip(entry.Numbers("density")))
            {
                Reference.AssertClose(density, Distribution(entry).Density(x), 1e-9);
            }
        }
    }

    [Fact]
    public void DensityHandlesTheEdges()
    {
        MultivariateNormal line = new([0, 1], [[1, 2], [2, 4]]);
        Assert.Equal(double.PositiveInfinity, line.Density([0.3, 1.6]));
        Assert.Equal(0, line.Density([0.3, 1.7]));

        MultivariateNormal narrow = new([0, 0], [[1e-300, 0], [0, 1]]);
        Assert.Equal(0, narrow.Density([1e300, 0]));
        Assert.Equal(0, narrow.Density([0, double.NegativeInfinity]));
    }

    [Fact]
    public void BadPointsAndBoxesAreRefused()
    {
        MultivariateNormal distribution = new([0, 0], [[1, 0], [0, 1]]);
        Assert.Contains("X must be a list of 2", Assert.Throws<VariateException>(() => distribution.Density([1])).Message);
        Assert.Contains("NaN", Assert.Throws<VariateException>(() => distribution.Probability([0, double.NaN], [1, 1])).Message);
        Assert.Contains("Item 2 of Max", Assert.Throws<VariateException>(() => distribution.Probability([0, 2], [1, 1])).Message);
        Assert.Equal(0, distribution.Probability([0, double.PositiveInfinity], [1, double.PositiveInfinity]));
        Assert.Equal(1, distribution.Probability([double.NegativeInfinity, double.NegativeInfinity], [double.PositiveInfinity, double.PositiveInfinity]));
    }

    [Fact]
    public void MoreThan2000DimensionsAreRefused() =>
        Assert.Equal(ErrorId.LimitExceeded, Assert.Throws<VariateException>(() => new MultivariateNormal(new double[2001], new double[2001][])).Id);

    [Fact]
    public void ItsArraysCannotBeChanged()
    {
        (double[] mean, double[][] sigma) = ([1], [[4]]);
        MultivariateNormal distribution = new(mean, sigma);
        mean[0] = sigma[0][0] = distribution.Mean[0] = distribution.Sigma[0][0] = 99;
        Assert.Equal((1, 4), (distribution.Mean[0], distribution.Sigma[0][0]));
    }

    [Fact]
    public void TheFactorFindsTheRankAndGivesBackTheMatrixInAnyUnits() => Properties.Hold(
        Gen.Select(Gen.Int[1, 14], Gen.Int[0, 14], Gen.Long),
        given =>
        {
            (int size, int sources, long seed) = given;
            RandomSource source = RandomGenerator.Create(seed, RandomEngine.Fast).Source;
            double[][] loadings = [.. Enumerable.Range(0, size).Select(_ => Math.Pow(10, 60 * (source.NextUniform() - 0.5)))
                .Select(unit => Enumerable.Range(0, sources).Select(_ => unit * NormalZiggurat.Standard(source)).ToArray())];
            double[][] sigma = Matrix(size, (i, j) => loadings[i].Zip(loadings[j], (a, b) => a * b).Sum());

            CholeskyFactor factor = CholeskyFactor.TryCreate(sigma)!;
            Assert.Equal(Math.Min(size, sources), factor.Rank);
            foreach ((double[] first, int i) in factor.Rows.Zip(factor.Order))
            {
                foreach ((double[] second, int j) in factor.Rows.Zip(factor.Order))
                {
                    Assert.Equal(sigma[i][j], first.Zip(second, (a, b) => a * b).Sum(), 1e-11 * Math.Sqrt(sigma[i][i] * sigma[j][j]));
                }
            }
        },
        count: 1000);

    // Nine checks at 4.5 standard errors: a right sampler fails 6 times in 100,000.
    [Theory]
    [InlineData(RandomEngine.R, 1.2, true)]
    [InlineData(RandomEngine.Fast, 1.2, true)]
    [InlineData(RandomEngine.Fast, 1.13, false)]
    public void DrawsHaveTheCovarianceAskedFor(RandomEngine engine, double drawnWith, bool fits)
    {
        const int Count = 100_000;
        double[][] Sigma(double first) => [[4, first, -1], [first, 1, 0], [-1, 0, 2]];
        double[][] draws = new double[Count][];
        new MultivariateNormal([0, 0, 0], Sigma(drawnWith)).GetSampler(engine).FillAll(RandomGenerator.Create(1, engine).Source, draws);

        double[][] wanted = Sigma(1.2);
        double[][] errors = Matrix(3, (i, j) =>
            (draws.Average(x => x[i] * x[j]) - wanted[i][j]) / Math.Sqrt(((wanted[i][i] * wanted[j][j]) + (wanted[i][j] * wanted[i][j])) / Count));
        Assert.Equal(fits, errors.All(row => row.All(error => Math.Abs(error) < 4.5)));
    }

    private static MultivariateNormal Distribution(JsonElement entry) => new(entry.Numbers("mean"), Rows(entry, "sigma"));

    private static double[][] Rows(JsonElement entry, string name) =>
        [.. entry.GetProperty(name).EnumerateArray().Select(row => row.EnumerateArray().Select(cell => cell.Number()).ToArray())];

    private static double[][] Matrix(int size, Func<int, int, double> cell) =>
        [.. Enumerable.Range(0, size).Select(i => Enumerable.Range(0, size).Select(j => cell(i, j)).ToArray())];
}
