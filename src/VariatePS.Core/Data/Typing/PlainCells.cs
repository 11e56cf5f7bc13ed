using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>The short way through <see cref="ColumnFormat"/>, for plain cells that teach it nothing new.</summary>
internal sealed unsafe class PlainCells(ColumnMark mark, ColumnDates dates, ColumnUnits units)
{
    private const int DateLength = 10;
    private const int ToSeconds = 19;

    [MethodImpl(Jit.Inline)]
    public static bool IsWhole(double number) => number == Math.Floor(number) && Math.Abs(number) <= 1L << 53;

    public bool TryNumber(string text, out double value)
    {
        bool? isComma = mark.IsComma;
        PlainForm form = PlainNumber.Read(text, isComma == true ? ',' : '.', out value);
        mark.NoteWhole(form == PlainForm.Unmarked ? value : 0);
        return units.HasBare && (form == PlainForm.Unmarked || (form != PlainForm.None && isComma is not null));
    }

    /// <summary>Reads from a row on, with NaN for empty cells. Returns the first row that is not plain.</summary>
    [MethodImpl(Jit.Hot)]
    public int ReadNumbers(Utf8Cells cells, bool[]? keep, int row, double[] values)
    {
        (bool? isComma, bool hasBare) = (mark.IsComma, units.HasBare);
        char point = isComma == true ? ',' : '.';
        PlainForm lastForm = !hasBare ? PlainForm.None : isComma is null ? PlainForm.Unmarked : PlainForm.Ambiguous;
        (int[] starts, int[] ends) = (cells.Starts, cells.Ends);
        fixed (byte* bytes = cells.Bytes)
        {
            for (; row < values.Length; row++)
            {
                int length = ends[row] - starts[row];
                if (length == 0 || (keep is not null && !keep[row]))
                {
                    values[row] = double.NaN;
                    continue;
                }

                PlainForm form = PlainNumber.ReadShort(bytes + starts[row], length, point, out double value);
                if (form == PlainForm.None)
                {
                    form = PlainNumber.Read(cells.At(row), point, out double longer);
                    value = longer;
                }

                if (form == PlainForm.None || form > lastForm)
                {
                    break;
                }

                values[row] = value;
            }
        }

        return row;
    }

    /// <summary>A whole block of numbers or of times, or null if any cell is neither that nor a gap.</summary>
    public Cells? TryType(Utf8Cells cells, RawColumn raw, ColumnKind kind) => kind switch
    {
        ColumnKind.Number => TryCounts(cells, raw) ?? TryNumbers(cells, raw),
        ColumnKind.Time => TryTimes(cells, raw),
        _ => null,
    };

    /// <summary>A clock in the form of ISO 8601, with decimals and a Z or without, or else -1.</summary>
    [MethodImpl(Jit.Inline)]
    private static long ClockTicks(byte* text, int length, out bool isUtc)
    {
        const ulong Zeros = 0x30303A30303A3030;
        const ulong ToOverflow = 0x767A7F767A7F767D;
        const ulong HighBits = 0x8080808080808080;

        // In HH:mm:ss less 00:00:00, adding the constant sets a byte's high bit if its digit is too large.
        ulong digits = *(ulong*)(text + DateLength + 1) ^ Zeros;
        long Digit(int place) => (long)(digits >> (8 * place)) & 0xF;
        long hours = (10 * Digit(0)) + Digit(1);
        long ticks = ((hours * 3600) + (600 * Digit(3)) + (60 * Digit(4)) + (10 * Digit(6)) + Digit(7))
            * TimeSpan.TicksPerSecond;
        bool isClock = ((digits | (digits + ToOverflow)) & HighBits) == 0 && hours < 24;
        isUtc = text[length - 1] == 'Z';
        int end = isUtc ? length - 1 : length;
        isClock &= (char)text[DateLength] is 'T' or ' ' && (end == ToSeconds || text[ToSeconds] == '.');
        for (int i = ToSeconds + 1, worth = (int)TimeSpan.TicksPerSecond / 10; i < end; i++, worth /= 10)
        {
            isClock &= (uint)(text[i] - '0') <= 9;
            ticks += worth * (text[i] - '0');
        }

        return isClock && BitConverter.IsLittleEndian ? ticks : -1;
    }

