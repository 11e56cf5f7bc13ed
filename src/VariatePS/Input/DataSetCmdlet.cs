using System.Globalization;
using VariatePS.Commands.Binding;
using VariatePS.Commands.Input;
using VariatePS.Commands.Output;
using VariatePS.Data;
using VariatePS.Foundation;
using VariatePS.Statistics;

namespace VariatePS.Commands;

/// <summary>
/// A cmdlet that analyses data: it reads a <see cref="Frame"/>, and writes what <see cref="Analyze"/> gives for each
/// group. Position 0 is left for its own main parameter. Property comes next, as in "$rows | Measure-Sample Income",
/// and changes places with the data in "Measure-Sample $rows Income". Derive from <see cref="DataCmdlet"/>, unless
/// -Path must mean something else.
/// </summary>
public abstract class DataSetCmdlet : FileCmdlet, IFileParameters
{
    private FrameReader _reader = null!;
    private DataFiles? _files;
    private object? _reference;
    private bool _listsProperties;

    private protected DataSetCmdlet()
    {
    }

    /// <summary>
    /// Which values to read from each object or row of a file: a property's name, a dotted path such as http.ms, or a
    /// script block such as { $_.Latency -gt 200 }. It is not needed for bare values, or for rows with one property.
    /// </summary>
    [Parameter(Position = 1)]
    [ArgumentCompleter(typeof(PropertyCompleter))]
    public object? Property { get; set; }

    /// <summary>
    /// The data: piped in, or passed as a whole array, which is much faster. By position they may also come before
    /// Property, or without it. Blanks and nulls are left out, and counted in the result's Missing.
    /// </summary>
    [Parameter(Position = 2, ValueFromPipeline = true)]
    public object? InputObject { get; set; }

    /// <summary>Reads only the rows for which this block is true, such as { $_.Status -lt 500 }.</summary>
    [Parameter]
    [ValidateNotNull]
    public ScriptBlock? Where { get; set; }

    /// <summary>
    /// Gives a result for each group, with its keys first. It takes properties, script blocks, and calculated
    /// properties such as @{ Name = 'Hour'; Expression = { $_.Time.Hour } }. Letter case is ignored.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(PropertyCompleter))]
    public object[]? GroupBy { get; set; }

    /// <summary>
    /// Gives a result for each stretch of time, oldest first: 30s, 5m, 1h, 1d, Week, Month, Quarter, Year or a time
    /// span. Times with a zone are cut by UTC, and others by their clock.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Every { get; set; }

    /// <summary>The column or script block that gives Every its times. It is needed if several hold any.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(PropertyCompleter))]
    public object? Time { get; set; }

    /// <summary>The column that says how many observations each row stands for, such as Group-Object's Count.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(PropertyCompleter))]
    public object? Frequency { get; set; }

    /// <summary>
    /// The culture that wrote numbers and dates given as text, such as de-DE. It is needed only when no value shows
    /// what 1,234 or 01/02/2026 means.
    /// </summary>
    [Parameter]
    [ArgumentCompleter(typeof(CultureCompleter))]
    public CultureInfo? Culture { get; set; }

    string[]? IFileParameters.Path => DataPaths.Wild;

    string[]? IFileParameters.LiteralPath => DataPaths.Literal;

    /// <summary>The values of the parameters that name files of data, and the name of the first.</summary>
    private protected abstract (string Name, string[]? Wild, string[]? Literal) DataPaths { get; }

    /// <summary>Whether data were piped, passed or named as files, even if there were none in them.</summary>
    private protected bool HasInput { get; private set; }

    private protected Period? EveryPeriod => Every is null ? null : Period.Read(nameof(Every), Every);

    /// <summary>The full paths of the files that the data are read from.</summary>
    private protected string[] InputPaths => [.. _files?.Paths ?? []];

    private protected string[] ReferencePaths => [.. (_reference as DataFiles)?.Paths ?? []];

    private protected virtual DataKind Accepts => DataKind.Numbers;

