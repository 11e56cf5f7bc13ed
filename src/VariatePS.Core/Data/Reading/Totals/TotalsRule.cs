using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>
/// Follows the rows of a table, to find its totals. A row is one if its label plainly says so and a column adds up: of
/// the rows since an earlier total, or of those under it. Averages and notes under a total go with it.
/// </summary>
/// <param name="skipsAll">Whether a plain label is enough, as with -TotalRow Skip.</param>
/// <param name="place">Words for the row that is being added.</param>
internal sealed class TotalsRule(bool skipsAll, Func<string> place)
{
    /// <summary>A report may end with a few lines of one cell, such as "Printed on 5 January".</summary>
    private const int MostNotes = 5;

    /// <summary>A column with this many more words than numbers is not read for numbers any more.</summary>
    private const int EnoughWords = 50;

    /// <summary>The sums at each place where the rows of a later total may begin.</summary>
    private readonly List<(RunningSum[] Sums, bool EndsInnermost)> _starts = [([], false)];

    private readonly Dictionary<string, (int Totals, int Others)> _uses = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<long> _notes = [];
    private RunningSum[] _sums = [];
    private int[] _words = [];
    private bool _followsTotal;
    private bool _hasRows;

    /// <summary>Labelled rows that count as data unless they prove to be totals of rows under them.</summary>
    private Candidate? _heading;
    private Candidate? _firstRow;
    private Candidate? _firstLeftOut;

    /// <summary>The ids of the rows to leave out.</summary>
    public HashSet<long> LeftOut { get; } = [];

    /// <summary>Whether no row so far can still come to be left out.</summary>
    public bool IsSettled => _heading is null && _firstRow is null && _notes.Count == 0;

    /// <summary>Says what was left out, or is null.</summary>
    public string? Notice { get; private set; }

    [MethodImpl(Jit.Hot)]
    public void Add(long id, IReadOnlyList<object?> cells)
    {
        if (cells.Count > _sums.Length)
        {
            Array.Resize(ref _sums, cells.Count);
            Array.Resize(ref _words, cells.Count);
        }

        if (FindCandidate(id, cells) is { } candidate)
        {
            AddLabelled(candidate);
        }
        else if (!TakesUnderTotal(id, cells))
        {
            AddData(cells);
        }

        _hasRows = true;
    }

    public void Finish()
    {
        SettleHeading();
        if (_firstRow is not null)
        {
            Settle(_firstRow, AddsUp(_firstRow, _firstRow.SumsAfter));
        }

        LeftOut.UnionWith(_notes);
        _notes.Clear();
        _firstRow = null;
        if (_firstLeftOut is { } first && !skipsAll)
        {
            string others = $" With other totals and notes, that makes {Show.Number(LeftOut.Count)} rows.";
            Notice = $"Left out {first.Place}: it is labelled {Show.Value(first.Label)} and holds the sum of other "
                + "rows." + (LeftOut.Count > 1 ? others : string.Empty);
        }
    }

    private static RunningSum At(RunningSum[] sums, int column) => column < sums.Length ? sums[column] : default;

    [MethodImpl(Jit.Hot)]
    private Candidate? FindCandidate(long id, IReadOnlyList<object?> cells)
    {
        (string label, LabelKind kind) = (string.Empty, LabelKind.None);
        for (int column = 0; column < cells.Count; column++)
        {
            if (cells[column] is string text && TotalLabel.KindOf(text) is var found && found > kind)
            {
                (label, kind) = (text.Trim(), found);
            }
        }

        return kind == LabelKind.None
            ? null
            : new(id, place(), label, kind == LabelKind.Plain, [.. cells.Select(RunningSum.Of)]);
    }

    private bool TakesUnderTotal(long id, IReadOnlyList<object?> cells)
    {
        if (!_followsTotal)
        {
            return false;
        }

        List<object?> filled = [.. cells.Where(cell => HeadRow.IsFilled($"{cell}"))];
        if (filled is [string label, _, ..] && TotalLabel.IsStatistic(label))
        {
            LeftOut.Add(id);
            return true;
        }

        if (filled is [string note] && !HeadRow.IsNumber(note) && _notes.Count < MostNotes)
        {
            _notes.Add(id);
            return true;
        }

        // Only those that end the table are notes.
        _notes.Clear();
        _followsTotal = false;
        return false;
    }

