using System.Collections;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace VariatePS;

/// <summary>
/// Collects cells as numbers or as categories. Which they are is decided only at the end, so that their
/// order plays no part; until then both readings are kept.
/// </summary>
/// <param name="culture">Settles the decimal mark.</param>
/// <param name="kind">What the data may hold.</param>
/// <param name="knownCategories">Names that are categories even if they look missing, such as NA.</param>
internal sealed class DataSetBuilder(CultureInfo? culture, DataKind kind, string[]? knownCategories = null)
{
    /// <summary>So few different texts such as "8 GB" are more likely choices than measurements.</summary>
    private const int MostChoices = 20;

    private readonly NumberColumn _column = new(culture, readsUnits: true);
    private readonly CellTally _tally = new();
    private readonly ChunkedList<int> _missingPlaces = new();
    private double[]? _onlyArray;
    private VariateException? _notNumbers;
    private long _missing;

    public long Rows { get; private set; }

    /// <summary>The numbers so far. With <see cref="DataKind.Numbers"/>, one for each cell not missing.</summary>
    public ChunkedList<double> Numbers => _column.Values;

    public string? Unit => _column.Unit;

    private long Words => _tally.Words + (_column.HasDecimalComma ? 0 : _tally.Addresses);

    /// <summary>Says that the cells are those of a reader's records, which know their lines and neighbours.</summary>
    public void TakeCellsFrom(RecordReader reader)
    {
        _column.Place = () => reader.Place;
        _column.OtherColumnsShowComma = reader.Header?.ShowsDecimalComma;
    }

    [MethodImpl(Jit.Hot)]
    public void Add(object? cell)
    {
        if (_onlyArray is not null)
        {
            SpillArray();
        }

        LongWork.Tick(++Rows);
        if (kind != DataKind.Numbers)
        {
            AddEitherWay(cell);
        }
        else if (!_column.Add(WithTruthRead(cell)))
        {
            _missingPlaces.Add((int)Rows - 1);
        }
    }

    /// <summary>Takes a file's cell with no string made, if that is all it needs. Otherwise returns false.</summary>
    [MethodImpl(Jit.Inline)]
    public bool TryAddPlain(RecordReader reader, int column)
    {
        bool needsOnlyNumber = kind == DataKind.Numbers
            || (kind == DataKind.NumbersOrCategories && _tally.IsFull && _notNumbers is null);
        if (!needsOnlyNumber || !_column.TryAddPlain(reader.ReadPlain(column, _column.Mark, out double value), value))
        {
            return false;
        }

        Rows++;
        return true;
    }

    /// <summary>Takes a typed array of numbers whole, if it is the first input. Otherwise returns false.</summary>
    public bool TryAddArray(object? input)
    {
        // The runtime lets a ulong[] pass for a long[], so the test is for the exact type.
        Type? type = input?.GetType();
        bool isTyped = type == typeof(double[]) || type == typeof(long[]) || type == typeof(int[])
            || type == typeof(byte[]);
        if (!isTyped || Rows > 0 || kind == DataKind.Categories)
        {
            return false;
        }

        Array array = (Array)input!;
        _onlyArray = new double[Guard.ArrayLength("The number of values", array.Length)];
        Array.Copy(array, _onlyArray, array.Length);
        Rows = array.Length;
        return true;
    }

    /// <summary>Takes back the last number, as if its row had not been there.</summary>
    public void RemoveLastNumber()
    {
        _column.RemoveLast();
        Rows--;
    }

    /// <summary>Whether the cells so far are to be read as categories.</summary>
    public bool HoldsCategories()
    {
        if (kind != DataKind.NumbersOrCategories)
        {
            return kind == DataKind.Categories;
        }

        long present = Rows - _missing;
        if (2 * Words > present - _tally.Placeholders)
        {
            return true;
        }

        bool isMostlyText = 2 * (Words + _tally.Placeholders + _tally.Dressed) > present;
        return isMostlyText && _tally.Distinct <= MostChoices;
    }

    /// <summary>Ends the data. Warns once if any were missing.</summary>
    public SampleData Finish(Action<string> warn)
    {
        if (_onlyArray is not null)
        {
            double[] numbers = WithoutNaN(_onlyArray);
            return new(numbers, null) { MissingCount = ReportMissing(_missing, warn), MissingPlaces = _missingPlaces };
        }

        if (HoldsCategories())
        {
            CategoryCounts categories = _tally.ToCategories();
            ReportMissing(_missing, warn);
            return new(null, categories) { MissingCount = _missing };
        }

        long missing = FinishNumbers(warn);
        return new(Numbers.ToArray(), null) { Unit = Unit, MissingCount = missing, MissingPlaces = _missingPlaces };
    }

    /// <summary>Ends the data and leaves them in <see cref="Numbers"/>. Returns how many were missing.</summary>
    public long FinishNumbers(Action<string> warn)
    {
        if (_notNumbers is not null)
        {
            throw Words + _tally.Dressed == 0 ? _notNumbers : WithCategoryHint(_notNumbers);
        }

        _column.Finish(warn);
        return ReportMissing(_column.MissingCount, warn);
    }

    public VariateException NotOneValue(object cell)
    {
        string place = RowPlace.Capital(_column.Place?.Invoke() ?? RowPlace.Of(Rows));
        return Guard.Broken(place, "one number or one category", cell, ErrorId.InvalidData);
    }

    /// <summary>Export-Csv writes $true as text. Where categories are allowed, that text stays one.</summary>
    private static object? WithTruthRead(object? cell) =>
        cell is string text && bool.TryParse(text, out bool truth) ? truth : cell;

    [MethodImpl(Jit.Hot)]
    private void AddEitherWay(object? cell)
    {
        if (kind != DataKind.Categories && _notNumbers is null)
        {
            try
            {
                _column.Add(cell);
            }
            catch (VariateException error)
            {
                _notNumbers = error;
            }
        }

        if (cell is null or DBNull or double.NaN or float.NaN || (cell is string text && IsMissing(text)))
        {
            _missing++;
        }
        else if (cell is not (string or ValueType) and IEnumerable)
        {
            throw NotOneValue(cell);
        }
        else
        {
            _tally.Add(cell);
        }
    }

    private bool IsMissing(string text) =>
        NumberText.IsMissing(text) && knownCategories?.Contains(text.Trim(), StringComparer.Ordinal) != true;

    private void SpillArray()
    {
        double[] values = _onlyArray!;
        (_onlyArray, Rows) = (null, 0);
        foreach (double value in values)
        {
            Add(value);
        }
    }

    [MethodImpl(Jit.Hot)]
    private double[] WithoutNaN(double[] values)
    {
        int kept = 0;
        for (int place = 0; place < values.Length; place++)
        {
            if (double.IsNaN(values[place]))
            {
                _missingPlaces.Add(place);
            }
            else
            {
                values[kept++] = values[place];
            }
        }

        _missing = values.Length - kept;
        Array.Resize(ref values, kept);
        return values;
    }

    private long ReportMissing(long missing, Action<string> warn)
    {
        if (missing > 0)
        {
            warn($"Left out {Show.Number(missing)} of {Show.Number(Rows)} values as missing (blank, null, NA or NaN).");
        }

        return missing;
    }

    private VariateException WithCategoryHint(VariateException error)
    {
        long present = Rows - _missing - _tally.Placeholders;
        string share = $"{Show.Number(present - Words)} of the {Show.Number(present)} values are numbers";
        string message = $"{error.Message} {share}; if all are meant as categories, pass -AsCategory.";
        return new(error.Id, message, error.Target);
    }
}
