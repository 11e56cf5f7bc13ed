using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>What a query has found out about a column: its name in the rows, and how it is written.</summary>
internal sealed class QueryColumn(Selector selector, ColumnFormat format)
{
    private volatile string? _name;
    private VariateException? _firstMiss;

    public Selector Selector => selector;

    public ColumnFormat Format => format;

    /// <summary>The name as the rows spell it. Null for bare values and script blocks.</summary>
    public string? Name => _name;

    /// <summary>The error for the end, if no row has had the column.</summary>
    public VariateException? Miss => _name is null ? _firstMiss : null;

    /// <summary>The cells as they were written, or null if these rows lack the column.</summary>
    public Cells? Find(SourceBlock rows)
    {
        bool isSelf = selector.Name == CellRead.Self || (selector.Name is null && rows is ObjectRows { AreBare: true });
        if (isSelf && rows is ObjectRows objects)
        {
            _name ??= selector.Name;
            return objects.AsColumn();
        }

        if (_name is not null && rows.Column(_name) is { } known)
        {
            return known;
        }

        string typed = string.IsNullOrEmpty(selector.Name) ? _name ?? OnlyName(rows) : selector.Name!;
        Cells? cells = rows.Column(typed);
        string? name = cells is not null && selector.MayBeAbsent
            ? typed
            : ColumnNames.Find(rows.Names, typed) ?? (cells is null ? OnlyMatch(rows, typed) : typed);
        cells ??= name is null ? null : rows.Column(name);
        _name ??= cells is null ? null : name;
        return cells;
    }

    /// <summary>Where the columns vary from row to row, only one that no row has is an error.</summary>
    public void NoteMiss(TypedRows rows, RowFunction? reader)
    {
        SourceBlock block = rows.Source;
        bool isNoted = block.Table.ColumnsVary && (_name is not null || _firstMiss is not null);
        if (selector.MayBeAbsent || isNoted || block.Count == 0)
        {
            return;
        }

        rows.RequireOrder();
        string? name = selector.Name ?? _name;
        string place = block.Table.File?.Name ?? "any row";
        _firstMiss = reader?.NotFound(name!, ColumnNames.Around(block, name)) ?? new(
            ErrorId.PropertyNotFound,
            $"{selector.Parameter} {Show.Value(name)} is not in {place}. {ColumnNames.Explain(block, name)}",
            name);
        if (!block.Table.ColumnsVary)
        {
            throw _firstMiss;
        }
    }

    private string? OnlyMatch(SourceBlock rows, string typed)
    {
        bool isPattern = !selector.MayBeAbsent && ColumnNames.IsPattern(typed);
        string[] matches = isPattern ? ColumnNames.Matching(rows.Names, typed) : [];
        return matches.Length <= 1 ? matches.FirstOrDefault() : throw new VariateException(
            ErrorId.InvalidParameter,
            $"{selector.Parameter} must match one property, but {Show.Value(typed)} matches {Show.List(matches)}.",
            typed);
    }

    private string OnlyName(SourceBlock rows)
    {
        if (rows.Names is [string only] && (rows is not ObjectRows || !ColumnNames.LooksLikeSeveral(only)))
        {
            return only;
        }

        string advice = selector.Name is null
            ? $"Give -{selector.Parameter} to say which values to read."
            : "The block uses $_ as a value, but a row has several. Name one, as in $_.Name.";
        throw new VariateException(ErrorId.MissingParameter, $"{advice} {ColumnNames.Explain(rows, null)}");
    }
}
