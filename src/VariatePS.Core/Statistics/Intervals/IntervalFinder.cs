using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Statistics;

/// <summary>A method that the user names. It takes the values as independent, as the textbook does.</summary>
internal enum NamedMethod
{
    Default,
    TTest,
    Pearson,
    Bootstrap,
}

/// <summary>A question about a statistic. It checks that the data can answer, and picks the method.</summary>
/// <param name="Statistic">What to estimate.</param>
/// <param name="Level">The confidence level.</param>
internal sealed partial record IntervalFinder(Statistic Statistic, ConfidenceLevel Level)
{
    /// <summary>With fewer values, resamples vary too little.</summary>
    private const int AmpleForBootstrap = 50;

    /// <summary>With fewer of the rarer kind, two that happen to be neighbours would look like a burst.</summary>
    private const int LeastHitsToJudgeOrder = 5;

    /// <summary>A smaller loss of precision is not worth a sentence.</summary>
    private const double NotableDesignEffect = 1.1;

    private const string OrderAdvice = "If their order means nothing, add -Independent.";

    public NamedMethod Method { get; init; }

    /// <summary>Whether the order of the values means nothing.</summary>
    public bool IsIndependent { get; init; }

    /// <summary>What a bootstrap draws from. It is needed only if <see cref="Resamples"/>.</summary>
    public RandomSource? Source { get; init; }

    /// <summary>The number of resamples, or null for the default.</summary>
    public long? Replicates { get; init; }

    public long LeastCount => Statistic.Kind switch
    {
        StatisticKind.Percentile => PercentileIntervals.LeastCount(Statistic.Share, Level),
        StatisticKind.Correlation when Method == NamedMethod.Pearson => CorrelationIntervals.LeastForPearson,
        StatisticKind.Correlation => CorrelationIntervals.LeastForSpearman,
        _ when Resamples(isPaired: false) => Bootstrap.LeastValues,
        StatisticKind.SD => SDIntervals.LeastValues,
        StatisticKind.Proportion => 1,
        _ => 2,
    };

    private bool HeedsOrder => Method == NamedMethod.Default && !IsIndependent;

    private bool IsPercentile => Statistic.Kind == StatisticKind.Percentile;

    /// <summary>Whether the method judges by the data's spread.</summary>
    private bool NeedsSpread => !IsPercentile && Statistic.Kind != StatisticKind.Proportion;

    public static bool AlwaysResamples(Statistic statistic, bool isPaired) =>
        statistic.Kind == StatisticKind.Custom || (isPaired && statistic.Kind == StatisticKind.Percentile);

    public bool Resamples(bool isPaired) => Method == NamedMethod.Bootstrap || AlwaysResamples(Statistic, isPaired);

    public Inference OfOne(Sample sample)
    {
        CheckOne(sample);
        SerialDependence dependence = DependenceOf(sample);
        return Bounded(dependence, sample.Count, MethodForOne(sample, target: 0));
    }

    public Inference OfCounts(Hits hits) => Bounded(ProportionIntervals.OfOne(hits, Level));

    /// <summary>For two columns that are aligned row for row.</summary>
    public (double Estimate, Inference Found) OfCorrelation(Sample first, Sample second)
    {
        CheckOne(first);
        CheckOne(second);
        int count = first.Count;
        if (Method == NamedMethod.Pearson)
        {
            double pearson = Correlations.Pearson(first.Values, second.Values);
            return (pearson, Bounded(CorrelationIntervals.OfPearson(pearson, count, Level)));
        }

        (double[] x, double[] y) = (Ranks.Centered(first.Values), Ranks.Centered(second.Values));
        double r = Correlations.OfCentered(x, y);
        SerialDependence dependence = SerialDependence.None;
        if (HeedsOrder && !first.IsSorted && !second.IsSorted)
        {
            double[] influence = CorrelationIntervals.Influence(x, y, r);
            dependence = SerialDependence.Of(influence, influence);
        }

        Inference Find(SerialDependence order) => CorrelationIntervals.OfSpearman(r, count, Effect(order), Level);
        return (r, Bounded(dependence, count, Find));
    }

    /// <summary>It is stated at the usual level, so that it describes the data and not the question.</summary>
    private static double EffectiveCount(SerialDependence dependence, int count) =>
        Math.Max(1, Math.Round(count / dependence.DesignEffect(new(ConfidenceLevel.Default))));

    private static string CountsAs(params double[] effective) =>
        $"they count as about {string.Join(" and ", effective.Select(Show.Number))} independent "
            + (effective is [1] ? "value" : "values");

    private Bootstrap NewBootstrap() => new(Source!, Bootstrap.CountFor(Replicates, Statistic, Level));

    private static string AlikeNote(string cost) =>
        $"Neighbouring values are alike, which costs precision: {cost}. {OrderAdvice}";

    private double Effect(SerialDependence dependence) => dependence.DesignEffect(Level);

