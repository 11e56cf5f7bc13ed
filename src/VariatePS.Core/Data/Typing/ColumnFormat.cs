using System.Globalization;
using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>
/// Types a column's cells, block by block, with one decimal mark, one unit and one order of dates. What it knows only
/// grows, and only after <see cref="RawColumn.RequireOrder"/>. So a block that needs nothing new may be typed on any
/// core, and the result does not depend on how many there are.
/// </summary>
internal sealed class ColumnFormat
{
    private const int Unknown = -1;

    private readonly ColumnMark _mark;
    private readonly ColumnDates _dates;
    private readonly ColumnUnits _units;
    private readonly PlainCells _plain;
    private volatile int _kind = Unknown;
    private volatile bool _hasBoolean;
    private RawColumn? _lastBlank;

    /// <param name="culture">Settles the decimal mark and the order of dates.</param>
    /// <param name="unit">The unit of other data that these are compared with.</param>
    public ColumnFormat(CultureInfo? culture, Unit? unit = null)
    {
        (_mark, _dates, _units) = (new(culture), new(culture), new(unit));
        _plain = new(_mark, _dates, _units);
    }

    /// <summary>After <see cref="Type"/> has met text: what most of the first filled cells were.</summary>
    public ColumnKind? Kind => _kind == Unknown ? null : (ColumnKind)_kind;

    public Unit? Unit => _units.Unit;

    /// <inheritdoc cref="ColumnUnits.Second"/>
    public Unit? SecondUnit => _units.Second;

    public ColumnDates Dates => _dates;

    /// <summary>Whether the decimal mark is a comma. Null if no cell has needed to know.</summary>
    public bool? IsComma => _mark.IsComma;

    /// <summary>Whether it has met a number other than 0.</summary>
    public bool HasNumbers => _units.HasBare || Unit is not null;

    /// <summary>Whether <see cref="Numbers"/> has met True or False, and no number but 0.</summary>
    public bool IsBoolean => _hasBoolean && !HasNumbers;

    /// <summary>A new array of each cell's number, or NaN if it is missing. Any other cell is an error.</summary>
    /// <param name="raw">The cells.</param>
    /// <param name="acceptsTimes">Whether a time is read, as <see cref="UnixTime.Seconds"/>.</param>
    [MethodImpl(Jit.Hot)]
    public double[] Numbers(RawColumn raw, bool acceptsTimes = false)
    {
        double[] values = BulkArray.New<double>(raw.Count);
        (Cells cells, bool[]? keep) = (raw.Cells, raw.Keep);
        for (int row = 0; row < values.Length; row++)
        {
            row = cells is Utf8Cells text ? _plain.ReadNumbers(text, keep, row, values) : CopyNumbers(raw, row, values);
            if (row < values.Length)
            {
                values[row] = Number(raw, row, cells[row], acceptsTimes);
            }
        }

        return values;
    }

    /// <summary>The cells as a script block sees them. Those that are not text stay as they are.</summary>
    public Cells Type(RawColumn raw)
    {
        if (raw.Cells is not (Utf8Cells or TextCells or MixedCells or PickCells))
        {
            return raw.Cells;
        }

        if (raw.Cells is Utf8Cells text && Kind is ColumnKind kind && _plain.TryType(text, raw, kind) is { } plain)
        {
            return plain;
        }

        CellsBuilder typed = new(raw.Count);
        (bool[]? keep, Utf8Cells? bytes) = (raw.Keep, raw.Cells as Utf8Cells);
        CellMemo<Cell>? memo = bytes is null ? null : new();
        for (int row = 0; row < raw.Count; row++)
        {
            if (keep is not null && !keep[row])
            {
                typed.Set(row, Cell.Null);
            }
            else if (bytes is null)
            {
                typed.Set(row, Typed(raw, row));
            }
            else
            {
                ref Cell cell = ref memo!.Find(bytes.At(row), out bool isKnown);
                typed.Set(row, isKnown ? cell : cell = Typed(raw, row));
            }
        }

        return typed.Finish();
    }

