using VariatePS.Commands.Binding;
using VariatePS.Distributions;

namespace VariatePS.Commands;

/// <summary>Draws from the exponential distribution.</summary>
/// <remarks>
/// <para>This is R's rexp: the wait between events that come independently at a steady rate. Give the rate or the mean
/// wait.</para>
/// </remarks>
/// <example>
/// <summary>Gaps between requests</summary>
/// <code>Get-RExp 5 -Mean 250</code>
/// <para>Five waits that average 250 milliseconds.</para>
/// </example>
/// <example>
/// <summary>The inverse transform</summary>
/// <code>Get-RExp 5 2 -Seed 2021 -Method Inversion</code>
/// <para>Each value is -log(1 - u) / 2 for the next uniform u.</para>
/// </example>
/// <seealso href="Get-ArrivalTime"/>
/// <seealso href="Get-RGamma"/>
[Cmdlet(VerbsCommon.Get, "RExp")]
[OutputType(typeof(double), typeof(double[]))]
public sealed class GetRExpCommand : FamilyCmdlet
{
    /// <summary>Events in one unit of time, above 0. The default is 1.</summary>
    [Parameter(Position = 1, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    [Reals]
    public double[]? Rate { get; set; }

    /// <summary>The mean wait, which is 1 / Rate. Give it in place of -Rate.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true)]
    [Alias("Mean")]
    [Reals]
    public double[]? Scale { get; set; }

    private protected override Family Family => ExponentialDistribution.Family;

    private protected override Array?[] Arguments => [Rate, Scale];
}
