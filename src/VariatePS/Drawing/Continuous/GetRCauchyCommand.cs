using VariatePS.Commands.Binding;
using VariatePS.Distributions;

namespace VariatePS.Commands;

/// <summary>Draws from the Cauchy distribution.</summary>
/// <remarks>
/// <para>This is R's rcauchy: a symmetric distribution with tails so heavy that it has no mean. Half of the values lie
/// within Scale of Location.</para>
/// </remarks>
/// <example>
/// <summary>Five values about 10</summary>
/// <code>Get-RCauchy 5 10 2 -Seed 1</code>
/// <para>Gives the values of R's set.seed(1); rcauchy(5, 10, 2).</para>
/// </example>
/// <example>
/// <summary>Averages that never settle</summary>
/// <code>1..5 | ForEach-Object { (Get-RCauchy 1000 | Measure-Object -Average).Average }</code>
/// <para>The average of 1,000 draws varies as much as one draw does.</para>
/// </example>
/// <seealso href="Get-RT"/>
[Cmdlet(VerbsCommon.Get, "RCauchy")]
[OutputType(typeof(double), typeof(double[]))]
public sealed class GetRCauchyCommand : FamilyCmdlet
{
    /// <summary>The median. The default is 0.</summary>
    [Parameter(Position = 1, ValueFromPipelineByPropertyName = true)]
    [Reals]
    public double[]? Location { get; set; }

    /// <summary>The distance from the median to each quartile, 0 or more. The default is 1.</summary>
    [Parameter(Position = 2, ValueFromPipelineByPropertyName = true)]
    [Reals]
    public double[]? Scale { get; set; }

    private protected override Family Family => CauchyDistribution.Family;

    private protected override Array?[] Arguments => [Location, Scale];
}
