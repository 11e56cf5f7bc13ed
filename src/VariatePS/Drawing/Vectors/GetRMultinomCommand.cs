using VariatePS.Commands.Binding;
using VariatePS.Distributions;
using VariatePS.Samplers;

namespace VariatePS.Commands;

/// <summary>Draws vectors of counts from the multinomial distribution.</summary>
/// <remarks>
/// <para>This is R's rmultinom: how a number of independent trials falls into categories. The counts of a draw add up
/// to Size.</para>
/// <para>Each draw is an object with the properties X1, X2 and so on, or those of -Name. With -AsArray the draws are
/// the rows of a long[][], where R has them as columns.</para>
/// </remarks>
/// <example>
/// <summary>Status codes in three batches of requests</summary>
/// <code>Get-RMultinom 3 1000 0.95, 0.04, 0.01 -Name OK, NotFound, Error -Seed 1</code>
/// <para>Gives the values of R's set.seed(1); rmultinom(3, 1000, c(0.95, 0.04, 0.01)).</para>
/// </example>
/// <example>
/// <summary>Tally sixty rolls of a die</summary>
/// <code>Get-RMultinom -Size 60 -Prob 1, 1, 1, 1, 1, 1</code>
/// <para>The weights need not add up to 1.</para>
/// </example>
/// <seealso href="Get-RBinom"/>
/// <seealso href="Get-Sample"/>
[Cmdlet(VerbsCommon.Get, "RMultinom")]
[OutputType(typeof(PSObject), typeof(long[][]))]
public sealed class GetRMultinomCommand : VectorCmdlet
{
    /// <summary>The number of trials in each draw, from 0 to 9e15.</summary>
    [Parameter(Mandatory = true, Position = 1, ValueFromPipelineByPropertyName = true)]
    [Alias("Trials")]
    [Whole]
    public long Size { get; set; }

    /// <summary>The chance of each category, or any weights in proportion to the chances.</summary>
    [Parameter(Mandatory = true, Position = 2, ValueFromPipelineByPropertyName = true)]
    [Alias("Probability", "Weight")]
    [ShareList]
    public double[] Prob { get; set; } = [];

    private protected override (Sampler Sampler, long Count) PlanDraws(RandomEngine engine) =>
        (new MultinomialSampler(engine, Size, Prob), Count);
}
