using VariatePS.Commands.Binding;
using VariatePS.Distributions;

namespace VariatePS.Commands;

/// <summary>Draws 1 with a given probability, and otherwise 0.</summary>
/// <remarks>
/// <para>This is R's rbinom(n, 1, prob): a coin that need not be fair. PowerShell reads 1 as true and 0 as
/// false.</para>
/// </remarks>
/// <example>
/// <summary>Toss a fair coin five times</summary>
/// <code>Get-RBernoulli 5 -Seed 2021</code>
/// <para>Gives 0, 1, 1, 0, 1.</para>
/// </example>
/// <example>
/// <summary>Fail one time in twenty</summary>
/// <code>if (Get-RBernoulli -Prob '5%') { 'timeout' } else { 'ok' }</code>
/// <para>A draw can stand as a condition.</para>
/// </example>
/// <example>
/// <summary>A different chance for each draw</summary>
/// <code>0.1, 0.5, 0.9 | Get-RBernoulli</code>
/// <para>Each piped number is the Prob of one draw.</para>
/// </example>
/// <seealso href="Get-RBinom"/>
/// <seealso href="Get-RGeom"/>
[Cmdlet(VerbsCommon.Get, "RBernoulli")]
[OutputType(typeof(int), typeof(long), typeof(long[]))]
public sealed class GetRBernoulliCommand : FamilyCmdlet
{
    /// <summary>The chance of a 1, from 0 to 1 or as in '5%'. The default is 0.5.</summary>
    [Parameter(Position = 1, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    [Alias("Probability")]
    [Chances]
    public double[]? Prob { get; set; }

    private protected override Family Family => BernoulliDistribution.Family;

    private protected override Array?[] Arguments => [Prob];
}
