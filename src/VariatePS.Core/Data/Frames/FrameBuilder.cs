using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>Collects the columns that a question uses, row for row, and the group of each row.</summary>
internal sealed class FrameBuilder
{
    private readonly ValueColumns _values;
    private readonly ChunkedList<int> _groupOfRow = new();
    private readonly FrameBuilder? _data;
    private volatile Roles? _roles;
    private long _rowsSeen;
    private double[][]? _sides;
    private double _side = ReferenceRows.Data;

    /// <param name="question">What to read.</param>
    /// <param name="textOf">Gives any key its text.</param>
    /// <param name="data">For a reference: the finished data, whose groups, categories and units it shares.</param>
    public FrameBuilder(Question question, Func<object?, string>? textOf = null, FrameBuilder? data = null)
    {
        (Question, _data) = (question, data);
        Query = new(question.Where, question.Culture, data?.Query);
        Groups = data?.Groups ?? new(textOf);
        _values = new(question, Query, data is null ? null : data.Query.Column(data.Values[0].Selector).Format.Unit);
        TextOf = textOf;
    }

    public Question Question { get; }

    public RowQuery Query { get; }

    public GroupIndex Groups { get; }

    public Func<object?, string>? TextOf { get; }

    /// <summary>How many rows have been kept.</summary>
    public int Rows { get; private set; }

    /// <summary>After <see cref="Finish"/>: the columns to analyse.</summary>
    public FrameColumn[] Values { get; private set; } = [];

    public bool HasColumns => _values.AreSeveral;

    public FrameColumn? Against => _roles?.Against;

    public FrameColumn? Frequency => _roles?.Frequency;

    /// <summary>For pairing: the key, or else the columns that may be one.</summary>
    public FrameColumn[] Keys => _roles?.Keys ?? [];

    public string[] KeyNames => [.. (_roles?.GroupKeys ?? []).Select(HeadingOf)];

    /// <summary>Takes what the frame needs from a block. For any core.</summary>
    public Piece? Read(TypedRows rows)
    {
        if (rows.Count == 0)
        {
            return null;
        }

        FrameColumn[] values = _values.In(rows);
        Roles roles = _roles ??= FindRoles(rows);
        FrameColumn.Piece[] pieces = new FrameColumn.Piece[roles.Others.Length + values.Length];
        for (int i = 0; i < pieces.Length; i++)
        {
            pieces[i] = (i < roles.Others.Length ? roles.Others[i] : values[i - roles.Others.Length]).Read(rows);
        }

        if (Question.Frequency is not null)
        {
            RefuseOtherThanCounts(rows, Question.Frequency);
        }

        return new(rows.Count, CountKept(rows), pieces, Question.IsGrouped ? ReadKeys(rows, roles) : null);
    }

    /// <summary>Adds what <see cref="Read"/> took, in the order of the blocks.</summary>
    public void Append(Piece? piece)
    {
        if (piece is null)
        {
            return;
        }

        (FrameColumn[] others, FrameColumn[] values) = (_roles!.Others, _values.Found);
        for (int i = 0; i < others.Length + values.Length; i++)
        {
            FrameColumn column = i < others.Length ? others[i] : values[i - others.Length];
            column.Append(i < piece.Columns.Length ? piece.Columns[i] : null, Rows, piece.Kept);
        }

        if (piece.Keys is not null)
        {
            _groupOfRow.AddRange(Groups.IndexesOf(piece.Keys), piece.Kept);
        }

        _rowsSeen += piece.Seen;
        Rows = Guard.ArrayLength("The number of values", (long)Rows + piece.Kept);
    }

    /// <summary>Ends the rows, and decides what each column holds.</summary>
    public void Finish(Action<string> warn)
    {
        if (_rowsSeen > 0 && Rows == 0)
        {
            throw new VariateException(
                ErrorId.InsufficientData, $"None of the {Show.Number(_rowsSeen)} rows passes -Where.");
        }

        // Categories that differ only in case are apart only where the user's own list has them so.
        string[]? known = Question.KnownCategories;
        bool mindsCase = known?.Distinct(StringComparer.OrdinalIgnoreCase).Count() < known?.Distinct().Count();
        Values = _values.Finish(warn);
        foreach (FrameColumn column in Values)
        {
            column.Finish(_data?.Values[0].Categories ?? new(CategoryCounts.NameOf, mindsCase), known);
        }

        Against?.Finish(new(CategoryCounts.NameOf));
        if (_roles?.Side is { } sides)
        {
            _sides = Deal(sides);
            ColumnFormat format = Query.Column(sides.Selector).Format;
            ReferenceRows.Check(_sides, sides.Name!, format, isFiltered: Question.Where is not null);
        }

        foreach (FrameColumn key in Keys)
        {
            key.Finish(_data?.KeyLike(key)?.Categories ?? new(TextOf));
        }
    }

