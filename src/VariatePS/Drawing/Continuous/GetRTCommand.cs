using VariatePS.Commands.Binding;
using VariatePS.Distributions;

namespace VariatePS.Commands;

/// <summary>Draws from Student's t distribution.</summary>
/// <remarks>
/// <para>This is R's rt: a bell curve about 0 with heavier tails than the normal. The fewer the degrees of freedom, the
/// more outliers.</para>
/// </remarks>
/// <example>
/// <summary>Noise with outliers</summary>
/// <code>Get-RT 10000 3 -Seed 1 | Measure-Object -Minimum -Maximum</code>
/// <para>The extremes lie far beyond the 4 or so that 10,000 normal draws reach.</para>
/// </example>
/// <example>
/// <summary>A normal with a random variance</summary>
/// <code>Get-RT 5 5 -Method Mixture</code>
/// <para>Draws y from chi-square(5), and then a normal with variance 5 / y.</para>
/// </example>
/// <seealso href="Get-RNorm"/>
/// <seealso href="Get-RCauchy"/>
[Cmdlet(VerbsCommon.Get, "RT")]
[OutputType(typeof(double), typeof(double[]))]
public sealed class GetRTCommand : FamilyCmdlet
{
    /// <summary>The degrees of freedom, above 0. They need not be whole, and Inf gives the standard normal.</summary>
    [Parameter(Mandatory = true, Position = 1, ValueFromPipelineByPropertyName = true)]
    [Alias("DegreesOfFreedom")]
    [Reals]
    public double[]? DF { get; set; }

    /// <summary>
    /// Default is the engine's own algorithm. Inversion is the quantile function at one uniform a draw.
    /// Mixture draws y from the chi-square distribution and then a normal with variance DF / y; it is for teaching.
    /// </summary>
    [Parameter]
    [ValidateSet(nameof(DrawMethod.Default), nameof(DrawMethod.Inversion), nameof(DrawMethod.Mixture))]
    public override string Method { get; set; } = nameof(DrawMethod.Default);

    private protected override Family Family => TDistribution.Family;

    private protected override Array?[] Arguments => [DF];
}
