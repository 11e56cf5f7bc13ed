using System.Globalization;
using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>
/// Splits ASCII text into the parts of [weekday] date [clock [AM or PM] [zone]]. It works on a file's bytes, where
/// DateTime.TryParseExact would need a string for each cell and a try for each of some hundred formats.
/// </summary>
internal unsafe ref struct TimeScanner(byte* start, int length)
{
    private const int Absent = -1;
    private const int ShortestName = 3;

    private static readonly string[] Weekdays = DateTimeFormatInfo.InvariantInfo.DayNames;
    private static readonly string[] Months = DateTimeFormatInfo.InvariantInfo.MonthNames;
    private static readonly string[] Zones = ["UTC", "GMT"];

    private readonly byte* _end = start + length;
    private byte* _next = start;
    private long _clock;
    private DateTimeKind _kind;

    /// <summary>The date's numbers. Where its form shows which is which, they are the year, month and day.</summary>
    public int First { get; private set; }

    /// <inheritdoc cref="First"/>
    public int Second { get; private set; }

    /// <inheritdoc cref="First"/>
    public int Third { get; private set; }

    /// <summary>The orders that the date's form allows.</summary>
    public DateOrder Orders { get; private set; }

    /// <summary>Whether no number has four digits, so that any of them may be the year.</summary>
    public bool HasShortYear { get; private set; }

    private readonly char Next => _next < _end ? (char)*_next : '\0';

    private readonly bool IsAtLetter => (uint)((Next | ' ') - 'a') <= 'z' - 'a';

    [MethodImpl(Jit.Inline)]
    public bool TryScan()
    {
        SkipSpaces();
        if (IsAtLetter && Name(Weekdays) != Absent)
        {
            Take(',');
            SkipSpaces();
        }

        bool hasDate = IsAtLetter ? TryMonthFirst() : TryNumberFirst();
        if (!hasDate)
        {
            return false;
        }

        // ISO 8601 has a T before the clock, and web servers a colon.
        bool mustGoOn = Take('T') || Take(':') || Take(',');
        SkipSpaces();
        return _next == _end ? !mustGoOn : TryClock() && TryZone() && _next == _end;
    }

    [MethodImpl(Jit.Inline)]
    public readonly bool TryMake(int year, int month, int day, out DateTime time)
    {
        year = HasShortYear ? FullYear(year) : year;
        bool isDate = year is >= 1 and <= 9999 && month is >= 1 and <= 12
            && day >= 1 && day <= DateTime.DaysInMonth(year, month);
        long ticks = isDate ? new DateTime(year, month, day).Ticks + _clock : Absent;
        bool isInRange = ticks >= 0 && ticks <= DateTime.MaxValue.Ticks;
        time = isInRange ? new(ticks, _kind) : default;
        return isInRange;
    }

    /// <summary>The window of .NET 8, fixed here because older runtimes end theirs at 2029.</summary>
    private static int FullYear(int year) => year + (year < 50 ? 2000 : 1900);

    /// <summary>January 5, 2026.</summary>
    [MethodImpl(Jit.Rare)]
    private bool TryMonthFirst()
    {
        int month = Month();
        SkipSpaces();
        int day = Number(1, 2);
        Take(',');
        SkipSpaces();
        return Settle(Number(4, 4), month, day);
    }

    [MethodImpl(Jit.Inline)]
    private bool TryNumberFirst()
    {
        byte* firstDigit = _next;
        int first = Number(1, 4);
        long firstLength = _next - firstDigit;
        char mark = Next;
        if (first == Absent || mark is not ('-' or '/' or '.' or ' '))
        {
            return false;
        }

        _next++;
        bool hasName = IsAtLetter;
        int second = hasName ? Month() : Number(1, 2);
        if (!Take(mark) || (mark == ' ' && !hasName))
        {
            return false;
        }

        return firstLength == 4 ? Settle(first, second, Number(1, 2))
            : firstLength <= 2 && TryYearLast(first, second, mark, hasName, mayBeYear: firstLength == 2);
    }

    [MethodImpl(Jit.Rare)]
    private bool TryYearLast(int first, int second, char mark, bool hasName, bool mayBeYear)
    {
        byte* firstDigit = _next;
        int third = Number(2, 4);
        bool isShort = _next - firstDigit == 2;
        if (!isShort && _next - firstDigit != 4)
        {
            return false;
        }

        if (hasName || mark == '.')
        {
            // 10.11.12 with no clock after it is more often a version.
            bool isVersion = isShort && !hasName && _next == _end;
            return !isVersion && Settle(isShort ? FullYear(third) : third, second, first);
        }

        (First, Second, Third, HasShortYear) = (first, second, third, isShort);
        Orders = isShort && mayBeYear ? DateOrder.Any : DateOrder.MonthFirst | DateOrder.DayFirst;
        return true;
    }

    [MethodImpl(Jit.Inline)]
    private bool Settle(int year, int month, int day)
    {
        (First, Second, Third, Orders) = (year, month, day, DateOrder.Any);
        return year > 0 && month > 0 && day > 0;
    }

    [MethodImpl(Jit.Inline)]
    private bool TryClock()
    {
        int hour = Number(1, 2);
        int minute = Take(':') ? Number(2, 2) : Absent;
        int second = Take(':') ? Number(2, 2) : 0;
        long fraction = Take('.') || Take(',') ? Fraction() : 0;
        SkipSpaces();
        if ((Next | ' ') is 'a' or 'p')
        {
            int afternoon = (*_next++ | ' ') == 'p' ? 12 : 0;
            bool isOnDial = (Take('M') || Take('m')) && hour is >= 1 and <= 12;
            hour = isOnDial ? (hour % 12) + afternoon : Absent;
            SkipSpaces();
        }

        _clock = (((((hour * 60L) + minute) * 60) + second) * TimeSpan.TicksPerSecond) + fraction;
        return hour is >= 0 and < 24 && minute is >= 0 and < 60 && second is >= 0 and < 60;
    }

    /// <summary>In ticks. Further digits are dropped.</summary>
    [MethodImpl(Jit.Inline)]
    private long Fraction()
    {
        long ticks = 0;
        for (int worth = (int)TimeSpan.TicksPerSecond / 10; Next is >= '0' and <= '9'; worth /= 10)
        {
            ticks += worth * (*_next++ - '0');
        }

        return ticks;
    }

    /// <summary>Z, UTC or GMT, an offset such as +01, +0100 or +01:00, or neither.</summary>
    [MethodImpl(Jit.Inline)]
    private bool TryZone()
    {
        if (Take('Z') || (IsAtLetter && Name(Zones) != Absent))
        {
            _kind = DateTimeKind.Utc;
        }

        int sign = Take('+') ? 1 : Take('-') ? -1 : 0;
        int hours = sign == 0 ? 0 : Number(2, 2);
        int minutes = sign != 0 && (Take(':') || Next is >= '0' and <= '9') ? Number(2, 2) : 0;
        _kind = sign == 0 ? _kind : DateTimeKind.Utc;
        _clock -= sign * ((hours * 60L) + minutes) * TimeSpan.TicksPerMinute;
        SkipSpaces();
        return hours is >= 0 and <= 14 && minutes is >= 0 and < 60;
    }

    private int Month() => Name(Months) + 1;

    /// <summary>Takes a word that is one of the names, or its first three or more letters.</summary>
    [MethodImpl(Jit.Rare)]
    private int Name(string[] names)
    {
        byte* word = _next;
        while (IsAtLetter)
        {
            _next++;
        }

        long letters = _next - word;
        for (int i = 0; i < names.Length && letters >= ShortestName; i++)
        {
            int same = 0;
            while (same < letters && same < names[i].Length && (word[same] | ' ') == (names[i][same] | ' '))
            {
                same++;
            }

            if (same == letters)
            {
                return i;
            }
        }

        _next = word;
        return Absent;
    }

    [MethodImpl(Jit.Inline)]
    private int Number(int fewestDigits, int mostDigits)
    {
        int value = 0;
        int digits = 0;
        for (; digits < mostDigits && (uint)(Next - '0') <= 9; digits++)
        {
            value = (10 * value) + (*_next++ - '0');
        }

        return digits < fewestDigits ? Absent : value;
    }

    [MethodImpl(Jit.Inline)]
    private bool Take(char mark)
    {
        bool isThere = Next == mark;
        _next += isThere ? 1 : 0;
        return isThere;
    }

    [MethodImpl(Jit.Inline)]
    private void SkipSpaces()
    {
        while (Next == ' ')
        {
            _next++;
        }
    }
}
