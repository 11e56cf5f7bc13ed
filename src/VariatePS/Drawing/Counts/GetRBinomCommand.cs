using VariatePS.Commands.Binding;
using VariatePS.Distributions;

namespace VariatePS.Commands;

/// <summary>Draws counts from the binomial distribution.</summary>
/// <remarks>
/// <para>This is R's rbinom: the number of successes in independent trials that all have the same chance.</para>
/// </remarks>
/// <example>
/// <summary>Failed requests in five batches</summary>
/// <code>Get-RBinom 5 1000 0.02 -Seed 1</code>
/// <para>Each batch has 1,000 requests, and 2% fail. Gives the values of R's set.seed(1); rbinom(5, 1000, 0.02).</para>
/// </example>
/// <example>
/// <summary>Take the parameters from the pipeline</summary>
/// <code>[pscustomobject]@{ Size = 200; Prob = 0.1 }, [pscustomobject]@{ Size = 50; Prob = 0.6 } | Get-RBinom</code>
/// <para>Draws one count for each object.</para>
/// </example>
/// <seealso href="Get-RBernoulli"/>
/// <seealso href="Get-RHyper"/>
/// <seealso href="Get-RMultinom"/>
[Cmdlet(VerbsCommon.Get, "RBinom")]
[OutputType(typeof(int), typeof(long), typeof(long[]))]
public sealed class GetRBinomCommand : FamilyCmdlet
{
    /// <summary>The number of trials, from 0 to 9e15.</summary>
    [Parameter(Mandatory = true, Position = 1, ValueFromPipelineByPropertyName = true)]
    [Alias("Trials")]
    [Wholes]
    public long[]? Size { get; set; }

    /// <summary>The chance of a success in each trial, from 0 to 1 or as in '5%'.</summary>
    [Parameter(Mandatory = true, Position = 2, ValueFromPipelineByPropertyName = true)]
    [Alias("Probability")]
    [Chances]
    public double[]? Prob { get; set; }

    /// <summary>
    /// Default is R's algorithm on the R engine, and the fastest on the others. Inversion is the quantile function at
    /// one uniform a draw. SumOfBernoullis plays out every trial, so its cost grows with Size.
    /// </summary>
    [Parameter]
    [ValidateSet(nameof(DrawMethod.Default), nameof(DrawMethod.Inversion), nameof(DrawMethod.SumOfBernoullis))]
    public override string Method { get; set; } = nameof(DrawMethod.Default);

    private protected override Family Family => BinomialDistribution.Family;

    private protected override Array?[] Arguments => [Size, Prob];
}
