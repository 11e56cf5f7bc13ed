using VariatePS.Commands.Binding;
using VariatePS.Distributions;

namespace VariatePS.Commands;

/// <summary>Draws from the beta distribution.</summary>
/// <remarks>
/// <para>This is R's rbeta: values from 0 to 1, such as proportions and uncertain probabilities. The mean is Shape1 /
/// (Shape1 + Shape2).</para>
/// </remarks>
/// <example>
/// <summary>Plausible success rates after 8 successes and 2 failures</summary>
/// <code>Get-RBeta 5 9 3 -Seed 1</code>
/// <para>Each shape is a count plus 1. The values are those of R's set.seed(1); rbeta(5, 9, 3).</para>
/// </example>
/// <example>
/// <summary>A pair of shapes for each draw</summary>
/// <code>Get-RBeta -Shape1 41, 56 -Shape2 961, 946</code>
/// <para>Draws one conversion rate for each of two page designs.</para>
/// </example>
/// <seealso href="Get-RGamma"/>
/// <seealso href="Get-RBinom"/>
[Cmdlet(VerbsCommon.Get, "RBeta")]
[OutputType(typeof(double), typeof(double[]))]
public sealed class GetRBetaCommand : FamilyCmdlet
{
    /// <summary>The first shape, 0 or more. A larger one moves the values toward 1.</summary>
    [Parameter(Mandatory = true, Position = 1, ValueFromPipelineByPropertyName = true)]
    [Reals]
    public double[]? Shape1 { get; set; }

    /// <summary>The second shape, 0 or more. A larger one moves the values toward 0.</summary>
    [Parameter(Mandatory = true, Position = 2, ValueFromPipelineByPropertyName = true)]
    [Reals]
    public double[]? Shape2 { get; set; }

    /// <summary>
    /// Default is the engine's own algorithm. Inversion is the quantile function at one uniform a draw.
    /// SumOfExponentials divides the first Shape1 of Shape1 + Shape2 exponential waits by all of them, so both
    /// shapes must be whole numbers; it is for teaching.
    /// </summary>
    [Parameter]
    [ValidateSet(nameof(DrawMethod.Default), nameof(DrawMethod.Inversion), nameof(DrawMethod.SumOfExponentials))]
    public override string Method { get; set; } = nameof(DrawMethod.Default);

    private protected override Family Family => BetaDistribution.Family;

    private protected override Array?[] Arguments => [Shape1, Shape2];
}
