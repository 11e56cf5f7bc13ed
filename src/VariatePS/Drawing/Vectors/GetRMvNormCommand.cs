using VariatePS.Commands.Binding;
using VariatePS.Samplers;

namespace VariatePS.Commands;

/// <summary>Draws correlated normal vectors.</summary>
/// <remarks>
/// <para>Each draw is an object with the properties X1, X2 and so on, or those of -Name. With -AsArray the draws are
/// the rows of a double[][].</para>
/// <para>With a seed, each draw equals R's mean + t(chol(Sigma)) %*% rnorm(d). A singular covariance, which R's chol
/// refuses, is accepted: the draws then lie in its subspace.</para>
/// </remarks>
/// <example>
/// <summary>Draw heights and weights</summary>
/// <code>Get-RMvNorm 5 -Mean 170, 70 -Sigma (100, 60), (60, 144) -Name Height, Weight -Seed 1</code>
/// <para>The SDs are 10 and 12, and the correlation is 60 / (10 * 12) = 0.5.</para>
/// </example>
/// <example>
/// <summary>Get many draws as rows of numbers</summary>
/// <code>
/// $rows = Get-RMvNorm 10000 -Sigma (1, 0.9), (0.9, 1) -AsArray
/// $rows[0][1]
/// </code>
/// <para>Gives the second component of the first draw. The mean is 0 unless it is given.</para>
/// </example>
/// <seealso href="Get-RNorm"/>
/// <seealso href="Get-RandomRecord"/>
/// <seealso href="New-Distribution"/>
[Cmdlet(VerbsCommon.Get, "RMvNorm")]
[OutputType(typeof(PSObject), typeof(double[][]))]
public sealed class GetRMvNormCommand : VectorCmdlet
{
    /// <summary>The mean of each component. The default is 0 for all.</summary>
    [Parameter(Position = 1, ValueFromPipelineByPropertyName = true)]
    [RealList]
    public double[]? Mean { get; set; }

    /// <summary>
    /// The covariance matrix, as nested arrays such as (4, 1.2), (1.2, 1), as a [double[,]] or as rows from Import-Csv.
    /// It must be symmetric and positive semidefinite, with at most 2,000 rows.
    /// </summary>
    [Parameter(Mandatory = true, Position = 2, ValueFromPipelineByPropertyName = true)]
    [Alias("Covariance")]
    [Matrix]
    public double[][] Sigma { get; set; } = null!;

    private protected override (Sampler Sampler, long Count) PlanDraws(RandomEngine engine) =>
        (new MultivariateNormal(Mean ?? new double[Sigma.Length], Sigma).GetSampler(engine), Count);
}
