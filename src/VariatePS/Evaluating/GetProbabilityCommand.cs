using VariatePS.Commands.Binding;
using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Commands;

/// <summary>Gets the probability that a distribution gives to a tail or a range.</summary>
/// <remarks>
/// <para>
/// With values it is R's family of p functions, such as pnorm and ppois, for any distribution: P(X &lt;= x).
/// </para>
/// <para>
/// With -Min and -Max it is P(Min &lt;= X &lt;= Max), both ends included. For a multivariate normal they are the
/// corners of a box.
/// </para>
/// </remarks>
/// <example>
/// <summary>The share above a threshold</summary>
/// <code>Get-Probability 'Normal(170, 10)' 190 -UpperTail</code>
/// <para>About 2.3% of values exceed 190.</para>
/// </example>
/// <example>
/// <summary>The share within a range</summary>
/// <code>Get-Probability 'Integer(1, 6)' -Min 2 -Max 4</code>
/// <para>Gives 0.5, since both ends count.</para>
/// </example>
/// <seealso href="Get-Quantile"/>
/// <seealso href="Get-Density"/>
[Cmdlet(VerbsCommon.Get, "Probability", DefaultParameterSetName = Tail)]
[OutputType(typeof(double), typeof(double[]))]
public sealed class GetProbabilityCommand : EvaluationCmdlet
{
    private const string Tail = "Tail";
    private const string Range = "Range";

    /// <summary>An estimate whose error may be more than this share of it gets a warning.</summary>
    private const double RoughBeyond = 0.01;

    /// <summary>The values; for a multivariate normal, the coordinates of one point.</summary>
    [Parameter(
        ParameterSetName = Tail,
        Mandatory = true,
        Position = 1,
        ValueFromPipeline = true,
        ValueFromPipelineByPropertyName = true)]
    [Alias("Value")]
    [RealList]
    public double[] X { get; set; } = [];

    /// <summary>Gives P(X &gt; x), which keeps its digits far into the tail.</summary>
    [Parameter(ParameterSetName = Tail)]
    public SwitchParameter UpperTail { get; set; }

    /// <summary>
    /// The lower end of the range, included; for a multivariate normal, one for each dimension. The default is -Inf.
    /// </summary>
    [Parameter(ParameterSetName = Range)]
    [RealList]
    public double[]? Min { get; set; }

    /// <summary>
    /// The upper end of the range, included; for a multivariate normal, one for each dimension. The default is Inf.
    /// </summary>
    [Parameter(ParameterSetName = Range)]
    [RealList]
    public double[]? Max { get; set; }

    private protected override void Process()
    {
        if (Distribution is MultivariateNormal normal)
        {
            WriteBox(normal);
        }
        else if (ParameterSetName == Tail)
        {
            Take(X);
        }
        else
        {
            UnivariateDistribution distribution = Univariate;
            double min = Only(nameof(Min), Min) ?? double.NegativeInfinity;
            double max = Only(nameof(Max), Max) ?? double.PositiveInfinity;
            WriteResult(distribution.Between(min, max));
        }
    }

    private protected override object Evaluate(UnivariateDistribution distribution, double argument) =>
        distribution.Tail(argument, UpperTail);

    private protected override Array EvaluateAll(UnivariateDistribution distribution, double[] arguments) =>
        ArrayEvaluation.Tails(distribution, arguments, UpperTail);

    private static double? Only(string name, double[]? bounds) => bounds switch
    {
        null => null,
        [double only] => only,
        _ => throw Guard.Broken(name, "one number for this distribution", bounds),
    };

    private void WriteBox(MultivariateNormal normal)
    {
        (double[]? min, double[]? max) = (Min, Max);
        if (ParameterSetName == Tail)
        {
            min = UpperTail ? X : null;
            max = UpperTail ? null : X;
        }

        min ??= [.. Enumerable.Repeat(double.NegativeInfinity, normal.Dimension)];
        max ??= [.. Enumerable.Repeat(double.PositiveInfinity, normal.Dimension)];
        Approximation box = normal.EstimateProbability(min, max);
        if (box.Error > RoughBeyond * box.Value)
        {
            string percent = Show.Number(Math.Ceiling(100 * box.Error / box.Value));
            WriteWarning($"This probability is an estimate, good only to about {percent}% of its value.");
        }

        WriteResult(box.Value);
    }
}
