using VariatePS.Commands.Binding;
using VariatePS.Distributions;

namespace VariatePS.Commands;

/// <summary>Draws from the Weibull distribution.</summary>
/// <remarks>
/// <para>This is R's rweibull: times to failure. The chance of lasting beyond x is exp(-(x / Scale)^Shape).</para>
/// </remarks>
/// <example>
/// <summary>Lifetimes of parts that wear out</summary>
/// <code>Get-RWeibull 5 1.5 1000 -Seed 1</code>
/// <para>Gives the values of R's set.seed(1); rweibull(5, 1.5, 1000).</para>
/// </example>
/// <example>
/// <summary>Give a rate in place of the scale</summary>
/// <code>Get-RWeibull 5 2 -Rate 0.1</code>
/// <para>The chance of lasting beyond x is exp(-(0.1 x)^2).</para>
/// </example>
/// <seealso href="Get-RExp"/>
[Cmdlet(VerbsCommon.Get, "RWeibull")]
[OutputType(typeof(double), typeof(double[]))]
public sealed class GetRWeibullCommand : FamilyCmdlet
{
    /// <summary>
    /// The shape, above 0. Below 1 failures grow rarer with age, at 1 the distribution is exponential, and above 1
    /// parts wear out.
    /// </summary>
    [Parameter(Mandatory = true, Position = 1, ValueFromPipelineByPropertyName = true)]
    [Reals]
    public double[]? Shape { get; set; }

    /// <summary>The age by which 63.2% have failed, 0 or more. The default is 1.</summary>
    [Parameter(Position = 2, ValueFromPipelineByPropertyName = true)]
    [Reals]
    public double[]? Scale { get; set; }

    /// <summary>The rate, which is 1 / Scale. Give it in place of -Scale.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true)]
    [Reals]
    public double[]? Rate { get; set; }

    private protected override Family Family => WeibullDistribution.Family;

    private protected override Array?[] Arguments => [Shape, Scale, Rate];
}