    /// <inheritdoc cref="Question.KnownCategories"/>
    private protected virtual string[]? KnownCategories => null;

    /// <summary>Whether the data and the second column may be times.</summary>
    private protected virtual bool AcceptsTimes => false;

    /// <summary>Whether the order of the rows is what is analysed, so that they cannot be counts.</summary>
    private protected virtual bool NeedsOrder => false;

    /// <summary>Whether Property may name several columns, and rows without it give all that hold numbers.</summary>
    private protected virtual bool ReadsSeveralColumns => false;

    /// <summary>False if the cmdlet uses <see cref="EveryPeriod"/> itself, in place of groups.</summary>
    private protected virtual bool SplitsByTime => true;

    /// <summary>The value of the cmdlet's -Against.</summary>
    private protected virtual object? AgainstProperty => null;

    private protected virtual DataKind AgainstKind => DataKind.Numbers;

    /// <summary>The value of the cmdlet's -Reference: values, rows, files, a column or a test of rows.</summary>
    private protected virtual object? ReferenceData => null;

    /// <summary>The block that says which of the data's own rows are the reference.</summary>
    private protected ScriptBlock? ReferenceTest => Values.Unwrap(ReferenceData) as ScriptBlock;

    /// <inheritdoc cref="Question.IsPaired"/>
    private protected virtual bool PairsRows => false;

    /// <summary>The value of the cmdlet's -Key.</summary>
    private protected virtual object? PairKey => null;

    /// <inheritdoc cref="ResultRows.KeepsViews"/>
    private protected virtual bool KeepsViews => false;

    /// <summary>What a table of groups shows after the keys. Null for all the properties.</summary>
    private protected virtual string[]? TableColumns => null;

    /// <summary>Those of the table's columns that go, in this order, while a line is too long.</summary>
    private protected virtual string[] SpareColumns => [];

    private protected override void Begin()
    {
        _reference = Values.Repeatable(ReferenceData);
        string[]? referencePaths = InputPath.NamesIn(_reference);
        _files = DataFiles.From(this, DataPaths.Name, readsOtherFile: referencePaths is not null);
        _reference = referencePaths switch
        {
            null => _reference,
            [string name] when _files is { CanReadTwice: true } && InputPath.MayBeColumn(SessionState, name) =>
                new OtherColumn(_files, new Selector("The column", name)),
            _ => DataFiles.From(this, "Reference", referencePaths),
        };
        PlaceData();
        _reader = new(this, Ask());
    }

    private protected override void Process()
    {
        if (Values.Unwrap(Property) is ValueType misplaced && Values.Unwrap(InputObject) is ValueType)
        {
            throw new VariateException(
                ErrorId.InvalidParameter,
                $"{Show.Value(misplaced)} was taken as -Property, but the data are bare values. "
                    + "Put it after its parameter's name.",
                Property);
        }

        if (HasInput)
        {
            _reader.Add(_files ?? InputObject);
        }
    }

    private protected override void End() => Write(ReadFrame());

    /// <summary>The results for one group, or for all the data. Too few values must be InsufficientData.</summary>
    private protected virtual IEnumerable<object> Analyze(DataGroup group) => [];

    /// <summary>For a cmdlet that must see all the groups at once.</summary>
    private protected virtual void Write(Frame frame) => Emit(frame, Analyze);

    /// <summary>The unit of one result, where the data have one.</summary>
    private protected virtual string? UnitOf(object result, DataGroup group) =>
        group.Data.Unit ?? group.Reference?.Unit;

    private protected void Emit(Frame frame, Func<DataGroup, IEnumerable<object>> analyze)
    {
        ResultRows rows = new(frame, analyze, UnitOf) { KeepsViews = KeepsViews };
        IEnumerable<object> output = rows.IsTable ? rows.Table(TableColumns, SpareColumns, Host) : rows.Plain();
        WriteObject(output, enumerateCollection: true);
    }

