using VariatePS.Commands.Binding;
using VariatePS.Distributions;

namespace VariatePS.Commands;

/// <summary>Draws counts from the geometric distribution.</summary>
/// <remarks>
/// <para>This is R's rgeom: the number of failures before the first success, which can be 0. Add 1 to count the trials,
/// as NumPy does.</para>
/// </remarks>
/// <example>
/// <summary>Retries before a call succeeds</summary>
/// <code>Get-RGeom 10 0.7 -Seed 1</code>
/// <para>Each try succeeds 70% of the time. Gives the values of R's set.seed(1); rgeom(10, 0.7).</para>
/// </example>
/// <example>
/// <summary>Rolls of a die up to the first six</summary>
/// <code>1 + (Get-RGeom -Prob (1/6))</code>
/// <para>The 1 counts the roll that succeeds.</para>
/// </example>
/// <seealso href="Get-RNbinom"/>
/// <seealso href="Get-RExp"/>
[Cmdlet(VerbsCommon.Get, "RGeom")]
[OutputType(typeof(int), typeof(long), typeof(long[]))]
public sealed class GetRGeomCommand : FamilyCmdlet
{
    /// <summary>The chance of a success in each trial, from 1e-17 to 1 or as in '5%'.</summary>
    [Parameter(Mandatory = true, Position = 1, ValueFromPipelineByPropertyName = true)]
    [Alias("Probability")]
    [Chances]
    public double[]? Prob { get; set; }

    private protected override Family Family => GeometricDistribution.Family;

    private protected override Array?[] Arguments => [Prob];
}
