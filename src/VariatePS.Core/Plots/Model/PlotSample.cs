using VariatePS.Data;
using VariatePS.Foundation;
using VariatePS.Statistics;

namespace VariatePS.Plots;

/// <summary>One data set to plot: numbers, categories, or the rows of a convergence study.</summary>
internal sealed class PlotSample
{
    private double[]? _ascending;

    /// <summary>The sample whose logarithms these are, if they are.</summary>
    private readonly PlotSample? _original;

    public PlotSample(SampleData data, bool isReference = false)
    {
        (Numbers, Categories, Blanks, IsReference) = (data.Numbers, data.Categories, data.MissingCount, isReference);
        if (isReference && Count == 0)
        {
            throw new VariateException(ErrorId.InsufficientData, "Reference needs 1 or more values, but it has none.");
        }

        SampleSize.Require("A plot", Count, 1);
    }

    public PlotSample(IReadOnlyList<ConvergenceRow> study, bool isReference = false) =>
        (Study, IsReference) = (study, isReference);

    private PlotSample(PlotSample original)
    {
        _original = original;
        Numbers = Array.ConvertAll(original.Numbers!, LogOfDistribution.Place);
        (IsReference, Name, Key, Blanks) = (original.IsReference, original.Name, original.Key, original.Blanks);
        (Against, Stretches) = (original.Against, original.Stretches);
    }

    /// <summary>The numbers in their order.</summary>
    public double[]? Numbers { get; }

    public CategoryCounts? Categories { get; }

    public IReadOnlyList<ConvergenceRow>? Study { get; }

    /// <summary>Whether it is the sample that the main one is compared with.</summary>
    public bool IsReference { get; }

    /// <summary>The file or the property that it came from, if either has a name.</summary>
    public string? Name { get; init; }

    /// <summary>Its group's value of each key, when the data are grouped.</summary>
    public string[] Key { get; init; } = [];

    public string? Group => Key.Length == 0 ? null : string.Join(", ", Key.Select(KeyText));

    /// <summary>For each number, its row's cell of <see cref="PlotData.Against"/>.</summary>
    public double[]? Against { get; init; }

    /// <summary>The stretches of time that have numbers, the oldest first, if -Every asked for them.</summary>
    public StretchFigures[]? Stretches { get; init; }

    /// <summary>How many values were left out as missing.</summary>
    public long Blanks { get; }

    public string Role => Group ?? Name ?? (IsReference ? "Reference" : "Sample");

    public long Count => Numbers?.Length ?? Categories?.Total ?? Study!.Count;

    public string Label => Study is null ? $"{Role} (n = {Show.Count(Count)})" : Role;

    public double[] Ascending => _ascending ??= Sorting.SortedCopy(Numbers!);

    /// <summary>The sample of the values themselves, whether or not this one is of their logarithms.</summary>
    public PlotSample Plain => _original ?? this;

    /// <summary>Where the finite numbers lie, apart from far outliers.</summary>
    public Extent Range
    {
        get
        {
            (int start, int end) = FinitePart();
            (double low, double high) = BinEdges.WithoutOutliers(Ascending, start, end);
            return new(low, high);
        }
    }

    /// <summary>Where all the finite numbers lie.</summary>
    public Extent FullRange
    {
        get
        {
            (int start, int end) = FinitePart();
            return new(Ascending[start], Ascending[end - 1]);
        }
    }

    /// <summary>Whether it is a few values over and over, which a smooth curve or dots would misrepresent.</summary>
    public bool HasFewValues
    {
        get
        {
            int most = (int)Math.Min(Histogram.TerminalRows, Math.Max(1, Count / 2));
            return !Sorted.Distinct(Ascending).Skip(most).Any();
        }
    }

    public static string KeyText(string key) => key.Length == 0 ? "(blank)" : key;

    /// <summary>At most so many evenly spread indexes below a count, the first and the last among them.</summary>
    public static IEnumerable<int> Spread(int count, int most) => count <= most
        ? Enumerable.Range(0, count)
        : Enumerable.Range(0, most).Select(i => (int)((long)i * (count - 1) / (most - 1)));

    /// <summary>At most so many of the numbers, at evenly spread ranks.</summary>
    public IEnumerable<double> Thinned(int most) => Spread(Ascending.Length, most).Select(rank => Ascending[rank]);

    public PlotSample Logarithms()
    {
        LogEdges.Positives(Ascending);
        return new(this);
    }

    /// <summary>Words for the numbers outside a range, such as "3 values up to 950", if there are any.</summary>
    public IEnumerable<string> Outside(Extent shown)
    {
        double[] values = Plain.Ascending;
        int below = Sorted.CountBelow(Ascending, shown.Low);
        int above = Ascending.Length - Sorted.CountAtMost(Ascending, shown.High);
        if (below > 0)
        {
            yield return Beyond(below, "down", values[0]);
        }

        if (above > 0)
        {
            yield return Beyond(above, "up", values[values.Length - 1]);
        }
    }

    private string Beyond(int count, string direction, double extreme)
    {
        string whose = IsReference ? "reference " : string.Empty;
        string what = count == 1 ? "value at" : $"values {direction} to";
        return $"{Show.Count(count)} {whose}{what} {Markup.Number(extreme)}";
    }

    private (int Start, int End) FinitePart()
    {
        int start = Sorted.CountAtMost(Ascending, double.NegativeInfinity);
        int end = Sorted.CountBelow(Ascending, double.PositiveInfinity);
        if (start == end)
        {
            string ungrouped = IsReference ? "the reference" : "the sample";
            string whose = Group is null ? ungrouped : $"group {Show.Value(Group)}";
            string message = $"This plot needs finite values, but all those of {whose} are infinite.";
            throw new VariateException(ErrorId.InvalidData, message);
        }

        return (start, end);
    }
}
