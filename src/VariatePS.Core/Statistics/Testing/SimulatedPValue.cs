using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Statistics;

/// <summary>
/// A Monte Carlo p-value, which stops once enough trials have reached the statistic (Besag and Clifford 1991).
/// Its generator is its own and is seeded by the statistic, so the same data always get the same answer.
/// </summary>
internal static class SimulatedPValue
{
    public const int MostTrials = 50_000;

    private const int LeastTrials = 1000;

    /// <summary>This many hits give the p-value to about a tenth of itself.</summary>
    private const int EnoughHits = 100;

    /// <summary>In steps of about a nanosecond. Work is counted, not timed, so that machines agree.</summary>
    private const double MostSteps = 5e8;

    /// <summary>Lets a trial with the same counts in another order tie with the data, despite rounding.</summary>
    private const double TieAllowance = 1 - 1e-9;

    /// <summary>A verdict is clear when the hits are this many standard errors from what Alpha would give.</summary>
    private const double ClearScore = 2.5;
    private const int FirstCheck = 100;
    private const int TrialsBetweenChecks = 20;

    private const int TailTrials = 50;
    private const double SteepestTail = 30;

    /// <summary>How many trials to allow, when one takes about so many nanoseconds.</summary>
    public static int TrialsFor(double stepsPerTrial) =>
        (int)Elementary.Clamp(MostSteps / stepsPerTrial, LeastTrials, MostTrials);

    /// <summary>The chance that good data give a statistic this large or larger.</summary>
    /// <param name="statistic">The data's own, which is not negative.</param>
    /// <param name="mostTrials">Where to stop at the latest.</param>
    /// <param name="trial">Gives the statistic of one made-up sample for which the hypothesis is true.</param>
    /// <param name="alpha">For costly trials: stop as soon as the p-value is plainly above or below this.</param>
    public static PValueEstimate Of(
        double statistic, int mostTrials, Func<RandomSource, double> trial, double? alpha = null)
    {
        long seed = BitConverter.DoubleToInt64Bits((float)statistic);
        RandomSource source = RandomGenerator.Create(seed, RandomEngine.Fast).Source;
        List<double> trials = [];
        int hits = 0;
        while (trials.Count < mostTrials && hits < EnoughHits && !IsClear(hits, trials.Count, alpha))
        {
            double value = trial(source);
            trials.Add(value);
            hits += value < statistic * TieAllowance ? 0 : 1;
            LongWork.Checkpoint((double)trials.Count / mostTrials);
        }

        // Counts have few outcomes, whose errors of simulation do not average out. So one standard error is added.
        double pValue = Math.Min(1, (hits + Math.Sqrt(hits) + 1) / (trials.Count + 1));
        if (hits == 0 && trials.Count >= LeastTrials)
        {
            pValue *= FallBeyond(trials, statistic);
        }

        return new(pValue, IsBound: true, IsBeyondTrials: hits == 0);
    }

    private static bool IsClear(int hits, int trials, double? alpha)
    {
        if (alpha is not double rate || trials < FirstCheck || trials % TrialsBetweenChecks != 0)
        {
            return false;
        }

        // Hits above what a small Alpha gives are skewed, so their own number sets the error.
        double expected = rate * trials;
        return Math.Abs(hits - expected) > ClearScore * Math.Sqrt(Math.Max(hits, expected) * (1 - rate));
    }

    /// <summary>
    /// How far the tail falls from the largest trial to the statistic, if it goes on as a power (Hill 1975).
    /// That is slower than these tails fall, and lets plainly bad data fail at an Alpha that no trial could show.
    /// </summary>
    private static double FallBeyond(List<double> trials, double statistic)
    {
        double[] sorted = Sorting.Sort([.. trials]);
        double threshold = sorted[sorted.Length - TailTrials - 1];
        if (threshold <= 0)
        {
            return 1;
        }

        double meanExcess = sorted.Skip(sorted.Length - TailTrials).Average(value => Math.Log(value / threshold));
        double power = Math.Min(SteepestTail, 1 / meanExcess);
        return Math.Pow(sorted[sorted.Length - 1] / statistic, power);
    }
}
