using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>Which number of a date such as 01/02/26 comes first. Several together are the orders still open.</summary>
[Flags]
internal enum DateOrder
{
    None = 0,
    MonthFirst = 1,
    DayFirst = 2,
    YearFirst = 4,
    Any = MonthFirst | DayFirst | YearFirst,
}

/// <summary>
/// What a piece of text means as a date or time under each <see cref="DateOrder"/>, the same under every culture and in
/// every time zone. A time with Z or an offset becomes UTC, and any other stays as its clock read.
/// </summary>
internal readonly unsafe struct TimeText
{
    private const int LongestText = 64;

    private readonly DateTime _monthFirst;
    private readonly DateTime _dayFirst;
    private readonly DateTime _yearFirst;

    [MethodImpl(Jit.Inline)]
    private TimeText(in TimeScanner parts)
    {
        if (parts.Orders == DateOrder.Any && !parts.HasShortYear)
        {
            Orders = parts.TryMake(parts.First, parts.Second, parts.Third, out _yearFirst) ? DateOrder.Any : 0;
            _monthFirst = _dayFirst = _yearFirst;
            return;
        }

        Orders |= parts.TryMake(parts.Third, parts.First, parts.Second, out _monthFirst) ? DateOrder.MonthFirst : 0;
        Orders |= parts.TryMake(parts.Third, parts.Second, parts.First, out _dayFirst) ? DateOrder.DayFirst : 0;
        Orders |= parts.TryMake(parts.First, parts.Second, parts.Third, out _yearFirst) ? DateOrder.YearFirst : 0;
        Orders &= parts.Orders;
    }

    /// <summary>The orders in which it is a date. All of them, if its form leaves no doubt, as ISO 8601 does.</summary>
    public DateOrder Orders { get; }

    public bool IsTime => Orders != DateOrder.None;

    /// <summary>Its value, if it has just one.</summary>
    public DateTime? Only => In(DateOrder.Any);

    [MethodImpl(Jit.Hot)]
    public static TimeText Read(string text)
    {
        if (text.Length > LongestText)
        {
            return default;
        }

        byte* ascii = stackalloc byte[LongestText];
        for (int i = 0; i < text.Length; i++)
        {
            // Newer systems put a narrow space before AM and PM.
            ascii[i] = (byte)(char.IsWhiteSpace(text[i]) ? ' ' : Math.Min((int)text[i], byte.MaxValue));
        }

        return Read(ascii, text.Length);
    }

    [MethodImpl(Jit.Inline)]
    public static TimeText Read(Utf8Cell cell)
    {
        fixed (byte* bytes = cell.Bytes)
        {
            return Read(bytes + cell.Start, cell.Length);
        }
    }

    /// <summary>Its value, if those of these orders in which it is a date agree on one.</summary>
    [MethodImpl(Jit.Inline)]
    public DateTime? In(DateOrder orders)
    {
        orders &= Orders;
        bool hasMonthFirst = (orders & DateOrder.MonthFirst) != 0;
        bool hasDayFirst = (orders & DateOrder.DayFirst) != 0;
        bool hasYearFirst = (orders & DateOrder.YearFirst) != 0;
        DateTime time = hasMonthFirst ? _monthFirst : hasDayFirst ? _dayFirst : _yearFirst;
        bool differ = (hasDayFirst && _dayFirst != time) || (hasYearFirst && _yearFirst != time);
        return orders == DateOrder.None || differ ? null : time;
    }

    [MethodImpl(Jit.Hot)]
    private static TimeText Read(byte* start, int length)
    {
        TimeScanner parts = new(start, length);
        return parts.TryScan() ? new(parts) : default;
    }
}
