using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS.Statistics;

/// <summary>
/// Ljung and Box's (1978) test for correlation at several lags. Its chi-square p-value is too small for a short
/// series, and far too small where two extreme values happen to lie close. The verdict then simulates it.
/// </summary>
internal sealed class LjungBox
{
    /// <summary>A longer series takes too long to shuffle.</summary>
    private const int LongestShuffled = 300;

    /// <summary>
    /// With this many values to a lag, and correlations this near normal, the chi-square curve holds.
    /// </summary>
    private const int AmpleValuesPerLag = 500;
    private const double NegligibleKurtosis = 0.005;

    /// <summary>Above this, a few values decide the statistic.</summary>
    private const double DominantKurtosis = 1.5;

    private const int StepsPerSwap = 5;

    private readonly double[] _sorted;
    private readonly int _lags;
    private readonly Moments _moments;

    /// <summary>The excess kurtosis of one correlation of independent values: (their own kurtosis)^2 / n.</summary>
    private readonly double _kurtosis;

    private LjungBox(double[] sorted, int lags)
    {
        (_sorted, _lags, _moments) = (sorted, lags, new Moments(sorted));
        double ofValues = _moments.ExcessKurtosis + 3;
        _kurtosis = ofValues * ofValues / sorted.Length;
    }

    /// <summary>For finite values that are not all the same.</summary>
    public static void Run(Findings findings, double[] values, double[] sorted, int lags)
    {
        double statistic = Statistic(Autocorrelation.Correlations(values, lags), values.Length);
        TestOutcome test = ChiSquare.Outcome(statistic, lags, TestName.LjungBox);
        LjungBox series = new(sorted, lags);
        findings.Add(new Evidence(test, () => series.Tail(test)));
        if (series._kurtosis > DominantKurtosis && test.PValue <= findings.Alpha)
        {
            findings.Caution(
                "A few extreme values dominate the data, which can make the LjungBox p-value far too small. "
                + "The verdict allows for that.");
        }
    }

    [MethodImpl(Jit.Hot)]
    private static double Statistic(double[] correlations, double n)
    {
        double sum = 0;
        for (int lag = 1; lag <= correlations.Length; lag++)
        {
            sum += correlations[lag - 1] * correlations[lag - 1] / (n - lag);
        }

        return n * (n + 2) * sum;
    }

    [MethodImpl(Jit.Hot)]
    private static double ShuffledStatistic(RandomSource source, double[] scores, double[] correlations)
    {
        for (int last = scores.Length - 1; last > 0; last--)
        {
            long other = UniformIndex.Below(source, last + 1);
            (scores[last], scores[other]) = (scores[other], scores[last]);
        }

        for (int lag = 1; lag <= correlations.Length; lag++)
        {
            correlations[lag - 1] = Autocorrelation.SumOfProducts(scores, scores.Length - lag, lag);
        }

        return Statistic(correlations, scores.Length);
    }

    private PValueEstimate Tail(TestOutcome test)
    {
        int n = _sorted.Length;
        if (_kurtosis < NegligibleKurtosis && n / _lags >= AmpleValuesPerLag)
        {
            return test.PValue;
        }

        PValueEstimate simulated = n <= LongestShuffled ? ByShuffling(test.Statistic) : ByCloseExtremes(test.Statistic);
        if (_kurtosis <= DominantKurtosis)
        {
            return simulated;
        }

        // A meeting of extremes may be too rare for any trial to show it. Markov's inequality still holds there.
        double least = Math.Min(1.0 / SimulatedPValue.MostTrials, _lags / test.Statistic);
        return simulated with { Value = Math.Max(simulated.Value, least) };
    }

    private PValueEstimate ByShuffling(double statistic)
    {
        Func<double, double> score = Scorer();
        double[] scores = [.. _sorted.Select(score)];
        double[] correlations = new double[_lags];
        int trials = SimulatedPValue.TrialsFor(scores.Length * (_lags + StepsPerSwap));
        return SimulatedPValue.Of(statistic, trials, source => ShuffledStatistic(source, scores, correlations));
    }

    private PValueEstimate ByCloseExtremes(double statistic)
    {
        CloseExtremes model = new(_sorted, Scorer(), _lags);
        return SimulatedPValue.Of(statistic, SimulatedPValue.TrialsFor(model.StepsPerTrial), model.NextStatistic);
    }

    /// <summary>Scores have a mean of 0 and squares that add up to 1, so a sum of products is a correlation.</summary>
    private Func<double, double> Scorer()
    {
        double length = Math.Sqrt(_sorted.Sum(value => _moments.Deviation(value) * _moments.Deviation(value)));
        return value => _moments.Deviation(value) / length;
    }
}
