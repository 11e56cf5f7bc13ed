using VariatePS.Commands.Binding;
using VariatePS.Commands.Describing;
using VariatePS.Commands.Input;
using VariatePS.Commands.Output;
using VariatePS.Commands.Plotting;
using VariatePS.Data;
using VariatePS.Foundation;
using VariatePS.Plots;

namespace VariatePS.Commands;

/// <summary>Plots a sample or a distribution to an SVG file, or writes an HTML report on it.</summary>
/// <remarks>
/// <para>
/// A path that ends in .svg gets a picture. One that ends in .html gets a single page with the summary, the tests and
/// every plot that suits the data.
/// </para>
/// <para>
/// The data may be numbers, categories or times, or the results of Compare-Sample, Compare-Script, Find-Distribution,
/// Measure-Simulation or Measure-Convergence. With -Distribution and no data, it plots the distribution's curves. A
/// note under the plot counts any values that lie off its axes. Files stay small however many values there are, and a
/// write that fails leaves the old file as it was.
/// </para>
/// </remarks>
/// <example>
/// <summary>Plot a histogram against its distribution</summary>
/// <code>Get-RNorm 1000 170 10 -Seed 1 | Export-SamplePlot heights.svg -Distribution 'Normal(170, 10)'</code>
/// <para>Draws the density curve over the bars.</para>
/// </example>
/// <example>
/// <summary>Compare servers on a logarithmic axis</summary>
/// <code>
/// $rows = Get-RandomRecord 2000 @{ Server = 'web1', 'web2', 'web3'; Latency = 'LogNormal(4, 1)' } -Seed 1
/// $rows | Export-SamplePlot servers.svg Latency -GroupBy Server -Kind Box -LogScale
/// </code>
/// <para>Draws a box for each server. To read a file, name it with -DataPath.</para>
/// </example>
/// <example>
/// <summary>Follow the median and P95 hour by hour</summary>
/// <code>
/// $log = Get-RandomRecord 5000 @{ Time = 'Arrivals(2026-01-05, 4, Minute)'; Ms = 'LogNormal(4, 0.6)' } -Seed 1
/// $log | Export-SamplePlot hours.svg Ms -Against Time -Every 1h
/// </code>
/// <para>Without -Every, each row is a point. Against a column of numbers, it is a scatter plot.</para>
/// </example>
/// <example>
/// <summary>Write a report</summary>
/// <code>Get-RUnif 1000 -Seed 1 | Export-SamplePlot uniform.html -Distribution 'Uniform(0, 1)' -PassThru</code>
/// <para>Returns the file. Pipe it to Invoke-Item to open it in a browser.</para>
/// </example>
/// <example>
/// <summary>Compare two samples</summary>
/// <code>
/// $before = Get-RExp 1000 -Seed 2
/// Get-RExp 1000 -Method Inversion -Seed 1 | Export-SamplePlot two.svg -Kind Histogram, QQ -Reference $before
/// </code>
/// <para>Puts two plots side by side, each with both samples.</para>
/// </example>
/// <example>
/// <summary>See a distribution</summary>
/// <code>Export-SamplePlot exponential.svg -Distribution 'Exponential(2)'</code>
/// <para>Plots the density and the CDF.</para>
/// </example>
/// <seealso href="Get-Histogram"/>
/// <seealso href="Measure-Convergence"/>
/// <seealso href="Test-Distribution"/>
[Cmdlet(VerbsData.Export, "SamplePlot", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportSamplePlotCommand : DataSetCmdlet
{
    private const string KindHint = "A kind of plot goes after -Kind.";

    private FileTarget _file = null!;
    private Binning _binning = null!;
    private IPlotInput? _results;
    private RowTimes? _times;
    private PlotKind[] _kinds = [];
    private bool _hasBegun;

    /// <summary>
    /// The file to write, ending in .svg or .html. It is taken literally, so brackets are not wildcards.
    /// </summary>
    [Parameter(Mandatory = true, Position = 0)]
    [Alias("LiteralPath", "PSPath")]
    public string Path { get; set; } = string.Empty;

    /// <summary>
    /// Files to read the data from: CSV and other delimited text, logs, JSON, workbooks or Parquet. Wildcards are
    /// allowed.
    /// </summary>
    [Parameter]
    [SupportsWildcards]
    [ValidateNotNull]
    public string[]? DataPath { get; set; }

    /// <summary>
    /// One or more plots. Box shows the quartiles, Series the values over time or in order, QQ compares quantiles, Lag
    /// plots each value against the next, Acf is the autocorrelations, Convergence is the running mean and SD, and
    /// Overview is four that suit the data. The default is a histogram, boxes for many groups, or Scatter for -Against.
    /// </summary>
    [Parameter]
    [ValidateSet(
        nameof(PlotKind.Histogram), nameof(PlotKind.Density), nameof(PlotKind.Cdf), nameof(PlotKind.QQ),
        nameof(PlotKind.Lag), nameof(PlotKind.Acf), nameof(PlotKind.Convergence), nameof(PlotKind.Overview),
        nameof(PlotKind.Box), nameof(PlotKind.Series), nameof(PlotKind.Scatter))]
    public string[] Kind { get; set; } = [];

    /// <summary>
    /// The distribution to draw, and in a report to test against: an object from New-Distribution, or text such as
    /// 'Normal(170, 10)'. A name alone, such as Normal, means the member of that family that fits the data best.
    /// </summary>
    [Parameter]
    [DistributionOrFamily]
    [ArgumentCompleter(typeof(DistributionCompleter))]
    public Distribution? Distribution { get; set; }

    /// <summary>
    /// A second sample to draw beside the first: values, rows or a file that are read in the same way, a block that is
    /// true for those rows of the data, or the rows of another study.
    /// </summary>
    [Parameter]
    public object? Reference { get; set; }

    /// <summary>
    /// A second column, or a script block, to plot the values against. Times get a time axis, and with -Every the plot
    /// shows the median and P95 of each stretch.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(PropertyCompleter))]
    public object? Against { get; set; }

    /// <summary>
    /// Spaces the values by their ratios, which suits sizes and timings. Zeros are left off, with a note.
    /// </summary>
    [Parameter]
    public SwitchParameter LogScale { get; set; }

    /// <summary>The width in pixels of the picture, or of each plot in a report.</summary>
    [Parameter]
    [Whole]
    public long? Width { get; set; }

    /// <summary>
    /// The height in pixels of the picture, or of each plot in a report. By default it suits the width.
    /// </summary>
    [Parameter]
    [Whole]
    public long? Height { get; set; }

    /// <summary>The text at the top.</summary>
    [Parameter]
    public string? Title { get; set; }

    /// <summary>
    /// What the values are, such as 'Height (cm)', for the axes. The default is the name of the property that was read.
    /// </summary>
    [Parameter]
    public string? Label { get; set; }

    /// <summary>
    /// How many equal bins a histogram has from the smallest value to the largest, up to 1,000. By default the data
    /// decide.
    /// </summary>
    [Parameter]
    [Whole]
    public long? Bins { get; set; }

    /// <summary>The last lag of the autocorrelations, up to 1,000. The default is 10 log10(n), as in R.</summary>
    [Parameter]
    [Whole]
    public long? MaxLag { get; set; }

    /// <summary>Reads every value as a category, even one that looks like a number, such as a status code.</summary>
    [Parameter]
    public SwitchParameter AsCategory { get; set; }

    /// <summary>Refuses to replace a file that exists.</summary>
    [Parameter]
    [Alias("NoOverwrite")]
    public SwitchParameter NoClobber { get; set; }

    /// <summary>Replaces even a read-only file. -NoClobber still refuses.</summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    /// <summary>Returns the file that was written.</summary>
    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override (string Name, string[]? Wild, string[]? Literal) DataPaths =>
        (nameof(DataPath), DataPath, null);

    private protected override DataKind Accepts =>
        Against is null && !IsByStretch ? _binning.Accepts : DataKind.Numbers;

    private protected override string[]? KnownCategories => _binning.Shares?.Names;

    private protected override bool AcceptsTimes => Distribution is null && !IsByStretch;

    private protected override bool SplitsByTime => Every is not null;

    private protected override object? ReferenceData => Reference;

    private protected override object? AgainstProperty => _times is null
        ? null
        : new Selector(nameof(Against), function: _times) { Label = ColumnOfAgainst?.Label };

    private Selector? ColumnOfAgainst =>
        Selectors.Optional(Against is null ? nameof(Time) : nameof(Against), Against ?? Time, this);

    private bool HasReference => MyInvocation.BoundParameters.ContainsKey(nameof(Reference));

    private bool IsReport => !_file.Path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase);

    /// <summary>For other kinds, such as boxes, the stretches are ordinary groups.</summary>
    private bool IsByStretch => Every is not null && (_kinds.Length == 0 || ShowsSeries);

    private bool ShowsSeries =>
        _kinds.Contains(PlotKind.Series) || _kinds.Contains(PlotKind.Overview) || (IsReport && _kinds.Length == 0);

    private protected override void Begin()
    {
        if (InputPath.LooksLikeData(Path))
        {
            const string Rule = "the picture or report to write (name a file of data with -DataPath)";
            throw Guard.Broken(nameof(Path), Rule, Path, ErrorId.InvalidPath);
        }

        _file = OutputFile.ForPlot(SessionState, Path, Force, NoClobber);
        _kinds = [.. Kind.Select(KindNamed).OfType<PlotKind>()];
        PlotData.CheckSteps(nameof(Bins), Bins);
        PlotData.CheckSteps(nameof(MaxLag), MaxLag);
        Figure.CheckSize(Width, Height);
        _binning = new(Distribution, Bins, AsCategory, LogScale);
        Reference = Values.Repeatable(Reference);
        ChooseSecondColumn();
        base.Begin();
        OutputFile.RefuseInput(_file, [.. InputPaths, .. ReferencePaths]);
        if (Property is not null && !HasInput)
        {
            string message = $"{Show.Value(Values.Unwrap(Property))} was taken as -Property, but there are no data.";
            throw new VariateException(ErrorId.InvalidParameter, $"{message} {KindHint}", Property);
        }
    }

    private protected override void Process()
    {
        InputObject = Values.Repeatable(InputObject);
        if (!_hasBegun && (Property ?? GroupBy ?? Where ?? Against ?? Every) is null)
        {
            _results = PlotInputs.Recognise(InputObject, Culture);
        }

        _hasBegun = true;
        if (_results is not null)
        {
            _results.Add(InputObject);
            return;
        }

        WithKindHint(base.Process);
    }

    private protected override void End() => WithKindHint(Plot);

    private void WithKindHint(Action work)
    {
        try
        {
            work();
        }
        catch (VariateException error)
            when (error.Id == ErrorId.PropertyNotFound && KindNamed($"{Property}") is not null)
        {
            throw error.WithMessage($"{error.Message} {KindHint}");
        }
    }

    private void Plot()
    {
        SamplePlot[] plots = [.. ReadPlotData().Select(data => new SamplePlot(data, _kinds, IsReport, LogScale))];
        if (string.Join(" ", plots.SelectMany(plot => plot.LeftOut)) is { Length: > 0 } leftOut)
        {
            WriteWarning(leftOut);
        }

        foreach (string advice in plots.SelectMany(plot => plot.Charts, (_, chart) => chart.Advice).OfType<string>())
        {
            WriteInformation(new HostInformationMessage { Message = advice }, ["PSHOST"]);
        }

        if (!ShouldProcess(_file.Path))
        {
            return;
        }

        string text = IsReport
            ? Report.Html(plots, Title, Width, Height)
            : Figure.Svg([.. plots.SelectMany(plot => plot.Charts)], Title, Width, Height);
        WholeFile.Write(_file, text);
        if (PassThru)
        {
            WriteObject(OutputFile.Item(SessionState, _file.Path), enumerateCollection: true);
        }
    }

    private static PlotKind? KindNamed(string? name) =>
        Enum.TryParse(name, ignoreCase: true, out PlotKind kind) ? kind : null;

    private void ChooseSecondColumn()
    {
        Guard.NotBoth(nameof(Against), Against is not null, nameof(Time), Time is not null);
        Guard.NotBoth(nameof(Against), Against is not null, "categories", _binning.Accepts == DataKind.Categories);
        foreach (string name in new[] { nameof(GroupBy), nameof(Against), nameof(Every), nameof(Time) })
        {
            Guard.NotBoth(name, MyInvocation.BoundParameters.ContainsKey(name), nameof(Reference), HasReference);
        }

        bool looksForTimes = ShowsSeries && Property is not null && Frequency is null && !HasReference;
        if (Every is not null)
        {
            (Time, Against) = (Time ?? Against, null);
        }
        else if (looksForTimes || (Against ?? Time) is not null)
        {
            _times = new(ColumnOfAgainst, mustBeTime: Time is not null);
        }
    }

    private IEnumerable<PlotData> ReadPlotData()
    {
        PlotData given = new()
        {
            Distribution = _binning.Distribution,
            Shares = _binning.Shares,
            Family = _binning.Family,
            DistributionName = Distribution?.ToString() ?? string.Empty,
            Bins = Bins,
            MaxLag = MaxLag,
        };
        foreach (PlotData data in _results?.Finish(given, WriteWarning) ?? [WithSamples(given)])
        {
            bool needsReference = HasReference && data.Reference is null;
            PlotSample[] samples = needsReference ? [.. data.Samples, ReadReference(data.Sample)] : data.Samples;
            yield return (data with { Samples = samples, Label = Label ?? data.Label }).WithMember();
        }
    }

    private PlotData WithSamples(PlotData given)
    {
        if (!HasInput)
        {
            const string Nothing =
                "There is nothing to plot. Pipe data in, or pass -DataPath, -InputObject or -Distribution.";
            return Distribution is not null ? given : throw new VariateException(ErrorId.MissingParameter, Nothing);
        }

        FrameSamples samples = new(ReadFrame(), GroupText.Of)
        {
            Files = InputPaths,
            ReferenceFiles = ReferencePaths,
            ReferenceTest = ReferenceTest?.ToString().Trim(),
            Times = _times,
        };
        return IsByStretch ? samples.ByStretch(given, EveryPeriod!) : samples.Each(given);
    }

    /// <summary>For the results of another cmdlet, which were not read as data.</summary>
    private PlotSample ReadReference(PlotSample? sample)
    {
        if (sample is null)
        {
            const string NoSample = "Reference needs a sample to be compared with. Pipe it in, or pass -InputObject.";
            throw new VariateException(ErrorId.MissingParameter, NoSample);
        }

        if (sample.Study is not null)
        {
            return ConvergenceInput.ReadReference(Reference, Culture);
        }

        FrameReader reader = FrameReader.ForNumbers(this, null, Culture);
        reader.Add(Reference);
        return new(reader.Finish().Groups[0].Data, isReference: true);
    }
}
