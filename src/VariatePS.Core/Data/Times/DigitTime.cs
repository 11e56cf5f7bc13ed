using System.Globalization;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>Times that are written as bare digits, such as 20260105.</summary>
internal static class DigitTime
{
    /// <summary>Digits outside these years are more likely a number than a date.</summary>
    private const int FirstLikelyYear = 1900, LastLikelyYear = 2099;

    public static bool IsLikely(DateTime time) => time.Year is >= FirstLikelyYear and <= LastLikelyYear;

    /// <summary>The time in one of these formats, or null.</summary>
    public static DateTime? Read(double number, params string[] formats)
    {
        bool isTime = DateTime.TryParseExact(
            Show.Number(number), formats, CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime time);
        return isTime && IsLikely(time) ? time : null;
    }
}
