using System.Globalization;
using VariatePS.Commands.Binding;
using VariatePS.Foundation;
using VariatePS.Plots;

namespace VariatePS.Commands.Plotting;

/// <summary>Collects the results of another cmdlet, which are plotted as what they are and not as a column.</summary>
internal interface IPlotInput
{
    /// <summary>Takes one result, or a whole collection of them.</summary>
    void Add(object? input);

    /// <summary>What to plot, in order.</summary>
    /// <param name="given">What the parameters say.</param>
    /// <param name="warn">Told of results that the plot leaves out.</param>
    PlotData[] Finish(PlotData given, Action<string> warn);
}

internal static class PlotInputs
{
    /// <summary>The collector for input that starts like this, or null for ordinary data.</summary>
    public static IPlotInput? Recognise(object? input, CultureInfo? culture) => First(input) switch
    {
        null or ValueType or string => null,
        { } first when Is<DistributionFit>(first) => new FitInput(),
        { } first when Is<SimulationResult>(first) => new SimulationInput(),
        { } first when ComparisonInput.IsRow(first) => new ComparisonInput(),
        { } first when ConvergenceInput.IsRow(first) => new ConvergenceInput(culture),
        _ => null,
    };

    /// <summary>The results themselves. A copy from a job or a file has the figures, but not the values.</summary>
    public static IEnumerable<T> Results<T>(object? input, string command)
    {
        foreach (object? item in Values.Items(input))
        {
            if (Values.Unwrap(item) is not T result)
            {
                throw new VariateException(
                    ErrorId.InvalidData,
                    $"The data must all come straight from {command}, but {Show.Value(Values.Unwrap(item))} does not. "
                        + "A copy from a job or a file has lost its values: plot it where it was made.",
                    item);
            }

            yield return result;
        }
    }

    private static object? First(object? input) => Values.Items(input).FirstOrDefault();

    private static bool Is<T>(object item) =>
        Values.Unwrap(item) is T || PSObject.AsPSObject(item).TypeNames.Contains("Deserialized." + typeof(T).FullName);
}
