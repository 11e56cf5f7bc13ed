using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>
/// Follows the rows of a table, to find its totals. A row is one if its label plainly says so and a column adds up: of
/// the rows since an earlier total, or of those under it. Averages and notes under a total go with it, and
/// so do those that close the table and agree with it.
/// </summary>
/// <param name="skipsAll">Whether a plain label is enough, as with -TotalRow Skip.</param>
/// <param name="place">Words for the row that is being added.</param>
internal sealed class TotalsRule(bool skipsAll, Func<string> place)
{
    /// <summary>A report may end with a few lines of one cell, such as "Printed on 5 January".</summary>
    public const int MostNotes = 5;

    /// <summary>A column with this many more words than numbers is not read for numbers any more.</summary>
    private const int EnoughWords = 50;

    /// <summary>The sums at each place where the rows of a later total may begin.</summary>
    private readonly List<(RunningSum[] Sums, bool EndsInnermost)> _starts = [([], false)];

    private readonly Dictionary<string, (int Totals, int Others)> _uses = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<long> _notes = [];
    private readonly SummaryRun _run = new(skipsAll, place);
    private RunningSum[] _sums = [];
    private int[] _words = [];
    private bool _followsTotal;
    private bool _hasRows;

    /// <summary>Labelled rows that count as data unless they prove to be totals of rows under them.</summary>
    private LabelledRow? _heading;
    private LabelledRow? _firstRow;

    /// <summary>A total that does not add up, with no data under it so far, and the sums above it.</summary>
    private (LabelledRow Row, RunningSum[] Sums)? _unmatched;
    private string? _firstLeftOut;

    /// <summary>The ids of the rows to leave out.</summary>
    public HashSet<long> LeftOut { get; } = [];

    /// <summary>Whether no row so far can still come to be left out.</summary>
    public bool IsSettled => _heading is null && _firstRow is null && _notes.Count == 0 && _run.Rows.Count == 0;

    /// <summary>Says what was left out, or is null.</summary>
    public string? Notice { get; private set; }

    /// <summary>Whether a cell near the end of a table is a reason to follow all its rows.</summary>
    public static bool MayClose(object? cell, bool isFirst) => (isFirst && SummaryLabel.IsUnnamed(cell))
        || (cell is string text && (TotalLabel.KindOf(text) != LabelKind.None || SummaryLabel.Of(text) is not null));

    [MethodImpl(Jit.Hot)]
    public void Add(long id, object?[] cells)
    {
        if (cells.Length > _sums.Length)
        {
            Array.Resize(ref _sums, cells.Length);
            Array.Resize(ref _words, cells.Length);
        }

        SummaryRow? summary = _run.Find(id, cells);
        LabelledRow? total = FindTotal(id, cells);
        if (summary is not null && total is not { IsPlain: true } && Holds(summary))
        {
            return;
        }

        if (total is not null)
        {
            EndRunAt(total);
            AddLabelled(total);
        }
        else if (!TakesNote(id, cells))
        {
            EndRunWithin();
            AddData(cells);
        }

        _hasRows = true;
    }

    public void Finish()
    {
        bool endsInSummary = CloseRun() || _followsTotal;
        SettleHeading();
        if (_firstRow is not null)
        {
            Settle(_firstRow, AddsUp(_firstRow, _firstRow.SumsAfter));
        }

        _unmatched?.Row.RefuseUnmatched(_unmatched.Value.Sums, skipsAll);
        if (_firstRow is { } first && LeftOut.Count == 0 && TotalLabel.IsWhole(first.Label))
        {
            first.RefuseUnmatched(_sums.Zip(first.Cells, (sum, cell) => sum.Minus(cell)), skipsAll);
        }

        LeftOut.UnionWith(endsInSummary ? _notes : []);
        _notes.Clear();
        _firstRow = null;
        if (_firstLeftOut is not null && !skipsAll)
        {
            string others = $" With other totals and notes, that makes {Show.Number(LeftOut.Count)} rows.";
            Notice = _firstLeftOut + (LeftOut.Count > 1 ? others : string.Empty);
        }
    }

    private static RunningSum At(RunningSum[] sums, int column) => column < sums.Length ? sums[column] : default;

    [MethodImpl(Jit.Hot)]
    private LabelledRow? FindTotal(long id, object?[] cells)
    {
        (int at, LabelKind kind) = (0, LabelKind.None);
        for (int column = 0; column < cells.Length; column++)
        {
            if (cells[column] is string text && TotalLabel.KindOf(text) is var found && found > kind)
            {
                (at, kind) = (column, found);
            }
        }

        return kind == LabelKind.None ? null : Labelled(id, cells, at, kind);
    }

    private LabelledRow Labelled(long id, object?[] cells, int at, LabelKind kind) =>
        new(id, place(), $"{cells[at]}".Trim(), kind == LabelKind.Plain, Array.ConvertAll(cells, RunningSum.Of))
        {
            LabelLeads = cells.Take(at).All(cell => HeadRow.IsMissing($"{cell}")),
        };

    private bool Holds(SummaryRow row)
    {
        if (_run.EndsBefore(row))
        {
            EndRunWithin();
        }

        return _run.TryHold(row, _followsTotal);
    }

    [MethodImpl(Jit.Inline)]
    private bool TakesNote(long id, object?[] cells)
    {
        bool mayEnd = _followsTotal || _unmatched is not null || _run.Rows.Count > 0;
        if (!mayEnd || _notes.Count == MostNotes || !IsNote(cells))
        {
            return false;
        }

        _notes.Add(id);
        return true;
    }

    private static bool IsNote(object?[] cells) =>
        cells.Where(cell => HeadRow.IsFilled($"{cell}")).ToList() is [string note] && !HeadRow.IsNumber(note);