    private static Cell CellOf(double number) =>
        PlainCells.IsWhole(number) ? Cell.FromCount((long)number) : Cell.FromDouble(number);

    private static VariateException NotNumber(RawColumn raw, int row, object cell, string what)
    {
        raw.RequireOrder();
        string message = $"{RowPlace.Capital(raw.Place(row))} must be a number, but {Show.Value(cell)} is {what}.";
        return new(ErrorId.InvalidNumber, message, cell);
    }

    /// <summary>Copies typed cells from a row on, and returns the first row that needs more than that.</summary>
    [MethodImpl(Jit.Hot)]
    private int CopyNumbers(RawColumn raw, int row, double[] values)
    {
        Kinds ready = (_units.HasBare ? Kinds.Number : 0) | (_hasBoolean ? Kinds.Boolean : 0) | Kinds.Null;
        (Cells cells, bool[]? keep, bool[]? blanks) = (raw.Cells, raw.Keep, raw.Cells.Blanks);
        (bool[]? truths, double[]? reals) = ((cells as BooleanCells)?.Values, (cells as RealCells)?.Values);
        for (; row < values.Length; row++)
        {
            Cell cell = keep?[row] == false || blanks?[row] == true ? Cell.Null
                : truths is not null ? Cell.FromBoolean(truths[row])
                : reals is not null ? Cell.FromDouble(reals[row])
                : cells[row];
            if ((cell.Kind & ready) == 0)
            {
                break;
            }

            values[row] = cell.Kind == Kinds.Null ? double.NaN : cell.Real;
        }

        return row;
    }

    private double Number(RawColumn raw, int row, Cell cell, bool acceptsTimes)
    {
        if (cell.Kind == Kinds.Text && _plain.TryNumber(cell.Text, out double plain))
        {
            return plain;
        }

        const string Date = "a date. Choose a number from it, as in -Property { $_.Time.Hour }";
        object? value = cell.ToObject();
        switch (value)
        {
            case null or DBNull:
            case string gap when CellText.IsGap(gap):
                return double.NaN;
            case bool truth:
                _hasBoolean = true;
                return truth ? 1 : 0;
            case string text when bool.TryParse(text, out bool truth):
                return Number(raw, row, Cell.FromBoolean(truth), acceptsTimes);
            case string text when Quantity.Read(text) is { IsNumber: true } quantity:
                return Amount(raw, row, text, quantity, out double amount) is { } fault ? throw fault : amount;
            case string text when acceptsTimes && TimeText.Read(text) is { IsTime: true } written:
                VariateException? ambiguity = Time(raw, row, text, written, out DateTime read);
                return ambiguity is null ? Number(raw, row, Cell.FromDateTime(read), acceptsTimes) : throw ambiguity;
            case TimeSpan span:
                return InUnit(raw, row, value, (double)span.Ticks / TimeSpan.TicksPerSecond, Unit.Seconds);
            case string text when TimeText.Read(text).IsTime:
            case DateTime or DateTimeOffset when !acceptsTimes:
                throw NotNumber(raw, row, value, Date);
            case DateTime or DateTimeOffset:
                DateTime time = value is DateTimeOffset moment ? moment.UtcDateTime : (DateTime)value;
                Unit zone = time.Kind == DateTimeKind.Utc ? Unit.UtcMoments : Unit.ClockMoments;
                return InUnit(raw, row, value, UnixTime.Seconds(time), zone);
            default:
                return NumberReader.FromNumeric(value) is double number
                    ? double.IsNaN(number) ? number : InUnit(raw, row, value, number, null)
                    : throw NotNumber(raw, row, value, value is string ? "text" : $"of type {value.GetType().Name}");
        }
    }

