using VariatePS.Commands.Binding;
using VariatePS.Distributions;

namespace VariatePS.Commands;

/// <summary>Draws real numbers that are evenly spread between two bounds.</summary>
/// <remarks><para>This is R's runif. For whole numbers use Get-RInt.</para></remarks>
/// <example>
/// <summary>Five values between 2 and 6</summary>
/// <code>Get-RUnif 5 2 6 -Seed 2021</code>
/// <para>Gives the values of R's set.seed(2021); runif(5, 2, 6).</para>
/// </example>
/// <example>
/// <summary>A million values in one array</summary>
/// <code>(Get-RUnif 1e6 -AsArray).Length</code>
/// <para>-AsArray skips the pipeline's cost for each value.</para>
/// </example>
/// <seealso href="Get-RInt"/>
/// <seealso href="Test-Uniformity"/>
[Cmdlet(VerbsCommon.Get, "RUnif")]
[OutputType(typeof(double), typeof(double[]))]
public sealed class GetRUnifCommand : FamilyCmdlet
{
    /// <summary>The lower bound. The default is 0.</summary>
    [Parameter(Position = 1, ValueFromPipelineByPropertyName = true)]
    [Alias("Minimum")]
    [Reals]
    public double[]? Min { get; set; }

    /// <summary>The upper bound. The default is 1.</summary>
    [Parameter(Position = 2, ValueFromPipelineByPropertyName = true)]
    [Alias("Maximum")]
    [Reals]
    public double[]? Max { get; set; }

    private protected override Family Family => UniformDistribution.Family;

    private protected override Array?[] Arguments => [Min, Max];
}
