using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS.Fitting;

/// <summary>A family that stands where a distribution is asked for, and takes its parameters from the data.</summary>
internal sealed class WholeFamily(Estimator estimator) : Distribution
{
    public Estimator Estimator => estimator;

    /// <summary>The member under which the data are likeliest. It throws to say why there is none.</summary>
    public UnivariateDistribution Fit(double[] sorted)
    {
        Observations data = Observations.Of(sorted, $"Fitting the {this} family", estimator.ParameterCount + 1);
        Candidate candidate = Candidate.Fit(estimator, data);
        return candidate.Member ?? throw candidate.ToError();
    }

    public override string ToString() => estimator.Family.Name;

    private protected override Sampler CreateSampler(RandomEngine engine, DrawMethod method) => throw Guard.Broken(
        "Distribution", $"of the form {estimator.Family.Signature}", ToString(), ErrorId.UnsupportedDistribution);
}