    /// <summary>Each cell is typed by its own text. The column's kind matters only for gaps and for doubts.</summary>
    private Cell Typed(RawColumn raw, int row)
    {
        Cell cell = raw.Cells[row];
        if (cell.Kind != Kinds.Text)
        {
            return cell.Kind == Kinds.Other && cell.ToObject() is DBNull ? Cell.Null : cell;
        }

        string text = cell.Text;
        bool isAmongWords = (Kind ?? LearnKind(raw, mayStayOpen: string.IsNullOrWhiteSpace(text))) == ColumnKind.Text;
        bool isLabel = CellText.IsLabel(text);
        if (isLabel && (isAmongWords || CellText.IsLikeExponent(text)))
        {
            return cell;
        }

        if (_plain.TryNumber(text, out double plain) && !CellText.IsCode(text))
        {
            return CellOf(plain);
        }

        VariateException? fault = null;
        Cell typed = cell;
        switch (CellText.KindOf(cell))
        {
            case null:
                return isAmongWords ? cell : Cell.Null;
            case ColumnKind.Boolean:
                return Cell.FromBoolean(bool.Parse(text));
            case ColumnKind.Duration:
                return Cell.FromTimeSpan(DurationText.Read(text)!.Value);
            case ColumnKind.Time:
                fault = Time(raw, row, text, TimeText.Read(text), out DateTime time);
                typed = Cell.FromDateTime(time);
                break;
            case ColumnKind.Number when !isAmongWords || text.Any(char.IsDigit):
            case ColumnKind.Text when !isAmongWords && NumberText.IsAddress(text):
                fault = Amount(raw, row, text, Quantity.Read(text), out double amount);
                typed = CellOf(amount);
                break;
        }

        // Names and notes may look like numbers by chance, and need not agree with each other.
        return fault is null ? typed : isAmongWords || isLabel ? cell : throw fault;
    }

    /// <summary>A blank need not wait for a filled cell, but NA must, as it may be a word.</summary>
    private ColumnKind? LearnKind(RawColumn raw, bool mayStayOpen)
    {
        raw.RequireOrder();
        if (!mayStayOpen || raw != _lastBlank)
        {
            IEnumerable<IEnumerable<Cell>> blocks =
                (mayStayOpen ? [raw] : raw.Onward()).Select(block => CellText.Filled(block.Cells, block.Count));
            IEnumerable<Cell> first = blocks.FirstOrDefault(cells => cells.Any()) ?? [];

            // One piped 7B cannot show whether its column has sizes or classes.
            bool needsMore = first.All(cell => CellText.IsLabel(cell) && CellText.KindOf(cell) == ColumnKind.Number);
            ColumnKind? kind = CellText.KindOf(needsMore ? blocks.SelectMany(cells => cells) : first);
            _kind = (int?)kind ?? (mayStayOpen ? Unknown : (int)ColumnKind.Text);
            _lastBlank = Kind is null ? raw : null;
        }

        return Kind;
    }

    private VariateException? Time(RawColumn raw, int row, string text, TimeText written, out DateTime time)
    {
        VariateException? fault = null;
        if (_dates.Read(written) is null)
        {
            raw.RequireOrder();
            fault = _dates.Learn(new(raw, row, text), written);
        }

        time = _dates.Read(written).GetValueOrDefault();
        return fault;
    }

    private VariateException? Amount(RawColumn raw, int row, string text, Quantity quantity, out double amount)
    {
        VariateException? fault = null;
        if (double.IsNaN(_mark.Read(quantity.Number)))
        {
            raw.RequireOrder();
            fault = _mark.Learn(new(raw, row, text), quantity);
        }

        amount = _mark.Read(quantity.Number);
        _mark.NoteWhole(amount);
        fault ??= Admit(raw, row, text, amount, quantity.Unit);
        amount = fault is null ? _units.Convert(amount, quantity.Unit) : double.NaN;
        return fault;
    }

    private double InUnit(RawColumn raw, int row, object cell, double value, Unit? own) =>
        Admit(raw, row, cell, value, own) is { } fault ? throw fault : _units.Convert(value, own);

    private VariateException? Admit(RawColumn raw, int row, object cell, double value, Unit? own)
    {
        if (_units.Knows(own, value))
        {
            return null;
        }

        raw.RequireOrder();
        return _units.Learn(own, raw.Place(row), cell);
    }
}
