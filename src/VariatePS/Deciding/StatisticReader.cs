using VariatePS.Commands.Binding;
using VariatePS.Commands.Generators;
using VariatePS.Commands.Scripting;
using VariatePS.Foundation;
using VariatePS.Statistics;

namespace VariatePS.Commands.Deciding;

/// <summary>Reads -Statistic: one or more names and script blocks.</summary>
internal static class StatisticReader
{
    private const string Parameter = "Statistic";

    private const string Rule =
        "Mean, Median, a percentile such as P95 or P99.9, Proportion, SD, Correlation, or a script block of $_";

    /// <param name="argument">The parameter's value.</param>
    /// <param name="owner">The running cmdlet.</param>
    /// <param name="generator">What a block's own draws come from.</param>
    public static Statistic[] Read(object argument, PSCmdlet owner, RandomGenerator generator)
    {
        Statistic ReadOne(object? item) => Values.Unwrap(item) switch
        {
            ScriptBlock block => FromBlock(SeededBlock.Unwrap(block), owner, generator),
            string name => Statistic.Find(name) ?? throw Unknown(name),
            var other => throw Guard.Broken(Parameter, Rule, other),
        };
        return [.. Values.Items(argument).Select(ReadOne)];
    }

    private static VariateException Unknown(string name)
    {
        string message = Guard.Broken(Parameter, Rule, name).Message;
        return new(ErrorId.InvalidParameter, $"{message} The name of a column goes after -Property.", name);
    }

    private static Statistic FromBlock(ScriptBlock script, PSCmdlet owner, RandomGenerator generator)
    {
        static string Place(object? values) => $"on {Show.Value(values)}";
        SeededBlock block = new(new CapturedBlock(script, Parameter, owner), Place, generator);
        double Compute(double[] values)
        {
            double result = block.InvokeForNumber(values.Clone());
            if (Math.Abs(result) <= Requirements.LargestValue)
            {
                return result;
            }

            string largest = Show.Number(Requirements.LargestValue);
            throw new VariateException(
                ErrorId.InvalidFunction,
                $"The {Parameter} block must return a finite number up to {largest} for "
                    + $"every resample, in which values repeat, but {Place(values)} it returned {Show.Number(result)}.",
                result);
        }

        return Statistic.Custom(script.ToString().Trim(), Compute);
    }
}
