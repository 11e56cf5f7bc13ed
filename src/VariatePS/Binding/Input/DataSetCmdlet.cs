using System.Globalization;

namespace VariatePS.Commands;

/// <summary>
/// A cmdlet that reads a data set. Position 0 is left for its own main parameter. Property comes next, as in
/// "$rows | Measure-Sample Income", and changes places with the data in "Measure-Sample $rows Income".
/// Derive from <see cref="DataCmdlet"/>, unless -Path must mean something else.
/// </summary>
public abstract class DataSetCmdlet : FileCmdlet, IFileParameters
{
    private RowCollector _rows = null!;
    private SeriesCollector? _series;
    private DataFiles? _files;
    private bool _listsProperties;

    private protected DataSetCmdlet()
    {
    }

    /// <summary>
    /// Which values to read from each object or row of a file: a property's name, which may have wildcards, or a script
    /// block of $_. It is not needed for bare values, or for objects with one property. In a block, a file's cells are
    /// text, as from Import-Csv, so write { [double] $_.Latency -gt 200 }.
    /// </summary>
    [Parameter(Position = 1)]
    [ArgumentCompleter(typeof(PropertyCompleter))]
    public object? Property { get; set; }

    /// <summary>
    /// The data: piped in, or passed as a whole array, which is much faster. By position they may also come before
    /// Property, or without it. Blanks, nulls, NA and NaN are left out, with a warning.
    /// </summary>
    [Parameter(Position = 2, ValueFromPipeline = true)]
    public object? InputObject { get; set; }

    /// <summary>
    /// The culture that wrote numbers given as text, such as de-DE. It is needed only when no value shows what the
    /// comma in 1,234 means.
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

    /// <summary>The property that was read, or null for bare values.</summary>
    private protected string? DataName => _rows.Name;

    /// <summary>After <see cref="ReadData"/>: what the numbers are counted in, or null if they were bare.</summary>
    private protected string? DataUnit { get; private set; }

    /// <summary>After <see cref="ReadData"/>: how many values were left out as missing.</summary>
    private protected long MissingCount { get; private set; }

    private protected virtual DataKind Accepts => DataKind.Numbers;

    /// <summary>The categories that the parameters name, if they do.</summary>
    private protected virtual string[]? KnownCategories => null;

    /// <summary>The value of the cmdlet's -GroupBy, if it has one. Read groups with <see cref="ReadSeries"/>.</summary>
    private protected virtual object[]? Grouping => null;

    /// <summary>Whether Property may name several columns, and a file without it means all that hold numbers.</summary>
    private protected virtual bool ReadsSeveralColumns => false;

    /// <summary>After <see cref="ReadSeries"/>: whether the call asked for columns, however many it found.</summary>
    private protected bool HasColumns => _listsProperties || _series?.HasExpanded == true;

    /// <summary>After <see cref="ReadSeries"/>: a heading for each value of a group's key.</summary>
    private protected string[] GroupNames => _series?.GroupNames ?? [];

    private protected override void Begin()
    {
        _files = DataFiles.From(this, DataPaths.Name);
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
        _rows = new(_listsProperties ? null : Property, Culture, Accepts, KnownCategories);
        _series = NewSeriesCollector();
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

        if (_files is not null)
        {
            AddFiles(_files);
        }
        else if (_series is not null)
        {
            _series.Add(InputObject);
        }
        else if (HasInput)
        {
            _rows.Add(InputObject);
        }
    }

    /// <summary>Call this, <see cref="ReadNumbers"/> or <see cref="ReadSeries"/> once, at the end.</summary>
    private protected SampleData ReadData()
    {
        RefuseUnnamedPath();
        SampleData data = _rows.FinishData(WriteWarning);
        (DataUnit, MissingCount) = (data.Unit, data.MissingCount);
        return data;
    }

    /// <summary>The numbers in their order, in an array that the caller may sort.</summary>
    private protected double[] ReadNumbers() => ReadData().Numbers!;

