using OxyPlot;
using VariatePS.Catalog;
using VariatePS.Fitting;
using VariatePS.Foundation;
using VariatePS.Statistics;

namespace VariatePS.Plots;

/// <summary>All that a plot is made from. There are samples, a distribution, or both.</summary>
internal sealed record PlotData
{
    /// <summary>More bins or lags than this would be thinner than a pixel.</summary>
    private const int MostSteps = 1000;

    private const double LeastProbabilityNoted = 0.005;

    /// <summary>One sample; a sample and its reference; or one for each group. All are of the same sort.</summary>
    public PlotSample[] Samples { get; init; } = [];

    public UnivariateDistribution? Distribution { get; init; }

    /// <summary>The distribution of categories, in place of <see cref="Distribution"/>.</summary>
    public CategoryShares? Shares { get; init; }

    public string DistributionName { get; init; } = string.Empty;

    /// <summary>The family that the call named, of which <see cref="Distribution"/> is the best member.</summary>
    public WholeFamily? Family { get; init; }

    /// <summary>The fits that came after <see cref="Distribution"/>, the best first.</summary>
    public (string Name, UnivariateDistribution Distribution)[] Rivals { get; init; } = [];

    /// <summary>
    /// Whether the distribution was fitted to these very data, so that a plain test would flatter it.
    /// </summary>
    public bool IsFitted { get; init; }

    /// <summary>For a simulation's result, each drawn column's rank correlation with it, the strongest first.</summary>
    public (string Name, double Correlation)[]? Drivers { get; init; }

    /// <summary>The results of comparisons, which are plotted in place of samples.</summary>
    public PlotComparison[]? Comparisons { get; init; }

    /// <summary>What a simulation or a fit found, in words, for the top of a report.</summary>
    public string[] Findings { get; init; } = [];

    /// <summary>What the values are, if that is known.</summary>
    public string? Label { get; init; }

    public string? Unit { get; init; }

    /// <summary>What the groups are: a name for each of their keys.</summary>
    public string[] KeyNames { get; init; } = [];

    public AgainstColumn? Against { get; init; }

    /// <summary>Whether the values are times, as numbers of <see cref="TimeEdges"/>.</summary>
    public bool IsTime { get; init; }

    /// <summary>False if the rows were counts, so that the order of the values means nothing.</summary>
    public bool HasOrder { get; init; } = true;

    public long? Bins { get; init; }

    public long? MaxLag { get; init; }

    /// <summary>Whether the samples and distributions have been replaced by their logarithms.</summary>
    public bool IsLog { get; private init; }

    public PlotSample? Sample => Samples.FirstOrDefault();

    public PlotSample? Reference => Array.Find(Samples, sample => sample.IsReference);

    public bool IsGrouped => KeyNames.Length > 0;

    public bool IsCategories => Sample?.Categories is not null || Shares is not null;

    /// <summary>The different values, if they are status codes that the call does not treat as measurements.</summary>
    public double[]? Codes => this is { Sample.Numbers: not null, Bins: null, Distribution: null, IsLog: false }
        ? StatusCodes.In(Pooled())
        : null;

    /// <summary>The title of the values' axis.</summary>
    public string Name
    {
        get
        {
            string name = Label ?? (IsCategories ? "Category" : "Value");
            return Unit is null || name.Contains($"({Unit})") ? name : $"{name} ({Unit})";
        }
    }

    public string DensityName => IsLog ? "Density per power of ten" : "Density";

    /// <summary>The distribution, if it has a density to draw. A constant such as Normal(3, 0) has none.</summary>
    public UnivariateDistribution? Continuous =>
        Distribution is { IsDiscrete: false } && Distribution.Min < Distribution.Max ? Distribution : null;

    public UnivariateDistribution? Discrete => Continuous is null ? Distribution : null;

    /// <summary>Whether an axis of the values should have whole ticks.</summary>
    public bool IsWhole => (Distribution?.IsCount ?? true) && Samples.All(sample => Sorted.AreWhole(sample.Ascending));

    /// <summary>The samples without far outliers, and enough of the distribution to show it wherever it lies.</summary>
    public Extent Range
    {
        get
        {
            if (Sample is null)
            {
                return DistributionShape.Range(Distribution!);
            }

            Extent samples = Extent.Around(Samples.Select(sample => sample.Range));
            return Distribution is null ? samples : samples.Join(DistributionShape.Middle(Distribution));
        }
    }

    public static void CheckSteps(string name, long? steps) =>
        Guard.Limit(name, Guard.AtLeast(name, steps ?? 1, 1), MostSteps);

    /// <summary>The colour of one of <see cref="Rivals"/>. The samples' own come first in the palette.</summary>
    public static OxyColor RivalColor(int rank) => Palette.Series[(rank + 1) % Palette.Series.Length];

    public ChartAxis ValueAxis(Extent range, bool isWhole = false) =>
        new(Name, range, isWhole) { IsLog = IsLog, IsTime = IsTime };

