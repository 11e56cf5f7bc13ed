using VariatePS.Commands.Binding;
using VariatePS.Distributions;

namespace VariatePS.Commands;

/// <summary>Draws from the Pareto distribution.</summary>
/// <remarks>
/// <para>A power distribution for sizes such as wealth, files and cities. Values start at Scale, and the chance of
/// exceeding x is (Scale / x)^Shape.</para>
/// <para>The mean is infinite for a Shape of 1 or less, and the variance for 2 or less.</para>
/// </remarks>
/// <example>
/// <summary>File sizes of 4 KB and up</summary>
/// <code>Get-RPareto 5 1.16 4096</code>
/// <para>At a shape of 1.16, the largest 20% of the files hold about 80% of the bytes.</para>
/// </example>
/// <example>
/// <summary>See the heavy tail</summary>
/// <code>Get-RPareto 10000 1.5 -Seed 1 | Measure-Object -Average -Maximum</code>
/// <para>The mean of the distribution is 3, but the largest draw is hundreds of times that.</para>
/// </example>
/// <seealso href="Get-RZipf"/>
/// <seealso href="Get-RLnorm"/>
[Cmdlet(VerbsCommon.Get, "RPareto")]
[OutputType(typeof(double), typeof(double[]))]
public sealed class GetRParetoCommand : FamilyCmdlet
{
    /// <summary>The tail index, above 0. A smaller one gives a heavier tail.</summary>
    [Parameter(Mandatory = true, Position = 1, ValueFromPipelineByPropertyName = true)]
    [Reals]
    public double[]? Shape { get; set; }

    /// <summary>The smallest value, above 0. The default is 1.</summary>
    [Parameter(Position = 2, ValueFromPipelineByPropertyName = true)]
    [Reals]
    public double[]? Scale { get; set; }

    private protected override Family Family => ParetoDistribution.Family;

    private protected override Array?[] Arguments => [Shape, Scale];
}
