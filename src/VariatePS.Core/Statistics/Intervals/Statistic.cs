using System.Runtime.CompilerServices;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Statistics;

internal enum StatisticKind
{
    Mean,
    Percentile,
    Proportion,
    SD,
    Correlation,
    Custom,
}

/// <summary>One number that sums up a sample.</summary>
internal sealed class Statistic
{
    public static readonly Statistic Mean = new(StatisticKind.Mean, "Mean", "mean", QuickMean);
    public static readonly Statistic Median = Percentile("Median", "median", 0.5);
    public static readonly Statistic Proportion = new(StatisticKind.Proportion, "Proportion", "proportion", QuickMean);
    public static readonly Statistic SD = new(StatisticKind.SD, "SD", "SD", QuickSD);

    /// <summary>The mean of values that are all 0 or 1, which is a proportion by another name.</summary>
    public static readonly Statistic MeanOfYesOrNo = new(StatisticKind.Proportion, "Mean", "mean", QuickMean);

    /// <summary>It is of two columns, so <see cref="CorrelationIntervals"/> works it out.</summary>
    public static readonly Statistic Correlation =
        new(StatisticKind.Correlation, "Correlation", "correlation", _ => throw new NotSupportedException());

    private const double LeastPercent = 0.0001;
    private const double MostPercent = 99.9999;

    private readonly Func<double[], double> _compute;

    private Statistic(StatisticKind kind, string name, string noun, Func<double[], double> compute) =>
        (Kind, Name, Noun, _compute) = (kind, name, noun, compute);

    public StatisticKind Kind { get; }

    public string Name { get; }

    /// <summary>What a sentence calls it, after "the".</summary>
    public string Noun { get; }

    /// <summary>For a percentile, the share of values below it.</summary>
    public double Share { get; private init; }

    /// <summary>Whether it is counted in the unit of the data.</summary>
    public bool KeepsUnit => Kind is StatisticKind.Mean or StatisticKind.Percentile or StatisticKind.SD;

    /// <summary>The least and the most that it can be.</summary>
    public (double Least, double Most) Range => Kind switch
    {
        StatisticKind.Proportion => (0, 1),
        StatisticKind.Correlation => (-1, 1),
        StatisticKind.SD => (0, double.PositiveInfinity),
        _ => (double.NegativeInfinity, double.PositiveInfinity),
    };

    /// <summary>The fewest values that it can be worked out from.</summary>
    public int LeastForEstimate => Kind switch
    {
        StatisticKind.SD => 2,
        StatisticKind.Custom => Bootstrap.LeastValues,
        _ => 1,
    };

    /// <param name="name">The function's text.</param>
    /// <param name="compute">Gives a finite number. It may reorder the array, but must not keep it.</param>
    public static Statistic Custom(string name, Func<double[], double> compute) =>
        new(StatisticKind.Custom, name, "statistic", compute);

    /// <summary>The statistic of this name, in any letter case, or null.</summary>
    public static Statistic? Find(string name) => name.Trim().ToUpperInvariant() switch
    {
        "MEAN" or "AVERAGE" => Mean,
        "MEDIAN" => Median,
        "PROPORTION" => Proportion,
        "CORRELATION" => Correlation,
        "SD" or "STANDARDDEVIATION" => SD,
        ['P', >= '0' and <= '9', ..] text => FindPercentile(text.Substring(1)),
        _ => null,
    };

    /// <summary>Its value by the quickest way. A percentile or a script block may reorder the array.</summary>
    public double OfResample(double[] scratch) => _compute(scratch);

    private static Statistic? FindPercentile(string digits)
    {
        bool isPlain = digits.All(letter => letter is '.' or (>= '0' and <= '9'));
        double percent = isPlain ? NumberText.Read(digits).WithPoint : double.NaN;
        if (percent is not (>= LeastPercent and <= MostPercent))
        {
            return null;
        }

        string name = "P" + Show.Number(percent);
        return Percentile(name, name, percent / 100);
    }

    private static Statistic Percentile(string name, string noun, double share)
    {
        double Compute(double[] values) => Sorted.Quantile(Sorting.SortFor(values, [share]), share);
        return new(StatisticKind.Percentile, name, noun, Compute) { Share = share };
    }

    [MethodImpl(Jit.Hot)]
    private static double QuickMean(double[] values)
    {
        double sum = 0;
        foreach (double value in values)
        {
            sum += value;
        }

        return sum / values.Length;
    }

    [MethodImpl(Jit.Hot)]
    private static double QuickSD(double[] values)
    {
        double mean = QuickMean(values);
        double squares = 0;
        foreach (double value in values)
        {
            squares += (value - mean) * (value - mean);
        }

        return Math.Sqrt(squares / (values.Length - 1));
    }
}
