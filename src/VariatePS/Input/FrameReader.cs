using System.Collections;
using System.Globalization;
using System.Runtime.CompilerServices;
using VariatePS.Commands.Binding;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands.Input;

/// <summary>Reads the frame for a question from objects, arrays or files, and then that of any reference.</summary>
internal sealed class FrameReader(FileCmdlet owner, Question question, FrameBuilder? data = null)
{
    private readonly bool _isPlain = question.IsPlain;
    private BareNumbers? _numbers = question.IsPlain && question.Kind != DataKind.Categories ? new() : null;
    private FrameBuilder? _builder;
    private PipedRows<FrameBuilder.Piece?>? _piped;
    private bool? _readsOnlyNames;
    private bool? _hasBareRows;

    private FrameBuilder Builder => _builder ??= new(question, KeyText.Of, data);

    private PipedRows<FrameBuilder.Piece?> Piped => _piped ??= new(Builder.Query, Builder.Read, Builder.Append, owner);

    /// <summary>For a cmdlet that needs just one column of numbers.</summary>
    public static FrameReader ForNumbers(FileCmdlet owner, object? property, CultureInfo? culture) =>
        new(owner, new(Selectors.One("Property", property, owner)) { Culture = culture });

    /// <summary>Takes one row, a whole collection of them, or <see cref="DataFiles"/>.</summary>
    [MethodImpl(Jit.Hot)]
    public void Add(object? input)
    {
        object? bare = Values.Unwrap(input);
        if (_numbers?.TryAdd(bare) != true)
        {
            AddOther(input, bare);
        }
    }

    /// <param name="reference">Values, rows or <see cref="DataFiles"/> to read in the same way, or null.</param>
    public Frame Finish(object? reference = null)
    {
        Frame frame = _numbers is not null && reference is null
            ? new([new([], null, FrameAssembly.Of(_numbers.ToArray()))], [])
            : Assemble(reference);

        // The analysis needs the memory that collected the rows.
        (_numbers, _builder, _piped) = (null, null, null);
        RefuseAllMissing(frame);
        return frame;
    }

    private static void RefuseAllMissing(Frame frame)
    {
        long missing = 0;
        foreach (DataGroup group in frame.Groups)
        {
            if (group.Data.Count > 0)
            {
                return;
            }

            missing += group.Data.MissingCount;
        }

        if (missing > 0)
        {
            (string? name, bool isPaired) = (frame.Groups[0].Data.Name, frame.Groups[0].Reference is not null);
            string subject = name is null ? "the data" : Show.Value(name);
            string partner = isPaired || frame.Groups[0].Against is not null ? ", or has no partner" : string.Empty;
            throw new VariateException(
                ErrorId.InsufficientData,
                $"Every value of {subject} is blank or missing{partner}, so there are none to read in "
                    + $"{Show.Number(missing)} {(missing == 1 ? "row" : "rows")}.",
                name);
        }
    }

    private void AddOther(object? input, object? bare)
    {
        if (bare is DataFiles files)
        {
            AddFiles(files);
        }
        else if (Values.AsCollection(input) is { } rows)
        {
            AddAll(rows);
        }
        else
        {
            AddRow(input);
            _readsOnlyNames ??= question.Functions().Count == 0;
            bool mayWait = bare is null
                || (_readsOnlyNames.Value && (ObjectBlock.IsBare(bare) || ObjectBlock.IsTableRow(bare)));
            if (!mayWait)
            {
                Piped.Flush();
            }
        }
    }

    [MethodImpl(Jit.Hot)]
    private void AddAll(IEnumerable rows)
    {
        long count = 0;
        foreach (object? row in rows)
        {
            LongWork.Tick(count++);
            if (_numbers is null || Values.Unwrap(row) is not ValueType number || !_numbers.TryAdd(number))
            {
                AddRow(row);
            }
        }

        _piped?.Flush();
    }

    private void AddRow(object? row)
    {
        SpillNumbers();
        object? bare = Values.Unwrap(row);
        if (bare is not null)
        {
            _hasBareRows ??= ObjectBlock.IsBare(bare);
        }

        // A null is a missing value, but it belongs to no group.
        if (bare is not null || !question.IsGrouped)
        {
            Piped.AddLater(_isPlain && ObjectBlock.IsBare(bare) ? bare : row);
        }
    }

    /// <summary>Hands the numbers so far to the general way, in typed blocks.</summary>
    private void SpillNumbers()
    {
        const int BlockRows = 1 << 13;
        double[] values = _numbers?.ToArray() ?? [];
        _numbers = null;
        for (int start = 0; start < values.Length; start += BlockRows)
        {
            RealCells cells = new(Math.Min(BlockRows, values.Length - start));
            Array.Copy(values, start, cells.Values, 0, cells.Values.Length);
            Piped.AddNumbers(cells);
            _hasBareRows = true;
        }
    }

    private void AddFiles(DataFiles files)
    {
        _numbers = null;
        bool hasRows = false;
        using RowSource source = files.Rows(question.Names());
        foreach (FrameBuilder.Piece? piece in Builder.Query.Scan(source, Builder.Read))
        {
            Builder.Append(piece);
            hasRows |= piece is not null;
        }

        if (!hasRows)
        {
            throw new VariateException(ErrorId.InsufficientData, $"There are no rows of data in {files.Names}.");
        }
    }

    private Frame Assemble(object? reference)
    {
        FinishRows(owner.WriteWarning);
        FrameBuilder? other = question.Side is not null ? Builder.OtherSide()
            : reference is not null ? ReadReference(Values.Repeatable(reference))
            : null;
        return FrameAssembly.Of(Builder, other);
    }

    private void FinishRows(Action<string> warn)
    {
        SpillNumbers();
        _piped?.Finish();
        Builder.Finish(warn);
    }

    /// <summary>The question applies to the reference too, unless that is bare values and the data were not.</summary>
    private FrameBuilder ReadReference(object? input)
    {
        const string Parameter = "Reference";
        Selector[] values = input is OtherColumn other ? [other.Column] : question.Values;
        input = (input as OtherColumn)?.Files ?? input;
        object? first = Values.Items(input).FirstOrDefault(row => row is not null);
        bool isBare = input is not DataFiles && ObjectBlock.IsBare(first);
        Question own = isBare && _hasBareRows != true
            ? new(new Selector(Parameter)) { Culture = question.Culture, AcceptsTimes = question.AcceptsTimes }
            : question with { Values = values, Against = null };
        DataKind kind = Builder.Values[0].Categories is null ? DataKind.Numbers : DataKind.Categories;
        try
        {
            FrameReader reader = new(owner, own with { Kind = kind }, Builder);
            reader.Add(input);
            reader.FinishRows(warning => owner.WriteWarning($"{Parameter}: {warning}"));
            return reader.Builder;
        }
        catch (VariateException error)
        {
            throw error.WithMessage($"{Parameter}: {error.Message}");
        }
    }
}

/// <summary>A reference that is another column of the data's own files.</summary>
internal sealed record OtherColumn(DataFiles Files, Selector Column);