    /// <summary>Ends the data. Call it once.</summary>
    private protected Frame ReadFrame()
    {
        RefuseUnnamedPath();
        Frame frame = _reader.Finish(_reference);
        SampleSize.Require("A result by group", frame.Groups.Count, 1);
        return frame;
    }

    private static bool IsName(object? value) =>
        Values.Unwrap(value) is string or ScriptBlock or int || Selectors.IsCalculated(value);

    /// <summary>Whether the first value without a name is the data, and not what to read from them.</summary>
    private bool PropertyHoldsData(bool hasSecondValue) => Values.Unwrap(Property) switch
    {
        null or string or ScriptBlock => false,
        _ when Selectors.IsCalculated(Property) => false,
        int => !hasSecondValue,
        _ => !hasSecondValue || IsName(InputObject) || !IsNameList(Property),
    };

    private bool IsNameList(object? value) =>
        ReadsSeveralColumns && Values.Unwrap(value) is object[] { Length: > 0 } items && Array.TrueForAll(items, IsName)
        && (_files is not null || !Array.TrueForAll(items, item => Values.Unwrap(item) is int));

    private void PlaceData()
    {
        bool passed = MyInvocation.BoundParameters.ContainsKey(nameof(InputObject));
        bool piped = MyInvocation.ExpectingInput;
        Guard.NotBoth(DataPaths.Name, _files is not null, nameof(InputObject), piped || passed);
        if (piped && (passed || (Values.AsCollection(Property) is not null && !IsNameList(Property))))
        {
            throw new VariateException(
                ErrorId.ConflictingParameters,
                "The data are piped in, so only one -Property can follow without a name. "
                    + "Put each other value after its parameter's name.");
        }

        if (!piped && _files is null && PropertyHoldsData(passed))
        {
            (Property, InputObject, passed) = (InputObject, Property, true);
        }

        HasInput = piped || passed || _files is not null;
        _listsProperties = IsNameList(Property);
    }

    private Question Ask()
    {
        Guard.NotBoth(nameof(Frequency), Frequency is not null, "Paired", PairsRows);
        if (Frequency is not null && NeedsOrder)
        {
            throw new VariateException(
                ErrorId.ConflictingParameters,
                "Frequency makes each row a count, which has no order, but it is the order that this call analyses.");
        }

        if (Time is not null && Every is null && SplitsByTime)
        {
            throw new VariateException(ErrorId.MissingParameter, "Time names the column for -Every, so it needs that.");
        }

        Selector? time = Selectors.Optional(nameof(Time), Time, this);
        object?[] properties = _listsProperties ? (object?[])Values.Unwrap(Property)! : [Property];
        return new(Array.ConvertAll(properties, property => Selectors.One(nameof(Property), property, this)))
        {
            Kind = Accepts,
            KnownCategories = KnownCategories,
            AcceptsTimes = AcceptsTimes,
            ExpandsPatterns = ReadsSeveralColumns,
            Culture = Culture,
            Where = Selectors.Where(Where, this),
            GroupBy = Selectors.Keys(nameof(GroupBy), GroupBy, this),
            Every = SplitsByTime ? EveryPeriod : null,
            Time = Values.Unwrap(Time) is ScriptBlock ? time!.Labelled(nameof(Time)) : time,
            Frequency = Selectors.Optional(nameof(Frequency), Frequency, this),
            Against = Selectors.Optional("Against", AgainstProperty, this),
            AgainstKind = AgainstKind,
            Side = Selectors.Optional("Reference", ReferenceTest, this),
            IsPaired = PairsRows,
            Key = PairKey is null ? null : Selectors.One("Key", PairKey, this, isKey: true),
        };
    }

    private void RefuseUnnamedPath()
    {
        if (!HasInput && Values.Unwrap(Property) is string text && text.Contains('.'))
        {
            throw new VariateException(
                ErrorId.InsufficientData,
                $"{Show.Value(text)} was taken as -Property, and of data there are none. "
                    + $"To read a file, put -{DataPaths.Name} before its name.",
                text);
        }
    }
}
