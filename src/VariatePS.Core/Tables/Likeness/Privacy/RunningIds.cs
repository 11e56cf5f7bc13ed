using System.Globalization;
using VariatePS.Catalog;
using VariatePS.Foundation;

namespace VariatePS.Tables;

/// <summary>Ids that count on from the highest real one, so that none is real or comes twice.</summary>
/// <param name="Before">The text before the number.</param>
/// <param name="After">The text after it.</param>
/// <param name="Width">The width to which zeros fill it.</param>
internal sealed record RunningIds(string Before, string After, int Width)
{
    /// <summary>Fewer could run evenly by chance.</summary>
    private const int FewestEven = 5;
    private const int FewestWithGaps = 20;

    /// <summary>Where chance would give this many repeats, it gives none less than once in 20,000 tables.</summary>
    private const int TellingRepeats = 10;
    private const int LargestStep = 1_000_000;
    private const int MostDigits = 15;

    private static readonly char[] Digits = [.. Alphabets.Digits];

    public long Last { get; private init; }

    public long Step { get; private init; }

    /// <summary>Null unless each value is a number, bare or in one text, and they were given out in turn.</summary>
    public static RunningIds? Find(ColumnProfile column)
    {
        // Counting on from one phone number or password would nearly give it away.
        bool mayRun = column.Real.DistinctCount >= FewestEven || NameHints.EndsInId(column.Path);
        if (!mayRun || column.Hint == NameHint.Secret || Read(column.Texts) is not (double[] numbers, RunningIds form))
        {
            return null;
        }

        double step = ValueGrid.Through(numbers).Step;
        double placesPerId = (((numbers.Max() - numbers.Min()) / step) + 1) / numbers.Length;
        bool isEven = placesPerId == 1 && step <= LargestStep;
        bool isInOrder = IsInOrder(numbers);
        bool runsEvenly = isEven && numbers.Length >= FewestEven && (isInOrder || step == 1);
        bool isDense = step == 1 && placesPerId <= 2;
        bool runsWithGaps = isDense && (column.IsKey || (isInOrder && numbers.Length >= FewestWithGaps));
        double repeatsByChance = numbers.Length / (2 * placesPerId);
        bool avoidsRepeats = !column.Real.HasRepeats && step == 1 && repeatsByChance >= TellingRepeats;
        return runsEvenly || runsWithGaps || avoidsRepeats
            ? form with { Last = (long)numbers.Max(), Step = isEven ? (long)step : 1 }
            : null;
    }

    /// <param name="count">From 1.</param>
    public string Text(long count) => Before + Show.Number(Last + (Step * count)).PadLeft(Width, '0') + After;

    /// <summary>The next count whose id is no real value, since another column may have ids of this form.</summary>
    public long Next(long count, TextSet real)
    {
        do
        {
            count++;
        }
        while (real.Contains(Text(count)));

        return count;
    }

    private static bool IsInOrder(double[] numbers)
    {
        bool rises = numbers[numbers.Length - 1] > numbers[0];
        return Enumerable.Range(1, numbers.Length - 1).All(row => (numbers[row] > numbers[row - 1]) == rises);
    }

    private static (double[] Numbers, RunningIds Form)? Read(IEnumerable<string> texts)
    {
        RunningIds? form = null;
        List<double> numbers = [];
        foreach (string text in texts)
        {
            LongWork.Tick(numbers.Count);
            if (Split(text) is not (string before, string digits, string after)
                || (form ??= new(before, after, Width: 0)).Before != before
                || form.After != after)
            {
                return null;
            }

            numbers.Add(long.Parse(digits, CultureInfo.InvariantCulture));
            form = digits is ['0', _, ..] && digits.Length > form.Width ? form with { Width = digits.Length } : form;
        }

        // The text is copied, so it must be a short label such as INV-, and not part of an address or a number.
        bool isLabel = form is { After: "" or [_] } && TextForm.IsLabel(form.Before);
        return isLabel ? ([.. numbers], form!) : null;
    }

    /// <summary>The text's last run of digits, and what stands around it.</summary>
    private static (string Before, string Digits, string After)? Split(string text)
    {
        int end = text.LastIndexOfAny(Digits) + 1;
        int start = end;
        while (start > 0 && text[start - 1] is >= '0' and <= '9')
        {
            start--;
        }

        return end - start is > 0 and <= MostDigits
            ? (text.Substring(0, start), text.Substring(start, end - start), text.Substring(end))
            : null;
    }
}
