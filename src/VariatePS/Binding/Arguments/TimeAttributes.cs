using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands.Binding;

/// <summary>
/// For a DateTime parameter. PowerShell would read 01/02/2026 as January everywhere, 2026 as ticks,
/// and a time in UTC as local.
/// </summary>
internal sealed class MomentAttribute : ArgumentConverterAttribute
{
    private const string Rule = "a [datetime], or text with the year first such as '2026-01-05 09:30'";

    // Even 13/01/2026 is refused, or a script would work only on some days of the month.
    protected override object Read(object? value) => value switch
    {
        DateTime time => time,
        DateTimeOffset time => time.UtcDateTime,
        string text when TimeText.Read(text) is { Orders: DateOrder.Any, Only: DateTime time } => time,
        _ => throw Guard.Broken(Subject, Rule, value),
    };
}

/// <summary>For a TimeSpan parameter. PowerShell would read 60 as ticks, and '24:00:00' as 24 days.</summary>
internal sealed class DurationAttribute : ArgumentConverterAttribute
{
    private const string Rule = "a [timespan], or a length of time such as 30s, 5m, 1h, 7d or '01:30:00'";

    /// <summary>PowerShell reads 30s and 1d as numbers, but their wrapper remembers how they were typed.</summary>
    protected override object? Unwrap(object? argument) =>
        argument is PSObject { BaseObject: short or decimal } typed && $"{typed}" is [.., 's' or 'd']
            ? typed.ToString()
            : base.Unwrap(argument);

    protected override object Read(object? value) => value switch
    {
        TimeSpan span => span,
        string text when Spelling.IsOneOf(text, "Week", []) => TimeSpan.FromDays(7),
        string text when DurationText.ReadArgument(text) is TimeSpan span => span,
        _ => throw Guard.Broken(Subject, Rule, value),
    };
}
