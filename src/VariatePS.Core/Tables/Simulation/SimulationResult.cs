using VariatePS.Distributions;
using VariatePS.Statistics;
using VariatePS.Tables;

namespace VariatePS;

/// <summary>What one computed column gave over all trials. A figure that they do not define is null.</summary>
public sealed class SimulationResult
{
    /// <summary>From this many parts on, Student's t is the normal's value to two digits.</summary>
    private const int ManyParts = 200;
    private const double NormalErrors = 1.96;

    /// <summary>By the rule of three, a design's parts may all agree on a count that is this far off.</summary>
    private const double UnseenTrials = 3;

    /// <summary>How many independent figures the standard error rests on.</summary>
    private readonly int _parts;
    private readonly SampleSummary? _summary;
    private readonly SimulatedDistribution? _distribution;

    /// <param name="column">The column, whose values it takes over and reorders.</param>
    /// <param name="percents">The percentiles that were asked for.</param>
    /// <param name="drivers">Its drivers, the strongest first.</param>
    /// <param name="replicates">The runs of a design, or null if the trials are random.</param>
    /// <param name="hasMemory">Whether a trial may depend on those before it.</param>
    internal SimulationResult(
        ResultColumn column, double[] percents, List<SimulationDriver> drivers, Replicates? replicates, bool hasMemory)
    {
        Name = column.Name;
        IsChance = column.IsChance;
        Unit = column.IsDuration ? "s" : null;
        Drivers = new SimulationDriverCollection(drivers);

        double[] values = column.HasBlanks ? Array.FindAll(column.Values, x => !double.IsNaN(x)) : column.Values;
        Count = values.Length;
        Blanks = column.Values.Length - Count;
        if (Count == 0)
        {
            Percentiles = Array.ConvertAll(percents, percent => new AskedPercentile(percent, null));
            return;
        }

        // This needs the values in the order of the trials.
        double? errorOfDesign = replicates?.StandardError(column.Values);

        Sorting.SortFor(values, [0.05, 0.25, 0.5, 0.75, 0.95, .. Array.ConvertAll(percents, percent => percent / 100)]);
        _summary = new SampleSummary(values, onAllCores: true);
        _distribution = new SimulatedDistribution(Name, values, _summary);
        P5 = Sorted.Quantile(values, 0.05);
        P95 = Sorted.Quantile(values, 0.95);
        Percentiles = Array.ConvertAll(
            percents, percent => new AskedPercentile(percent, Sorted.Quantile(values, percent / 100)));
        if (Count > 1 && !hasMemory)
        {
            StandardError = errorOfDesign ?? SD / Math.Sqrt(Count);
            _parts = Math.Min(Count, replicates?.Count ?? Count);
        }
    }

    /// <summary>The column's name.</summary>
    public string Name { get; }

    /// <summary>The number of trials that gave a value.</summary>
    public int Count { get; }

    /// <summary>For a column of true and false, the chance of true.</summary>
    public double? Mean => _summary?.Mean;

    /// <inheritdoc cref="SampleSummary.SD"/>
    public double? SD => _summary?.SD;

    /// <inheritdoc cref="SampleSummary.Variance"/>
    public double? Variance => _summary?.Variance;

    /// <inheritdoc cref="SampleSummary.Skewness"/>
    public double? Skewness => _summary?.Skewness;

    /// <inheritdoc cref="SampleSummary.Kurtosis"/>
    public double? Kurtosis => _summary?.Kurtosis;

    public double? Min => _summary?.Min;

    public double? Q1 => _summary?.Q1;

    public double? Median => _summary?.Median;

    public double? Q3 => _summary?.Q3;

    public double? Max => _summary?.Max;

    public double? P5 { get; }

    public double? P95 { get; }

    /// <summary>How much <see cref="Mean"/> varies from one run of the whole simulation to the next.</summary>
    public double? StandardError { get; }

    /// <summary>The number of trials that gave no value, and are left out of every figure.</summary>
    public int Blanks { get; }

    /// <summary>The drawn columns, by how closely the result follows each.</summary>
    public SimulationDriverCollection Drivers { get; }

    /// <summary>The trials' values, each equally likely.</summary>
    public UnivariateDistribution? Distribution => _distribution;

    /// <summary>The result in plain words.</summary>
    public string Statement => field ??= SimulationWords.Describe(this);

    /// <summary>Whether the column holds only true and false.</summary>
    internal bool IsChance { get; }

    internal string? Unit { get; }

    internal AskedPercentile[] Percentiles { get; }

    /// <summary>Half the width of a 95% interval for the mean, or 0 if it is not known.</summary>
    internal double Margin =>
        StandardError is double error ? Math.Max(error * ErrorsInMargin(), IsChance ? UnseenTrials / Count : 0) : 0;

    public override string ToString() => $"{Name}: {Statement}";

    /// <summary>The trials' values in rising order, without the blanks. The array must not be changed.</summary>
    internal double[] SortedValues() => _distribution?.SortedValues() ?? [];

    private double ErrorsInMargin() =>
        _parts >= ManyParts ? NormalErrors : new TDistribution(_parts - 1).Quantile(0.975);
}