    /// <summary>Statuses and sizes are bare digits, which take a third of the time of a number in general.</summary>
    [MethodImpl(Jit.Hot)]
    private WholeCells? TryCounts(Utf8Cells cells, RawColumn raw)
    {
        (byte[] bytes, int[] starts, int[] ends) = (cells.Bytes, cells.Starts, cells.Ends);
        WholeCells? counts = null;
        for (int row = 0, count = units.HasBare ? raw.Count : 0; row < count; row++)
        {
            long value = 0;
            int length = ends[row] - starts[row];
            bool isCount = length is > 0 and <= CellText.LongestNumber && (length == 1 || bytes[starts[row]] != '0');
            for (int i = starts[row]; isCount && i < ends[row]; i++)
            {
                isCount = (uint)(bytes[i] - '0') <= 9;
                value = (10 * value) + (bytes[i] - '0');
            }

            if (!isCount)
            {
                return null;
            }

            (counts ??= new(raw.Count)).Values[row] = value;
        }

        return counts;
    }

    [MethodImpl(Jit.Hot)]
    private Cells? TryNumbers(Utf8Cells cells, RawColumn raw)
    {
        RealCells reals = new(raw.Count);
        double[] values = reals.Values;
        for (int row = 0; (row = ReadNumbers(cells, raw.Keep, row, values)) < values.Length; row++)
        {
            if (!CellText.IsGap(cells.Text(row)))
            {
                return null;
            }

            values[row] = double.NaN;
        }

        bool areWhole = true;
        for (int row = 0; row < values.Length; row++)
        {
            Utf8Cell cell = cells.At(row);
            bool mayBeCode = cell.Length > CellText.LongestNumber || (cell.Length > 2 && cell.Bytes[cell.Start] == '0');
            bool mayBeLabel = cell.Length > 2 && cell.Bytes[cell.Start + cell.Length - 2] == 'E';
            if (double.IsNaN(values[row]))
            {
                (reals.Blanks ??= new bool[values.Length])[row] = true;
            }
            else if (mayBeCode && values[row] == Math.Floor(values[row]) && CellText.IsCode(cells.Text(row)))
            {
                return null;
            }
            else if (mayBeLabel && CellText.IsLikeExponent(cells.Text(row)))
            {
                return null;
            }
            else
            {
                areWhole &= IsWhole(values[row]);
            }
        }

        WholeCells? wholes = areWhole ? new(values.Length) { Blanks = reals.Blanks } : null;
        for (int row = 0; wholes is not null && row < values.Length; row++)
        {
            wholes.Values[row] = (long)values[row];
        }

        return (Cells?)wholes ?? reals;
    }

    /// <summary>A log's rows mostly share the date of the row before, so only their clocks need reading.</summary>
    [MethodImpl(Jit.Hot)]
    private DateCells? TryTimes(Utf8Cells cells, RawColumn raw)
    {
        DateCells times = new(raw.Count);
        bool[]? keep = raw.Keep;
        fixed (byte* bytes = cells.Bytes)
        {
            byte* date = null;
            long midnight = 0;
            for (int row = 0; row < times.Values.Length; row++)
            {
                Utf8Cell cell = cells.At(row);
                byte* text = bytes + cell.Start;
                if (cell.Length == 0 || (keep is not null && !keep[row]))
                {
                    (times.Blanks ??= new bool[raw.Count])[row] = true;
                    continue;
                }

                bool isUtc = false;
                long clock = cell.Length >= ToSeconds ? ClockTicks(text, cell.Length, out isUtc) : -1;
                bool sharesDate = date is not null && *(long*)text == *(long*)date
                    && *(short*)(text + sizeof(long)) == *(short*)(date + sizeof(long));
                if (clock >= 0 && sharesDate)
                {
                    times.Values[row] = new(midnight + clock, isUtc ? DateTimeKind.Utc : DateTimeKind.Unspecified);
                }
                else if (dates.Read(TimeText.Read(cell)) is DateTime time)
                {
                    times.Values[row] = time;
                    date = clock >= 0 ? text : null;
                    midnight = time.Ticks - clock;
                }
                else
                {
                    return null;
                }
            }
        }

        return times;
    }
}
