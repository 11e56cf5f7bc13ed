namespace VariatePS.Data;

/// <summary>Computes a cell from each row of a block. A user's script block becomes one.</summary>
internal abstract class RowFunction
{
    /// <summary>The columns that it names, each once for each form in which it reads them.</summary>
    public abstract IReadOnlyList<CellRead> Reads { get; }

    /// <summary>Whether it hands the row on, so that it may also ask for any of the rows' columns, typed.</summary>
    public abstract bool ReadsAllColumns { get; }

    /// <summary>Whether an -or or -and joins columns, so that a blank hides one result but not the other.</summary>
    public virtual bool JoinsColumns => false;

    /// <summary>What <see cref="Evaluate"/> gives, on any thread. Null if these rows need PowerShell.</summary>
    public abstract Cells? TryEvaluate(ITypedRows rows, bool[]? keep = null);

    /// <summary>A new buffer of each row's result, which is null if it is missing. For the cmdlet's thread.</summary>
    /// <param name="rows">The rows.</param>
    /// <param name="keep">Which rows to compute, or null for all. The others' results are null.</param>
    public abstract Cells Evaluate(ITypedRows rows, bool[]? keep = null);

    /// <summary>The error for one of <see cref="Reads"/> that no row had.</summary>
    /// <param name="column">The name that was read.</param>
    /// <param name="names">The columns that the rows did have.</param>
    public abstract VariateException NotFound(string column, IReadOnlyList<string> names);
}

/// <summary>A column that a <see cref="RowFunction"/> reads.</summary>
/// <param name="Column">A name in any letter case, a dotted path, or <see cref="Self"/>.</param>
/// <param name="AsWritten">Whether it needs the cells before typing.</param>
/// <param name="Date">Text such as 01/04/2026 in the function, for which the order of dates must be settled.</param>
internal sealed record CellRead(string Column, bool AsWritten, string? Date = null)
{
    /// <summary>Stands for a piped value itself, as in { $_ % 10 }, or for the only column of a file.</summary>
    public const string Self = "";
}

/// <summary>A block of rows as a <see cref="RowFunction"/> reads it. One thread uses it at a time.</summary>
internal interface ITypedRows
{
    int Count { get; }

    IReadOnlyList<string> Names { get; }

    /// <summary>Whether they are objects, whose cells may have types of their own.</summary>
    bool ArePiped { get; }

    /// <summary>
    /// Numbers in their column's unit, times, durations and Booleans, among which a blank is null; or else the cells as
    /// they were written. Null if these rows lack the column.
    /// </summary>
    Cells? Typed(string column);

    /// <summary>The cells as the source gave them. Null if these rows lack the column.</summary>
    Cells? Written(string column);

    /// <summary>What typing has shown of a column so far.</summary>
    ColumnFormat Format(string column);

    /// <summary>The object that was piped, or the line that is a row. Null for other rows of a file.</summary>
    object? Item(int row);

    /// <summary>Words for errors, such as "in row 7" or "on line 8 of 'a.csv'".</summary>
    string Place(int row);
}
