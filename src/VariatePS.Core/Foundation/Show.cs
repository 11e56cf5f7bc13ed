using System.Globalization;

namespace VariatePS.Foundation;

/// <summary>Writes values for messages and distribution text, the same under every culture and runtime.</summary>
internal static class Show
{
    private const int LongestQuote = 60;
    private const int LongestList = 20;

    /// <summary>The shortest of 15, 16 or 17 digits that reads back as the same number.</summary>
    public static string Number(double value)
    {
        if (double.IsInfinity(value))
        {
            return value > 0 ? "Inf" : "-Inf";
        }

        if (value == 0)
        {
            // .NET Framework prints no sign for zero.
            return BitConverter.DoubleToInt64Bits(value) < 0 ? "-0" : "0";
        }

        // The "R" format does not always round-trip on .NET Framework.
        for (int digits = 15; ; digits++)
        {
            string text = value.ToString("G" + Number(digits), CultureInfo.InvariantCulture);
            bool isRead = DoubleText.TryParse(text, NumberStyles.Float, out double back);
            if (digits == 17 || (isRead && back == value))
            {
                return text.Replace("E+", "e").Replace("E-0", "e-").Replace('E', 'e');
            }
        }
    }

    public static string Number(long value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>To so many significant digits.</summary>
    public static string Rounded(double value, int digits) => Number(DoubleText.Round(value, digits));

    /// <summary>With commas between the thousands.</summary>
    public static string Count(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long count, string one, string many) => $"{Count(count)} {(count == 1 ? one : many)}";

    /// <summary>With the year first, to no more places than it needs, and with Z if it is in UTC.</summary>
    public static string Time(DateTime time)
    {
        string clock = time.TimeOfDay == TimeSpan.Zero && time.Kind != DateTimeKind.Utc ? string.Empty
            : time.Ticks % TimeSpan.TicksPerMinute == 0 ? " HH:mm" : " HH:mm:ss.FFFFFFF";
        string zone = time.Kind == DateTimeKind.Utc ? "Z" : string.Empty;
        return time.ToString("yyyy-MM-dd" + clock, CultureInfo.InvariantCulture) + zone;
    }

    public static string Value(object? value) => value switch
    {
        null => "null",
        double number => Number(number),
        string text => Text(text.Length <= LongestQuote ? $"'{text}'" : $"'{text.Remove(LongestQuote)}...'"),
        Array array => $"a list of {Number(array.Length)} values",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? string.Empty,
    };

    public static string List(IEnumerable<string> items)
    {
        List<string> first = [.. items.Take(LongestList + 1)];
        string rest = first.Count > LongestList ? " and more" : string.Empty;
        return Text(string.Join(", ", first.Take(LongestList))) + rest;
    }

    /// <summary>With control characters written out, as in \x1B, so that data cannot steer a terminal.</summary>
    public static string Text(string text)
    {
        static bool Steers(char letter) => char.IsControl(letter) && letter is not ('\t' or '\n' or '\r');
        static string Visible(char letter) =>
            Steers(letter) ? "\\x" + ((int)letter).ToString("X2", CultureInfo.InvariantCulture) : letter.ToString();

        foreach (char letter in text)
        {
            if (Steers(letter))
            {
                return string.Concat(text.Select(Visible));
            }
        }

        return text;
    }
}
