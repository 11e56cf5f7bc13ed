using VariatePS.Data;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Statistics;

/// <summary>Round times, for the edges of bins and the ticks of an axis. As a number, a time is milliseconds.</summary>
internal static class TimeEdges
{
    public const double Second = 1000;
    public const double Minute = 60 * Second;
    public const double Day = 24 * Hour;
    public const double Month = Year / 12;
    public const double Year = 365.25 * Day;

    private const double Hour = 60 * Minute;

    private static readonly double Latest = NumberOf(DateTime.MaxValue);

    private static readonly double[] Steps =
    [
        .. Multiples(1, [1, 2, 5, 10, 20, 50, 100, 200, 500]),
        .. Multiples(Second, [1, 2, 5, 10, 15, 30]),
        .. Multiples(Minute, [1, 2, 5, 10, 15, 30]),
        .. Multiples(Hour, [1, 2, 3, 6, 12]),
        .. Multiples(Day, [1, 2, 7, 14]),
        .. Multiples(Month, [1, 3, 6]),
        .. Multiples(Year, [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000]),
    ];

    public static double NumberOf(DateTime time) => time.Ticks / TimeSpan.TicksPerMillisecond;

    public static double[] NumbersOf(SampleData times) =>
        Array.ConvertAll(times.Numbers!, seconds => NumberOf(times.TimeAt(seconds)));

    public static DateTime TimeAt(double number, DateTimeKind kind = default) =>
        new((long)Elementary.Clamp(number, 0, Latest) * TimeSpan.TicksPerMillisecond, kind);

    /// <summary>The shortest round step of at least this length. A month and a year have their mean lengths.</summary>
    public static double Step(double least) => Steps.FirstOrDefault(step => step >= least) is > 0 and double step
        ? step
        : Steps[Steps.Length - 1];

    /// <summary>The starts of steps, from the last at or before low to the first after high.</summary>
    public static double[] Covering(double low, double high, double step)
    {
        List<double> edges = [];
        long index = step < Month ? (long)(low / step) : MonthsTo(TimeAt(low)) / MonthsIn(step);
        do
        {
            edges.Add(Start(index++, step));
        }
        while (edges[edges.Count - 1] <= Math.Min(high, Latest));
        return [.. edges];
    }

    /// <summary>A length of time, such as "15 minutes".</summary>
    public static string Words(double length)
    {
        (double unit, string name) = length switch
        {
            >= 365 * Day => (Year, "year"),
            >= 28 * Day => (Month, "month"),
            _ when length % Day == 0 => (Day, "day"),
            _ when length % Hour == 0 => (Hour, "hour"),
            _ when length % Minute == 0 => (Minute, "minute"),
            _ => (Second, "second"),
        };
        double count = Math.Round(length / unit, unit == Second ? 3 : 0);
        return $"{Show.Number(count)} {name}{(count == 1 ? string.Empty : "s")}";
    }

    private static IEnumerable<double> Multiples(double unit, int[] counts) => counts.Select(count => unit * count);

    private static int MonthsIn(double step) => (int)Math.Round(step / Month);

    private static int MonthsTo(DateTime time) => (12 * time.Year) + time.Month - 1;

    /// <summary>The calendar began on a Monday, so weeks do too.</summary>
    private static double Start(long index, double step)
    {
        if (step < Month)
        {
            return index * step;
        }

        int months = Math.Max(12, (int)index * MonthsIn(step));
        return months > MonthsTo(DateTime.MaxValue) ? Latest + 1 : NumberOf(new(months / 12, (months % 12) + 1, 1));
    }
}
