using VariatePS.Commands.Binding;
using VariatePS.Distributions;

namespace VariatePS.Commands;

/// <summary>Draws from the gamma distribution.</summary>
/// <remarks>
/// <para>This is R's rgamma: positive, skewed values such as service times, claim sizes and the wait for several
/// events. The mean is Shape / Rate.</para>
/// <para>The second parameter is a rate, as in R. NumPy and Stata take a scale there: use -Scale for theirs.</para>
/// </remarks>
/// <example>
/// <summary>Service times with a mean of 7.5</summary>
/// <code>Get-RGamma 5 2.5 -Scale 3 -Seed 1</code>
/// <para>Gives the values of R's set.seed(1); rgamma(5, 2.5, scale = 3).</para>
/// </example>
/// <example>
/// <summary>The wait for the third event</summary>
/// <code>Get-RGamma 5 3 -Rate 2 -Method SumOfExponentials</code>
/// <para>Each value is the sum of three exponential waits, at two events in a unit of time.</para>
/// </example>
/// <seealso href="Get-RExp"/>
/// <seealso href="Get-RChisq"/>
[Cmdlet(VerbsCommon.Get, "RGamma")]
[OutputType(typeof(double), typeof(double[]))]
public sealed class GetRGammaCommand : FamilyCmdlet
{
    /// <summary>
    /// The shape, 0 or more. At 1 the distribution is exponential, and larger shapes are more symmetric.
    /// </summary>
    [Parameter(Mandatory = true, Position = 1, ValueFromPipelineByPropertyName = true)]
    [Reals]
    public double[]? Shape { get; set; }

    /// <summary>The rate, above 0. The default is 1.</summary>
    [Parameter(Position = 2, ValueFromPipelineByPropertyName = true)]
    [Reals]
    public double[]? Rate { get; set; }

    /// <summary>The scale, which is 1 / Rate. Give it in place of -Rate.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true)]
    [Reals]
    public double[]? Scale { get; set; }

    /// <summary>
    /// Default is the engine's own algorithm. Inversion is the quantile function at one uniform a draw.
    /// SumOfExponentials adds Shape exponential waits, so Shape must be a whole number; it is for teaching.
    /// </summary>
    [Parameter]
    [ValidateSet(nameof(DrawMethod.Default), nameof(DrawMethod.Inversion), nameof(DrawMethod.SumOfExponentials))]
    public override string Method { get; set; } = nameof(DrawMethod.Default);

    private protected override Family Family => GammaDistribution.Family;

    private protected override Array?[] Arguments => [Shape, Rate, Scale];
}
