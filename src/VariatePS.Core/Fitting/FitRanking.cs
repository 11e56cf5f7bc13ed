using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Statistics;

namespace VariatePS.Fitting;

/// <summary>Fits families to a sample, tests each, and puts the best first.</summary>
internal sealed class FitRanking
{
    public const int LeastValues = 5;

    /// <summary>With fewer values than this, nearly every family passes.</summary>
    private const int SmallSample = 20;

    /// <summary>Whole numbers with a median up to this look like counts.</summary>
    private const double SmallCount = 20;

    /// <summary>By the usual rule, a fit whose score is this much above another's has no support.</summary>
    private const double DecisiveGap = 10;

    /// <summary>Fits that differ only by round-off keep their order, which has the plainer family first.</summary>
    private const int ScoreDecimals = 6;

    /// <summary>A smaller share of zeros is not why a fit failed.</summary>
    private const double NotableShare = 0.01;

    private readonly Observations _data;

    /// <param name="source">The data.</param>
    /// <param name="named">The families that the user asked for, or null for all that suit.</param>
    /// <param name="alpha">The false-alarm rate of each test.</param>
    public FitRanking(FittedData source, Estimator[]? named, double alpha)
    {
        _data = Observations.Of(source.Sorted, "Fitting a distribution", LeastValues);
        Estimator[] tried = named ?? [.. Estimators.All.Where(estimator => Suits(estimator, source.Unit))];
        Candidate[] candidates = OnAllCores(tried, estimator => Candidate.Fit(estimator, _data));
        if (named is null && AreCounts(candidates))
        {
            candidates = Array.FindAll(candidates, IsCount);
            Notes.Add("The values were taken as counts. For rounded measurements, name the families with -Family.");
        }

        IEnumerable<Candidate> fitted = candidates.Where(candidate => candidate.Member is not null);
        Candidate[] ranked = [.. fitted.OrderBy(candidate => Math.Round(candidate.Score, ScoreDecimals))];
        Candidate[] failures = Array.FindAll(candidates, candidate => candidate.Member is null);
        if (ranked.Length == 0)
        {
            throw new VariateException(failures[0].Error!.Value, Candidate.Explain(failures));
        }

        source = source with { Step = _data.Grid.Step, AreCounts = Array.TrueForAll(ranked, IsCount) };
        Fits = OnAllCores(ranked, candidate =>
        {
            FitVerdict verdict = FitVerdict.Of(candidate.Estimator, candidate.Member!, _data, alpha);
            return new DistributionFit(candidate, ranked[0], verdict, source, alpha);
        });
        if (Array.Exists(ranked, candidate => candidate.Estimator.UsesIntervals(_data)))
        {
            Notes.Add("The rounding matters, so each value was taken as the interval that rounds to it.");
        }

        ReportFailures(failures, wereNamed: named is not null);
        ReportWeaknesses();
    }

    public DistributionFit[] Fits { get; }

    public List<string> Warnings { get; } = [];

    /// <summary>How the data were read, for -Verbose.</summary>
    public List<string> Notes { get; } = [];

    private static bool IsCount(Candidate candidate) => candidate.Estimator.Family.IsCount;

    private static TResult[] OnAllCores<T, TResult>(T[] items, Func<T, TResult> work)
    {
        TResult[] results = new TResult[items.Length];
        Cores.For(items.Length, i => results[i] = work(items[i]));
        return results;
    }

    /// <summary>Values with a unit, or in steps other than 1, were measured and not counted.</summary>
    private bool Suits(Estimator estimator, string? unit)
    {
        bool mayBeCounts = unit is null && _data.Grid == RoundingGrid.Whole;
        return (mayBeCounts || !estimator.Family.IsCount) && estimator.IsOffered(_data);
    }

    /// <summary>
    /// Whole numbers may be counts or rounded measurements. They are counts if they are small, or vary as Poisson's do,
    /// unless a family of measurements fits them decisively better.
    /// </summary>
    private bool AreCounts(Candidate[] candidates)
    {
        Candidate[] fitted = Array.FindAll(candidates, candidate => candidate.Member is not null);
        bool areSmall = _data.Levels.Min >= 0 && _data.Levels.Median <= SmallCount;
        bool IsEvidence(Candidate candidate) => areSmall ? IsCount(candidate) : candidate.Member is PoissonDistribution;
        bool IsBeaten(Candidate candidate) =>
            Array.Exists(fitted, other => !IsCount(other) && other.Score < candidate.Score - DecisiveGap);

        return Array.Exists(fitted, candidate => IsEvidence(candidate) && !IsBeaten(candidate));
    }

    /// <summary>A family that nobody asked for gets no warning, unless only zeros bar it.</summary>
    private void ReportFailures(Candidate[] failures, bool wereNamed)
    {
        bool IsBarredByZeros(Candidate failure) => _data.Zeros > 0
            && failure.Error == ErrorId.DataOutOfRange
            && failure.Estimator.Support == Support.Positive;

        ILookup<bool, Candidate> byConcern = failures.ToLookup(failure => wereNamed || IsBarredByZeros(failure));
        if (byConcern[true].Any())
        {
            string advice = Array.Exists(failures, IsBarredByZeros) ? ZerosAdvice() : string.Empty;
            Warnings.Add($"Not ranked: {Candidate.Explain(byConcern[true])}{advice}");
        }

        if (byConcern[false].Any())
        {
            Notes.Add($"Not ranked: {Candidate.Explain(byConcern[false])}");
        }
    }

    private void ReportWeaknesses()
    {
        bool hasStrayZeros = _data.HasStrayZeros;
        if (!Array.Exists(Fits, fit => fit.Passed))
        {
            string error = Show.Rounded(100 * Fits[0].MaxError, digits: 2);
            bool hasManyZeros = _data.Zeros > Math.Max(1, NotableShare * _data.Count);
            bool mentionsZeros = hasStrayZeros || (hasManyZeros && _data.Grid.Step > 0 && !Fits[0].Source.AreCounts);
            Warnings.Add(
                $"No family passed its test. The closest, {Fits[0].ShortForm}, is off by up to {error} "
                + "percentage points. To draw values with the data's own shape, use New-Distribution -Data, "
                + "or its -Path for a file."
                + (mentionsZeros ? ZerosAdvice() : string.Empty));
        }
        else if (hasStrayZeros)
        {
            Warnings.Add($"The zeros lie far below the other values, and may decide the ranking.{ZerosAdvice()}");
        }
        else if (_data.Count < SmallSample)
        {
            Warnings.Add(
                $"With only {Show.Number(_data.Count)} values, most families pass and their order is largely chance. "
                + $"Give {Show.Number(SmallSample)} or more, and hundreds to tell similar families apart.");
        }
    }

    private string ZerosAdvice() =>
        $" Zeros make up {Show.Number(_data.Zeros)} of the {Show.Number(_data.Count)} values. "
        + "If they mean that nothing happened, leave them out with -Where and fit the rest.";
}
