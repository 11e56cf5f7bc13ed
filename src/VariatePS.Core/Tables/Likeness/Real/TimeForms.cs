using System.Globalization;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Tables;

/// <summary>Text that is a time but no whole date: a month, a quarter or a time of day. It stays text.</summary>
internal static class TimeForms
{
    private const int ValuesToJudge = 20;
    private const int MonthsPerQuarter = 3;

    /// <summary>For forms with no year: a leap year, far from the dates of other columns.</summary>
    private const string NoYear = "1904 ";

    /// <summary>.NET's formats, in which the M after a Q counts quarters.</summary>
    private static readonly string[] Forms =
    [
        "yyyy-MM", "yyyy/MM", "MM/yyyy", "M/yyyy", "MM-yyyy", "MM/yy", "MM/dd", "dd/MM",
        "MMM yyyy", "MMMM yyyy", "MMM-yyyy", "MMM-yy", "MMM yy",
        "yyyy-QM", "yyyyQM", "yyyy QM", "QM yyyy", "QM-yyyy", "QM/yyyy",
        "HH:mm", "H:mm", "h:mm tt", "hh:mm tt", "h:mmtt", "h:mm:ss tt", "hh:mm:ss tt", "MMM dd HH:mm:ss",
    ];

    private static readonly Func<string, string>[] Cases =
        [text => text, text => text.ToUpperInvariant(), text => text.ToLowerInvariant()];

    /// <summary>Runtimes differ on the century of a year with two digits.</summary>
    private static readonly DateTimeFormatInfo Dates =
        new() { Calendar = new GregorianCalendar { TwoDigitYearMax = 2049 } };

    /// <summary>Null unless one form gives all its cells that have digits. The others are words or blanks.</summary>
    public static (double[] Seconds, Scale Scale)? Read(RealColumn real)
    {
        if (real.FilledCodes.Take(ValuesToJudge).Select(real.Text).FirstOrDefault(HasDigits) is not string first)
        {
            return null;
        }

        var readings =
            from form in Forms
            let inCase = Array.Find(Cases, inCase => Parse(first, form, inCase) is not null)
            where inCase is not null
            select ReadAll(real, form, inCase);

        // 12/27 may be a month or a day. The right reading leaves the fewest gaps.
        return readings.Where(one => one is not null).OrderBy(one => Steps(one!.Value)).FirstOrDefault();
    }

    private static bool HasDigits(string text) => text.Any(char.IsDigit);

    private static double Steps((double[] Seconds, Scale Scale) times) =>
        TimeScales.Span(times.Seconds) / times.Scale.Grid.Step;

    private static (double[] Seconds, Scale Scale)? ReadAll(RealColumn real, string form, Func<string, string> inCase)
    {
        double[] seconds = [.. Enumerable.Repeat(double.NaN, real.Values.Count)];
        foreach (int code in real.FilledCodes.Where(code => HasDigits(real.Text(code))))
        {
            LongWork.Tick(code, seconds.Length);
            if (Parse(real.Text(code), form, inCase) is not DateTime time)
            {
                return null;
            }

            seconds[code] = TimeScales.Seconds(time);
        }

        Scale scale = TimeScales.OfTimes(seconds, DateTimeKind.Unspecified);
        Cell CellAt(double value) => Cell.FromString(inCase(Write(scale.CellAt(value).Time, form)));
        return (seconds, scale with { Description = "times as text", Kinds = Kinds.Text, CellAt = CellAt });
    }

    /// <summary>Null unless the form would write it just so.</summary>
    private static DateTime? Parse(string text, string form, Func<string, string> inCase)
    {
        (string dated, string datedForm) = form.Contains('y') ? (text, form) : (NoYear + text, "yyyy " + form);
        if (!DateTime.TryParseExact(dated, datedForm, Dates, DateTimeStyles.None, out DateTime time)
            || !DigitTime.IsLikely(time))
        {
            return null;
        }

        time = form.Contains('Q') ? time.AddMonths((MonthsPerQuarter - 1) * (time.Month - 1)) : time;
        return inCase(Write(time, form)) == text ? time : null;
    }

    private static string Write(DateTime time, string form)
    {
        int quarter = ((time.Month - 1) / MonthsPerQuarter) + 1;
        return time.ToString(form.Replace("QM", "Q" + Show.Number(quarter)), Dates);
    }
}