    /// <summary>After <see cref="Finish"/>: the rows that <see cref="Question.Side"/> makes the reference.</summary>
    public FrameBuilder OtherSide()
    {
        FrameBuilder other = (FrameBuilder)MemberwiseClone();
        other._side = ReferenceRows.Reference;
        return other;
    }

    public FrameColumn? KeyLike(FrameColumn other) => Array.Find(
        Keys, key => string.Equals(key.Selector.Name, other.Selector.Name, StringComparison.OrdinalIgnoreCase));

    /// <summary>A column's values in each group. Call it once the reference has added its groups.</summary>
    [return: NotNullIfNotNull(nameof(column))]
    public double[][]? ByGroup(FrameColumn? column) => column switch
    {
        null => null,
        _ when _sides is not null =>
            [.. Deal(column).Zip(_sides, (values, truths) => ReferenceRows.Take(values, truths, _side))],
        _ => Deal(column),
    };

    [MethodImpl(Jit.Hot)]
    private static int CountKept(TypedRows rows)
    {
        int kept = rows.Keep is null ? rows.Count : 0;
        foreach (bool isKept in rows.Keep ?? [])
        {
            kept += isKept ? 1 : 0;
        }

        return kept;
    }

    [MethodImpl(Jit.Hot)]
    private static void RefuseOtherThanCounts(TypedRows rows, Selector frequency)
    {
        const double Most = 1L << 53;
        double[] counts = rows.Numbers(frequency);
        for (int row = 0; row < counts.Length; row++)
        {
            bool isCount = counts[row] is >= 0 and <= Most && counts[row] == Math.Floor(counts[row]);
            if (!isCount && rows.Keep?[row] != false)
            {
                string name = $"{frequency.Parameter} {rows.Place(row)}";
                object? cell = rows.Cells(frequency).Box(row);
                throw Guard.Broken(name, "a whole number, 0 or more", cell, ErrorId.InvalidNumber);
            }
        }
    }

    private double[][] Deal(FrameColumn column) => Question.IsGrouped
        ? GroupedNumbers.Split(column.Values, _groupOfRow, Groups.Count)
        : [column.Values.ToArray()];

    private string HeadingOf(Selector key) =>
        (key.Label == key.Name ? Query.Column(key).Name ?? key.Label! : key.Label!).Trim();

    private RowKeys ReadKeys(TypedRows rows, Roles roles)
    {
        RowKeys? keys = Question.GroupBy.Length == 0 ? null : rows.Keys(Question.GroupBy);
        if (roles.Time is not null)
        {
            RowKeys starts = RowKeys.Of(roles.Time.Read(rows, Question.Every), rows.Count, rows.Keep);
            keys = keys is null ? starts : starts.Cross(keys);
        }

        FrameColumn.Compact(keys!.Codes, rows.Keep);
        return keys;
    }

    private Roles FindRoles(TypedRows rows)
    {
        rows.RequireOrder();
        TimeColumn? time = Question.Every is null ? null : TimeColumn.Find(rows.Source, Question.Time);
        FrameColumn? against = Question.Against is { } second
            ? new(Query.Column(second), Question.AgainstKind, Question.AcceptsTimes)
            : null;
        FrameColumn? NumbersOf(Selector? column) => column is null ? null : new(Query.Column(column), DataKind.Numbers);
        FrameColumn KeyOf(Selector key) => new(Query.Column(key), DataKind.Categories) { IsKey = true };
        Selector[] groupKeys = time is null ? Question.GroupBy : [time.Selector, .. Question.GroupBy];
        FrameColumn[] keys = [.. PossibleKeys(rows.Source).Select(KeyOf)];
        return new(time, against, NumbersOf(Question.Frequency), NumbersOf(Question.Side), keys, groupKeys);
    }

    private IEnumerable<Selector> PossibleKeys(SourceBlock rows)
    {
        if (!Question.IsPaired || Question.Key is not null)
        {
            return Question.Key is null ? [] : [Question.Key];
        }

        string[] used = [.. Question.Names()];
        string[] names = rows is ObjectRows { HaveOwnTypes: true } or ObjectRows { AreBare: true } ? [] : rows.Names;
        return names
            .Where(name => names.Length > 1 && ColumnNames.Find(used, name) is null)
            .Select(name => new Selector("Key", name) { MayBeAbsent = true });
    }

    /// <summary>One block's share of the frame.</summary>
    internal sealed record Piece(int Seen, int Kept, FrameColumn.Piece[] Columns, RowKeys? Keys);

    /// <summary>The columns besides the values, which the first rows settle.</summary>
    private sealed record Roles(
        TimeColumn? Time,
        FrameColumn? Against,
        FrameColumn? Frequency,
        FrameColumn? Side,
        FrameColumn[] Keys,
        Selector[] GroupKeys)
    {
        public FrameColumn[] Others { get; } = [.. new[] { Against, Frequency, Side }.OfType<FrameColumn>(), .. Keys];
    }
}
