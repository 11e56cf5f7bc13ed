using VariatePS.Distributions;
using VariatePS.Foundation;

namespace VariatePS.Fitting;

/// <summary>What came of fitting one family to the data.</summary>
/// <param name="Estimator">The family.</param>
/// <param name="Member">Its best member, or null.</param>
/// <param name="LogLikelihood">That member's.</param>
/// <param name="Error">Why there is none.</param>
/// <param name="Cause">The same in words that follow the family's name.</param>
internal sealed record Candidate(
    Estimator Estimator,
    NamedDistribution? Member,
    double LogLikelihood,
    ErrorId? Error = null,
    string? Cause = null)
{
    public string Name => Estimator.Family.Name;

    public double Aic => (2 * Estimator.ParameterCount) - (2 * LogLikelihood);

    /// <summary>
    /// What the ranking goes by. AIC charges too little for a parameter that an extreme value sets, which gains more
    /// likelihood than a regular one does. So each of those costs ln(n) more.
    /// </summary>
    public double Score => Aic + Penalty;

    private double Penalty { get; init; }

    public static Candidate Fit(Estimator estimator, Observations data)
    {
        Candidate Failure(ErrorId error, string cause) => new(estimator, null, double.NaN, error, cause);

        if (estimator.FindImpossibleValue(data) is double impossible)
        {
            string cause = $"can give only {estimator.Support.Rule}, but the data hold {Show.Number(impossible)}";
            return Failure(ErrorId.DataOutOfRange, cause);
        }

        // With no more values than parameters, any shape would do.
        if (!estimator.Family.IsCount && data.Levels.Length <= estimator.ParameterCount)
        {
            string needed = $"{Show.Number(estimator.ParameterCount + 1)} or more different values";
            return Failure(ErrorId.InsufficientData, $"cannot be fitted without {needed}");
        }

        (NamedDistribution? member, bool hasConverged) = estimator.Fit(data, SearchSettings.Full);
        double logLikelihood = member is null ? double.NaN : estimator.LogLikelihood(data, member);
        double penalty = estimator.Extremes(data.Levels) * Math.Log(data.Count);
        return hasConverged && Guard.IsFinite(logLikelihood)
            ? new(estimator, member, logLikelihood) { Penalty = penalty }
            : Failure(ErrorId.NotConverged, "did not converge on a best fit");
    }

    public VariateException ToError() => new(Error!.Value, Explain([this]), Name);

    /// <summary>A sentence for each cause, naming the families that it stopped.</summary>
    public static string Explain(IEnumerable<Candidate> failures)
    {
        static string Sentence(IGrouping<string?, Candidate> alike) =>
            $"{Show.List(alike.Select(failure => failure.Name))} {alike.Key}.";

        return string.Join(" ", failures.GroupBy(failure => failure.Cause).Select(Sentence));
    }
}
