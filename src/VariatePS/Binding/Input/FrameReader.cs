using System.Globalization;
using System.Runtime.CompilerServices;

namespace VariatePS.Commands;

/// <summary>Reads the frame for a question from objects, arrays or files, and then that of any reference.</summary>
internal sealed class FrameReader
{
    private readonly FileCmdlet _owner;
    private readonly Question _question;
    private readonly FrameBuilder _builder;
    private readonly bool _isPlain;
    private readonly bool _readsOnlyNames;
    private PipedRows<FrameBuilder.Piece?>? _piped;
    private double[]? _onlyArray;
    private bool? _hasBareRows;

    public FrameReader(FileCmdlet owner, Question question, FrameBuilder? data = null)
    {
        (_owner, _question, _isPlain) = (owner, question, question.IsPlain);
        _readsOnlyNames = question.Functions().Count == 0;
        _builder = new(question, KeyText.Of, data);
    }

    private PipedRows<FrameBuilder.Piece?> Piped => _piped ??= new(_builder.Query, _builder.Read, _builder.Append, _owner);

    /// <summary>For a cmdlet that needs just one column of numbers.</summary>
    public static FrameReader ForNumbers(FileCmdlet owner, object? property, CultureInfo? culture, ScriptBlock? where = null) =>
        new(owner, new(Selectors.One("Property", property, owner)) { Culture = culture, Where = Selectors.Where(where, owner) });

    /// <summary>Takes one row, a whole collection of them, or <see cref="DataFiles"/>.</summary>
    [MethodImpl(Jit.Hot)]
    public void Add(object? input)
    {
        object? bare = Values.Unwrap(input);
        if (_isPlain && _piped is not null && _hasBareRows is not null && _onlyArray is null && bare is double or int or string)
        {
            _piped!.AddLater(bare);
        }
        else
        {
            AddAny(input, bare);
        }
    }

    /// <param name="reference">Values, rows or <see cref="DataFiles"/> to read in the same way, or null.</param>
    public Frame Finish(object? reference = null)
    {
        if (_onlyArray is not null && _piped is null && reference is null)
        {
            return Checked(new([new([], null, FrameAssembly.Of(_onlyArray))], []));
        }

        FinishRows(_owner.WriteWarning);
        Frame frame = FrameAssembly.Of(_builder, reference is null ? null : ReadReference(Values.Repeatable(reference)));
        return Checked(frame) with { ReferenceName = (reference as DataFiles)?.Names };
    }

    private static Frame Checked(Frame frame)
    {
        RefuseAllMissing([.. frame.Groups.Select(group => group.Data)]);
        return frame;
    }

    private static void RefuseAllMissing(SampleData[] data)
    {
        long missing = data.Sum(own => own.MissingCount);
        if (missing > 0 && Array.TrueForAll(data, own => own.Count == 0))
        {
            string subject = data[0].Name is string name ? Show.Value(name) : "the data";
            throw new VariateException(
                ErrorId.InsufficientData,
                $"Every value of {subject} is blank or missing, or has no partner, so there are none to read in "
                    + $"{Show.Number(missing)} {(missing == 1 ? "row" : "rows")}.",
                data[0].Name);
        }
    }

    /// <summary>The runtime lets a ulong[] pass for a long[], so the test is for the exact type.</summary>
    private static bool IsTypedArray(object? input) =>
        input?.GetType() is Type type
        && (type == typeof(double[]) || type == typeof(long[]) || type == typeof(int[]) || type == typeof(byte[]));

    private static object? FirstOf(object? input) =>
        Values.AsCollection(input) is { } rows ? rows.Cast<object?>().FirstOrDefault(row => row is not null) : input;

    private void AddAny(object? input, object? bare)
    {
        SpillArray();
        if (bare is DataFiles files)
        {
            AddFiles(files);
        }
        else if (_isPlain && _question.Kind != DataKind.Categories && IsTypedArray(bare))
        {
            Array array = (Array)bare!;
            _onlyArray = BulkArray.New<double>(Guard.ArrayLength("The number of values", array.Length));
            Array.Copy(array, _onlyArray, array.Length);
            _hasBareRows ??= true;
        }
        else if (Values.AsCollection(input) is { } rows)
        {
            foreach (object? row in rows)
            {
                AddLater(row);
            }

            Piped.Flush();
        }
        else if (bare is null || (_isPlain && ObjectBlock.IsBare(bare)) || (_readsOnlyNames && ObjectBlock.IsTableRow(bare)))
        {
            AddLater(_isPlain ? bare : input);
        }
        else
        {
            _hasBareRows ??= ObjectBlock.IsBare(bare);
            Piped.Add(input);
        }
    }

    [MethodImpl(Jit.Inline)]
    private void AddLater(object? row)
    {
        if (row is not null)
        {
            _hasBareRows ??= ObjectBlock.IsBare(row);
        }

        // A null is a missing value, but it belongs to no group.
        if (row is not null || !_question.IsGrouped)
        {
            Piped.AddLater(row);
        }
    }

    private void SpillArray()
    {
        if (_onlyArray is { } values)
        {
            _onlyArray = null;
            AddNumbers(values);
        }
    }

    /// <summary>In typed blocks, so that no number is boxed.</summary>
    private void AddNumbers(double[] values)
    {
        const int BlockRows = 1 << 13;
        for (int start = 0; start < values.Length; start += BlockRows)
        {
            RealCells cells = new(Math.Min(BlockRows, values.Length - start));
            Array.Copy(values, start, cells.Values, 0, cells.Values.Length);
            Piped.AddNumbers(cells);
        }
    }

    private void AddFiles(DataFiles files)
    {
        bool hasRows = false;
        using RowSource source = files.Rows(_question.Names());
        foreach (FrameBuilder.Piece? piece in _builder.Query.Scan(source, _builder.Read))
        {
            _builder.Append(piece);
            hasRows |= piece is not null;
        }

        if (!hasRows)
        {
            throw new VariateException(ErrorId.InsufficientData, $"There are no rows of data in {files.Names}.");
        }
    }

    private void FinishRows(Action<string> warn)
    {
        SpillArray();
        _piped?.Finish();
        _builder.Finish(warn);
    }

    /// <summary>The question applies to the reference too, unless that is bare values and the data were not.</summary>
    private FrameBuilder ReadReference(object? input)
    {
        const string Parameter = "Reference";
        bool isBare = input is not DataFiles && ObjectBlock.IsBare(FirstOf(input));
        Question question = isBare && _hasBareRows != true
            ? new(new Selector(Parameter)) { Culture = _question.Culture, AcceptsTimes = _question.AcceptsTimes }
            : _question with { Against = null };
        DataKind kind = _builder.Values[0].Categories is null ? DataKind.Numbers : DataKind.Categories;
        try
        {
            FrameReader reader = new(_owner, question with { Kind = kind }, _builder);
            reader.Add(input);
            reader.FinishRows(warning => _owner.WriteWarning($"{Parameter}: {warning}"));
            return reader._builder;
        }
        catch (VariateException error)
        {
            throw new VariateException(error.Id, $"{Parameter}: {error.Message}", error.Target, error);
        }
    }
}
