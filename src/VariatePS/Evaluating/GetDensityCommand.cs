using VariatePS.Commands.Binding;
using VariatePS.Distributions;

namespace VariatePS.Commands;

/// <summary>Gets a distribution's density, or for a discrete one the probability of a value.</summary>
/// <remarks>
/// <para>This is R's family of d functions, such as dnorm and dpois, for any distribution. Outside the support it is
/// 0.</para>
/// </remarks>
/// <example>
/// <summary>The height of the bell curve</summary>
/// <code>Get-Density 'Normal(0, 1)' 0, 1, 2</code>
/// <para>Gives one density for each value.</para>
/// </example>
/// <example>
/// <summary>The chance of each count</summary>
/// <code>0..3 | Get-Density 'Integer(1, 6)'</code>
/// <para>The values can come from the pipeline.</para>
/// </example>
/// <example>
/// <summary>A curve of many points</summary>
/// <code>$heights = Get-Density 'Gamma(2, 0.01)' (0..1000) -AsArray</code>
/// <para>Gives one array, with the density at each whole number from 0 to 1000.</para>
/// </example>
/// <seealso href="Get-Probability"/>
/// <seealso href="Get-Quantile"/>
[Cmdlet(VerbsCommon.Get, "Density")]
[OutputType(typeof(double), typeof(double[]))]
public sealed class GetDensityCommand : EvaluationCmdlet
{
    /// <summary>The values; for a multivariate normal, the coordinates of one point.</summary>
    [Parameter(Mandatory = true, Position = 1, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    [Alias("Value")]
    [RealList]
    public double[] X { get; set; } = [];

    private protected override void Process()
    {
        if (Distribution is MultivariateNormal normal)
        {
            WriteResult(normal.Density(X));
        }
        else
        {
            Take(X);
        }
    }

    private protected override object Evaluate(UnivariateDistribution distribution, double argument) =>
        distribution.Density(argument);

    private protected override Array EvaluateAll(UnivariateDistribution distribution, double[] arguments) =>
        ArrayEvaluation.Densities(distribution, arguments);
}
