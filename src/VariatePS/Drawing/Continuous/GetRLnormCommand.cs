using VariatePS.Commands.Binding;
using VariatePS.Distributions;
using VariatePS.Foundation;

namespace VariatePS.Commands;

/// <summary>Draws from the log-normal distribution.</summary>
/// <remarks>
/// <para>This is R's rlnorm: positive, skewed values such as latencies, incomes and file sizes, whose logarithm is
/// normal.</para>
/// <para>Give -Mean and -SD for the values themselves. By position, as in R, the parameters describe their natural
/// logarithm, and the median is exp(MeanLog). For two percentiles, use Get-Variate with 'LogNormal(P50=80,
/// P99=400)'.</para>
/// </remarks>
/// <example>
/// <summary>Latencies that average 120 milliseconds</summary>
/// <code>Get-RLnorm 5 -Mean 120 -SD 30</code>
/// <para>Most lie between 70 and 190, and none is negative.</para>
/// </example>
/// <example>
/// <summary>R's values</summary>
/// <code>Get-RLnorm 3 -Seed 1</code>
/// <para>Gives the values of R's set.seed(1); rlnorm(3).</para>
/// </example>
/// <seealso href="Get-RNorm"/>
/// <seealso href="Get-RGamma"/>
[Cmdlet(VerbsCommon.Get, "RLnorm")]
[OutputType(typeof(double), typeof(double[]))]
public sealed class GetRLnormCommand : FamilyCmdlet
{
    /// <summary>This gives a median of 1e13, so a larger MeanLog was most likely meant for the values.</summary>
    private const double LargestLikelyMeanLog = 30;

    /// <summary>The mean of the logarithm. The default is 0.</summary>
    [Parameter(Position = 1, ValueFromPipelineByPropertyName = true)]
    [Reals]
    public double[]? MeanLog { get; set; }

    /// <summary>The standard deviation of the logarithm, 0 or more. The default is 1.</summary>
    [Parameter(Position = 2, ValueFromPipelineByPropertyName = true)]
    [Reals]
    public double[]? SDLog { get; set; }

    /// <summary>The mean of the values, above 0. Give it and -SD in place of -MeanLog and -SDLog.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true)]
    [Alias("Average")]
    [Reals]
    public double[]? Mean { get; set; }

    /// <summary>The standard deviation of the values, 0 or more. It goes with -Mean.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true)]
    [Alias("StandardDeviation")]
    [Reals]
    public double[]? SD { get; set; }

    private protected override Family Family => LogNormalDistribution.Family;

    private protected override Array?[] Arguments => [MeanLog, SDLog, Mean, SD];

    /// <summary>What a script reads as $PSBoundParameters.BoundPositionally.</summary>
    private bool IsMeanLogUnnamed =>
        new PSObject(MyInvocation.BoundParameters).Properties["BoundPositionally"]?.Value is List<string> names
        && names.Contains(nameof(MeanLog));

    /// <summary>Whether these numbers are refused when they are given by position.</summary>
    internal static bool NeedsNames(double meanLog, double sdLog) =>
        meanLog > LargestLikelyMeanLog || LogNormalDistribution.NeedsNames(meanLog, sdLog);

    private protected override void Begin()
    {
        base.Begin();
        (double first, double second) = (MeanLog?[0] ?? 0, SDLog?[0] ?? 1);
        if (NeedsNames(first, second) && IsMeanLogUnnamed)
        {
            (string mean, string sd) = (Show.Number(first), Show.Number(second));
            throw new VariateException(
                ErrorId.InvalidParameter,
                $"A MeanLog of {mean} would give huge values, so it needs its name. Write -Mean {mean} -SD {sd} "
                    + $"for the values, or -MeanLog {mean} -SDLog {sd} for their logarithm.",
                first);
        }
    }
}
