using VariatePS.Commands.Binding;
using VariatePS.Distributions;

namespace VariatePS.Commands;

/// <summary>Draws from the F distribution.</summary>
/// <remarks>
/// <para>This is R's rf: the ratio of two independent estimates of one variance, as in the analysis of variance.</para>
/// </remarks>
/// <example>
/// <summary>Five variance ratios</summary>
/// <code>Get-RF 5 3 20 -Seed 1</code>
/// <para>Gives the values of R's set.seed(1); rf(5, 3, 20).</para>
/// </example>
/// <example>
/// <summary>Estimate a p-value by simulation</summary>
/// <code>(Get-RF 10000 3 20 -AsArray).Where{ $_ -gt 3.1 }.Count / 10000</code>
/// <para>About 0.05 of the ratios are above 3.1.</para>
/// </example>
/// <seealso href="Get-RChisq"/>
/// <seealso href="Get-RT"/>
[Cmdlet(VerbsCommon.Get, "RF")]
[OutputType(typeof(double), typeof(double[]))]
public sealed class GetRFCommand : FamilyCmdlet
{
    /// <summary>The degrees of freedom of the numerator, above 0. Inf is allowed.</summary>
    [Parameter(Mandatory = true, Position = 1, ValueFromPipelineByPropertyName = true)]
    [Reals]
    public double[]? DF1 { get; set; }

    /// <summary>The degrees of freedom of the denominator, above 0. Inf is allowed.</summary>
    [Parameter(Mandatory = true, Position = 2, ValueFromPipelineByPropertyName = true)]
    [Reals]
    public double[]? DF2 { get; set; }

    private protected override Family Family => FDistribution.Family;

    private protected override Array?[] Arguments => [DF1, DF2];
}
