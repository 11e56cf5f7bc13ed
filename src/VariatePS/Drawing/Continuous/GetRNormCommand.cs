using VariatePS.Commands.Binding;
using VariatePS.Distributions;

namespace VariatePS.Commands;

/// <summary>Draws from the normal distribution.</summary>
/// <remarks>
/// <para>This is R's rnorm: the bell curve of heights, measurement errors and sums of many small effects.</para>
/// </remarks>
/// <example>
/// <summary>Check a sample's statistics</summary>
/// <code>Get-RNorm 10000 170 10 | Measure-Object -Average -Minimum -Maximum</code>
/// <para>Draws 10,000 heights with mean 170 and standard deviation 10.</para>
/// </example>
/// <example>
/// <summary>Write values to a file</summary>
/// <code>Get-RNorm 100 -Seed 1 | Export-Csv noise.csv -NoTypeInformation</code>
/// <para>The file has one column, Value, with the values of R's set.seed(1); rnorm(100).</para>
/// </example>
/// <example>
/// <summary>Take the parameters from the pipeline</summary>
/// <code>[pscustomobject]@{ Mean = 10; SD = 1 }, [pscustomobject]@{ Mean = 500; SD = 20 } | Get-RNorm 2</code>
/// <para>Draws two values for each object.</para>
/// </example>
/// <seealso href="Get-RLnorm"/>
/// <seealso href="Get-RMvNorm"/>
[Cmdlet(VerbsCommon.Get, "RNorm")]
[OutputType(typeof(double), typeof(double[]))]
public sealed class GetRNormCommand : FamilyCmdlet
{
    /// <summary>The centre. The default is 0.</summary>
    [Parameter(Position = 1, ValueFromPipelineByPropertyName = true)]
    [Alias("Average")]
    [Reals]
    public double[]? Mean { get; set; }

    /// <summary>The standard deviation, 0 or more. The default is 1.</summary>
    [Parameter(Position = 2, ValueFromPipelineByPropertyName = true)]
    [Alias("StandardDeviation")]
    [Reals]
    public double[]? SD { get; set; }

    /// <summary>
    /// Default is R's algorithm on the R engine, and Ziggurat on the others. Inversion is the quantile function
    /// at one uniform a draw. BoxMuller makes two normals from two uniforms. SumOfUniforms adds twelve uniforms:
    /// it is approximate, never goes beyond 6 SDs, and is for teaching only.
    /// </summary>
    [Parameter]
    [ValidateSet(
        nameof(DrawMethod.Default),
        nameof(DrawMethod.Inversion),
        nameof(DrawMethod.BoxMuller),
        nameof(DrawMethod.Ziggurat),
        nameof(DrawMethod.SumOfUniforms))]
    public override string Method { get; set; } = nameof(DrawMethod.Default);

    private protected override Family Family => NormalDistribution.Family;

    private protected override Array?[] Arguments => [Mean, SD];
}
