using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>
/// The totals of one file. Adding up takes a pass of its own, which is made only once a label has been seen. Labels
/// are looked for in every column at the file's two ends, and between them only where they usually stand.
/// </summary>
/// <param name="file">For messages.</param>
/// <param name="skipsAll">Whether a plain label is enough, as with -TotalRow Skip.</param>
/// <param name="readAgain">Gives the file's blocks, loaded, with all their rows.</param>
internal sealed class FileTotals(DataFile file, bool skipsAll, Func<IEnumerable<SourceBlock>> readAgain)
{
    /// <summary>These must be given in order, on one thread. The others may then come on any core.</summary>
    public const int FirstBlocks = 16;

    /// <summary>So many are searched in the first blocks. Further down, only each row's first filled cell is.</summary>
    private const int EarlyColumns = 2;

    /// <summary>A label that could be a name counts only this near to either end of the file.</summary>
    private const int EdgeRows = 100;

    private const int MillisecondsBetweenCheckpoints = 20;

    private readonly object _gate = new();
    private TotalsRule? _rule;
    private bool _beginsWithLabel;

    /// <summary>A block without its totals.</summary>
    public SourceBlock Remove(SourceBlock block, int number, bool isLast)
    {
        if (!_beginsWithLabel && !HasLabel(block, number, isLast))
        {
            return block;
        }

        _beginsWithLabel |= number < FirstBlocks;
        HashSet<long> leftOut = Rule(number == 0 && isLast ? block : null).LeftOut;
        int[] rows = [.. Enumerable.Range(0, block.Count).Where(row => !leftOut.Contains(IdOf(number, row)))];
        return rows.Length == block.Count ? block : new SubsetBlock(block, rows);
    }

    /// <summary>At the end of the file: says what was left out, or is null.</summary>
    /// <param name="removed">How many rows were taken from its blocks.</param>
    public string? Finish(long removed) => removed < _rule?.LeftOut.Count
        ? throw file.Invalid("It has subtotals, the first of them far down. Give -TotalRow Skip to leave them out.")
        : _rule?.Notice;

    private static long IdOf(int block, int row) => ((long)block << 32) + row;

    private static object? CellAt(Cells? cells, int row) =>
        cells is Utf8Cells text ? text.Preview(row) : cells?.Box(row);

    /// <summary>The most empty cells that any row begins with, as a total does before its label.</summary>
    [MethodImpl(Jit.Hot)]
    private static int WidestIndent(SourceBlock block)
    {
        (int widest, int width, int count) = (0, block.Names.Length, block.Count);
        Cells? first = width > 1 ? block.Column(0) : null;
        for (int row = 0; first is not null && row < count; row++)
        {
            int indent = 0;
            for (Cells cells = first; IsEmpty(cells, row) && indent + 1 < width; cells = block.Column(indent))
            {
                widest = Math.Max(widest, ++indent);
            }
        }

        return widest;
    }

    [MethodImpl(Jit.Inline)]
    private static bool IsEmpty(Cells cells, int row) =>
        cells is Utf8Cells text ? text.Starts[row] == text.Ends[row] : cells[row].Kind == Kinds.Null;

    private bool HasLabel(SourceBlock block, int number, bool isLast)
    {
        bool isFirst = number == 0;
        bool skipsFirst = block.BeginsWithFigures();
        int leading = Math.Max(number < FirstBlocks ? EarlyColumns : 1, skipsFirst ? 0 : WidestIndent(block) + 1);
        int columns = isFirst || isLast || skipsAll ? block.Names.Length : Math.Min(block.Names.Length, leading);
        int edge = Math.Min(block.Count, EdgeRows);
        for (int column = skipsFirst ? 1 : 0; column < columns; column++)
        {
            Cells cells = block.Column(column);
            if (TotalLabel.IsAmong(cells, 0, block.Count, skipsAll ? LabelKind.Loose : LabelKind.Plain)
                || (isFirst && TotalLabel.IsAmong(cells, 0, edge, LabelKind.Loose))
                || (isLast && TotalLabel.IsAmong(cells, block.Count - edge, block.Count, LabelKind.Loose)))
            {
                return true;
            }
        }

        return HasSummaryLabel(block, isLast, skipsFirst, isWhole: skipsAll || (isFirst && isLast));
    }

    /// <summary>Summaries close a table. They may begin in the block before its last, and a note may follow.</summary>
    private static bool HasSummaryLabel(SourceBlock block, bool isLast, bool skipsFirst, bool isWhole)
    {
        int closing = isLast ? 1 + TotalsRule.MostNotes : 1;
        int columns = isLast ? block.Names.Length : Math.Min(block.Names.Length, 1);
        for (int column = skipsFirst ? 1 : 0; column < columns; column++)
        {
            Cells cells = block.Column(column);
            for (int row = isWhole && column == 0 ? 0 : Math.Max(0, block.Count - closing); row < block.Count; row++)
            {
                // Many tables have blanks in their first column.
                bool mayBeUnnamed = column == 0 && (isWhole || (isLast && row == block.Count - 1));
                if (TotalsRule.MayClose(CellAt(cells, row), mayBeUnnamed) && (isWhole || !IsValue(cells, row, column)))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>A flag or a rating is worth no second pass. In the first column, averages may be of groups.</summary>
    private static bool IsValue(Cells cells, int row, int column) => CellAt(cells, row) is string text
        && SummaryLabel.Of(text) is { } label
        && (column > 0 || !label.IsAverage)
        && Enumerable.Range(0, row).Count(other => text.Equals(CellAt(cells, other))) > SummaryRun.MostRows;

    private TotalsRule Rule(SourceBlock? onlyBlock)
    {
        while (!Monitor.TryEnter(_gate, MillisecondsBetweenCheckpoints))
        {
            LongWork.Checkpoint();
        }

        try
        {
            return _rule ??= AddUp(onlyBlock is null ? readAgain() : [onlyBlock]);
        }
        finally
        {
            Monitor.Exit(_gate);
        }
    }

    private TotalsRule AddUp(IEnumerable<SourceBlock> blocks)
    {
        (SourceBlock? current, int row, int number) = (null, 0, 0);
        TotalsRule rule = new(skipsAll, () => current!.Place(row));
        string[] names = [];
        foreach (SourceBlock block in blocks)
        {
            // In JSON, each block has its own columns.
            (current, names) = (block, [.. names.Union(block.Names, StringComparer.OrdinalIgnoreCase)]);
            Cells?[] columns = block.Table.ColumnsVary
                ? Array.ConvertAll(names, block.Column)
                : [.. names.Select((_, index) => block.Column(index))];
            object?[] cells = new object?[names.Length];
            for (row = 0; row < block.Count; row++)
            {
                for (int i = 0; i < cells.Length; i++)
                {
                    cells[i] = CellAt(columns[i], row);
                }

                rule.Add(IdOf(number, row), cells);
            }

            number++;
        }

        rule.Finish();
        return rule;
    }
}
