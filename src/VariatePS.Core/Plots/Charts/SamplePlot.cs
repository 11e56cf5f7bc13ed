using VariatePS.Foundation;
using static VariatePS.Plots.PlotKind;

namespace VariatePS.Plots;

/// <summary>The charts of the kinds that were asked for, or of those that suit the data.</summary>
internal sealed class SamplePlot
{
    /// <summary>Beyond this, groups are easier to compare as boxes than as outlines.</summary>
    private const int MostGroupsInHistogram = 4;

    private readonly PlotData _data;

    /// <summary>The data as the axes of values show them.</summary>
    private readonly PlotData _scaled;

    private readonly Menu _menu;

    /// <param name="data">What to plot.</param>
    /// <param name="kinds">The kinds, or none for the usual: the main ones for a picture, more for a report.</param>
    /// <param name="isReport">Whether the charts are for a report.</param>
    /// <param name="isLog">Whether axes of values are logarithmic.</param>
    public SamplePlot(PlotData data, PlotKind[] kinds, bool isReport, bool isLog = false)
    {
        Guard.NotBoth("LogScale", isLog, "times or comparisons", data.IsTime || data.Comparisons is not null);
        _data = data;
        _scaled = isLog && !data.IsCategories ? data.OnLogScale() : data;
        _menu = MenuFor(data);
        if (data.Comparisons is not null)
        {
            Guard.NotBoth("Kind", kinds.Length > 0, "the results of a comparison", true);
            Charts.Add(ComparisonChart.Create(data));
            return;
        }

        if (isReport && data.Drivers is null && _scaled.Codes is not null)
        {
            _menu = _menu with { Report = [PlotKind.Histogram, Series] };
        }

        // A simulation's chances have their bars, whatever is asked for its other results.
        kinds = data is { IsCategories: true, Drivers: not null } ? [] : kinds;
        if (kinds.Length == 0)
        {
            AddSuitable(isReport ? _menu.Report : _menu.Usual);
        }

        foreach (PlotKind kind in kinds.Select(WithShapeChosen).Distinct())
        {
            if (kind == Overview)
            {
                AddSuitable(_menu.Overview);
            }
            else
            {
                Charts.AddRange(Create(kind));
            }
        }

        if (data.Drivers is { Length: > 0 })
        {
            Charts.Insert(1, DriverChart.Create(data));
        }
    }

    public PlotData Data => _data;

    public List<Chart> Charts { get; } = [];

    /// <summary>A sentence for each chart of an overview or a report that these data cannot give.</summary>
    public List<string> LeftOut { get; } = [];

    private static Menu MenuFor(PlotData data)
    {
        const PlotKind Bars = PlotKind.Histogram;
        const PlotKind Boxes = PlotKind.Box;
        const PlotKind Running = PlotKind.Convergence;

        PlotKind[] shapes = [Bars, Density, Cdf, QQ];
        PlotKind paired = data.Sample?.Stretches is null ? Scatter : Series;
        return data switch
        {
            { IsCategories: true } => new("categories", [Bars]),
            { Sample: null } => new("a distribution without data", [Density, Cdf]),
            { Sample.Study: not null } => new("the rows of a convergence study", [Running]),
            { Drivers: not null } => new("a simulation", [.. shapes, Boxes])
            {
                Usual = [Bars],
                Overview = [Bars, Cdf, Boxes],
                Report = [Bars, Cdf, Boxes],
            },
            { IsTime: true } => new("times", [Bars, Cdf]) { Usual = [Bars] },
            { Against.IsAsked: true } => new("two columns", [Scatter, Series, .. shapes, Boxes])
            {
                Usual = [paired],
                Overview = [paired, Bars, Boxes, Cdf],
                Report = [paired, Bars, Boxes, Cdf],
            },
            { IsFitted: true } => new("fits", shapes) { Usual = [Bars, QQ] },
            { HasOrder: false } => new("counts, which have no order", [.. shapes, Boxes]) { Usual = [Bars] },
            { IsGrouped: true } => new("groups", [.. shapes, Boxes, Series])
            {
                Usual = [data.Samples.Length > MostGroupsInHistogram ? Boxes : Bars],
                Overview = [Bars, Boxes, Cdf, Series],
            },
            _ => new("numbers", [.. shapes, Boxes, Series, Lag, Acf, Running])
            {
                Usual = [Bars],
                Overview = [Bars, QQ, Lag, Acf],
            },
        };
    }

