using VariatePS.Commands.Binding;
using VariatePS.Distributions;

namespace VariatePS.Commands;

/// <summary>Draws from the chi-square distribution.</summary>
/// <remarks><para>This is R's rchisq: the sum of the squares of DF standard normals. The mean is DF.</para></remarks>
/// <example>
/// <summary>Find a critical value by simulation</summary>
/// <code>(Get-RChisq 10000 3 -Seed 1 | Sort-Object)[9499]</code>
/// <para>The 95th percentile of the draws is near 7.81.</para>
/// </example>
/// <example>
/// <summary>Build it from uniforms</summary>
/// <code>Get-RChisq 3 6 -Method SumOfExponentials -Seed 2021</code>
/// <para>Each value is twice the sum of three -log(u).</para>
/// </example>
/// <seealso href="Get-RGamma"/>
/// <seealso href="Get-RF"/>
[Cmdlet(VerbsCommon.Get, "RChisq")]
[OutputType(typeof(double), typeof(double[]))]
public sealed class GetRChisqCommand : FamilyCmdlet
{
    /// <summary>The degrees of freedom, 0 or more. They need not be whole.</summary>
    [Parameter(Mandatory = true, Position = 1, ValueFromPipelineByPropertyName = true)]
    [Alias("DegreesOfFreedom")]
    [Reals]
    public double[]? DF { get; set; }

    /// <summary>
    /// Default is the engine's own algorithm. Inversion is the quantile function at one uniform a draw.
    /// SumOfExponentials doubles the sum of DF / 2 exponential waits, so DF must be even; it is for teaching.
    /// </summary>
    [Parameter]
    [ValidateSet(nameof(DrawMethod.Default), nameof(DrawMethod.Inversion), nameof(DrawMethod.SumOfExponentials))]
    public override string Method { get; set; } = nameof(DrawMethod.Default);

    private protected override Family Family => ChiSquareDistribution.Family;

    private protected override Array?[] Arguments => [DF];
}
