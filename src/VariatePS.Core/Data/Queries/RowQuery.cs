using System.Collections.Concurrent;
using System.Globalization;

namespace VariatePS.Data;

/// <summary>
/// Streams a source's blocks as <see cref="TypedRows"/>, filtered by -Where. A block is first tried on any core. If it
/// needs PowerShell, or would teach a column something, it is done again in its turn on the calling thread.
/// </summary>
/// <param name="where">Keeps the rows for which it is true.</param>
/// <param name="culture">Settles decimal marks and the order of dates.</param>
/// <param name="comparedWith">A finished query, whose units this one's script blocks get too.</param>
internal sealed class RowQuery(RowFunction? where, CultureInfo? culture, RowQuery? comparedWith = null)
{
    private readonly ConcurrentDictionary<object, QueryColumn> _columns = new();

    public RowFunction? Where => where;

    /// <summary>The result for each block of the files, in order.</summary>
    /// <param name="source">The files.</param>
    /// <param name="map">Must have no side effects, as it may run twice on a block.</param>
    public IEnumerable<T> Scan<T>(RowSource source, Func<TypedRows, T> map)
    {
        IEnumerable<SourceBlock> Again() => source.CanReadTwice ? source.Scan(block => block) : [];
        bool hasLearned = false;
        foreach (Attempt<T> attempt in source.Scan(block => new Attempt<T>(new(this, block), map, hasLearned)))
        {
            T result = attempt.IsDone ? attempt.Result! : attempt.Rows.InOrder(map, Again);
            hasLearned |= attempt.Rows.Count > 0;
            yield return result;
        }

        Finish();
    }

    /// <summary>Fails if a column was named that no row had.</summary>
    public void Finish()
    {
        IEnumerable<VariateException> misses = _columns.Values.Select(column => column.Miss).OfType<VariateException>();
        if (misses.OrderBy(miss => miss.Message, StringComparer.Ordinal).FirstOrDefault() is { } first)
        {
            throw first;
        }
    }

    /// <param name="selector">The column.</param>
    /// <param name="unit">At the first call: the unit to convert to.</param>
    public QueryColumn Column(Selector selector, Unit? unit = null) =>
        _columns.TryGetValue(selector, out QueryColumn? column) ? column : Add(selector, selector, unit);

    /// <summary>A column that script blocks read.</summary>
    public QueryColumn Column(string name) => _columns.TryGetValue(name, out QueryColumn? column)
        ? column
        : Add(name, new("The column", name), comparedWith?.Column(name).Format.Unit);

    private QueryColumn Add(object key, Selector selector, Unit? unit) =>
        _columns.GetOrAdd(key, new QueryColumn(selector, new(culture, unit)));

    private sealed class Attempt<T>
    {
        /// <summary>Before the first block has been read in order, trying would only cost an exception.</summary>
        public Attempt(TypedRows rows, Func<TypedRows, T> map, bool isWorthTrying)
        {
            Rows = rows;
            try
            {
                Result = isWorthTrying ? rows.OnAnyCore(map) : default;
                IsDone = isWorthTrying;
            }
            catch (NotYetException)
            {
                IsDone = false;
            }
        }

        public TypedRows Rows { get; }

        public bool IsDone { get; }

        public T? Result { get; }
    }
}

/// <summary>Abandons work on a block that must wait: for its turn, or for rows that have not been piped yet.</summary>
internal sealed class NotYetException : Exception;
