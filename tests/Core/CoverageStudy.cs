using System.Globalization;

namespace VariatePS.Tests;

/// <summary>Makes seeded samples, and counts how often a 95% interval holds the true value.</summary>
/// <param name="Design">
/// One; Two or Paired, with data 1.5 times the reference; Unchanged; Unequal, which is unchanged with a reference five
/// times as large; or Shifted, by what a t test finds four times in five.
/// </param>
/// <param name="Name">The statistic. Block is a script block of the mean.</param>
/// <param name="Shape">The distribution of the data.</param>
/// <param name="Size">The size of each sample.</param>
/// <param name="Memory">The correlation of neighbouring normal scores, in a first-order autoregression.</param>
internal sealed record CoverageStudy(string Design, string Name, string Shape, int Size, double Memory = 0)
{
    private const double Growth = 1.5;
    private const double PairCorrelation = 0.8;
    private const int LargeReferenceFactor = 5;
    private const double RoundOff = 1e-12;
    private const double PowerOfT = 0.8;

    private readonly RandomSource _source = RandomGenerator.Create(Size, RandomEngine.Fast).Source;
    private readonly UnivariateDistribution _shape = DistributionText.Parse(Shape);
    private readonly Dictionary<(double, double, double), Inference> _exactByCounts = [];

    private readonly Statistic _statistic =
        Name == "Block" ? Statistic.Custom(Name, Statistic.Mean.OfResample) : Statistic.Find(Name)!;

    public NamedMethod Method { get; init; }

    private double Shift => field > 0 ? field : field =
        _shape.SD * Math.Sqrt(2.0 / Size) * (Student.Quantile(0.975) + Student.Quantile(PowerOfT));

    private TDistribution Student => new((2 * Size) - 2);

    private double Truth => Design switch
    {
        _ when _statistic == Statistic.Correlation => 6 / Math.PI * Math.Asin(PairCorrelation / 2),
        "One" => Parameter,
        "Two" or "Paired" => (Growth - 1) * Parameter,
        "Shifted" => Shift,
        _ => 0,
    };

    private double Parameter => _statistic.Kind switch
    {
        StatisticKind.Percentile => _shape.Quantile(_statistic.Share),
        StatisticKind.SD => _shape.SD,
        _ => _shape.Mean,
    };

    public Tally Run(int samples)
    {
        IntervalFinder finder = new(_statistic, new(0.95)) { Method = Method, Source = _source, Replicates = 200 };
        Inference[] found = [.. Enumerable.Range(0, samples).Select(_ => Infer(finder))];
        double truth = Truth;
        Inference[] bounded = [.. found.Where(one => one.IsBounded)];
        return new(
            samples,
            Misses: found.Count(one => truth < one.Lower - RoundOff || truth > one.Upper + RoundOff),
            Open: samples - bounded.Length,
            AboveZero: found.Count(one => one.Lower > 0),
            Width: bounded.Select(one => one.Upper - one.Lower).DefaultIfEmpty().Average());
    }

    /// <summary>How many of some families of groups, none of which changed, get a false verdict.</summary>
    public int FalseFamilies(int families, int groups)
    {
        IntervalFinder finder = new(_statistic, new(0.95) { Comparisons = groups });
        bool IsFalse(int _) => Infer(finder) is { Lower: > 0 } or { Upper: < 0 };
        return Enumerable.Range(0, families).Count(_ => Enumerable.Range(0, groups).Any(IsFalse));
    }

    public override string ToString() =>
        string.Create(CultureInfo.InvariantCulture, $"{Design} {Name} {Shape} n={Size} r={Memory}");

    private Inference Infer(IntervalFinder finder) => Inference.UnlessRefused(() => InferOrRefuse(finder));

    private Inference InferOrRefuse(IntervalFinder finder)
    {
        double[] scores = Scores(Size);
        Sample reference = Values(scores, _shape);
        if (_statistic == Statistic.Correlation)
        {
            return finder.OfCorrelation(reference, Values(Linked(scores), _shape)).Found;
        }

        return Design switch
        {
            "One" => finder.OfOne(reference),
            "Unchanged" => finder.OfDifference(Values(Scores(Size), _shape), reference),
            "Unequal" => finder.OfDifference(reference, Values(Scores(LargeReferenceFactor * Size), _shape)),
            "Shifted" => finder.OfDifference(Values(Scores(Size), _shape, value => value + Shift), reference),
            _ => CompareGrown(finder, Design == "Paired" ? Linked(scores) : Scores(Size), reference),
        };
    }

    private Inference CompareGrown(IntervalFinder finder, double[] scores, Sample reference)
    {
        bool isProportion = _statistic == Statistic.Proportion;
        Sample grown = isProportion
            ? Values(scores, new BernoulliDistribution(Growth * _shape.Mean))
            : Values(scores, _shape, value => Growth * value);
        Inference Compare() => Design == "Paired" ? finder.OfPairs(grown, reference) : finder.OfDifference(grown, reference);
        if (!isProportion || Size >= SerialDependence.LeastCount)
        {
            return Compare();
        }

        double both = Design == "Paired" ? grown.Values.Zip(reference.Values, Math.Min).Sum() : 0;
        (double, double, double) counts = (grown.Values.Sum(), reference.Values.Sum(), both);
        return _exactByCounts.TryGetValue(counts, out Inference known) ? known : _exactByCounts[counts] = Compare();
    }

    private static double Mix(double kept, double share, double noise) =>
        (share * kept) + (Math.Sqrt(1 - (share * share)) * noise);

    private double[] Linked(double[] scores) => [.. scores.Zip(Scores(Size), (own, noise) => Mix(own, PairCorrelation, noise))];

    private double[] Scores(int count)
    {
        double[] scores = new double[count];
        for (int i = 0; i < count; i++)
        {
            double noise = StandardNormal.Quantile(_source.NextUniform());
            scores[i] = i == 0 ? noise : Mix(scores[i - 1], Memory, noise);
        }

        return scores;
    }

    private Sample Values(double[] scores, UnivariateDistribution shape, Func<double, double>? change = null)
    {
        double[] values = Array.ConvertAll(scores, score => shape.Quantile(StandardNormal.Cdf(score)));
        return new(_statistic, change is null ? values : [.. values.Select(change)]);
    }

    /// <param name="Samples">How many intervals were asked for.</param>
    /// <param name="Misses">Those that left out the true value.</param>
    /// <param name="Open">Those that were refused, or lacked an end.</param>
    /// <param name="AboveZero">Those that showed a rise.</param>
    /// <param name="Width">The mean width of those with both ends.</param>
    internal sealed record Tally(int Samples, int Misses, int Open, int AboveZero, double Width);
}
