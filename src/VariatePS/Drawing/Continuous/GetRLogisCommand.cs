using VariatePS.Commands.Binding;
using VariatePS.Distributions;

namespace VariatePS.Commands;

/// <summary>Draws from the logistic distribution.</summary>
/// <remarks>
/// <para>This is R's rlogis: the log odds of a uniform, and the noise in logistic regression. The standard deviation is
/// about 1.81 times Scale.</para>
/// </remarks>
/// <example>
/// <summary>Five values about 10</summary>
/// <code>Get-RLogis 5 10 2 -Seed 1</code>
/// <para>Gives the values of R's set.seed(1); rlogis(5, 10, 2).</para>
/// </example>
/// <example>
/// <summary>Outcomes of a logistic model</summary>
/// <code>Get-RLogis 10 -Location 0.8 | ForEach-Object { $_ -gt 0 }</code>
/// <para>Each is true with log odds of 0.8, which is a chance of 69%.</para>
/// </example>
/// <seealso href="Get-RNorm"/>
[Cmdlet(VerbsCommon.Get, "RLogis")]
[OutputType(typeof(double), typeof(double[]))]
public sealed class GetRLogisCommand : FamilyCmdlet
{
    /// <summary>The mean and median. The default is 0.</summary>
    [Parameter(Position = 1, ValueFromPipelineByPropertyName = true)]
    [Reals]
    public double[]? Location { get; set; }

    /// <summary>The spread, 0 or more. The default is 1.</summary>
    [Parameter(Position = 2, ValueFromPipelineByPropertyName = true)]
    [Reals]
    public double[]? Scale { get; set; }

    private protected override Family Family => LogisticDistribution.Family;

    private protected override Array?[] Arguments => [Location, Scale];
}