    /// <summary>The numbers of all the samples, in ascending order.</summary>
    public double[] Pooled() =>
        Samples is [PlotSample only] ? only.Ascending : Sorting.Sort([.. Samples.SelectMany(one => one.Ascending)]);

    public double PlaceOf(double value) => IsLog ? LogOfDistribution.Place(value) : value;

    /// <summary>The value that a place on the values' axis stands for.</summary>
    public double ValueAt(double place) => IsLog ? LogOfDistribution.ValueAt(place) : place;

    public OxyColor ColorOf(PlotSample sample) =>
        Palette.Series[Array.IndexOf(Samples, sample) % Palette.Series.Length];

    /// <summary>With the family's member that fits the sample. Without a sample, a name is the standard one.</summary>
    public PlotData WithMember()
    {
        if (Family is null)
        {
            return this;
        }

        if (IsGrouped || Sample?.Study is not null)
        {
            string rule = $"of the form {Family.Estimator.Family.Signature} for groups or a study";
            throw Guard.Broken(nameof(Distribution), rule, Family.ToString());
        }

        UnivariateDistribution member = Sample is null
            ? (UnivariateDistribution)DistributionText.Parse(Family.ToString())
            : Family.Fit(Sample.Ascending);
        return this with { Distribution = member, DistributionName = ShortText.Of(member) };
    }

    public PlotData OnLogScale()
    {
        if (Sample?.Study is not null)
        {
            throw new VariateException(ErrorId.InvalidParameter, "LogScale does not apply to a convergence study.");
        }

        if (Distribution?.Cdf(0) > 0.99)
        {
            throw Guard.Broken("Distribution", "one with values above 0 for -LogScale", DistributionName);
        }

        return this with
        {
            IsLog = true,
            Samples = [.. Samples.Select(sample => sample.Logarithms())],
            Distribution = Distribution is null ? null : new LogOfDistribution(Distribution),
            Rivals = [.. Rivals.Select(rival => (rival.Name, new LogOfDistribution(rival.Distribution)))],
        };
    }

    /// <summary>These data with only the largest groups, in their order.</summary>
    public PlotData LargestGroups(int most)
    {
        HashSet<PlotSample> kept = [.. Samples.OrderByDescending(sample => sample.Count).Take(most)];
        return this with { Samples = [.. Samples.Where(kept.Contains)] };
    }

    public string GroupsLeftOut(PlotData shown) =>
        $"The {Show.Count(shown.Samples.Length)} largest of {Show.Count(Samples.Length)} groups are shown.";

    /// <summary>
    /// Curves that agree lie on each other, so a lone sample's is wide and pale when others cross it.
    /// </summary>
    public void Curve(Chart chart, PlotSample sample, IEnumerable<DataPoint> points)
    {
        bool isCrossed = Distribution is not null || Reference is not null;
        if (isCrossed && !IsGrouped && !sample.IsReference)
        {
            chart.Line(sample.Label, Palette.Tint(Palette.Sample, 0.55), points, thickness: 2 * Chart.ThickLine);
        }
        else
        {
            chart.Line(sample.Label, ColorOf(sample), points, dashed: Array.IndexOf(Samples, sample) % 2 == 1);
        }
    }

    /// <summary>Draws the distribution's curve over those of its rivals.</summary>
    public void DistributionCurves(
        Chart chart, Func<UnivariateDistribution, IEnumerable<DataPoint>> curve, double thickness)
    {
        chart.Line(DistributionName, Palette.Ink, curve(Distribution!), thickness: thickness);
        for (int rank = 0; rank < Rivals.Length; rank++)
        {
            chart.Line(Rivals[rank].Name, RivalColor(rank), curve(Rivals[rank].Distribution), dashed: true, thickness);
        }
    }

    /// <summary>Adds the notes on what lies outside the range shown, and returns the chart.</summary>
    public Chart Noted(Chart chart, Extent shown)
    {
        foreach (PlotSample sample in IsGrouped ? [] : Samples)
        {
            NoteOutside(chart, sample.Outside(shown));
        }

        if (IsGrouped)
        {
            NoteOutside(chart, GroupsOutside(shown));
        }

        double outside = Sample is null ? 1 - Distribution!.Between(shown.Low, shown.High) : 0;
        if (outside >= LeastProbabilityNoted)
        {
            NoteOutside(chart, [$"{Markup.Number(100 * outside, 2)}% of the probability"]);
        }

        return chart;
    }

    private static void NoteOutside(Chart chart, IEnumerable<string> parts)
    {
        if (string.Join(" and ", parts) is { Length: > 0 } text)
        {
            chart.Notes.Add($"Off the plot: {text}.");
        }
    }

    private IEnumerable<string> GroupsOutside(Extent shown)
    {
        const int MostNamed = 3;

        PlotSample[] cut = [.. Samples.Where(sample => sample.Outside(shown).Any())];
        return cut.Length <= MostNamed
            ? cut.SelectMany(sample => sample.Outside(shown), (sample, part) => $"{part} in {sample.Role}")
            : [$"the far values of {Show.Count(cut.Length)} groups"];
    }
}
