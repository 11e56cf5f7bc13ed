using VariatePS.Commands.Binding;
using VariatePS.Commands.Drawing;
using VariatePS.Foundation;

namespace VariatePS.Commands;

/// <summary>A cmdlet that works out one function of a distribution, at passed or piped numbers.</summary>
public abstract class EvaluationCmdlet : VariateCmdlet
{
    // For -AsArray: the numbers that wait to be worked out together, or else results that came one at a time.
    private readonly ChunkedList<double> _pipedArguments = new();
    private readonly List<double> _results = [];
    private double[]? _passedArguments;
    private CsvDestination? _csv;

    private protected EvaluationCmdlet()
    {
    }

    /// <summary>An object from New-Distribution, or text such as 'Normal(170, 10)'.</summary>
    [Parameter(Mandatory = true, Position = 0)]
    [DistributionArgument]
    [ArgumentCompleter(typeof(DistributionCompleter))]
    public Distribution Distribution { get; set; } = null!;

    /// <summary>
    /// Returns all the results as one array, in the order of the input. For many numbers it is by far the fastest way,
    /// above all when they are passed as an array rather than piped.
    /// </summary>
    [Parameter]
    public SwitchParameter AsArray { get; set; }

    // An array that skipped a result would no longer line up with its input.
    private protected override bool ContinuesAfterBadInput => !AsArray;

    private protected UnivariateDistribution Univariate => DistributionArgumentAttribute.Univariate(Distribution);

    private protected abstract object Evaluate(UnivariateDistribution distribution, double argument);

    private protected abstract Array EvaluateAll(UnivariateDistribution distribution, double[] arguments);

    /// <summary>Writes the function at each number, or keeps the numbers for the array.</summary>
    private protected void Take(double[] arguments)
    {
        UnivariateDistribution distribution = Univariate;
        if (!AsArray)
        {
            WriteEach(distribution, arguments);
        }
        else if (MyInvocation.ExpectingInput)
        {
            Array.ForEach(arguments, _pipedArguments.Add);
        }
        else
        {
            _passedArguments = arguments;
        }
    }

    /// <summary>Writes the result for a range or a vector, or keeps it for the array.</summary>
    private protected void WriteResult(double result)
    {
        if (AsArray)
        {
            _results.Add(result);
        }
        else
        {
            Write(result);
        }
    }

    private protected override void Begin()
    {
        _csv = CsvDestination.Of(MyInvocation);
        AsArray = AsArray && _csv is null;
    }

    private protected override void End()
    {
        if (AsArray)
        {
            double[] arguments = _passedArguments ?? _pipedArguments.ToArray();
            WriteObject(arguments.Length > 0 ? EvaluateAll(Univariate, arguments) : _results.ToArray());
        }
    }

    private void Write(object result) => WriteObject(_csv is null ? result : _csv.Present(result));

    private void WriteEach(UnivariateDistribution distribution, double[] arguments)
    {
        for (int i = 0; i < arguments.Length; i++)
        {
            Write(Evaluate(distribution, arguments[i]));
            LongWork.Checkpoint(arguments.Length > 1 ? (double)i / arguments.Length : double.NaN);
        }
    }
}
