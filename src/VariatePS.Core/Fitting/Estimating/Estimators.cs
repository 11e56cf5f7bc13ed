using VariatePS.Catalog;
using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Statistics;

namespace VariatePS.Fitting;

/// <summary>Every family that can be fitted, a row each.</summary>
internal static class Estimators
{
    /// <summary>With fewer values, a third parameter or an unusual shape only follows their noise.</summary>
    private const int LeastForThree = 30;

    /// <summary>
    /// With fewer, a peak between two fitted ends often beats the true family of data that have no ends.
    /// </summary>
    private const int LeastForPeak = 500;

    /// <summary>From this shape down, an extreme-value likelihood grows without limit (Smith 1985).</summary>
    private const double LeastTailShape = -1;
    private const double BoundaryTailShape = -0.98;

    /// <summary>
    /// How far the mean lies above the median, in SDs, for data to count as having a long upper tail.
    /// </summary>
    private const double LeastLean = 0.1;

    /// <summary>How far the mean lies below the middle, in standard errors, for ranks to count as uneven.</summary>
    private const double LeastFall = 2;

    private static readonly double[] ModeShares = [0, 0.25, 0.75, 1];

    public static IReadOnlyList<Estimator> All { get; } = [.. OfAnyValues(), .. OfPositiveValues(), .. OfCounts()];

    /// <summary>By any name that the text form takes.</summary>
    public static Estimator Find(string name)
    {
        if (name.Contains('('))
        {
            const string Rule = "a name without parameters, such as Normal, since they are fitted to the data";
            throw Guard.Broken("Family", Rule, name);
        }

        Family family = FamilyCatalog.Find(name.Trim());
        return All.FirstOrDefault(estimator => ReferenceEquals(estimator.Family, family)) ?? throw NotFitted(family);
    }

    private static VariateException NotFitted(Family family)
    {
        string names = string.Join(", ", All.Select(estimator => estimator.Family.Name).OrderBy(name => name));
        string message = $"Family {family.Name} cannot be fitted, because data do not settle its parameters. "
            + $"These can: {names}.";
        return new(ErrorId.UnsupportedDistribution, message, family.Name);
    }

    private static Estimator[] OfAnyValues() =>
    [
        new(NormalDistribution.Family, Support.Any, data => [data.Mean, data.SD]),
        new(LogisticDistribution.Family, Support.Any, data => [data.Median, data.SD / 2], "Location", "Scale"),
        new(LaplaceDistribution.Family, Support.Any, Estimates.Laplace),
        new(CauchyDistribution.Family, Support.Any, data => [data.Median, data.Spread / 2], "Location", "Scale"),
        new(GumbelDistribution.Family, Support.Any, Estimates.Gumbel),
        new(UniformDistribution.Family, Support.Any, data => [data.Min, data.Max]) { Extremes = _ => 2 },
        new(TDistribution.Family, Support.Any, _ => [5], "DF") { IsOffered = Never },
        WithPeak(TriangleDistribution.Family) with
        {
            OtherStarts = data => Array.ConvertAll(ModeShares, at => PeakStart(TriangleDistribution.Family, data, at)),
        },
        WithPeak(PertDistribution.Family),
        WithTail(GevDistribution.Family, data => [.. Estimates.Gumbel(data), 0], "Location", "Scale", "Shape") with
        {
            OtherStarts = data => [Estimates.HeavyGevStart(data)],
        },
        WithTail(GeneralizedParetoDistribution.Family, data => [data.Min, data.Spread, 0.2], "Scale", "Shape") with
        {
            Extremes = _ => 1,
        },
    ];

    private static Estimator[] OfPositiveValues() =>
    [
        new(ExponentialDistribution.Family, Support.NotNegative, data => [1 / data.Mean]),
        new(LogNormalDistribution.Family, Support.Positive, Estimates.LogNormal),
        new(GammaDistribution.Family, Support.Positive, Estimates.Gamma),
        new(WeibullDistribution.Family, Support.Positive, Estimates.Weibull),
        new(LogLogisticDistribution.Family, Support.Positive, Estimates.LogLogisticStart, "Shape", "Scale"),
        new(InverseGaussianDistribution.Family, Support.Positive, Estimates.InverseGaussian),
        new(InverseGammaDistribution.Family, Support.Positive, data => Estimates.Gamma(data.Map(x => 1 / x))),
        new(ParetoDistribution.Family, Support.Positive, Estimates.Pareto) { Extremes = _ => 1 },
        new(LogUniformDistribution.Family, Support.Positive, data => [data.Min, data.Max])
        {
            IsOffered = data => data.Count >= LeastForThree,
            Extremes = _ => 2,
        },
        new(BetaDistribution.Family, Support.Share, Estimates.BetaStart, "Shape1", "Shape2"),
        new(ChiSquareDistribution.Family, Support.Positive, data => [data.Mean], "DF") { IsOffered = Never },
        new(FDistribution.Family, Support.Positive, _ => [5, 10], "DF1", "DF2") { IsOffered = Never },
    ];

