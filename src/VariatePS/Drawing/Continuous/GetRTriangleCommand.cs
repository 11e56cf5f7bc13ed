using VariatePS.Commands.Binding;
using VariatePS.Distributions;

namespace VariatePS.Commands;

/// <summary>Draws from the triangular distribution.</summary>
/// <remarks>
/// <para>The density rises in a straight line from Min to Mode, and falls to Max. It suits estimates given as a least,
/// a greatest and a likeliest value. The mode comes last. For a smoother curve, use Get-Variate with 'Pert(2, 4, 10)',
/// whose mode is in the middle.</para>
/// </remarks>
/// <example>
/// <summary>A task that takes 2 to 10 days, most likely 4</summary>
/// <code>Get-RTriangle 10000 -Min 2 -Max 10 -Mode 4 | Measure-Object -Average</code>
/// <para>The mean is (2 + 10 + 4) / 3 days, which is longer than the likeliest time.</para>
/// </example>
/// <example>
/// <summary>A symmetric triangle</summary>
/// <code>Get-RTriangle 5 0 2 -Seed 1</code>
/// <para>Without -Mode the peak is midway, here at 1.</para>
/// </example>
/// <seealso href="Get-RUnif"/>
/// <seealso href="Get-RBeta"/>
[Cmdlet(VerbsCommon.Get, "RTriangle")]
[OutputType(typeof(double), typeof(double[]))]
public sealed class GetRTriangleCommand : FamilyCmdlet
{
    /// <summary>The lower bound. The default is 0.</summary>
    [Parameter(Position = 1, ValueFromPipelineByPropertyName = true)]
    [Alias("Minimum")]
    [Reals]
    public double[]? Min { get; set; }

    /// <summary>The upper bound. The default is 1.</summary>
    [Parameter(Position = 2, ValueFromPipelineByPropertyName = true)]
    [Alias("Maximum")]
    [Reals]
    public double[]? Max { get; set; }

    /// <summary>The likeliest value, from Min to Max. The default is midway.</summary>
    [Parameter(Position = 3, ValueFromPipelineByPropertyName = true)]
    [Reals]
    public double[]? Mode { get; set; }

    private protected override Family Family => TriangleDistribution.Family;

    private protected override Array?[] Arguments => [Min, Max, Mode];
}
