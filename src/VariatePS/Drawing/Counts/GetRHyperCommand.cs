using VariatePS.Commands.Binding;
using VariatePS.Distributions;

namespace VariatePS.Commands;

/// <summary>Draws counts from the hypergeometric distribution.</summary>
/// <remarks>
/// <para>This is R's rhyper(nn, m, n, k): the number of successes among items drawn without replacement.</para>
/// </remarks>
/// <example>
/// <summary>Aces in five poker hands</summary>
/// <code>Get-RHyper 5 4 48 5 -Seed 1</code>
/// <para>Each hand is 5 cards from a deck of 4 aces and 48 others. Gives the values of R's set.seed(1); rhyper(5, 4,
/// 48, 5).</para>
/// </example>
/// <example>
/// <summary>Faults that an audit finds</summary>
/// <code>Get-RHyper 1000 -Successes 30 -Failures 970 -Draws 100 | Group-Object -NoElement</code>
/// <para>Simulates 1,000 audits, each of 100 records out of 1,000 of which 30 are faulty.</para>
/// </example>
/// <seealso href="Get-RBinom"/>
/// <seealso href="Get-Sample"/>
[Cmdlet(VerbsCommon.Get, "RHyper")]
[OutputType(typeof(int), typeof(long), typeof(long[]))]
public sealed class GetRHyperCommand : FamilyCmdlet
{
    /// <summary>How many items in the population count as a success, from 0 to 9e15. R calls it m.</summary>
    [Parameter(Mandatory = true, Position = 1, ValueFromPipelineByPropertyName = true)]
    [Wholes]
    public long[]? Successes { get; set; }

    /// <summary>How many other items the population has, from 0 to 9e15. R calls it n.</summary>
    [Parameter(Mandatory = true, Position = 2, ValueFromPipelineByPropertyName = true)]
    [Wholes]
    public long[]? Failures { get; set; }

    /// <summary>How many items are taken, from 0 to the whole population and at most 9e15. R calls it k.</summary>
    [Parameter(Mandatory = true, Position = 3, ValueFromPipelineByPropertyName = true)]
    [Wholes]
    public long[]? Draws { get; set; }

    private protected override Family Family => HypergeometricDistribution.Family;

    private protected override Array?[] Arguments => [Successes, Failures, Draws];
}
