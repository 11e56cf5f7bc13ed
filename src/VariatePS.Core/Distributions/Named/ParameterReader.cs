using System.Text.RegularExpressions;
using VariatePS.Data;

namespace VariatePS.Distributions;

/// <summary>
/// Reads the value of a family's parameter, from text or from a cmdlet. It knows what a date was meant for.
/// </summary>
internal static class ParameterReader
{
    private const string DatePattern = @"^\s*['""]?\d{1,4}([-/.])\d{1,2}\1\d{1,4}";

    public static double Real(string name, object? value) => Read(NumberReader.Real, name, value);

    public static double Share(string name, object? value) => Read(NumberReader.Share, name, value);

    public static long Whole(string name, object? value) => Read(NumberReader.Whole, name, value);

    private static T Read<T>(Func<string, object?, T> reader, string name, object? value)
    {
        try
        {
            return reader(name, value);
        }
        catch (VariateException error) when (IsDate(value))
        {
            const string Advice = "For random days use Get-Variate with 'Date(2020-01-01, 2024-12-31)', "
                + "and for moments 'DateTime(2026-01-05T09:00, 2026-01-05T17:00)'.";
            throw new VariateException(error.Id, $"{error.Message} {Advice}", value);
        }
    }

    public static bool IsDate(object? value) => value switch
    {
        string text => Regex.IsMatch(text, DatePattern),
#if NET
        DateOnly => true,
#endif
        _ => value is DateTime or DateTimeOffset,
    };
}
