using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>
/// Holds consecutive rows with labels such as Average and Max, until what follows shows whether they close the table.
/// They stand or fall together.
/// </summary>
/// <param name="skipsAll">Whether a label is enough, as with -TotalRow Skip.</param>
/// <param name="place">Words for the row that is being added.</param>
internal sealed class SummaryRun(bool skipsAll, Func<string> place)
{
    public const int MostRows = 12;

    /// <summary>A scale of ratings shows within this many rows.</summary>
    private const int RatingRows = 20;

    /// <summary>By kind: whether such a label has been on a row of data, and on one that was left out.</summary>
    private readonly bool[] _isValue = new bool[(int)SummaryKind.Other + 1];
    private readonly bool[] _isSkipped = new bool[(int)SummaryKind.Other + 1];
    private readonly HashSet<int> _ratingColumns = [];
    private ColumnFigures[] _columns = [];
    private long _seen;

    public List<SummaryRow> Rows { get; } = [];

    /// <summary>The row that says most for leaving them out.</summary>
    public SummaryRow Strongest => Rows.OrderByDescending(row => row.Verdict).First();

    /// <summary>What they are if they close the table. Min and Max bear each other out.</summary>
    public RowVerdict Verdict => skipsAll || Rows.Count(row => row.AllAgree && row.Verdict > RowVerdict.Data) > 1
        ? RowVerdict.Summary
        : Strongest.Verdict;

    /// <summary>One that sums up a group, though more rows follow; or null.</summary>
    public SummaryRow? OfGroup => Rows.Find(row => (row.IsBare && _isSkipped[(int)row.Label.Kind])
        || (row.Verdict == RowVerdict.Summary && (row.Label.IsAverage || row.Label.Kind == SummaryKind.Sum)));

    /// <summary>Notes a number of a row of data.</summary>
    [MethodImpl(Jit.Inline)]
    public void Count(int column, in RunningSum cell)
    {
        if (cell.Count > 0)
        {
            _columns[column].Add(cell);
        }
    }

    /// <summary>The row, if it has such a label. Every row must come here first.</summary>
    [MethodImpl(Jit.Hot)]
    public SummaryRow? Find(long id, object?[] cells)
    {
        if (cells.Length > _columns.Length)
        {
            Widen(cells.Length);
        }

        _seen++;
        for (int column = 0; column < cells.Length; column++)
        {
            if (cells[column] is not string text)
            {
                continue;
            }

            if (SummaryLabel.Of(text) is { } label && MayLabel(column, label, cells[0]))
            {
                return Read(id, cells, column, label);
            }

            if (_seen <= RatingRows && SummaryLabel.IsRating(text))
            {
                _ratingColumns.Add(column);
            }
        }

        return cells.Length > 1 && SummaryLabel.IsUnnamed(cells[0]) ? Read(id, cells, 0, SummaryLabel.Unnamed) : null;
    }

    /// <summary>Whether the rows that are held end before this one. A pupil named Max counts in the average.</summary>
    public bool EndsBefore(SummaryRow row) => Rows.Count == MostRows
        || Rows.Exists(held => held.Text == row.Text || (held.Column != row.Column && !row.IsBare))
        || (Rows is [{ Label.MayBeName: true } name] && row.Label.Kind == SummaryKind.Mean && Includes(row, name));

    /// <summary>Holds the row, unless it is data whatever follows.</summary>
    public bool TryHold(SummaryRow row, bool followsTotal)
    {
        int kind = (int)row.Label.Kind;
        row.Judge(_columns, _isValue[kind]);
        bool fitsByLabel = row.Label.Kind != SummaryKind.Sum && (Rows.Count > 0 || (followsTotal && row.IsBare));
        bool mayOpen = row.Label switch
        {
            { MayBeName: true } => row.AllAgree,
            { Kind: SummaryKind.Sum } => false,
            _ => !_isValue[kind] && _seen > 1,
        };
        if (!fitsByLabel && row.Verdict == RowVerdict.Data && !(row.IsBare && (mayOpen || _isSkipped[kind])))
        {
            _isValue[kind] = true;
            return false;
        }

        row.Place = place();
        Rows.Add(row);
        return true;
    }

    /// <summary>Lets go of the rows, and remembers what their labels turned out to be.</summary>
    public void Clear(bool wereData)
    {
        Rows.ForEach(row => (wereData ? _isValue : _isSkipped)[(int)row.Label.Kind] = wereData || skipsAll);
        Rows.Clear();
    }

    /// <summary>The labels of a run are in one column. After a row's own name, N and SD are only cells.</summary>
    private bool MayLabel(int column, SummaryLabel label, object? first) => column == 0
        || (Rows.Count > 0 && column == Rows[0].Column)
        || label.IsAverage
        || label.IsPlain
        || SummaryLabel.IsUnnamed(first);

    private void Widen(int width) =>
        _columns = [.. _columns, .. Enumerable.Range(0, width - _columns.Length).Select(_ => new ColumnFigures())];

    private bool Includes(SummaryRow mean, SummaryRow row) =>
        Enumerable.Range(0, Math.Min(mean.Cells.Length, row.Cells.Length))
            .Any(column => mean.Cells[column].Count > 0
                && !_columns[column].IsConstant
                && _columns[column].MeanIncludes(row.Cells[column], mean.Cells[column]));

    private SummaryRow? Read(long id, object?[] cells, int at, SummaryLabel label)
    {
        RunningSum[] numbers = Array.ConvertAll(cells, RunningSum.Of);
        bool isBare = true;
        for (int column = 0; isBare && column < cells.Length; column++)
        {
            bool isFigure = column > at && numbers[column].Count > 0;
            isBare = column == at || isFigure || HeadRow.IsMissing($"{cells[column]}");
        }

        _isValue[(int)label.Kind] |= !label.IsPlain && _ratingColumns.Contains(at);
        bool mayBe = Array.Exists(numbers, number => number.Count > 0) && (isBare || label.Kind != SummaryKind.Sum);
        return mayBe ? new(id, at, $"{cells[at]}".Trim(), label, numbers, isBare) : null;
    }
}
