using VariatePS.Commands.Binding;
using VariatePS.Distributions;
using VariatePS.Foundation;

namespace VariatePS.Commands;

/// <summary>Gets the value below which a given share of a distribution lies.</summary>
/// <remarks>
/// <para>
/// This is R's family of q functions, such as qnorm and qpois, for any distribution: the smallest x with P(X &lt;= x)
/// at least p.
/// </para>
/// <para>
/// With -AsArray, counts come as a [long[]], unless one is infinite. In a long array, quantiles that take a search,
/// such as those of Gamma, Beta and T, may differ from the single ones in their last two digits.
/// </para>
/// </remarks>
/// <example>
/// <summary>The middle 95%</summary>
/// <code>Get-Quantile 'Normal(170, 10)' 0.025, 0.975</code>
/// <para>Gives 150.4 and 189.6.</para>
/// </example>
/// <example>
/// <summary>A one-in-a-billion wait</summary>
/// <code>Get-Quantile 'Exponential(Mean=250)' 1e-9 -UpperTail</code>
/// <para>-UpperTail keeps the digits that 1 - p would lose.</para>
/// </example>
/// <example>
/// <summary>Many quantiles at once</summary>
/// <code>$waits = Get-Quantile 'Gamma(2, 0.01)' (Get-RUnif 1e5 -AsArray) -AsArray</code>
/// <para>Turns an array of probabilities into an array of values.</para>
/// </example>
/// <seealso href="Get-Probability"/>
/// <seealso href="Get-Density"/>
[Cmdlet(VerbsCommon.Get, "Quantile")]
[OutputType(typeof(double), typeof(int), typeof(long), typeof(double[]), typeof(long[]))]
public sealed class GetQuantileCommand : EvaluationCmdlet
{
    /// <summary>The probabilities, from 0 to 1, or as '95%'.</summary>
    [Parameter(Mandatory = true, Position = 1, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    [Alias("Probability", "Value")]
    [ShareList]
    public double[] P { get; set; } = [];

    /// <summary>Takes each probability as that of exceeding the value.</summary>
    [Parameter]
    public SwitchParameter UpperTail { get; set; }

    private protected override void Process() => Take(P);

    // A count has the type that a draw has, unless it is infinite.
    private protected override object Evaluate(UnivariateDistribution distribution, double argument)
    {
        double x = distribution.InverseTail(argument, UpperTail);
        return distribution.IsCount && Math.Abs(x) < long.MaxValue ? Boxed.Count((long)x) : x;
    }

    private protected override Array EvaluateAll(UnivariateDistribution distribution, double[] arguments)
    {
        double[] quantiles = ArrayEvaluation.Quantiles(distribution, arguments, UpperTail);
        return distribution.IsCount ? ArrayEvaluation.AsCounts(quantiles) : quantiles;
    }
}