    [MethodImpl(Jit.Hot)]
    private void AddData(IReadOnlyList<object?> cells)
    {
        for (int column = 0; column < cells.Count; column++)
        {
            if (_words[column] < EnoughWords + _sums[column].Count)
            {
                RunningSum cell = RunningSum.Of(cells[column]);
                _sums[column] = _sums[column].Plus(cell);
                _words[column] += cell.Count == 0 && cells[column] is string text && !HeadRow.IsMissing(text) ? 1 : 0;
            }
        }
    }

    private void AddLabelled(Candidate row)
    {
        SettleHeading();
        _notes.Clear();
        int start = _starts.FindLastIndex(start => AddsUp(row, start.Sums));
        _followsTotal = start >= 0 || (skipsAll && row.IsPlain);
        if (_followsTotal)
        {
            Settle(row, isTotal: true);
            CloseGroup(start < 0 ? _starts.Count - 1 : start);
            return;
        }

        for (int column = 0; column < row.Cells.Length; column++)
        {
            _sums[column] = _sums[column].Plus(row.Cells[column]);
        }

        if (row.IsPlain || !_hasRows)
        {
            _heading = row with { SumsAfter = [.. _sums] };
            _firstRow = _hasRows ? _firstRow : _heading;
        }
    }

    /// <summary>Forgets the starts inside a group that has had its total, so that few are ever kept.</summary>
    private void CloseGroup(int start)
    {
        bool isInnermost = start == _starts.Count - 1;
        int kept = isInnermost && _starts[start].EndsInnermost ? start : start + 1;
        _starts.RemoveRange(kept, _starts.Count - kept);
        _starts.Add(([.. _sums], isInnermost));
    }

    private void SettleHeading()
    {
        if (_heading is not { } row)
        {
            return;
        }

        _heading = null;
        bool isTotal = AddsUp(row, row.SumsAfter);
        if (!isTotal && ReferenceEquals(row, _firstRow))
        {
            // It may be the total of all the rows.
            _starts.Add((row.SumsAfter, false));
            return;
        }

        _firstRow = ReferenceEquals(row, _firstRow) ? null : _firstRow;
        Settle(row, isTotal);
        for (int column = 0; isTotal && column < row.Cells.Length; column++)
        {
            _sums[column] = _sums[column].Minus(row.Cells[column]);
        }
    }

    /// <summary>Whether the row holds the sums of the rows since a start.</summary>
    private bool AddsUp(Candidate row, RunningSum[] start)
    {
        (int numbers, int sums, long mostAdded) = (0, 0, 0);
        for (int column = 0; column < row.Cells.Length; column++)
        {
            RunningSum since = _sums[column].Minus(At(start, column));
            if (row.Cells[column].Count > 0 && (since.Size > 0 || row.Cells[column].Size > 0))
            {
                bool isSum = since.IsTotalledBy(row.Cells[column]);
                numbers++;
                sums += isSum ? 1 : 0;
                mostAdded = Math.Max(mostAdded, isSum ? since.Count : 0);
            }
        }

        // One equal cell shows nothing: an id or a year may repeat.
        bool allAddUp = sums > 0 && sums == numbers;
        return row.IsPlain ? allAddUp || mostAdded > 1 : allAddUp && mostAdded > 1;
    }

    private void Settle(Candidate row, bool isTotal)
    {
        if (isTotal && !row.IsPlain && !skipsAll)
        {
            throw Ambiguous(row, "which could be a name, but its numbers are the sums of the other rows");
        }

        _uses.TryGetValue(row.Label, out (int Totals, int Others) uses);
        uses = _uses[row.Label] = isTotal ? (uses.Totals + 1, uses.Others) : (uses.Totals, uses.Others + 1);
        if (uses is { Totals: > 0, Others: > 1 })
        {
            throw Ambiguous(row, "but only some of the rows with that label hold sums");
        }

        if (isTotal)
        {
            LeftOut.Add(row.Id);
            _firstLeftOut ??= row;
        }
    }

    private static VariateException Ambiguous(Candidate row, string reason) => new(
        ErrorId.InvalidData,
        $"The label on {row.Place} is {Show.Value(row.Label)}, {reason}. "
            + "Give -TotalRow Skip to leave such rows out, or -TotalRow Keep to count them.",
        row.Label);

    private sealed record Candidate(long Id, string Place, string Label, bool IsPlain, RunningSum[] Cells)
    {
        public RunningSum[] SumsAfter { get; init; } = [];
    }
}
