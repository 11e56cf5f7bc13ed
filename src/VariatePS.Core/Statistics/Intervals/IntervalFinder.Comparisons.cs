using VariatePS.Foundation;

namespace VariatePS.Statistics;

/// <summary>Intervals for a difference: from a target, from another sample, or within pairs.</summary>
internal sealed partial record IntervalFinder
{
    public Inference AgainstTarget(Sample sample, double target)
    {
        string name = $"The Reference, as a target for the {Statistic.Noun},";
        Guard.Between(name, Guard.Finite(name, target), Statistic.Range.Least, Statistic.Range.Most);
        CheckOne(sample);
        Func<SerialDependence, Inference> find = MethodForOne(sample, target);
        Series series = new(sample.Count, DependenceOf(sample), () => Quarters.Of(Statistic, sample));
        return Compare(sample.Estimate - target, [series], orders => find(orders[0]).Less(target));
    }

    public Inference OfDifference(Sample sample, Sample reference)
    {
        CheckBoth(sample, reference, isPaired: false);
        if (NeedsSpread && sample.IsConstant(sample.Magnitude) && reference.IsConstant(reference.Magnitude))
        {
            int fewer = Math.Min(sample.Count, reference.Count);
            double oneOrder = Enumerable.Range(1, fewer)
                .Aggregate(1.0, (chance, i) => chance * i / (sample.Count + reference.Count - fewer + i));
            string cause = $"every value is {Tidy(sample)}, and every value of the Reference is {Tidy(reference)}";
            return OfConstants(sample, reference, 2 * oneOrder, cause);
        }

        Series Whole(Sample one) => new(one.Count, DependenceOf(one), () => Quarters.Of(Statistic, one));
        return Compare(
            sample.Estimate - reference.Estimate, [Whole(sample), Whole(reference)], MethodForTwo(sample, reference));
    }

    /// <summary>For two samples of one length, whose values belong together by position.</summary>
    public Inference OfPairs(Sample sample, Sample reference)
    {
        CheckBoth(sample, reference, isPaired: true);
        Sample changes = new(Statistic.Mean, Sample.Subtract(sample.Values, reference.Values));
        double size = Math.Max(sample.Magnitude, reference.Magnitude);
        if (NeedsSpread && changes.IsConstant(size))
        {
            string cause = $"every pair differs by {Show.Number(RoundOff.Tidy(changes.Values[0], size))}";
            return OfConstants(sample, reference, AllOneWay(changes.Count), cause);
        }

        bool hasOrder = HeedsOrder && !sample.IsSorted && !reference.IsSorted && !changes.IsSorted
            && changes.Values.Count(change => change != 0) >= LeastHitsToJudgeOrder;
        SerialDependence dependence = hasOrder
            ? SerialDependence.Of(changes.Values, Sample.Subtract(sample.Influence(), reference.Influence()))
            : SerialDependence.None;
        double[] QuarterChanges() => Sample.Subtract(Quarters.Of(Statistic, sample), Quarters.Of(Statistic, reference));
        Func<SerialDependence, Inference> find = MethodForPairs(sample, reference, changes);
        Series series = new(changes.Count, dependence, QuarterChanges);
        return Compare(sample.Estimate - reference.Estimate, [series], orders => find(orders[0]));
    }

    /// <summary>The chance that so many pairs all change the same way by luck.</summary>
    private static double AllOneWay(int pairs) => Math.Pow(2, 1 - pairs);

    private static string Tidy(Sample constant) => Show.Number(RoundOff.Tidy(constant.Values[0], constant.Magnitude));

    private static string? NoteOnOrder(Series[] series, bool moves)
    {
        double[] effective = Array.ConvertAll(series, one => EffectiveCount(one.Dependence, one.Count));
        if (moves)
        {
            return $"The level moves within the values, which costs precision: {CountsAs(effective)} at best. "
                + OrderAdvice;
        }

        return series.Sum(one => (double)one.Count) > NotableDesignEffect * effective.Sum()
            ? AlikeNote(CountsAs(effective))
            : null;
    }

