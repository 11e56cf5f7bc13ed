using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Catalog;

/// <summary>The arguments in the text of a kind, matched to its parameters by name or by position.</summary>
internal sealed class KindArguments
{
    private static readonly string[] Units = ["Second", "Minute", "Hour", "Day"];

    private static readonly long[] TicksOfUnits =
        [TimeSpan.TicksPerSecond, TimeSpan.TicksPerMinute, TimeSpan.TicksPerHour, TimeSpan.TicksPerDay];

    private readonly KindForm _form;
    private readonly string?[] _values;
    private DateTime? _utcNow;

    public KindArguments(KindForm form, CallText call)
    {
        _form = form;
        _values = new string?[form.Parameters.Length];
        foreach (ArgumentText argument in call.Arguments.OrderBy(argument => argument.Name is null))
        {
            int index = argument.Name is null ? Array.IndexOf(_values, null) : IndexOf(argument.Name);
            if (index < 0 || _values[index] is not null)
            {
                throw CallText.Malformed(call.Source, $"of the form {form.Signature}");
            }

            _values[index] = argument.Value.Trim('\'', '"');
        }
    }

    /// <summary>Null if it was left out.</summary>
    public string? this[string name] => _values[IndexOf(name)];

    /// <summary>The ticks in a Second, Minute, Hour or Day, or null for any other word.</summary>
    public static long? TicksOfUnit(string word)
    {
        int index = Array.FindIndex(Units, unit => Spelling.IsOneOf(word, unit, [unit + "s"]));
        return index < 0 ? null : TicksOfUnits[index];
    }

    public string Required(string name) => this[name] ?? throw new VariateException(
        ErrorId.MissingParameter, $"{_form.Name} needs {name}. The form is {_form.Signature}.", name);

    public long UnitTicks(string name, string usual) =>
        TicksOfUnit(this[name] ?? usual) ?? throw Guard.Broken(name, $"one of {Show.List(Units)}", this[name]);

    public DateTime Day(string name)
    {
        string text = Required(name);
        if (RelativeTime.Is(text))
        {
            return RelativeTime.Day(name, text, Now(DateTimeKind.Unspecified));
        }

        return Absolute(text) is { Kind: DateTimeKind.Unspecified, TimeOfDay.Ticks: 0 } day
            ? day
            : throw Guard.Broken(name, "a day with the year first and no time, such as 2026-01-05, now or -30d", text);
    }

    /// <summary>A time with a zone becomes UTC, and one without stays so. Neither depends on this computer's.</summary>
    public DateTime Moment(string name)
    {
        string text = Required(name);
        if (RelativeTime.Is(text))
        {
            bool isBesideUtc = _values.Any(other => Absolute(other)?.Kind == DateTimeKind.Utc);
            return RelativeTime.Moment(name, text, Now(isBesideUtc ? DateTimeKind.Utc : DateTimeKind.Unspecified));
        }

        const string Rule = "a time with the year first, such as 2026-01-05T09:30 (with Z for UTC), now or -2h";
        return Absolute(text) ?? throw Guard.Broken(name, Rule, text);
    }

    /// <summary>One value cannot show whether its day or its month is first, so its form must.</summary>
    private static DateTime? Absolute(string? text) =>
        text is not null && TimeText.Read(text) is { Orders: DateOrder.Any } time ? time.Only : null;

    /// <summary>The clock is read once, so that both ends of a range mean the same moment by "now".</summary>
    private DateTime Now(DateTimeKind kind)
    {
        DateTime utc = _utcNow ??= DateTime.UtcNow;
        DateTime clock = kind == DateTimeKind.Utc ? utc : utc.ToLocalTime();
        return new(clock.Ticks - (clock.Ticks % TimeSpan.TicksPerSecond), kind);
    }

    private int IndexOf(string name)
    {
        int index = Array.FindIndex(_form.Parameters, parameter => Spelling.IsOneOf(name, parameter, []));
        if (index >= 0)
        {
            return index;
        }

        string? meant = Spelling.Nearest(name, _form.Parameters);
        string guess = meant is null ? string.Empty : $"Did you mean {meant}? ";
        string message = $"{_form.Name} has no parameter named {Show.Value(name)}. {guess}";
        throw new VariateException(ErrorId.UnknownParameter, $"{message}The form is {_form.Signature}.", name);
    }
}
