using System.Globalization;
using VariatePS.Data;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Tables;

/// <summary>Times as seconds, and the numbers that are times in disguise, such as 20260105 and Unix time.</summary>
internal static class TimeScales
{
    public const double SecondsPerDay = 86_400;

    private const double SecondsPerMonth = 365.2425 * SecondsPerDay / 12;

    /// <summary>Unix times from 2010 to 2035. A wider range would take in phone numbers.</summary>
    private const double FirstUnixTime = 1.26e9, LastUnixTime = 2.05e9;

    /// <summary>Some phone numbers lie in that range too, but spread over more than three years.</summary>
    private const double LongestUnnamedSpan = 1e8;

    private static readonly string[] StampFormats = ["yyyyMM", "yyyyMMdd", "yyyyMMddHHmm", "yyyyMMddHHmmss"];

    private static readonly string[] DateForms =
        ["dd/MM/yyyy", "MM/dd/yyyy", "d/M/yyyy", "M/d/yyyy", "dd/MM/yy", "MM/dd/yy", "M/d/yy", "yyyy/MM/dd"];

    private static readonly string[] Forms =
    [
        .. from date in DateForms
           from mark in "/.-"
           from time in new[] { "", " HH:mm", " HH:mm:ss", " H:mm", " H:mm:ss", " h:mm tt", " h:mm:ss tt" }
           let form = date.Replace('/', mark)
           where form != "yyyy-MM-dd"
           select form + time,
        "yyyyMMdd",
    ];

    /// <summary>A midnight so near that a double holds each tick of the present years.</summary>
    private static readonly DateTime Origin = new(2025, 1, 1, 0, 0, 0, DateTimeKind.Unspecified);

    private static readonly double UnixOrigin = Seconds(new DateTime(1970, 1, 1, 0, 0, 0, DateTimeKind.Utc));

    public static double Seconds(DateTime time) => (double)(time.Ticks - Origin.Ticks) / TimeSpan.TicksPerSecond;

    public static Scale OfTimes(double[] seconds, DateTimeKind kind)
    {
        bool areMidnights = Array.TrueForAll(seconds, value => !(Math.Abs(value % SecondsPerDay) > 0));
        bool areMonths = areMidnights && seconds.All(value => double.IsNaN(value) || TimeAt(value, 1).Day == 1);
        ValueGrid grid = areMonths ? new Months(seconds) : ValueGrid.Through(seconds);
        string description = areMonths ? "months" : areMidnights ? "dates" : "dates with times";
        Cell CellAt(double value) => Cell.FromDateTime(DateTime.SpecifyKind(TimeAt(value, grid.Power), kind));
        return new(description, Dimension.Time, grid, Kinds.Time, CellAt)
        {
            IsDays = areMidnights && kind == DateTimeKind.Unspecified,
        };
    }

    /// <summary>The format that gives each real time's text, if there is one other than ISO 8601.</summary>
    /// <param name="real">The real column.</param>
    /// <param name="seconds">The time that each of its codes stands for, or NaN.</param>
    public static string? FormOf(RealColumn real, double[] seconds)
    {
        bool IsIn(string form, int code) => double.IsNaN(seconds[code])
            || TimeAt(seconds[code], 1).ToString(form, CultureInfo.InvariantCulture) == real.Text(code);
        bool areText = real.Values.TrueForAll(value => value is not (DateTime or DateTimeOffset));
        return areText ? Array.Find(Forms, form => real.FilledCodes.All(code => IsIn(form, code))) : null;
    }

    public static Scale OfDurations(double[] seconds)
    {
        ValueGrid grid = ValueGrid.Through(seconds);
        Cell CellAt(double value) => Cell.FromTimeSpan(new TimeSpan(Ticks(value, grid.Power)));
        return new("durations", Dimension.Duration, grid, Kinds.Duration, CellAt);
    }

    /// <summary>Null unless all these whole numbers are times in one form. New ones are written in it too.</summary>
    /// <param name="numbers">The numbers.</param>
    /// <param name="areNamed">Whether their column's name says so.</param>
    public static (double[] Seconds, Scale Scale)? OfStamps(double[] numbers, bool areNamed)
    {
        foreach (string format in StampFormats)
        {
            if (ReadAll(numbers, number => FromDigits(number, format)) is { } seconds)
            {
                long Digits(double value) => long.Parse(
                    TimeAt(value, 1).ToString(format, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
                Scale scale = OfTimes(seconds, DateTimeKind.Unspecified);
                return (seconds, format == "yyyyMMdd" ? scale : AsNumbers(scale, Digits));
            }
        }

        foreach (double perSecond in new[] { 1, 1000 })
        {
            double? FromUnix(double number) => number / perSecond is >= FirstUnixTime and <= LastUnixTime
                ? (number + (UnixOrigin * perSecond)) / perSecond
                : null;
            if (ReadAll(numbers, FromUnix) is { } seconds && (areNamed || Span(seconds) <= LongestUnnamedSpan))
            {
                long Unix(double value) => (long)Math.Round((value - UnixOrigin) * perSecond);
                return (seconds, AsNumbers(OfTimes(seconds, DateTimeKind.Utc), Unix));
            }
        }

        return null;
    }

    public static double Span(double[] seconds) => seconds.Max() - seconds.Where(Guard.IsFinite).Min();

    private static Scale AsNumbers(Scale times, Func<double, long> number) => times with
    {
        Description = times.Description + " as numbers",
        Kinds = Kinds.Whole,
        CellAt = value => Cell.FromCount(number(value)),
    };

    private static double? FromDigits(double number, string format) =>
        DigitTime.Read(number, format) is DateTime time ? Seconds(time) : null;

    private static double[]? ReadAll(double[] numbers, Func<double, double?> read)
    {
        double[] seconds = new double[numbers.Length];
        for (int i = 0; i < numbers.Length; i++)
        {
            LongWork.Tick(i, numbers.Length);
            if ((double.IsNaN(numbers[i]) ? double.NaN : read(numbers[i])) is not double value)
            {
                return null;
            }

            seconds[i] = value;
        }

        return seconds;
    }

    /// <summary>The fraction is rounded apart, since a double cannot hold the ticks of a far date.</summary>
    private static long Ticks(double seconds, double power)
    {
        const double MostSeconds = long.MaxValue / TimeSpan.TicksPerSecond - 1;
        double whole = Math.Floor(seconds);
        double fraction = power == 0 ? seconds - whole : Math.Round((seconds - whole) * power) / power;
        long wholeTicks = (long)Elementary.Clamp(whole, -MostSeconds, MostSeconds) * TimeSpan.TicksPerSecond;
        return wholeTicks + (long)Math.Round(fraction * TimeSpan.TicksPerSecond);
    }

    private static DateTime TimeAt(double seconds, double power) =>
        new(Math.Min(Math.Max(Origin.Ticks + Ticks(seconds, power), 0), DateTime.MaxValue.Ticks));

    /// <summary>Months differ in length, so no step of seconds would stay on their first days.</summary>
    private sealed class Months(double[] seconds) : ValueGrid(1, 0, SecondsPerMonth)
    {
        private readonly ValueGrid _months = Through(Array.ConvertAll(seconds, Count));

        public override double Snap(double value)
        {
            const int First = (1 - 2025) * 12, Last = ((9999 - 2025) * 12) + 11;
            double month = Elementary.Clamp(_months.Snap(value / SecondsPerMonth), First, Last);
            return double.IsNaN(value) ? value : Seconds(Origin.AddMonths((int)month));
        }

        private static double Count(double value) => Math.Round(value / SecondsPerMonth);
    }
}
