using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

namespace VariatePS;

/// <summary>
/// The normal distribution of a vector. Its covariance may be singular, and the draws then lie in a subspace.
/// </summary>
public sealed class MultivariateNormal : Distribution
{
    internal const int MostDimensions = 2000;

    /// <summary>How far two mirrored cells may differ, as a correlation.</summary>
    private const double AsymmetryAllowance = 1e-10;

    private readonly double[] _mean;
    private readonly double[][] _sigma;
    private readonly CholeskyFactor _factor;

    internal MultivariateNormal(double[] mean, double[][] sigma)
    {
        Guard.Limit("The number of dimensions", Math.Max(mean.Length, sigma.Length), MostDimensions);
        _sigma = Symmetric(sigma);
        _mean = [.. OnePerDimension("Mean", mean)];
        for (int i = 0; i < _mean.Length; i++)
        {
            Guard.Finite($"Item {Show.Number(i + 1)} of Mean", _mean[i]);
        }

        _factor = CholeskyFactor.TryCreate(_sigma) ?? throw NotSemidefinite();
    }

    public int Dimension => _sigma.Length;

    /// <summary>
    /// The dimension of the space that the draws fill. It is below <see cref="Dimension"/> when the covariance is
    /// singular.
    /// </summary>
    public int Rank => _factor.Rank;

    /// <summary>A copy of the mean.</summary>
    public double[] Mean => [.. _mean];

    /// <summary>The standard deviation of each component.</summary>
    public double[] SD => [.. _sigma.Select((row, i) => Math.Sqrt(row[i]))];

    /// <summary>A copy of the rows of the covariance.</summary>
    public double[][] Sigma => [.. _sigma.Select(row => row.ToArray())];

    /// <summary>
    /// The density at x. With a singular covariance it is infinite where draws can fall and 0 elsewhere, as for a
    /// normal with SD 0.
    /// </summary>
    public double Density(double[] x)
    {
        if (!Array.TrueForAll(OnePerDimension("X", x), Guard.IsFinite))
        {
            return 0;
        }

        double[] normals = new double[Rank];
        double logDensity = 0;
        for (int place = 0; place < Dimension; place++)
        {
            (double[] row, int i) = (_factor.Rows[place], _factor.Order[place]);
            double unexplained = x[i] - _mean[i] - CholeskyFactor.Dot(row, normals, Math.Min(place, Rank));
            if (place < Rank)
            {
                normals[place] = unexplained / row[place];
                logDensity += StandardNormal.LogDensity(normals[place]) - Math.Log(row[place]);
            }
            else if (!(Math.Abs(unexplained) <= Math.Sqrt(CholeskyFactor.NegligibleShare * _sigma[i][i])))
            {
                return 0;
            }
        }

        if (Rank < Dimension)
        {
            return double.PositiveInfinity;
        }

        // Only overflow, far out in a tail, makes a NaN.
        return double.IsNaN(logDensity) ? 0 : Math.Exp(logDensity);
    }

    /// <summary>The probability that every component lies from its min to its max. Bounds may be infinite.</summary>
    public double Probability(double[] min, double[] max) => EstimateProbability(min, max).Value;

    public override string ToString() => $"Multivariate normal with mean ({Show.List(_mean.Select(Show.Number))})";

    /// <summary><see cref="Probability"/> with the error of its integration.</summary>
    internal Approximation EstimateProbability(double[] min, double[] max)
    {
        OnePerDimension("Min", min);
        OnePerDimension("Max", max);
        for (int i = 0; i < Dimension; i++)
        {
            Guard.Ordered($"item {Show.Number(i + 1)} of Min", min[i], $"Item {Show.Number(i + 1)} of Max", max[i]);
        }

        double[] LessMean(double[] bounds) => [.. bounds.Select((bound, i) => bound - _mean[i])];
        return NormalBox.Probability(_factor, LessMean(min), LessMean(max));
    }

    private protected override Sampler CreateSampler(RandomEngine engine, DrawMethod method)
    {
        Sampler<double> normals = new NormalDistribution(0, 1).GetRealSampler(engine, method);
        return new CorrelatedNormals(_mean, _factor, normals);
    }

    /// <summary>A copy with the upper triangle mirrored, since that is the half that R's chol reads.</summary>
    private static double[][] Symmetric(double[][] sigma)
    {
        if (sigma.Length == 0)
        {
            throw Invalid("Sigma must have at least one row, but it is empty.");
        }

        for (int i = 0; i < sigma.Length; i++)
        {
            CheckRow(sigma, i);
        }

        double[][] copy = [.. sigma.Select(row => row.ToArray())];
        foreach ((int i, int j, double product) in Pairs(sigma))
        {
            if (!(Math.Abs(sigma[i][j] - sigma[j][i]) <= AsymmetryAllowance * product))
            {
                throw Invalid($"Sigma must be symmetric, but {Cell(sigma, i, j)} and {Cell(sigma, j, i)}.");
            }

            copy[j][i] = sigma[i][j];
        }

        return copy;
    }

    private static void CheckRow(double[][] sigma, int i)
    {
        if (sigma[i].Length != sigma.Length)
        {
            throw Invalid(
                $"Sigma must be square, such as (4, 1.2), (1.2, 1), but it has {Show.Number(sigma.Length)} rows "
                + $"and row {Show.Number(i + 1)} has a length of {Show.Number(sigma[i].Length)}.");
        }

        int bad = Array.FindIndex(sigma[i], cell => !Guard.IsFinite(cell));
        if (bad >= 0)
        {
            throw Invalid($"Sigma must hold finite numbers, but {Cell(sigma, i, bad)}.");
        }

        if (sigma[i][i] < 0)
        {
            throw Invalid($"Sigma must have variances of 0 or more on its diagonal, but {Cell(sigma, i, i)}.");
        }
    }

    /// <summary>The cells above the diagonal, each with the product of its two SDs.</summary>
    private static IEnumerable<(int Row, int Column, double Product)> Pairs(double[][] sigma) =>
        from i in Enumerable.Range(0, sigma.Length)
        from j in Enumerable.Range(i + 1, sigma.Length - i - 1)
        select (i, j, Math.Sqrt(sigma[i][i]) * Math.Sqrt(sigma[j][j]));

    private static string Cell(double[][] sigma, int i, int j) =>
        $"row {Show.Number(i + 1)}, column {Show.Number(j + 1)} is {Show.Number(sigma[i][j])}";

    private static VariateException Invalid(string message) => new(ErrorId.InvalidCovariance, message);

    private VariateException NotSemidefinite()
    {
        const string Rule = "Sigma must be positive semidefinite";
        foreach ((int i, int j, double product) in Pairs(_sigma))
        {
            if (Math.Abs(_sigma[i][j]) > product * (1 + AsymmetryAllowance))
            {
                return Invalid($"{Rule}, but {Cell(_sigma, i, j)}, which is a correlation beyond -1 to 1.");
            }
        }

        return Invalid(
            $"{Rule}, but its correlations contradict each other: "
            + "some sum of the components would have a negative variance.");
    }

    private double[] OnePerDimension(string name, double[]? values)
    {
        if (values?.Length != Dimension)
        {
            throw Guard.Broken(name, $"a list of {Show.Number(Dimension)} values, one for each row of Sigma", values);
        }

        Array.ForEach(values, value => Guard.Number($"Each item of {name}", value));
        return values;
    }
}
