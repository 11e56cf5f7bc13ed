using System.Globalization;
using System.Numerics;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>A cell that holds a list. Its items are plain, as <see cref="RowWriter.AddPlain"/> takes them.</summary>
internal sealed class PlainList(IReadOnlyList<object?> items)
{
    public IReadOnlyList<object?> Items => items;
}

/// <summary>A cell that holds named values, which are plain.</summary>
internal sealed class PlainRecord(IReadOnlyList<(string Name, object? Value)> fields)
{
    public IReadOnlyList<(string Name, object? Value)> Fields => fields;
}

/// <summary>A day with no time, inside a <see cref="PlainRecord"/>.</summary>
internal sealed record PlainDay(DateTime Day);

/// <summary>Writes rows as UTF-8 text, cell by cell, in one file format. Each thread needs its own.</summary>
internal abstract class RowWriter
{
    /// <summary>Marks a format in which numbers may need quotes, or a decimal mark of several bytes.</summary>
    public const char NoSimpleMark = '\0';

    public TextBuffer Text { get; } = new();

    /// <summary>The first text that had to be guarded from running as a formula.</summary>
    public string? GuardedText { get; protected set; }

    /// <summary>For each column, all that comes between the value before and its own.</summary>
    public Snippet[] CellStarts { get; protected init; } = [];

    /// <summary>What comes after the last value of a row.</summary>
    public Snippet RowEnd { get; protected init; } = new("\n");

    /// <summary>The texts of false and of true.</summary>
    public Snippet[] Truths { get; protected init; } = [];

    /// <summary>The decimal mark, where numbers can be written as they are.</summary>
    public char SimpleMark { get; protected init; } = '.';

    /// <summary>Whether <see cref="AddPlain"/> takes a value as it is.</summary>
    public static bool IsPlain(object? value) => value
        is null or string or double or int or long or bool or decimal
        or DateTime or DateTimeOffset or TimeSpan or Guid or BigInteger or Numeral or PlainList or PlainRecord;

    public static bool HasNoTimeOfDay(object? value) =>
        value is not DateTime date || (date.Kind == DateTimeKind.Unspecified && date.TimeOfDay == TimeSpan.Zero);

    /// <summary>The line before the first row, if the format has one.</summary>
    public virtual void AddHeader()
    {
    }

    /// <summary>Comes before each cell's value.</summary>
    public void StartCell(int column) => Text.Add(CellStarts[column]);

    public void EndRow() => Text.Add(RowEnd);

    public abstract void AddBlank();

    public void AddReal(double value)
    {
        if (SimpleMark != NoSimpleMark && Guard.IsFinite(value))
        {
            Text.AddReal(value, SimpleMark);
        }
        else
        {
            AddAwkwardReal(value);
        }
    }

    public void AddWhole(long value)
    {
        if (SimpleMark != NoSimpleMark)
        {
            Text.AddWhole(value);
        }
        else
        {
            AddDigits(Show.Number(value));
        }
    }

    public void AddBoolean(bool value) => Text.Add(Truths[value ? 1 : 0]);

    public abstract void AddText(string text);

    /// <summary>Adds UTF-8 text if it can be copied as it is, and otherwise nothing.</summary>
    public abstract bool TryAddText(Utf8Cell text);

    public void AddDate(DateTime date, bool isDay)
    {
        int start = StartWord();
        if (isDay)
        {
            Text.AddDay(date);
        }
        else
        {
            Text.AddMoment(date);
        }

        EndWord(start);
    }

    public void AddGuid(Guid id) => AddWord(id.ToString());

    public void AddPlain(object? value)
    {
        switch (value)
        {
            case null:
                AddBlank();
                break;
            case string text:
                AddText(text);
                break;
            case double real:
                AddReal(real);
                break;
            case int or long:
                AddWhole(Convert.ToInt64(value, CultureInfo.InvariantCulture));
                break;
            case bool truth:
                AddBoolean(truth);
                break;
            case decimal or BigInteger:
                AddDigits(Convert.ToString(value, CultureInfo.InvariantCulture)!);
                break;
            case Numeral numeral:
                AddDigits(numeral.Text);
                break;
            case DateTime date:
                AddDate(date, isDay: false);
                break;
            case PlainDay day:
                AddDate(day.Day, isDay: true);
                break;
            case DateTimeOffset moment:
                int start = StartWord();
                Text.AddMoment(moment);
                EndWord(start);
                break;
            case TimeSpan or Guid:
                AddWord(value.ToString()!);
                break;
            default:
                AddNested(value);
                break;
        }
    }

    /// <summary>A number that is already text, with a decimal point.</summary>
    protected abstract void AddDigits(string digits);

    /// <summary>A <see cref="PlainList"/> or a <see cref="PlainRecord"/>.</summary>
    protected abstract void AddNested(object value);

    /// <summary>Comes before ASCII of our own making, such as a date, which needs no escapes and no guard.</summary>
    /// <returns>The place to give to <see cref="EndWord"/>.</returns>
    protected abstract int StartWord();

    protected abstract void EndWord(int start);

    private void AddAwkwardReal(double value)
    {
        if (!Guard.IsFinite(value))
        {
            // NaN, Infinity or -Infinity. JSON has no such numbers, so there they are strings, as in ConvertTo-Json.
            AddWord(value.ToString(CultureInfo.InvariantCulture));
            return;
        }

        int start = Text.Length;
        Text.AddReal(value);
        AddDigits(Text.Cut(start));
    }

    private void AddWord(string word)
    {
        int start = StartWord();
        Text.Add(word);
        EndWord(start);
    }
}
