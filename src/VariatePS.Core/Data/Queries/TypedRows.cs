using System.Collections;
using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>
/// A block of rows on its way through a <see cref="RowQuery"/>. Every array that it gives is aligned with its rows.
/// It remembers what script blocks gave, so that they run once for each row.
/// </summary>
internal sealed class TypedRows(RowQuery query, SourceBlock source) : ITypedRows
{
    private readonly List<(object Key, Cells Cells)> _made = [];
    private Func<IEnumerable<SourceBlock>>? _others;
    private bool _isInScript;

    public SourceBlock Source => source;

    public int Count => source.Count;

    /// <summary>The rows that pass -Where, or null for all.</summary>
    public bool[]? Keep { get; private set; }

    public IReadOnlyList<string> Names => source.Names;

    public bool ArePiped => source is ObjectRows;

    public T OnAnyCore<T>(Func<TypedRows, T> map)
    {
        Keep ??= query.Where is null ? null : Truths(Results(query.Where));
        return map(this);
    }

    /// <param name="map">The work.</param>
    /// <param name="others">The source's other blocks, for a cell such as 1,234 that they may settle.</param>
    public T InOrder<T>(Func<TypedRows, T> map, Func<IEnumerable<SourceBlock>> others)
    {
        _others = others;
        return OnAnyCore(map);
    }

    /// <summary>Abandons the work unless it is on the calling thread, with all earlier blocks done.</summary>
    public void RequireOrder() => _ = _others ?? throw new NotYetException();

    /// <summary>A column as it was written, or a script block's results.</summary>
    public Cells Cells(Selector selector) => selector.Function is { } function
        ? Results(function)
        : Find(query.Column(selector), reader: null) ?? Blanks();

    /// <inheritdoc cref="ColumnFormat.Numbers"/>
    public double[] Numbers(Selector selector, bool acceptsTimes = false)
    {
        QueryColumn column = query.Column(selector);
        return column.Format.Numbers(new Column(this, column, Cells(selector)), acceptsTimes);
    }

    /// <inheritdoc cref="ColumnFormat.Type"/>
    public Cells Typed(Selector selector)
    {
        QueryColumn column = query.Column(selector);
        return column.Format.Type(new Column(this, column, Cells(selector)));
    }

    /// <summary>The rows' keys, from at least one selector.</summary>
    public RowKeys Keys(Selector[] selectors)
    {
        RowKeys keys = RowKeys.Of(Cells(selectors[0]), Count, Keep);
        for (int i = 1; i < selectors.Length; i++)
        {
            keys = keys.Cross(RowKeys.Of(Cells(selectors[i]), Count, Keep));
        }

        return keys;
    }

    public Cells? Typed(string column)
    {
        QueryColumn found = query.Column(column);
        if (Made(found) is { } known)
        {
            return known;
        }

        Cells? written = found.Find(source);
        return written is null || source is ObjectRows { HaveOwnTypes: true }
            ? written
            : Remember(found, found.Format.Type(new Column(this, found, written)));
    }

    public Cells? Written(string column) => query.Column(column).Find(source);

    public ColumnFormat Format(string column) => query.Column(column).Format;

    public object? Item(int row) =>
        source.Table.Format == TableInfo.Lines ? source.Column(0).Box(row) : (source as ObjectRows)?.Item(row);

    public string Place(int row) => (source is ObjectRows ? "in " : "on ") + source.Place(row);

    /// <summary>As PowerShell's if would take it.</summary>
    private static bool IsTrue(Cell cell) => cell.Kind switch
    {
        Kinds.Null => false,
        Kinds.Text => cell.Text.Length > 0,
        Kinds.Boolean or Kinds.Int32 or Kinds.Int64 or Kinds.Double => cell.Real != 0,
        _ => cell.ToObject() switch
        {
            IList list => list.Count > 1 || (list.Count == 1 && list[0] is not (null or false or 0 or "")),
            Enum member => Convert.ToDouble(member, null) != 0,
            var value => NumberReader.FromNumeric(value) != 0,
        },
    };

    [MethodImpl(Jit.Hot)]
    private bool[] Truths(Cells results)
    {
        bool[] truths = new bool[Count];
        (bool[]? plain, bool[]? blanks) = ((results as BooleanCells)?.Values, results.Blanks);
        for (int row = 0; row < truths.Length; row++)
        {
            truths[row] = plain is null ? IsTrue(results[row]) : plain[row] & (blanks?[row] != true);
        }

        return truths;
    }

    private Cells Results(RowFunction function)
    {
        if (Made(function) is { } known)
        {
            return known;
        }

        // Typing may abandon the work, so it must be over before the user's code runs.
        foreach (CellRead read in function.Reads)
        {
            QueryColumn column = query.Column(read.Column);
            if (Find(column, function) is not { } written || read.AsWritten)
            {
                continue;
            }

            Typed(read.Column);
            if (read.Date is not null && column.Format.Kind == ColumnKind.Time)
            {
                column.Format.Dates.Search(new Column(this, column, written), TimeText.Read(read.Date));
            }
        }

        if (!function.ReadsAllColumns && function.TryEvaluate(this, Keep) is { } computed)
        {
            return Remember(function, computed);
        }

        RequireOrder();
        _isInScript = true;
        Cells results = function.Evaluate(this, Keep);
        _isInScript = false;
        return Remember(function, results);
    }

    private Cells? Find(QueryColumn column, RowFunction? reader)
    {
        Cells? cells = Count == 0 ? Blanks() : column.Find(source);
        if (cells is null)
        {
            column.NoteMiss(this, reader);
        }

        return cells;
    }

    private TextCells Blanks() => new(Count);

    private Cells? Made(object key)
    {
        foreach ((object known, Cells cells) in _made)
        {
            if (known == key)
            {
                return cells;
            }
        }

        return null;
    }

    private Cells Remember(object key, Cells cells)
    {
        _made.Add((key, cells));
        return cells;
    }

    /// <summary>A column of this block, or of one that it looks ahead to.</summary>
    private sealed class Column : RawColumn
    {
        private readonly TypedRows _rows;
        private readonly QueryColumn _column;
        private readonly SourceBlock _block;

        public Column(TypedRows rows, QueryColumn column, Cells cells, SourceBlock? other = null)
            : base(cells, (other ?? rows.Source).Count)
        {
            (_rows, _column, _block) = (rows, column, other ?? rows.Source);
            Keep = other is null ? rows.Keep : null;
            PointIsDecimal = _block.Table.PointIsDecimal;
            PointMayGroup = _block.Table.Delimiter == ';';
        }

        public override string Place(int row) => _block.Place(row);

        public override void RequireOrder() => _rows.RequireOrder();

        public override IEnumerable<RawColumn> Neighbors() => _block is ObjectRows { HaveOwnTypes: true }
            ? []
            : _block.Names.Select((_, index) => new Column(_rows, _column, _block.Column(index), _block));

        public override IEnumerable<RawColumn> Onward()
        {
            yield return this;
            bool cannotWait = _rows._isInScript && _block is ObjectRows;
            if (_column.Selector.Function is not null || cannotWait)
            {
                yield break;
            }

            foreach (SourceBlock other in _rows._others!())
            {
                if (other.Count > 0 && _column.Find(other) is { } cells)
                {
                    yield return new Column(_rows, _column, cells, other);
                }
            }
        }
    }
}
