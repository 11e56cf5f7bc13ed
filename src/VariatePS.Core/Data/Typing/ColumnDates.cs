using System.Globalization;
using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>Settles whether a column's dates have the day or the month first, as 13/01/2026 shows.</summary>
/// <param name="culture">Settles it from the start.</param>
internal sealed class ColumnDates(CultureInfo? culture)
{
    private volatile DateOrder _orders = culture?.DateTimeFormat.ShortDatePattern.FirstOrDefault(char.IsLetter) switch
    {
        null => DateOrder.Any,
        'M' => DateOrder.MonthFirst,
        'y' => DateOrder.YearFirst,
        _ => DateOrder.DayFirst,
    };

    private string _settledBy = $"-Culture {Show.Value(culture?.Name)}";
    private bool _hasSearched;

    /// <summary>The time by what is known so far, or null.</summary>
    [MethodImpl(Jit.Inline)]
    public DateTime? Read(in TimeText time)
    {
        DateOrder orders = _orders;
        return (time.Orders & orders) == orders ? time.In(orders) : null;
    }

    /// <summary>Learns from a time that <see cref="Read"/> could not read. Returns why it still cannot.</summary>
    public VariateException? Learn(TextCell cell, TimeText time)
    {
        if (!TryNarrow(cell, time))
        {
            string conflict = $"but {_settledBy} shows another order of day, month and year";
            string advice = _settledBy.StartsWith("-Culture", StringComparison.Ordinal)
                ? "Give a culture with the dates' own order: en-GB has the day first, and en-US the month."
                : "Write all dates the same way.";
            return new(ErrorId.InvalidData, $"{cell.Statement}, {conflict}. {advice}", cell.Text);
        }

        Search(cell.Column, time);
        return Read(time) is not null ? null : new(
            ErrorId.AmbiguousDate,
            $"{cell.Statement}, and no other date shows whether its day or its month is first. "
                + "Pass -Culture, for example en-GB for the day or en-US for the month.",
            cell.Text);
    }

    /// <summary>Looks ahead, and then in the other columns, for a date that settles this one.</summary>
    public void Search(RawColumn column, TimeText time)
    {
        if (Read(time) is not null || _hasSearched)
        {
            return;
        }

        column.RequireOrder();
        IEnumerable<TextCell> onward = column.Onward().SelectMany(block => block.Texts());
        IEnumerable<TextCell> beside = column.Neighbors().SelectMany(other => other.Texts());
        foreach (TextCell other in onward.Concat(beside))
        {
            if (TryNarrow(other, TimeText.Read(other.Text)) && Read(time) is not null)
            {
                break;
            }
        }

        _hasSearched = true;
    }

    private bool TryNarrow(TextCell cell, TimeText time)
    {
        DateOrder left = _orders & time.Orders;
        if (left != DateOrder.None && left != _orders)
        {
            _settledBy = cell.Citation;
            _orders = left;
        }

        return left != DateOrder.None;
    }
}