    /// <summary>The numbers of each group and column. Without either, that is one series.</summary>
    private protected List<Series> ReadSeries()
    {
        if (_series is not null)
        {
            return _series.Finish(WriteWarning);
        }

        SampleData data = ReadData();
        return [new([], null, DataName, data)];
    }

    /// <summary>
    /// Reads a second data set, after the first and in its unit: values, rows, or <see cref="OtherFiles"/>. Property
    /// applies to it too, unless it is bare values and the first was not.
    /// </summary>
    private protected SampleData ReadOther(string parameter, object? input, DataKind kind)
    {
        try
        {
            RowCollector other = CollectOther(Values.Repeatable(input), kind);
            return InUnitOfData(other.FinishData(warning => WriteWarning($"{parameter}: {warning}")));
        }
        catch (VariateException error)
        {
            throw new VariateException(error.Id, $"{parameter}: {error.Message}", error.Target, error);
        }
    }

    /// <summary>Files for <see cref="ReadOther"/>, read with the same -Delimiter, -Encoding and -Header.</summary>
    private protected DataFiles OtherFiles(string parameter, params string[] paths) =>
        DataFiles.From(this, parameter, paths);

    private static bool IsName(object? value) => Values.Unwrap(value) is string or ScriptBlock or int;

    /// <summary>Whether the first value without a name is the data, and not what to read from them.</summary>
    private bool PropertyHoldsData(bool hasSecondValue) => Values.Unwrap(Property) switch
    {
        null or string or ScriptBlock => false,
        int => !hasSecondValue,
        _ => !hasSecondValue || IsName(InputObject) || !IsNameList(Property),
    };

    private bool IsNameList(object? value) =>
        ReadsSeveralColumns && Values.Unwrap(value) is object[] { Length: > 0 } items && Array.TrueForAll(items, IsName)
        && (_files is not null || !Array.TrueForAll(items, item => Values.Unwrap(item) is int));

    private SeriesCollector? NewSeriesCollector()
    {
        object? property = Values.Unwrap(Property);
        if (ReadsSeveralColumns && property is null && _files is not null)
        {
            property = "*";
        }

        bool mayExpand = ReadsSeveralColumns && property is string name && PropertyNames.IsPattern(name);
        if (!HasInput || !(_listsProperties || mayExpand || Grouping is not null))
        {
            return null;
        }

        object?[] properties = _listsProperties ? (object?[])property! : [property];
        return new(properties, ReadsSeveralColumns, Grouping, Culture);
    }

    private void AddFiles(DataFiles files)
    {
        if (_series is not null)
        {
            _series.AddFiles(files);
        }
        else
        {
            _rows.AddFiles(files);
        }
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

    private RowCollector CollectOther(object? input, DataKind kind)
    {
        if (input is DataFiles files)
        {
            RowCollector fromFiles = new(Property, Culture, kind);
            fromFiles.AddFiles(files);
            return fromFiles;
        }

        object? first = Values.AsCollection(input) is { } rows
            ? rows.Cast<object?>().FirstOrDefault(row => row is not null)
            : input;
        bool ignoresProperty = RowCollector.IsBare(first) && !_rows.HasBareRows;
        RowCollector collector = new(ignoresProperty ? null : Property, Culture, kind);
        collector.Add(input);
        return collector;
    }

    private SampleData InUnitOfData(SampleData other)
    {
        if (DataUnit is null || other.Unit is null || other.Unit == DataUnit)
        {
            return other;
        }

        (Unit from, Unit to) = (Unit.Find(other.Unit)!, Unit.Find(DataUnit)!);
        if (from.Kind != to.Kind)
        {
            throw new VariateException(
                ErrorId.InvalidNumber, $"Its values are in {other.Unit}, but the data are in {DataUnit}.", other.Unit);
        }

        double[] converted = Array.ConvertAll(other.Numbers!, value => from.Convert(value, to));
        return other with { Numbers = converted, Unit = DataUnit };
    }
}
