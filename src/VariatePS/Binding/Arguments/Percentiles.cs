using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands.Binding;

/// <summary>Checks the value of -Percentile.</summary>
internal static class Percentiles
{
    public static void Check(double[] percents) =>
        Array.ForEach(percents, percent => Guard.Between("Percentile", percent, 0, 100));
}

/// <summary>For -Percentile, which also takes '95%' and the names that results have, such as P95.</summary>
internal sealed class PercentileListAttribute : ArgumentConverterAttribute
{
    protected override object Read(object? value)
    {
        object?[] items = [.. Values.Items(value).Select(Values.Unwrap)];
        double[] percents = Array.ConvertAll(items, item => NumberReader.Real(Subject, Bare(item)));

        // R's quantile takes shares. Beside a percentile above 1, a small one is plainly meant.
        bool MayBeShare(double percent, int index) => percent < 1 && !NumberReader.IsPercentage(items[index]);
        double share = percents.Where(MayBeShare).DefaultIfEmpty().Max();
        if (share > 0 && percents.Max() <= 1)
        {
            throw new VariateException(
                ErrorId.InvalidParameter,
                $"Percentiles run from 0 to 100, so {Show.Number(share)} is near the smallest value. Write "
                    + $"{Show.Number(Math.Round(100 * share, 10))} for the value with that share of the data below it, "
                    + $"or '{Show.Number(share)}%' if the low percentile is meant.",
                share);
        }

        return percents;
    }

    private static object? Bare(object? item) => item switch
    {
        string and ['P' or 'p', >= '0' and <= '9', ..] => $"{item}".Remove(0, 1),
        string text when NumberReader.IsPercentage(text) => text.Replace("%", string.Empty),
        _ => item,
    };
}
