using System.Collections;
using System.Globalization;
using System.Runtime.CompilerServices;
using VariatePS.Commands.Input;
using VariatePS.Data;
using VariatePS.Foundation;
using VariatePS.Selection;

namespace VariatePS.Commands.Picking;

/// <summary>A block of items, with what was read from each. The arrays are aligned with its rows.</summary>
/// <param name="Rows">The items.</param>
/// <param name="Groups">Each one's group, or <see cref="RowLabels.None"/>. Null if all are kept, in one group.</param>
/// <param name="Numbers">Each one's weight, or the place of its key. Null if there is none to read.</param>
internal readonly record struct ItemBlock(SourceBlock Rows, int[]? Groups, double[]? Numbers);

/// <summary>Reads -Where, -GroupBy and one number from items, whether they are piped, passed or in files.</summary>
internal sealed class ItemQuery
{
    /// <summary>Room for a total, and the averages and notes under it.</summary>
    private const int ClosingRows = 10;

    private readonly RowQuery _query;
    private readonly Selector[] _groupBy;
    private readonly ItemNumber? _number;
    private readonly GroupIndex _groups = new(KeyText.Of);
    private readonly FileCmdlet? _totalsOwner;
    private PipedRows<Piece>? _piped;

    public ItemQuery(FileCmdlet owner, ScriptBlock? where, CultureInfo? culture, Selector[] groupBy, ItemNumber? number)
    {
        _query = new(Selectors.Where(where, owner), culture);
        (_groupBy, _number) = (groupBy, number);
        number?.Query = _query;

        _totalsOwner = owner.TotalRow == TotalRowAction.Keep ? null : owner;
        IsPlain = where is null && groupBy.Length == 0 && number is null && owner.TotalRow != TotalRowAction.Skip;
        Question reads = new(number is null ? groupBy : [.. groupBy, number.Selector]) { Where = _query.Where };
        RunsScripts = reads.Functions().Count > 0;
        NamedColumns = reads.Names();
    }

    /// <summary>Whether nothing is read from an item, so that it need not come here.</summary>
    public bool IsPlain { get; private set; }

    public bool RunsScripts { get; }

    /// <summary>Whether blocks come with their <see cref="ItemBlock.Groups"/>.</summary>
    public bool HasGroups => _query.Where is not null || _groupBy.Length > 0;

    /// <summary>Gives a group's name for messages, or is null without grouping.</summary>
    public Func<int, string>? NameOf => _groupBy.Length == 0 ? null : _groups.NameOf;

    /// <summary>The columns that the call names, which may show which row of a file is its header.</summary>
    public IEnumerable<string> NamedColumns { get; }

    /// <summary>Is given the blocks, in order.</summary>
    public Action<ItemBlock> Consume { private get; set; } = null!;

    private PipedRows<Piece> Piped => _piped ??= new(_query, Read, Pass, _totalsOwner);

    /// <summary>Whether this piped item begins a table that is read only for its totals.</summary>
    [MethodImpl(Jit.Inline)]
    public bool BeginsPlainRows(object? item) => IsPlain && _totalsOwner is not null && ObjectBlock.IsTableRow(item);

    /// <summary>The very object, or a row of a file as Import-Csv gives it.</summary>
    public static object? ItemAt(SourceBlock rows, int row) =>
        rows is ObjectRows objects ? objects.Item(row) : DataFiles.Row(rows, row);

    /// <summary>A pick from a list need not read it all, so like a long file it is judged by its ends.</summary>
    public void PreviewPassed(IEnumerable? items)
    {
        if (!IsPlain || _totalsOwner is null || items is null)
        {
            return;
        }

        IsPlain = items is IList list and not Array { Rank: > 1 } && !Ends(list).Any(HasTotalLabel);
    }

    /// <param name="item">A piped object.</param>
    /// <param name="mayWait">Whether it may wait for others to fill a block, which is much quicker.</param>
    [MethodImpl(Jit.Hot)]
    public void Add(object? item, bool mayWait)
    {
        Piped.AddLater(item);
        if (!mayWait)
        {
            Piped.Flush();
        }
    }

    /// <summary>Ends the objects, with those that were passed.</summary>
    public void Finish(IEnumerable? passed)
    {
        Piped.AddAll(passed ?? Array.Empty<object>());
        Piped.Finish();
    }

    public void ReadAll(RowSource source)
    {
        foreach (Piece piece in _query.Scan(source, Read))
        {
            Pass(piece);
        }
    }

    private static IEnumerable<object?> Ends(IList list) =>
        Enumerable.Range(0, Math.Min(list.Count, 1 + ClosingRows)).Select(i => list[i == 0 ? 0 : list.Count - i]);

    private static bool HasTotalLabel(object? item) => ObjectBlock.IsTableRow(item)
        && PropertyNames.Stored(item!)
            .Where((name, i) => PropertyNames.TryRead(item, name, out object? cell)
                && TotalsRule.MayClose(cell, i == 0))
            .Any();

    private Piece Read(TypedRows rows) =>
        new(rows.Source, rows.Keep, _groupBy.Length == 0 ? null : rows.Keys(_groupBy), _number?.Read(rows));

    private void Pass(Piece piece)
    {
        int[]? groups = piece switch
        {
            { Keys: RowKeys keys } => _groups.IndexesOf(keys),
            { Keep: bool[] keep } => Array.ConvertAll(keep, isKept => isKept ? 0 : RowLabels.None),
            _ => null,
        };
        Consume(new(piece.Rows, groups, piece.Numbers));
    }

    private sealed record Piece(SourceBlock Rows, bool[]? Keep, RowKeys? Keys, double[]? Numbers);
}
