namespace VariatePS.Commands;

/// <summary>Plots a sample or a distribution to an SVG file, or writes an HTML report on it.</summary>
/// <remarks>
/// <para>
/// A path that ends in .svg gets a picture. One that ends in .html gets a single page with the summary, the tests and
/// every plot that suits the data.
/// </para>
/// <para>
/// The data may be numbers, categories, or the results of Find-Distribution, Measure-Simulation or Measure-Convergence.
/// With -Distribution and no data, it plots the distribution's curves. Far outliers and infinities are left off the
/// axes, and a note under the plot counts them. Files stay small however many values there are, and a write that fails
/// leaves the old file as it was.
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
    private bool _hasBegun;

    /// <summary>
    /// The file to write, ending in .svg or .html. It is taken literally, so brackets are not wildcards.
    /// </summary>
    [Parameter(Mandatory = true, Position = 0)]
    [Alias("LiteralPath", "PSPath")]
    public string Path { get; set; } = string.Empty;

    /// <summary>
    /// Files to read the data from: delimited text, W3C logs or JSON Lines, with or without gzip. Wildcards are
    /// allowed.
    /// </summary>
    [Parameter]
    [SupportsWildcards]
    [ValidateNotNull]
    public string[]? DataPath { get; set; }

    /// <summary>
    /// One or more plots. Box shows the quartiles, Series the values in order, QQ compares quantiles, Lag plots each
    /// value against the next, Acf is the autocorrelations, Convergence is the running mean and SD, and Overview is
    /// four that suit the data. A picture is a histogram by default, or boxes for more than four groups.
    /// </summary>
    [Parameter]
    [ValidateSet(
        nameof(PlotKind.Histogram), nameof(PlotKind.Density), nameof(PlotKind.Cdf), nameof(PlotKind.QQ),
        nameof(PlotKind.Lag), nameof(PlotKind.Acf), nameof(PlotKind.Convergence), nameof(PlotKind.Overview),
        nameof(PlotKind.Box), nameof(PlotKind.Series))]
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
    /// A second sample to draw beside the first: values, objects that are read by the same Property, or the rows of
    /// another study.
    /// </summary>
    [Parameter]
    public object? Reference { get; set; }

    /// <summary>Properties, or script blocks of $_, that divide the numbers into groups, each a named series.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(PropertyCompleter))]
    public object[]? GroupBy { get; set; }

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

    private protected override DataKind Accepts => _binning.Accepts;

    private protected override string[]? KnownCategories => _binning.Shares?.Names;

    private protected override object[]? Grouping => GroupBy;

    private bool HasReference => MyInvocation.BoundParameters.ContainsKey(nameof(Reference));

    private protected override void Begin()
    {
        if (InputPath.LooksLikeData(Path))
        {
            const string Rule = "the picture or report to write (name a file of data with -DataPath)";
            throw Guard.Broken(nameof(Path), Rule, Path, ErrorId.InvalidPath);
        }

        _file = OutputFile.ForPlot(SessionState, Path, Force, NoClobber);
        OutputFile.RefuseInput(_file, InputFiles());
        PlotData.CheckSteps(nameof(Bins), Bins);
        PlotData.CheckSteps(nameof(MaxLag), MaxLag);
        Figure.CheckSize(Width, Height);
        _binning = new(Distribution, Bins, AsCategory, LogScale);
        Guard.NotBoth(nameof(GroupBy), GroupBy is not null, nameof(Reference), HasReference);
        Guard.NotBoth(nameof(GroupBy), GroupBy is not null, "categories", Accepts == DataKind.Categories);
        Reference = Values.Repeatable(Reference);
        base.Begin();
        if (Property is not null && !HasInput)
        {
            string message = $"{Show.Value(Values.Unwrap(Property))} was taken as -Property, but there are no data.";
            throw new VariateException(ErrorId.InvalidParameter, $"{message} {KindHint}", Property);
        }
    }

    private protected override void Process()
    {
        InputObject = Values.Repeatable(InputObject);
        if (!_hasBegun && Property is null && GroupBy is null)
        {
            _results = PlotInputs.Recognise(InputObject, Culture);
        }

        _hasBegun = true;
        if (_results is not null)
        {
            _results.Add(InputObject);
            return;
        }

        try
        {
            base.Process();
        }
        catch (VariateException error) when (error.Id == ErrorId.PropertyNotFound && KindNamed(DataName) is not null)
        {
            throw new VariateException(error.Id, $"{error.Message} {KindHint}", error.Target, error);
        }
    }

    private protected override void End()
    {
        bool isReport = !_file.Path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase);
        PlotKind[] kinds = [.. Kind.Select(KindNamed).OfType<PlotKind>()];
        SamplePlot[] plots = [.. ReadPlotData().Select(data => new SamplePlot(data, kinds, isReport, LogScale))];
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

        string text = isReport
            ? Report.Html(plots, Title, Width, Height)
            : Figure.Svg([.. plots.SelectMany(plot => plot.Charts)], Title, Width, Height);
        WholeFile.Write(_file, text);
        if (PassThru)
        {
            WriteObject(OutputFile.Item(SessionState, _file.Path), enumerateCollection: true);
        }
    }

    private IEnumerable<string> InputFiles() =>
        (DataPath ?? []).SelectMany(path => InputPath.Resolve(SessionState, nameof(DataPath), path, isLiteral: false));

    private static PlotKind? KindNamed(string? name) =>
        Enum.TryParse(name, ignoreCase: true, out PlotKind kind) ? kind : null;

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
            PlotSample[] samples = HasReference ? [.. data.Samples, ReadReference(data.Sample)] : data.Samples;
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

        List<Series> all = ReadSeries();
        List<Series> filled = all.FindAll(series => series.GroupName is null || series.Data.Numbers!.Length > 0);
        SampleSize.Require("A plot", filled.Count, 1);
        return given with
        {
            Samples = [.. filled.Select(series => new PlotSample(series.Data) { Key = series.GroupName is null ? [] : [series.GroupName] })],
            Label = filled[0].Name,
            Unit = filled[0].Data.Unit,
            KeyNames = GroupNames,
        };
    }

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

        DataKind kind = sample.Categories is null ? DataKind.Numbers : DataKind.Categories;
        return new(ReadOther(nameof(Reference), Reference, kind), isReference: true);
    }
}
