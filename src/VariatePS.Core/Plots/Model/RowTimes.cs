using VariatePS.Data;
using VariatePS.Statistics;

namespace VariatePS.Plots;

/// <summary>
/// Reads what a plot goes against. That is the named column as it is, unless it is one half of a log's date and time.
/// With no name it is the rows' only column of times, as numbers of <see cref="TimeEdges"/>.
/// </summary>
/// <param name="named">The column of -Against or -Time.</param>
/// <param name="mustBeTime">Whether the named column holds times, even if it looks like numbers.</param>
internal sealed class RowTimes(Selector? named, bool mustBeTime = false) : RowFunction
{
    private TimeColumn? _column;
    private bool _hasLooked;
    private bool _isUtc;

    public override IReadOnlyList<CellRead> Reads => [];

    public override bool ReadsAllColumns => false;

    /// <summary>Whether the column was named, so that a row without it is left out.</summary>
    public bool IsAsked => named is not null;

    /// <summary>The axis's title, if it read times. Those that nobody asked for must be complete to count.</summary>
    public string? Name => _column is null ? null : Title(_column.Selector.Label ?? "Time", _isUtc);

    public static string Title(string name, bool isUtc) => isUtc ? $"{name} (UTC)" : name;

    public override Cells? TryEvaluate(ITypedRows rows, bool[]? keep = null) => null;

    public override Cells Evaluate(ITypedRows rows, bool[]? keep = null)
    {
        try
        {
            return Read((TypedRows)rows, keep);
        }
        catch (VariateException) when (named is null)
        {
            _column = null;
            return new RealCells(rows.Count);
        }
    }

    public override VariateException NotFound(string column, IReadOnlyList<string> names) =>
        throw new InvalidOperationException("It names no column in advance.");

    private Cells Read(TypedRows rows, bool[]? keep)
    {
        if (!_hasLooked)
        {
            _hasLooked = true;
            _column = Find(rows.Source);
        }

        if (_column is null)
        {
            return named is null ? new RealCells(rows.Count) : rows.Cells(named);
        }

        DateCells times = _column.Read(rows, period: null);
        RealCells numbers = new(rows.Count) { Blanks = IsAsked ? times.Blanks : null };
        for (int row = 0; row < rows.Count; row++)
        {
            numbers.Values[row] = TimeEdges.NumberOf(times.Values[row]);
            _isUtc |= times.Values[row].Kind == DateTimeKind.Utc;
            _column = !IsAsked && keep?[row] != false && times.Blanks?[row] == true ? null : _column;
        }

        return numbers;
    }

    private TimeColumn? Find(SourceBlock rows)
    {
        // The properties of .NET objects may be slow to read, or fail.
        if (named is null && rows is ObjectRows { AreBare: true } or ObjectRows { HaveOwnTypes: true })
        {
            return null;
        }

        TimeColumn found = TimeColumn.Find(rows, named);
        return named is null || mustBeTime || found.IsSplit ? found : null;
    }
}
