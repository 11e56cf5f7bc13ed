using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>The columns to analyse. Wildcards add to them whenever the rows bring new names.</summary>
/// <param name="question">Names them.</param>
/// <param name="query">Reads them.</param>
/// <param name="unit">For a reference: the unit of the data.</param>
internal sealed class ValueColumns(Question question, RowQuery query, Unit? unit)
{
    private readonly Dictionary<string, VariateException?> _patternMisses = [];
    private readonly HashSet<object> _taken = [];
    private readonly List<FrameColumn> _added = [];
    private volatile FrameColumn[] _columns = [];
    private volatile string[]? _expandedFor;

    public FrameColumn[] Found => _columns;

    /// <summary>Whether there is a list, or a wildcard. A column's very name, such as "OK?", is none.</summary>
    public bool AreSeveral => question.Values.Length > 1 || _patternMisses.Count > 0;

    /// <summary>The columns as of these rows. For any core.</summary>
    public FrameColumn[] In(TypedRows rows)
    {
        if (_expandedFor is not null && _patternMisses.Count == 0)
        {
            return _columns;
        }

        string[] names = !question.ExpandsPatterns ? [] : (rows.Source as ObjectRows)?.NamesSoFar ?? rows.Source.Names;
        if (_expandedFor is not { } before || (names != before && !names.SequenceEqual(before)))
        {
            rows.RequireOrder();
            Array.ForEach(question.Values, selector => Expand(selector, names, rows.Source));
            _columns = [.. _added];
            _expandedFor = names;
        }

        return _columns;
    }

    /// <summary>Leaves out the columns that a wildcard found in vain.</summary>
    public FrameColumn[] Finish(Action<string> warn)
    {
        if (_patternMisses.Values.FirstOrDefault(miss => miss is not null) is { } unmatched)
        {
            throw unmatched;
        }

        FrameColumn[] vain = Array.FindAll(_columns, column => column.IsOptional && !HasNumber(column));
        FrameColumn[] withStrays = Array.FindAll(vain, column => column.NotNumbers is not null && !column.IsMostlyText);
        if (vain.Length > 0 && vain.Length == _columns.Length)
        {
            VariateException? cause = (withStrays.FirstOrDefault() ?? vain[0]).NotNumbers;
            string names = Show.List(vain.Select(column => column.Name!));
            string message = $"No column holds only numbers (of {names}). {cause?.Message}".TrimEnd();
            throw new VariateException(cause?.Id ?? ErrorId.InsufficientData, message, cause?.Target);
        }

        foreach (FrameColumn column in withStrays)
        {
            warn($"Left out the column {Show.Value(column.Name)}. {column.NotNumbers!.Message}");
        }

        return _columns.Length == 0 ? [New(question.Values[0])] : [.. _columns.Except(vain)];
    }

    private static bool HasNumber(FrameColumn column) =>
        Enumerable.Range(0, column.Values.Count).Any(row => !double.IsNaN(column.Values[row]));

    private void Expand(Selector selector, string[] names, SourceBlock rows)
    {
        Selector?[] others = [.. question.GroupBy, question.Frequency, question.Time, question.Against, question.Key];
        string[] used = [.. others.Select(other => other?.Name).OfType<string>()];
        bool IsFree(string name) => ColumnNames.Find(used, name) is null;
        if (selector is { Name: null, Function: null } && used.Length > 0 && OnlyFree(rows, IsFree) is string only)
        {
            Add(new(selector.Parameter, only));
            return;
        }

        if (PatternOf(selector, names, rows) is not string pattern)
        {
            Add(selector);
            return;
        }

        string[] matches = ColumnNames.Matching(names, pattern);
        if (matches.Length > 0 || !_patternMisses.ContainsKey(pattern))
        {
            _patternMisses[pattern] = matches.Length > 0 ? null : new(
                ErrorId.PropertyNotFound,
                $"{selector.Parameter} {Show.Value(pattern)} matches nothing. {ColumnNames.Explain(rows, null)}",
                pattern);
        }

        foreach (string name in matches.Where(IsFree))
        {
            Add(new(selector.Parameter, name) { MayBeAbsent = true });
        }
    }

    /// <summary>The column that other parameters leave. In the output of Group-Object, that is Name.</summary>
    private string? OnlyFree(SourceBlock rows, Predicate<string> isFree) => rows switch
    {
        ObjectRows { AreBare: true } => null,
        ObjectRows { Names: ["Values", "Count", "Group", "Name"] } => "Name",
        _ => Array.FindAll(rows.Names, isFree) is [string only] && !(question.ExpandsPatterns && rows is not ObjectRows)
            ? only
            : null,
    };

    private string? PatternOf(Selector selector, string[] names, SourceBlock rows) => selector switch
    {
        _ when !question.ExpandsPatterns || selector.Function is not null => null,
        { Name: string name } => ColumnNames.IsPattern(name) && ColumnNames.Find(names, name) is null ? name : null,
        _ => rows is not ObjectRows || names.Length > 1 ? "*" : null,
    };

    private void Add(Selector selector)
    {
        if (_taken.Add((object?)selector.Name?.Trim().ToUpperInvariant() ?? selector))
        {
            _added.Add(New(selector));
        }
    }

    private FrameColumn New(Selector selector) =>
        new(query.Column(selector, unit), question.Kind, question.AcceptsTimes);
}