    /// <summary>Data follows. Under a subtotal, a row that stands alone may be the next group's Max.</summary>
    [MethodImpl(Jit.Inline)]
    private void EndRunWithin()
    {
        if (_run.Rows.Count > 0)
        {
            bool goesWithTotal = _followsTotal
                && _run.Rows is not [{ Label: { IsPlain: false, IsAverage: false, Kind: not SummaryKind.Count } }];
            SummaryRow? ofGroup = goesWithTotal ? null : _run.OfGroup;
            if (ofGroup is not null && !skipsAll)
            {
                throw TotalErrors.Ambiguous(ofGroup.Place, ofGroup.Text, "and it sums up only the rows above it");
            }

            EndRun(isSummary: goesWithTotal || ofGroup is not null);
        }

        // Only those that end the table are notes.
        _notes.Clear();
        (_followsTotal, _unmatched) = (false, null);
    }

    /// <summary>A total shows whether the rows above it are data, by counting them or not.</summary>
    private void EndRunAt(LabelledRow total)
    {
        if (_run.Rows.Count == 0 || !total.IsPlain)
        {
            EndRunWithin();
            return;
        }

        LabelledRow rest = total with
        {
            Cells = [.. total.Cells.Select((cell, column) => _run.Rows.Aggregate(cell, (left, row) =>
                left.Minus(At(row.Cells, column)) with { Size = cell.Size, Count = cell.Count }))],
        };
        bool isCounted = _starts.Exists(start => AddsUp(rest, start.Sums));
        bool addsUpAlone = _starts.Exists(start => AddsUp(total, start.Sums));
        EndRun(isSummary: !isCounted && (addsUpAlone || _followsTotal || _run.Verdict == RowVerdict.Summary));
    }

    /// <summary>At the end of the table. Returns whether rows were left out.</summary>
    private bool CloseRun()
    {
        if (_run.Rows.Count == 0)
        {
            return false;
        }

        SummaryRow row = _run.Strongest;
        if (row is { HasSubtotals: true, Verdict: RowVerdict.Doubtful })
        {
            throw TotalErrors.HiddenSubtotals(row.Place, row.Text);
        }

        RowVerdict verdict = _followsTotal ? RowVerdict.Summary : _run.Verdict;
        if (verdict == RowVerdict.Doubtful)
        {
            _unmatched?.Row.RefuseUnmatched(_unmatched.Value.Sums, skipsAll);
            throw TotalErrors.Ambiguous(row.Place, row.Text, "and its figures may be data or a summary");
        }

        EndRun(verdict == RowVerdict.Summary);
        return verdict == RowVerdict.Summary;
    }

    private void EndRun(bool isSummary)
    {
        if (isSummary)
        {
            SummaryRow row = _run.Strongest;
            string label = row.Text.Length == 0 ? "has no label" : $"is labelled {Show.Value(row.Text)}";
            _firstLeftOut ??= $"Left out {row.Place}: it {label} and sums up other rows.";
            LeftOut.UnionWith(_run.Rows.Select(held => held.Id));
        }
        else
        {
            _run.Rows.ForEach(row => AddNumbers(row.Cells, isData: true));
        }

        _run.Clear(wereData: !isSummary);
    }

    [MethodImpl(Jit.Hot)]
    private void AddData(object?[] cells)
    {
        for (int column = 0; column < cells.Length; column++)
        {
            if (_words[column] < EnoughWords + _sums[column].Count)
            {
                RunningSum cell = RunningSum.Of(cells[column]);
                _sums[column] = _sums[column].Plus(cell);
                _run.Count(column, cell);
                _words[column] += cell.Count == 0 && cells[column] is string text && !HeadRow.IsMissing(text) ? 1 : 0;
            }
        }
    }

    private void AddNumbers(RunningSum[] cells, bool isData)
    {
        for (int column = 0; column < cells.Length; column++)
        {
            _sums[column] = _sums[column].Plus(cells[column]);
            _run.Count(column, isData ? cells[column] : default);
        }
    }

    private void AddLabelled(LabelledRow row)
    {
        SettleHeading();
        _notes.Clear();
        int start = _starts.FindLastIndex(start => AddsUp(row, start.Sums));
        _uses.TryGetValue(row.Label, out (int Totals, int Others) uses);
        _unmatched = start < 0 && row.MayClose(isValue: uses.Others > 0) ? (row, [.. _sums]) : null;
        _followsTotal = start >= 0 || (skipsAll && row.IsPlain);
        if (_followsTotal)
        {
            Settle(row, isTotal: true);
            CloseGroup(start < 0 ? _starts.Count - 1 : start);
            return;
        }

        AddNumbers(row.Cells, isData: !row.IsPlain);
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
    private bool AddsUp(LabelledRow row, RunningSum[] start)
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

    private void Settle(LabelledRow row, bool isTotal)
    {
        if (isTotal && !row.IsPlain && !skipsAll)
        {
            throw TotalErrors.Ambiguous(
                row.Place, row.Label, "which could be a name, but its numbers are the sums of the other rows");
        }

        _uses.TryGetValue(row.Label, out (int Totals, int Others) uses);
        uses = _uses[row.Label] = isTotal ? (uses.Totals + 1, uses.Others) : (uses.Totals, uses.Others + 1);
        if (uses is { Totals: > 0, Others: > 1 })
        {
            throw TotalErrors.Ambiguous(row.Place, row.Label, "but only some of the rows with that label hold sums");
        }

        if (isTotal)
        {
            LeftOut.Add(row.Id);
            _firstLeftOut ??=
                $"Left out {row.Place}: it is labelled {Show.Value(row.Label)} and holds the sum of other rows.";
        }
    }
}
