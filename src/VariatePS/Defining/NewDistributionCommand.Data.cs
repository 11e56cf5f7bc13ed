using System.Globalization;
using VariatePS.Commands.Binding;
using VariatePS.Commands.Input;
using VariatePS.Commands.Output;
using VariatePS.Data;
using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Statistics;

namespace VariatePS.Commands;

// Distributions of observed data. DataCmdlet's parameters belong to every parameter set, so these are declared here.
public sealed partial class NewDistributionCommand
{
    private FrameReader? _reader;
    private DataFiles? _files;

    /// <summary>Observed numbers, or rows that hold them. Each is equally likely.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = nameof(Data))]
    [Alias("InputObject")]
    [AllowNull]
    [AllowEmptyString]
    [AllowEmptyCollection]
    public object? Data { get; set; }

    /// <summary>Files to read observed numbers from, as Measure-Sample does. Wildcards are allowed.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Path))]
    [Alias("DataPath")]
    [SupportsWildcards]
    public string[]? Path { get; set; }

    /// <summary>Files to read, as with -Path, but with no character taken as a wildcard.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    public string[]? LiteralPath { get; set; }

    /// <summary>The property of each row that holds the number, or a script block that computes it from $_.</summary>
    [Parameter(ParameterSetName = nameof(Data))]
    [Parameter(ParameterSetName = nameof(Path))]
    [Parameter(ParameterSetName = nameof(LiteralPath))]
    [ArgumentCompleter(typeof(PropertyCompleter))]
    public object? Property { get; set; }

    /// <summary>
    /// Spreads the probability evenly between neighbouring values, so that the quantiles are those of R.
    /// </summary>
    [Parameter(ParameterSetName = nameof(Data))]
    [Parameter(ParameterSetName = nameof(Path))]
    [Parameter(ParameterSetName = nameof(LiteralPath))]
    public SwitchParameter Interpolate { get; set; }

    /// <summary>Reads only the rows for which this block is true, such as { $_.Status -lt 500 }.</summary>
    [Parameter(ParameterSetName = nameof(Data))]
    [Parameter(ParameterSetName = nameof(Path))]
    [Parameter(ParameterSetName = nameof(LiteralPath))]
    [ValidateNotNull]
    public ScriptBlock? Where { get; set; }

    /// <summary>Gives a distribution for each group, with its keys as properties.</summary>
    [Parameter(ParameterSetName = nameof(Data))]
    [Parameter(ParameterSetName = nameof(Path))]
    [Parameter(ParameterSetName = nameof(LiteralPath))]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(PropertyCompleter))]
    public object[]? GroupBy { get; set; }

    /// <summary>Gives a distribution for each stretch of time, such as 1h or Week, as in Measure-Sample.</summary>
    [Parameter(ParameterSetName = nameof(Data))]
    [Parameter(ParameterSetName = nameof(Path))]
    [Parameter(ParameterSetName = nameof(LiteralPath))]
    [ValidateNotNullOrEmpty]
    public string? Every { get; set; }

    /// <summary>The column that gives Every its times, if several hold any.</summary>
    [Parameter(ParameterSetName = nameof(Data))]
    [Parameter(ParameterSetName = nameof(Path))]
    [Parameter(ParameterSetName = nameof(LiteralPath))]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(PropertyCompleter))]
    public object? Time { get; set; }

    /// <summary>The column that says how many observations each row stands for.</summary>
    [Parameter(ParameterSetName = nameof(Data))]
    [Parameter(ParameterSetName = nameof(Path))]
    [Parameter(ParameterSetName = nameof(LiteralPath))]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(PropertyCompleter))]
    public object? Frequency { get; set; }

    /// <summary>
    /// The culture that wrote numbers given as text, such as de-DE, if no value shows what 1,234 means.
    /// </summary>
    [Parameter(ParameterSetName = nameof(Data))]
    [Parameter(ParameterSetName = nameof(Path))]
    [Parameter(ParameterSetName = nameof(LiteralPath))]
    [ArgumentCompleter(typeof(CultureCompleter))]
    public CultureInfo? Culture { get; set; }

    private FrameReader Reader => _reader ??= new(this, new(Selectors.One(nameof(Property), Property, this))
    {
        Culture = Culture,
        Where = Selectors.Where(Where, this),
        GroupBy = Selectors.Keys(nameof(GroupBy), GroupBy, this),
        Every = Every is null ? null : Period.Read(nameof(Every), Every),
        Time = Selectors.Optional(nameof(Time), Time, this),
        Frequency = Selectors.Optional(nameof(Frequency), Frequency, this),
    });

    private protected override void Begin()
    {
        _files = DataFiles.From(this);
        Guard.NotBoth("A path", _files is not null, "piped data", MyInvocation.ExpectingInput);
        if (Time is not null && Every is null)
        {
            throw new VariateException(ErrorId.MissingParameter, "Time names the column for -Every, so it needs that.");
        }
    }

    private protected override void Process()
    {
        if (Property is null && Data is not null && InputPath.LooksLikeData(Data))
        {
            throw new VariateException(
                ErrorId.InvalidNumber,
                $"Data must be numbers, but {Show.Value(Data)} is text. To read the file, give it as -Path.",
                Data);
        }

        if (_files is not null || ParameterSetName == nameof(Data))
        {
            Reader.Add(_files ?? Data);
        }
    }

    private void WriteFromData()
    {
        Frame frame = Reader.Finish();
        SampleSize.Require("A distribution by group", frame.Groups.Count, 1);
        if (!frame.IsGrouped)
        {
            WriteObject(FromData(frame.Groups[0]));
            return;
        }

        ResultRows rows = new(frame, group => [FromData(group)], (_, group) => group.Data.Unit);
        WriteObject(rows.Table(["Mean", "SD", "Min", "Max"], spare: [], Host), enumerateCollection: true);
    }

    private Distribution FromData(DataGroup group)
    {
        if (group.Data.MissingCount > 0)
        {
            WriteVerbose($"Missing values that were left out: {Show.Number(group.Data.MissingCount)}.");
        }

        return Truncate(Empirical.Of(group.Data.Numbers!, Interpolate));
    }
}