    private static bool IsAboutTheData(VariateException error) =>
        error.Id is ErrorId.InsufficientData or ErrorId.InvalidData or ErrorId.LimitExceeded;

    /// <summary>Histogram and Density both ask for the shape, and get whichever the data allow.</summary>
    private PlotKind WithShapeChosen(PlotKind kind)
    {
        if (_data.Sample is null && !_data.IsCategories)
        {
            return kind == PlotKind.Histogram ? Density : kind;
        }

        return kind == Density && NeedsBars() ? PlotKind.Histogram : kind;
    }

    private bool NeedsBars() =>
        _data.IsCategories || (_data.Sample?.Numbers is not null && DensityChart.NeedsBars(Few(_scaled)));

    /// <summary>The first must succeed. The others are left out if the data are too few, constant or extreme.</summary>
    private void AddSuitable(PlotKind[] kinds)
    {
        Charts.AddRange(Create(kinds[0]));
        foreach (PlotKind kind in kinds.Skip(1))
        {
            try
            {
                Charts.AddRange(WithShapeChosen(kind) == kind ? Create(kind) : []);
            }
            catch (VariateException error) when (IsAboutTheData(error))
            {
                LeftOut.Add($"The {kind} plot was left out. {error.Message}");
            }
        }
    }

    private static PlotData Few(PlotData data) => data.LargestGroups(Palette.Series.Length);

    private Chart[] Create(PlotKind kind)
    {
        if (!_menu.Possible.Contains(kind))
        {
            string hint = kind == Scatter ? $" ({Scatter} needs -Against)" : string.Empty;
            string rule = $"{string.Join(", ", _menu.Possible)} or {Overview} for {_menu.Subject}{hint}";
            throw Guard.Broken("Kind", rule, kind);
        }

        // Moments and correlations are of the values themselves, whatever the scale.
        if (kind is Acf or PlotKind.Convergence)
        {
            return kind == Acf ? [AcfChart.Create(_data)] : ConvergenceChart.Create(_data);
        }

        PlotData shown = kind == PlotKind.Box ? _scaled.LargestGroups(BoxChart.MostRows) : Few(_scaled);
        Chart[] charts = Create(kind, shown);
        if (shown.Samples.Length < _data.Samples.Length)
        {
            charts[charts.Length - 1].Notes.Add(_data.GroupsLeftOut(shown));
        }

        return charts;
    }

    private static Chart[] Create(PlotKind kind, PlotData data) => kind switch
    {
        PlotKind.Histogram when data.IsCategories => [ShareChart.OfCategories(data)],
        PlotKind.Histogram => [HistogramChart.Create(data)],
        Density => [DensityChart.Create(data)],
        Cdf => [CdfChart.Create(data)],
        QQ => [QQChart.Create(data)],
        Lag => [LagChart.Create(data)],
        PlotKind.Box => [BoxChart.Create(data)],
        Scatter => ScatterChart.Create(data),
        _ when data.Sample!.Stretches is not null => StretchChart.Create(data),
        _ => SeriesChart.Create(data),
    };

    /// <summary>The kinds that one sort of data can give.</summary>
    private sealed record Menu(string Subject, PlotKind[] Possible)
    {
        /// <summary>For a picture with no -Kind.</summary>
        public PlotKind[] Usual { get; init; } = Possible;

        public PlotKind[] Overview { get; init; } = Possible;

        /// <summary>For a report with no -Kind.</summary>
        public PlotKind[] Report { get; init; } = Possible;
    }
}