    private static Estimator[] OfCounts() =>
    [
        new(BernoulliDistribution.Family, Support.Bits, data => [data.Mean]),
        new(PoissonDistribution.Family, Support.Counts, data => [data.Mean]),
        new(GeometricDistribution.Family, Support.Counts, data => [1 / (1 + data.Mean)]),
        new(NegativeBinomialDistribution.Family, Support.Counts, Estimates.NegativeBinomialStart, "Size")
        {
            Make = values => new NegativeBinomialDistribution(values[0], prob: null, mu: values[1]),
            IsOffered = data => VariesMoreThanPoisson(data.Levels),
        },
        WithSize(BinomialDistribution.Family, (data, size) => [size, data.Mean / size]) with
        {
            IsOffered = data => data.Levels.Max > 1 && !VariesMoreThanPoisson(data.Levels),
        },
        WithSize(BetaBinomialDistribution.Family, Estimates.BetaBinomialStart, "Shape1", "Shape2") with
        {
            IsOffered = Never,
        },
        new(IntegerDistribution.Family, Support.Whole, data => [data.Min, data.Max]) { Extremes = LoneEnds },
        new(ZipfDistribution.Family, Support.Ranks, data => [data.Max, 1], "Exponent")
        {
            IsOffered = data => data.Levels.Min == 1 && FallsOff(data.Levels),
        },
    ];

    /// <summary>A family with a Min, a Mode and a Max.</summary>
    private static Estimator WithPeak(Family family)
    {
        (int min, int mode, int max) = (family.IndexOf("Min"), family.IndexOf("Mode"), family.IndexOf("Max"));
        NamedDistribution? WithModeInside(double[] values)
        {
            double[] inside = [.. values];
            inside[mode] = Elementary.Clamp(values[mode], values[min], values[max]);
            return values[min] < values[max] ? family.Of(inside) : null;
        }

        return new(family, Support.Any, data => PeakStart(family, data, 0.5), "Min", "Mode", "Max")
        {
            Make = WithModeInside,
            IsOffered = data => data.Count >= LeastForPeak,
        };
    }

    private static double[] PeakStart(Family family, WeightedValues data, double share)
    {
        double[] start = new double[family.Parameters.Length];
        (start[family.IndexOf("Min")], start[family.IndexOf("Mode")], start[family.IndexOf("Max")]) =
            Estimates.PeakStart(data, share);
        return start;
    }

    /// <summary>A family whose Shape is the weight of its upper tail.</summary>
    private static Estimator WithTail(Family family, Func<WeightedValues, double[]> start, params string[] searched)
    {
        int shape = family.IndexOf("Shape");
        return new(family, Support.Any, start, searched)
        {
            Make = values => values[shape] > LeastTailShape ? family.Of(values) : null,
            IsOnBoundary = values => values[shape] < BoundaryTailShape,
            IsOffered = data => data.Count >= LeastForThree && LeansRight(data.Levels),
        };
    }

    private static Estimator WithSize(
        Family family, Func<WeightedValues, double, double[]> estimate, params string[] searched) =>
        new(family, Support.Counts, data => estimate(data, data.Max), searched) { EstimateForSize = estimate };

    private static bool Never(Observations data) => false;

    /// <summary>An end that repeats, as on a die, is no accident of the sample.</summary>
    private static int LoneEnds(WeightedValues counts) =>
        (counts.Weights[0] == 1 ? 1 : 0) + (counts.Weights[counts.Length - 1] == 1 ? 1 : 0);

    private static bool VariesMoreThanPoisson(WeightedValues counts) => counts.SD * counts.SD > counts.Mean;

    /// <summary>Zipf gets its lower end for nothing, so on a fair die it would match or beat Integer.</summary>
    private static bool FallsOff(WeightedValues ranks) =>
        ((ranks.Min + ranks.Max) / 2) - ranks.Mean > LeastFall * ranks.SD / Math.Sqrt(ranks.Total);

    private static bool LeansRight(WeightedValues data) =>
        data.Mean - data.Median > LeastLean * Math.Min(data.SD, data.Spread);
}