    /// <summary>Two series of one kind share their nature, so dependence in either is allowed for in both.</summary>
    private Inference Compare(double difference, Series[] series, Func<SerialDependence[], Inference> find)
    {
        SerialDependence[] none = Array.ConvertAll(series, _ => SerialDependence.None);
        if (!Array.Exists(series, one => one.Dependence.IsEvident))
        {
            return find(none);
        }

        Inference found = find(Array.ConvertAll(series, one => one.Dependence));
        double weight = series.Max(one => Quarters.WeightFor(one.Dependence));
        if (!found.IsBounded)
        {
            // Too few independent values are left to bound a percentile by rank. The quarters still show a plain gap.
            (found, weight) = (find(none), Quarters.MostWeight);
        }

        if (weight > 0)
        {
            IEnumerable<double[]> quarters = series
                .Where(one => one.Dependence != SerialDependence.None)
                .Select(one => one.Quarters());
            found = Quarters.Widen(found, difference, quarters, weight, Level);
        }

        double widest = Statistic.Range.Most - Statistic.Range.Least;
        return found.Within(-widest, widest) with { Note = NoteOnOrder(series, moves: weight > 0) };
    }

    private Func<SerialDependence[], Inference> MethodForTwo(Sample sample, Sample reference)
    {
        if (Resamples(isPaired: false))
        {
            BootstrapResults results = NewBootstrap().OfDifference(Statistic, sample, reference);
            return orders => FromResamples(results, Math.Min(sample.Count, reference.Count), orders.Max(Effect));
        }

        // A side with next to no errors cannot show that they come in bursts, so proportions share the larger effect.
        return orders => Statistic.Kind switch
        {
            StatisticKind.Percentile =>
                PercentileIntervals.OfDifference(RanksOf(sample, orders[0]), RanksOf(reference, orders[1]), Level),
            StatisticKind.Proportion => ProportionIntervals.OfDifference(
                Hits.In(sample.Values).Over(orders.Max(Effect)),
                Hits.In(reference.Values).Over(orders.Max(Effect)),
                Level),
            StatisticKind.SD => new SDIntervals(sample, Effect(orders[0]))
                .Less(new(reference, Effect(orders[1])), correlation: 0, Level),
            _ => MeanOf(sample, orders[0])
                .Less(MeanOf(reference, orders[1]))
                .Interval(TMethod(IntervalMethod.Welch), Level),
        };
    }

    private Func<SerialDependence, Inference> MethodForPairs(Sample sample, Sample reference, Sample changes)
    {
        int count = changes.Count;
        if (Resamples(isPaired: true))
        {
            BootstrapResults results = NewBootstrap().OfPairs(Statistic, sample, reference);
            return order =>
            {
                // Few pairs all change the same way by chance far more often than resampled percentiles suggest.
                Inference found = FromResamples(results, count, Effect(order));
                return IsPercentile ? found with { PValue = Math.Max(found.PValue, AllOneWay(count)) } : found;
            };
        }

        switch (Statistic.Kind)
        {
            case StatisticKind.Proportion:
                int rises = changes.Values.Count(change => change > 0);
                int falls = changes.Values.Count(change => change < 0);
                Inference Over(double effect) =>
                    ProportionIntervals.OfPairs(rises / effect, falls / effect, count / effect, Level);
                return order => Over(Effect(order));
            case StatisticKind.SD:
                double link = Correlations.Pearson(sample.Influence(), reference.Influence());
                return order => new SDIntervals(sample, Effect(order))
                    .Less(new(reference, Effect(order)), double.IsNaN(link) ? 0 : link, Level);
            default:
                return order => MeanOf(changes, order).Interval(TMethod(IntervalMethod.PairedT), Level);
        }
    }

    /// <summary>Sizes, say, repeat exactly. Enough repeats show the difference, by a permutation test.</summary>
    private Inference OfConstants(Sample sample, Sample reference, double byChance, string cause)
    {
        if (byChance >= Level.Alpha || Method != NamedMethod.Default)
        {
            throw Requirements.Refusal(
                $"Comparing the {Statistic.Noun} needs values that vary, or more of them, but {cause}.", sample.Count);
        }

        double size = Math.Max(sample.Magnitude, reference.Magnitude);
        double difference = sample.Estimate - reference.Estimate;
        return Math.Abs(difference) <= RoundOff.Near(size)
            ? new(IntervalMethod.Permutation, 0, 0)
            : new(IntervalMethod.Permutation, difference, difference, byChance);
    }

    private void CheckBoth(Sample sample, Sample reference, bool isPaired)
    {
        Requirements.ValidValues(Statistic, sample, "the data");
        Requirements.ValidValues(Statistic, reference, "the Reference");
        Requirements.EnoughInEach(Statistic, Level, LeastCount, sample.Count, reference.Count);
        CheckShape(sample, isPaired);
        CheckShape(reference, isPaired);
    }

    /// <summary>A series whose order may cost a comparison precision: a sample, or the changes of pairs.</summary>
    private sealed record Series(int Count, SerialDependence Dependence, Func<double[]> Quarters);
}
