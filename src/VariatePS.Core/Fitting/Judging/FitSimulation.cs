using VariatePS.Distributions;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;
using VariatePS.Statistics;

namespace VariatePS.Fitting;

/// <summary>
/// The p-value of a fit, by the parametric bootstrap (Stute and others 1993): samples are
/// drawn from the fitted member, rounded as the data were, and fitted again.
/// </summary>
internal sealed class FitSimulation(Estimator estimator, UnivariateDistribution member, Observations data)
{
    private const int LeastTrials = 100;
    private const int MostTrials = 20_000;

    /// <summary>A verdict that is not clear sooner gets the trials in which Alpha would give this many hits.</summary>
    private const double EnoughHits = 50;

    /// <summary>By this size the statistic's distribution has stopped changing, so no trial need be larger.</summary>
    private const int LargestTrial = 500;

    /// <summary>Data with so few different values may hold rare ones, so their trials keep the full size.</summary>
    private const int FewLevels = 60;

    /// <summary>A bound on the p-value that is this far below Alpha settles the verdict with no trials.</summary>
    private const double DecisiveShare = 0.02;

    /// <summary>Lets a trial with the same counts tie with the data, although it is fitted less exactly.</summary>
    private const double TieAllowance = 1 - 1e-3;

    private const double LargestShare = 1 - 1e-16;

    private readonly RoundingGrid _grid = estimator.Family.IsCount ? RoundingGrid.Whole : data.Grid;

    public FitDistance Distance() => FitDistance.Of(data.Levels, _grid.Step, member);

    /// <summary>The chance that data from the family would lie as far from their own fit.</summary>
    public PValueEstimate PValue(double statistic, double alpha)
    {
        // Fitting draws a distribution toward the data, so the p-value for known parameters is too large.
        double bound = AndersonDarling.Outcome(statistic, data.Count).PValue;
        if (bound <= DecisiveShare * alpha)
        {
            return new(bound, IsBound: true);
        }

        Sampler<double> sampler = member.GetRealSampler(RandomEngine.Fast);
        bool drawsCounts = _grid.Step > 0 && data.Count > LargestTrial && data.Levels.Length <= FewLevels;
        double Trial(RandomSource source) => Refit(drawsCounts ? DrawCounts(source) : DrawValues(source, sampler));
        int most = (int)Elementary.Clamp(Math.Round(EnoughHits / alpha), LeastTrials, MostTrials) - 1;
        PValueEstimate simulated = SimulatedPValue.Of(statistic * TieAllowance, most, Trial, alpha);

        // With hits it is the test's own p-value, and no mere check on another.
        return simulated.IsBeyondTrials
            ? (simulated with { Value = Math.Min(bound, simulated.Value) }).RequireReach(alpha)
            : simulated.Value;
    }

    /// <summary>A sample that cannot be fitted counts as far, which errs toward passing.</summary>
    private double Refit(WeightedValues sample)
    {
        if (!Guard.IsFinite(sample.Max - sample.Min))
        {
            return double.PositiveInfinity;
        }

        NamedDistribution? refitted = estimator.Fit(new(sample, _grid), SearchSettings.Quick).Member;
        return refitted is null ? double.PositiveInfinity : FitDistance.Of(sample, _grid.Step, refitted).Statistic;
    }

    private WeightedValues DrawValues(RandomSource source, Sampler<double> sampler)
    {
        // A draw may underflow to an end of the support, where the data could not have been.
        bool isOpen = !estimator.Support.HasEnds;
        double least = isOpen && estimator.Support.Low == 0 ? Elementary.Tiny : double.NegativeInfinity;
        double most = isOpen && estimator.Support.High == 1 ? LargestShare : double.PositiveInfinity;
        double[] values = new double[Math.Min(data.Count, LargestTrial)];
        sampler.Fill(source, values, 0, values.Length);
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = _grid.Snap(Elementary.Clamp(values[i], least, most));
        }

        return WeightedValues.Tally(Sorting.Sort(values));
    }

    /// <summary>
    /// Draws the smallest of the values that are left, then how many others round to the same. So it takes a step for
    /// each different value, however many there are in all.
    /// </summary>
    internal WeightedValues DrawCounts(RandomSource source)
    {
        List<double> values = [];
        List<double> counts = [];
        double tailLeft = 1;
        for (long left = data.Count; left > 0;)
        {
            double tail = tailLeft * Math.Pow(source.NextUniform(), 1.0 / left);
            double value = _grid.Snap(member.InverseTail(tail, upper: true));
            tailLeft = Math.Min(tail, member.Tail(value + (_grid.Step / 2), upper: true));
            BinomialDistribution beyond = new(left - 1, tailLeft > 0 ? tailLeft / tail : 0);
            long further = beyond.LightSampler(RandomEngine.Fast).Next(source);
            values.Add(value);
            counts.Add(left - further);
            left = further;
            LongWork.Tick(values.Count);
        }

        return new([.. values], [.. counts], data.Count);
    }
}