    /// <summary>Someone sorted such values, or wrote out counts, so their order is not that of measuring.</summary>
    private SerialDependence DependenceOf(Sample sample)
    {
        if (!HeedsOrder || sample.Count < SerialDependence.LeastCount || sample.IsSorted)
        {
            return SerialDependence.None;
        }

        if (Statistic.Kind == StatisticKind.Proportion && Hits.In(sample.Values).Rarer < LeastHitsToJudgeOrder)
        {
            return SerialDependence.None;
        }

        SerialDependence found = SerialDependence.Of(sample.Values, sample.Influence());
        return IsPercentile ? found.AtLeastShareOfRanks() : found;
    }

    private Inference Bounded(SerialDependence dependence, int count, Func<SerialDependence, Inference> find)
    {
        if (!dependence.IsEvident)
        {
            return Bounded(find(SerialDependence.None));
        }

        double effective = EffectiveCount(dependence, count);
        if (dependence.Drifts)
        {
            string reason = $"The values drift or come in blocks, so they have no one true {Statistic.Noun}, "
                + $"and {CountsAs(effective)}. {OrderAdvice}";
            return Bounded(Inference.None(reason)) with { EffectiveCount = effective };
        }

        Inference found = Bounded(find(dependence)) with { EffectiveCount = effective };
        bool lacksEnd = (Level.Sides != Sides.Lower && double.IsInfinity(found.Upper))
            || (Level.Sides != Sides.Upper && double.IsInfinity(found.Lower));
        string cost = lacksEnd ? $"{CountsAs(effective)}, too few for every limit" : CountsAs(effective);
        return lacksEnd || count > NotableDesignEffect * effective ? found with { Note = AlikeNote(cost) } : found;
    }

    /// <summary>Keeps an interval in the statistic's range, and opens the end that was not asked for.</summary>
    private Inference Bounded(Inference found)
    {
        Inference asked = Level.Sides switch
        {
            Sides.Lower => found with { Upper = double.PositiveInfinity },
            Sides.Upper => found with { Lower = double.NegativeInfinity },
            _ => found,
        };
        return asked.Within(Statistic.Range.Least, Statistic.Range.Most);
    }

    /// <summary>The interval as a function of the dependence. A bootstrap draws only once.</summary>
    private Func<SerialDependence, Inference> MethodForOne(Sample sample, double target)
    {
        if (Resamples(isPaired: false))
        {
            BootstrapResults results = NewBootstrap().OfOne(Statistic, sample);
            return order => FromResamples(results, sample.Count, Effect(order), target);
        }

        return order => Statistic.Kind switch
        {
            StatisticKind.Percentile => PercentileIntervals.OfOne(RanksOf(sample, order), Level, target),
            StatisticKind.Proportion =>
                ProportionIntervals.OfOne(Hits.In(sample.Values).Over(Effect(order)), Level, target),
            StatisticKind.SD => new SDIntervals(sample, Effect(order)).OfOne(Level, target),
            _ => MeanOf(sample, order).Interval(TMethod(IntervalMethod.StudentT), Level, target),
        };
    }

    private RankDistribution RanksOf(Sample sample, SerialDependence order) =>
        new(sample.Ascending, Statistic.Share, Effect(order));

    private MeanEstimate MeanOf(Sample sample, SerialDependence order) =>
        MeanEstimate.Of(sample, order, allowsForSkew: Method == NamedMethod.Default);

    private IntervalMethod TMethod(IntervalMethod ifNamed) =>
        Method == NamedMethod.Default ? IntervalMethod.SkewAdjustedT : ifNamed;

    private Inference FromResamples(BootstrapResults results, int count, double designEffect, double target = 0)
    {
        bool isCustom = Statistic.Kind == StatisticKind.Custom;
        if (isCustom && results.IsOneSided)
        {
            throw Requirements.Refusal(
                "No interval holds for this statistic: its resamples all lie to one side of it, as those of a "
                    + "maximum or a minimum do. Use a percentile, such as -Statistic P99.");
        }

        // The expansion of Hesterberg (2015): resamples lack both the divisor n - 1 and the tails of t.
        double widening = Math.Sqrt(designEffect);
        if (isCustom && Method == NamedMethod.Default && count < AmpleForBootstrap && Level.Z > 0)
        {
            widening *= Math.Sqrt(count / (count - 1.0)) * Level.T(count - 1) / Level.Z;
        }

        return results.Infer(Level, target, widening);
    }

    private void CheckOne(Sample sample)
    {
        Requirements.ValidValues(Statistic, sample, "the data");
        Requirements.Enough(Statistic, Level, LeastCount, sample.Count);
        if (NeedsSpread)
        {
            Requirements.Spread(Statistic, sample);
        }

        CheckShape(sample, isPaired: false);
    }

    private void CheckShape(Sample sample, bool isPaired)
    {
        if (Statistic.Kind == StatisticKind.SD)
        {
            Requirements.LittleSkew(sample);
        }

        // Paired percentiles keep their level, and have no other method to turn to.
        if (Method == NamedMethod.Bootstrap && !(isPaired && IsPercentile))
        {
            Requirements.RareValuesToResample(Statistic, sample);
        }
    }
}
