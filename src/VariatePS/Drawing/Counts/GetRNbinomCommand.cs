using VariatePS.Commands.Binding;
using VariatePS.Distributions;

namespace VariatePS.Commands;

/// <summary>Draws counts from the negative binomial distribution.</summary>
/// <remarks>
/// <para>This is R's rnbinom: the number of failures before a given number of successes.</para>
/// <para>With -Mu it is the usual model for counts that vary more than Poisson counts do: the variance is Mu + Mu^2 /
/// Size.</para>
/// </remarks>
/// <example>
/// <summary>Failures before the sixth success</summary>
/// <code>Get-RNbinom 5 6 0.3 -Seed 1</code>
/// <para>Gives the values of R's set.seed(1); rnbinom(5, 6, 0.3). The mean is 14.</para>
/// </example>
/// <example>
/// <summary>Bursty counts with a known mean</summary>
/// <code>Get-RNbinom 10 -Size 0.5 -Mu 20</code>
/// <para>The smaller the size, the more the counts vary.</para>
/// </example>
/// <seealso href="Get-RPois"/>
/// <seealso href="Get-RGeom"/>
[Cmdlet(VerbsCommon.Get, "RNbinom")]
[OutputType(typeof(int), typeof(long), typeof(long[]))]
public sealed class GetRNbinomCommand : FamilyCmdlet
{
    /// <summary>
    /// The number of successes to wait for, 0 or more. It need not be whole. With -Mu it may be Inf, which gives the
    /// Poisson distribution.
    /// </summary>
    [Parameter(Mandatory = true, Position = 1, ValueFromPipelineByPropertyName = true)]
    [Reals]
    public double[]? Size { get; set; }

    /// <summary>The chance of a success in each trial, from 1e-17 to 1 or as in '5%'. Give this or -Mu.</summary>
    [Parameter(Position = 2, ValueFromPipelineByPropertyName = true)]
    [Alias("Probability")]
    [Chances]
    public double[]? Prob { get; set; }

    /// <summary>The mean, from 0 to 1e17. Give it in place of -Prob.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true)]
    [Alias("Mean")]
    [Reals]
    public double[]? Mu { get; set; }

    /// <summary>
    /// Default is R's algorithm on the R engine, and the fastest on the others. Inversion is the quantile function at
    /// one uniform a draw. Mixture draws a gamma value, then a Poisson count with that mean, as R does.
    /// </summary>
    [Parameter]
    [ValidateSet(nameof(DrawMethod.Default), nameof(DrawMethod.Inversion), nameof(DrawMethod.Mixture))]
    public override string Method { get; set; } = nameof(DrawMethod.Default);

    private protected override Family Family => NegativeBinomialDistribution.Family;

    private protected override Array?[] Arguments => [Size, Prob, Mu];
}
