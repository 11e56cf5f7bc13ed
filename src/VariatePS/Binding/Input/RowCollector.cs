using System.Collections;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace VariatePS.Commands;

/// <summary>Collects one data set from piped or passed rows, or from files.</summary>
/// <inheritdoc cref="DataSetBuilder"/>
internal sealed class RowCollector(
    object? property, CultureInfo? culture, DataKind kind = DataKind.Numbers, string[]? knownCategories = null)
{
    private readonly PropertySelector _property = new("Property", property, skipsOtherTypes: property is not null);
    private RecordReader? _reader;

    /// <inheritdoc cref="PropertySelector.MayBeAbsent"/>
    public bool MayBeAbsent
    {
        init => _property.MayBeAbsent = value;
    }

    /// <summary>The property that was read, or null for bare values.</summary>
    public string? Name => _property.Name;

    /// <summary>Whether -Property was applied to plain numbers or text, as a script block may be.</summary>
    public bool HasBareRows { get; private set; }

    public DataSetBuilder Cells { get; private set; } = new(culture, kind, knownCategories);

    /// <summary>The last piped or passed row that gave a number, which may be a totals row.</summary>
    public (object? Row, long Number) Last { get; private set; }

    public static bool IsBare(object? row) =>
        Values.Unwrap(row) is string or bool || NumberReader.FromNumeric(Values.Unwrap(row)) is not null;

    /// <summary>Hands each record of the files to add, and fails if they have none.</summary>
    [MethodImpl(Jit.Hot)]
    public static void ForEachRecord(DataFiles files, Action<RecordReader> add)
    {
        using RecordReader reader = files.Open();
        while (reader.Read())
        {
            add(reader);
        }

        if (reader.Count == 0)
        {
            throw new VariateException(ErrorId.InsufficientData, $"There are no rows of data in {files.Names}.");
        }
    }

    /// <summary>Takes one row, or a whole collection of them.</summary>
    [MethodImpl(Jit.Hot)]
    public void Add(object? input)
    {
        if (Values.AsCollection(input) is not { } rows)
        {
            AddRow(input);
        }
        else if (property is not null || !Cells.TryAddArray(Values.Unwrap(input)))
        {
            foreach (object? row in rows)
            {
                AddRow(row);
            }
        }
    }

    public void AddFiles(DataFiles files) => ForEachRecord(files, AddRecord);

    [MethodImpl(Jit.Hot)]
    public void AddRecord(RecordReader reader)
    {
        if (reader != _reader)
        {
            _reader = reader;
            Cells.TakeCellsFrom(reader);
        }

        int column = _property.ColumnIn(reader);
        if (column == PropertySelector.NoColumn || !Cells.TryAddPlain(reader, column))
        {
            AddCell(_property.Read(reader, reader.Count));
        }
    }

    [MethodImpl(Jit.Hot)]
    public void AddRow(object? row)
    {
        int numbersBefore = Cells.Numbers.Count;
        HasBareRows |= property is not null && IsBare(row);
        AddCell(_property.Read(row, Cells.Rows + 1));
        if (Cells.Numbers.Count > numbersBefore)
        {
            Last = (row, Cells.Rows);
        }
    }

    /// <summary>The label of <see cref="Last"/>, if this column shows it to be a totals row.</summary>
    public string? TotalsLabel()
    {
        if (CellsOf(Last.Row).FirstOrDefault(TotalsRow.IsLabel) is not string label || Cells.HoldsCategories())
        {
            return null;
        }

        TotalsRow.Sum sum = new();
        sum.Add(Cells.Numbers);
        return sum.EndsInTotal ? label : null;
    }

    /// <summary>For a reader of numbers alone: the numbers in their order, in an array that the caller owns.</summary>
    public double[] Finish(Action<string> warn) => FinishData(warn).Numbers!;

    /// <summary>Ends the data, and lets go of the memory that collected them. Warns once if any were missing.</summary>
    public SampleData FinishData(Action<string> warn)
    {
        _property.Finish();
        if (TotalsLabel() is string label)
        {
            Cells.RemoveLastNumber();
            warn(TotalsRow.Warning(RowPlace.Of(Last.Number), label));
        }

        List<string> warnings = [];
        SampleData data = Cells.Finish(warnings.Add);
        RefuseAllMissing(data.MissingCount);
        warnings.ForEach(warn);
        Cells = new(culture, kind, knownCategories);
        Last = default;
        return data;
    }

    /// <summary>Ends the data and leaves them in <see cref="Cells"/>. Returns how many were missing.</summary>
    public long FinishInPlace(Action<string> warn)
    {
        _property.Finish();
        return Cells.FinishNumbers(warn);
    }

    public void RefuseAllMissing(long missing)
    {
        if (missing > 0 && missing == Cells.Rows)
        {
            string subject = Name is null ? "the data" : Show.Value(Name);
            throw new VariateException(
                ErrorId.InsufficientData,
                $"Every value of {subject} is blank or missing, so there are none to read in {Show.Number(missing)} "
                    + (missing == 1 ? "row." : "rows."),
                Name);
        }
    }

    /// <summary>Only the rows of a table are looked into: another object's properties may be slow, or fail.</summary>
    private static IEnumerable<object?> CellsOf(object? row) => Values.Unwrap(row) switch
    {
        IDictionary dictionary => dictionary.Values.Cast<object?>().Select(Values.Unwrap),
        PSObject custom => custom.Properties.OfType<PSNoteProperty>().Select(note => Values.Unwrap(note.Value)),
        _ => [],
    };

    [MethodImpl(Jit.Inline)]
    private void AddCell(object? cell)
    {
        Cells.Add(cell);
        if (kind != DataKind.Numbers && cell is PSObject)
        {
            throw Cells.NotOneValue(cell);
        }
    }
}

internal sealed record Series(IReadOnlyList<object?> Key, string? GroupName, string? Name, SampleData Data);
