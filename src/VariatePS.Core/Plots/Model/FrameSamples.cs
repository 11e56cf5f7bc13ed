using VariatePS.Data;
using VariatePS.Foundation;
using VariatePS.Statistics;

namespace VariatePS.Plots;

/// <summary>Makes a frame's groups into the samples of a plot.</summary>
/// <param name="frame">The data.</param>
/// <param name="keyText">Gives a group's key its text.</param>
internal sealed class FrameSamples(Frame frame, Func<object?, string> keyText)
{
    private readonly DataGroup[] _groups = [.. frame.Groups.Where(group => !frame.IsGrouped || group.Data.Count > 0)];

    /// <summary>The files that the data came from, if they did.</summary>
    public string[] Files { get; init; } = [];

    public string[] ReferenceFiles { get; init; } = [];

    /// <summary>The text of the block that picks the reference from the same rows, if one does.</summary>
    public string? ReferenceTest { get; init; }

    public RowTimes? Times { get; init; }

    /// <summary>A sample for each group, or the sample and its reference.</summary>
    public PlotData Each(PlotData given)
    {
        PlotData data = Described(given);
        DataGroup first = _groups[0];
        if (first.Reference is { } reference)
        {
            (string? name, string? other) = Names(first.Data.Name, reference.Name);
            PlotSample second = new(WithTimesAsNumbers(reference), isReference: true) { Name = other };
            return data with { Samples = [new(WithTimesAsNumbers(first.Data)) { Name = name }, second] };
        }

        AgainstColumn? against = AgainstOf(first.Against);
        PlotSample Sample(DataGroup group) => new(WithTimesAsNumbers(group.Data))
        {
            Name = group.Data.Name,
            Key = Array.ConvertAll(group.Key, key => keyText(key)),
            Against = against is null ? null : WithTimesAsNumbers(group.Against!.Value).Numbers,
        };
        return data with { Samples = InOrder(_groups.Select(Sample)), KeyNames = frame.KeyNames, Against = against };
    }

    /// <summary>The first key is the start of a stretch. The stretches of each other key make one sample.</summary>
    public PlotData ByStretch(PlotData given, Period period)
    {
        PlotData data = Described(given);
        DataGroup[] timed = Array.FindAll(_groups, group => group.Key[0] is DateTime);
        SampleSize.Require("A plot over time", timed.Length, 1);
        string[] KeyOf(DataGroup group) => [.. group.Key.Skip(1).Select(keyText)];
        PlotSample Sample(DataGroup[] groups)
        {
            double[] numbers = [.. groups.SelectMany(group => group.Data.Numbers!)];
            return new(new SampleData(numbers, null) { MissingCount = groups.Sum(group => group.Data.MissingCount) })
            {
                Name = groups[0].Data.Name,
                Key = KeyOf(groups[0]),
                Stretches = Array.ConvertAll(groups, group => Figures(group, period)),
            };
        }

        bool isUtc = ((DateTime)timed[0].Key[0]!).Kind == DateTimeKind.Utc;
        return data with
        {
            Samples = InOrder(timed.GroupBy(group => GroupKey.Join(KeyOf(group))).Select(same => Sample([.. same]))),
            KeyNames = [.. frame.KeyNames.Skip(1)],
            Against = new(RowTimes.Title(frame.KeyNames[0], isUtc), IsTime: true),
        };
    }

    private static StretchFigures Figures(DataGroup group, Period period)
    {
        DateTime start = (DateTime)group.Key[0]!;
        double[] sorted = Sorting.SortFor(group.Data.Numbers!, [0.5, 0.95]);
        (double from, double to) = (TimeEdges.NumberOf(start), TimeEdges.NumberOf(period.End(start)));
        return new(from, to, Sorted.Quantile(sorted, 0.5), Sorted.Quantile(sorted, 0.95));
    }

    private static SampleData WithTimesAsNumbers(SampleData data) =>
        data.IsTime ? data with { Numbers = TimeEdges.NumbersOf(data) } : data;

    private static PlotSample[] InOrder(IEnumerable<PlotSample> samples) => NaturalOrder.By(samples, one => one.Key);

    private static string? NameOf(string[] files, Func<string, string> name) => files switch
    {
        [] => null,
        [string only] => name(only),
        _ => $"{name(files[0])} and {Show.Count(files.Length - 1)} more",
    };

    private PlotData Described(PlotData given)
    {
        SampleSize.Require("A plot", _groups.Length, 1);
        SampleData data = _groups[0].Data;
        bool isUtc = data.TimeKind == DateTimeKind.Utc;
        string? label = data.IsTime ? RowTimes.Title(data.Name ?? "Time", isUtc) : data.Name;
        return given with { Label = label, Unit = data.Unit, IsTime = data.IsTime, HasOrder = frame.HasOrder };
    }

    private AgainstColumn? AgainstOf(SampleData? column) => column switch
    {
        null => null,
        _ when Times?.Name is string name => new(name, IsTime: true) { IsAsked = Times.IsAsked },
        _ when Times?.IsAsked == false => null,
        { IsTime: true } times => new(RowTimes.Title(times.Name!, times.TimeKind == DateTimeKind.Utc), IsTime: true),
        { } numbers => new(numbers.Unit is null ? numbers.Name! : $"{numbers.Name} ({numbers.Unit})", IsTime: false),
    };

    /// <summary>Files of one name are told apart by their folders.</summary>
    private (string? Sample, string? Reference) Names(string? property, string? referenceProperty)
    {
        if (ReferenceTest is not null)
        {
            return ("Other rows", Show.Text(ReferenceTest));
        }

        if (referenceProperty is not null && referenceProperty != property && ReferenceFiles.Length == 0)
        {
            return (property, referenceProperty);
        }

        string WithFolder(string path) => $"{Path.GetFileName(Path.GetDirectoryName(path))}/{Path.GetFileName(path)}";
        bool areAlike = NameOf(Files, Path.GetFileName) == NameOf(ReferenceFiles, Path.GetFileName);
        Func<string, string> name = areAlike ? WithFolder : Path.GetFileName;
        return (NameOf(Files, name) ?? property, NameOf(ReferenceFiles, name));
    }
}
