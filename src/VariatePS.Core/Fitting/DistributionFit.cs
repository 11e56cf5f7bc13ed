using VariatePS.Fitting;

namespace VariatePS;

/// <summary>
/// A distribution that was fitted to data, and how well it fits. It stands wherever a distribution can.
/// </summary>
public sealed class DistributionFit
{
    internal const string FitsBest = "Fits best";
    internal const string Closest = "Closest, no fit";

    /// <summary>By the usual rule, a fit whose score is within this of the best is as well supported.</summary>
    private const double CloseScore = 2;

    private readonly double _alpha;
    private readonly double _bestScore;
    private readonly bool _isFirst;

    internal DistributionFit(Candidate candidate, Candidate best, FitVerdict verdict, FittedData source, double alpha)
    {
        Distribution = candidate.Member!;
        AIC = candidate.Aic;
        LogLikelihood = candidate.LogLikelihood;
        Score = candidate.Score;
        (PValue, PValueIsBound) = (verdict.PValue.Value, verdict.PValue.IsBound);
        MaxError = verdict.LargestGap;
        Family = candidate.Name;
        ShortForm = ShortText.Of(Distribution);
        Test = verdict.Tests[verdict.Tests.Length - 1].Name;
        Source = source;
        (_alpha, _bestScore, _isFirst) = (alpha, best.Score, ReferenceEquals(candidate, best));
    }

    /// <summary>The member of the family under which the data are likeliest.</summary>
    public UnivariateDistribution Distribution { get; }

    /// <summary>Twice the number of parameters, less twice the log-likelihood. Lower is better.</summary>
    public double AIC { get; }

    public double LogLikelihood { get; }

    /// <summary>How often data from this family would fit it as badly. It allows for the fitted parameters.</summary>
    public double PValue { get; }

    /// <summary>Whether PValue is above Alpha.</summary>
    public bool Passed => PValue > _alpha;

    /// <summary>The result in words.</summary>
    public string Verdict => (Passed, _isFirst) switch
    {
        (true, true) => FitsBest,
        (true, false) => Score - _bestScore <= CloseScore ? "Fits as well" : "Fits less well",
        (false, true) => Closest,
        _ => "Does not fit",
    };

    /// <summary>The most by which the fit and the data differ on the share of values below any point.</summary>
    public double MaxError { get; }

    public string Family { get; }

    /// <summary>The distribution as text, with as few digits as keep its shape.</summary>
    public string ShortForm { get; }

    /// <summary>The name of the test that gave PValue.</summary>
    public string Test { get; }

    public long Count => Source.Sorted.Length;

    /// <summary>What was fitted, such as "500 values of Latency, rounded to 1 ms".</summary>
    public string Data => Source.Description;

    /// <summary>The rank goes by this: AIC, plus ln(Count) for each parameter that an extreme value sets.</summary>
    public double Score { get; }

    /// <summary>Whether PValue is only an upper bound, because no simulated sample fitted as badly.</summary>
    public bool PValueIsBound { get; }

    /// <summary>The data themselves, which all the fits of one call share.</summary>
    internal FittedData Source { get; }

    /// <summary>The distribution's own text, so that "$fit on [0, 500]" is one too.</summary>
    public override string ToString() => Distribution.ToString();
}
