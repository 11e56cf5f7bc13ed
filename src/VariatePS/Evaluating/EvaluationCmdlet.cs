namespace VariatePS.Commands;

/// <summary>A cmdlet that works out one function of a distribution, at passed or piped numbers.</summary>
public abstract class EvaluationCmdlet : VariateCmdlet
{
    private protected EvaluationCmdlet()
    {
    }

    /// <summary>An object from New-Distribution, or text such as 'Normal(170, 10)'.</summary>
    [Parameter(Mandatory = true, Position = 0)]
    [DistributionArgument]
    [ArgumentCompleter(typeof(DistributionCompleter))]
    public Distribution Distribution { get; set; } = null!;

    private protected override bool ContinuesAfterBadInput => true;

    private protected void WriteEach(double[] arguments, Func<UnivariateDistribution, double, object> function)
    {
        UnivariateDistribution law = DistributionArgumentAttribute.Univariate(Distribution);
        for (int i = 0; i < arguments.Length; i++)
        {
            WriteObject(function(law, arguments[i]));
            LongWork.Checkpoint(arguments.Length > 1 ? (double)i / arguments.Length : double.NaN);
        }
    }
}
