using VariatePS.Commands.Binding;
using VariatePS.Distributions;

namespace VariatePS.Commands;

/// <summary>Draws counts from the Poisson distribution.</summary>
/// <remarks>
/// <para>This is R's rpois: how many independent events fall in a stretch of time or space, such as requests in a
/// second.</para>
/// </remarks>
/// <example>
/// <summary>Requests in each of ten seconds</summary>
/// <code>Get-RPois 10 4.5 -Seed 1</code>
/// <para>Gives the values of R's set.seed(1); rpois(10, 4.5).</para>
/// </example>
/// <example>
/// <summary>A mean that is itself random</summary>
/// <code>Get-RExp 5 -Mean 20 | Get-RPois</code>
/// <para>Each piped number is the Lambda of one draw.</para>
/// </example>
/// <example>
/// <summary>A mean for each draw</summary>
/// <code>Get-RPois -Lambda 2, 20, 200 -Seed 1</code>
/// <para>Gives the values of R's set.seed(1); rpois(3, c(2, 20, 200)). A list is far faster than piping.</para>
/// </example>
/// <example>
/// <summary>Count arrivals one by one</summary>
/// <code>Get-RPois 1000 10 -Method PoissonProcess | Measure-Object -Average</code>
/// <para>Counts the exponential gaps that fit in one unit of time. The average is near 10.</para>
/// </example>
/// <seealso href="Get-RNbinom"/>
/// <seealso href="Get-ArrivalTime"/>
[Cmdlet(VerbsCommon.Get, "RPois")]
[OutputType(typeof(int), typeof(long), typeof(long[]))]
public sealed class GetRPoisCommand : FamilyCmdlet
{
    /// <summary>The mean count, from 0 to 9e15.</summary>
    [Parameter(Mandatory = true, Position = 1, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    [Alias("Mean")]
    [Reals]
    public double[]? Lambda { get; set; }

    /// <summary>
    /// Default is R's algorithm on the R engine, and the fastest on the others. Inversion is the quantile function at
    /// one uniform a draw. ModeSearch walks outward from the most likely value, so its cost grows with the square root
    /// of Lambda. PoissonProcess counts the exponential gaps that fit in one unit of time, so its cost grows with
    /// Lambda.
    /// </summary>
    [Parameter]
    [ValidateSet(
        nameof(DrawMethod.Default),
        nameof(DrawMethod.Inversion),
        nameof(DrawMethod.ModeSearch),
        nameof(DrawMethod.PoissonProcess))]
    public override string Method { get; set; } = nameof(DrawMethod.Default);

    private protected override Family Family => PoissonDistribution.Family;

    private protected override Array?[] Arguments => [Lambda];
}
