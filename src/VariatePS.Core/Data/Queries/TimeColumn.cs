using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>Gives each row its time, from a column of times or of Unix stamps, or from a log's date and time.</summary>
internal sealed class TimeColumn
{
    private const string Parameter = "Time";

    /// <summary>Sizes and ids can look like Unix times, so only such a name makes them one.</summary>
    private const string StampName = @"Date$|(?i)(^|[.@_ ])(ts|time|timestamp|date|datetime|epoch|created)_?(ms|at)?$";

    private static readonly string[] DigitForms = ["yyyyMMdd", "yyyyMMddHHmmss"];

    private readonly Selector _time;
    private readonly Selector? _date;
    private volatile bool _hasUtc;
    private volatile bool _hasClock;

    private TimeColumn(Selector time, Selector? date = null) => (_time, _date) = (time, date);

    public Selector Selector => _time;

    /// <summary>Whether it is made of two columns, so that neither alone is the time.</summary>
    public bool IsSplit => _date is not null;

    /// <summary>The column that was named, or else the only one of times in the first rows.</summary>
    public static TimeColumn Find(SourceBlock rows, Selector? named)
    {
        ColumnKind? KindOf(string? name) =>
            name is not null && rows.Column(name) is { } cells ? CellText.KindOf(cells, rows.Count) : null;
        string? date = ColumnNames.Find(rows.Names, "date");
        string? clock = ColumnNames.Find(rows.Names, "time");
        bool isSplit = KindOf(date) == ColumnKind.Time && KindOf(clock) == ColumnKind.Duration;
        TimeColumn Of(Selector chosen) =>
            isSplit && chosen.Name is not null && ColumnNames.Find([date!, clock!], chosen.Name) is not null
                ? new(new(Parameter, clock), new(Parameter, date))
                : new(chosen);

        if (named is not null || rows is ObjectRows { AreBare: true })
        {
            return Of(named ?? new(Parameter) { Label = Parameter });
        }

        string[] names = Array.FindAll(rows.Names, name => KindOf(name) == ColumnKind.Time);
        IEnumerable<string> inner = rows is ObjectRows { HaveOwnTypes: true }
            ? []
            : rows.Names.SelectMany(name => ColumnNames.Around(rows, name + ".")).Except(rows.Names);
        names = names.Length > 0 ? names : [.. inner.Where(path => KindOf(path) == ColumnKind.Time)];
        names = names.Length > 0 ? names : [.. rows.Names.Concat(inner).Where(name => HoldsStamps(rows, name))];
        string found = names.Length == 0
            ? $"none of {Show.List(rows.Names)} does, unless as Unix times"
            : $"{Show.List(names)} all do";
        return names is [string only] ? Of(new(Parameter, only)) : throw new VariateException(
            ErrorId.MissingParameter, $"Every needs one column that holds times, but {found}. Name it with -Time.");
    }

    /// <summary>New cells of each kept row's time, or of the start of its stretch.</summary>
    [MethodImpl(Jit.Hot)]
    public DateCells Read(TypedRows rows, Period? period)
    {
        Cells times = rows.Typed(_date ?? _time);
        Cells? clocks = _date is null ? null : rows.Typed(_time);
        bool isUtcLog = rows.Source.Table.Format == TableInfo.W3C;
        DateTime[]? ready = clocks is null && times is DateCells { Blanks: null } full ? full.Values : null;
        DateCells read = new(rows.Count);
        (bool hasUtc, bool hasClock, bool[]? keep) = (false, false, rows.Keep);
        for (int row = 0; row < read.Values.Length; row++)
        {
            DateTime? own = keep?[row] == false ? null : ready?[row] ?? TimeOf(rows, row, times[row], clocks, isUtcLog);
            if (own is not DateTime time)
            {
                (read.Blanks ??= new bool[rows.Count])[row] = true;
                continue;
            }

            hasUtc |= time.Kind == DateTimeKind.Utc;
            hasClock |= time.Kind != DateTimeKind.Utc;
            read.Values[row] = period?.Start(time) ?? time;
        }

        NoteZones(hasUtc, hasClock);
        return read;
    }

    private static bool HoldsStamps(SourceBlock rows, string name) =>
        Regex.IsMatch(name, StampName) && rows.Column(name) is { } cells && FromStamp(cells.Box(0)) is not null;

    private static DateTime? FromStamp(object? value)
    {
        double stamp = (value is string text ? NumberText.Read(text).WithPoint : NumberReader.FromNumeric(value)) ?? 0;
        return UnixTime.FromStamp(stamp) ?? DigitTime.Read(stamp, DigitForms);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static DateTime? TimeOf(TypedRows rows, int row, Cell cell, Cells? clocks, bool isUtcLog)
    {
        if (cell.Kind == Kinds.Null || clocks?[row].Kind == Kinds.Null)
        {
            return null;
        }

        DateTime time = cell.Kind == Kinds.Time ? cell.Time : Other(rows, row, cell);
        return clocks is null ? time : WithClock(rows, row, time, clocks[row], isUtcLog);
    }

    private static DateTime Other(TypedRows rows, int row, Cell cell)
    {
        object? value = cell.ToObject();
        return (value as DateTimeOffset?)?.UtcDateTime
            ?? FromStamp(value)
            ?? throw NotTime(rows, row, cell, "a date or a Unix time");
    }

    [MethodImpl(Jit.Inline)]
    private static DateTime WithClock(TypedRows rows, int row, DateTime day, Cell clock, bool isUtc) =>
        clock.Kind == Kinds.Duration && clock.Whole is >= 0 and < TimeSpan.TicksPerDay
            ? new(day.Date.Ticks + clock.Whole, isUtc ? DateTimeKind.Utc : day.Kind)
            : throw NotTime(rows, row, clock, "a time of day");

    private static VariateException NotTime(TypedRows rows, int row, Cell cell, string rule) =>
        Guard.Broken($"The time {rows.Place(row)}", rule, cell.ToObject(), ErrorId.InvalidData);

    private void NoteZones(bool hasUtc, bool hasClock)
    {
        if (hasUtc)
        {
            _hasUtc = true;
        }

        if (hasClock)
        {
            _hasClock = true;
        }

        if (_hasUtc && _hasClock)
        {
            throw new VariateException(
                ErrorId.InvalidData,
                $"Some times of {Show.Value(_time.Label)} are in UTC and some by a local clock, so they cannot be put "
                    + "in order. Give all a zone, or convert them: -Time { $_.Time.ToUniversalTime() }.");
        }
    }
}
