namespace VariatePS;

/// <summary>
/// The totals of one file. Adding up takes a pass of its own, which is made only once a label has been seen. Labels are
/// looked for in every column of the first and last blocks, and in the first two columns of the others.
/// </summary>
/// <param name="file">For messages.</param>
/// <param name="skipsAll">Whether a plain label is enough, as with -TotalRow Skip.</param>
/// <param name="readAgain">Gives the file's blocks, loaded, with all their rows.</param>
internal sealed class FileTotals(DataFile file, bool skipsAll, Func<IEnumerable<SourceBlock>> readAgain)
{
    private const int LabelColumns = 2;
    private const int MillisecondsBetweenCheckpoints = 20;

    private readonly object _gate = new();
    private TotalsRule? _rule;
    private bool _beginsWithLabel;

    /// <summary>A block without its totals. The first block must be given before any other, and those on any core.</summary>
    public SourceBlock Remove(SourceBlock block, bool isFirst, bool isLast)
    {
        int columns = isFirst || isLast || skipsAll ? block.Names.Length : Math.Min(block.Names.Length, LabelColumns);
        if (!_beginsWithLabel && !Enumerable.Range(0, columns).Any(column => HasLabel(block.Column(column), block.Count)))
        {
            return block;
        }

        _beginsWithLabel |= isFirst;
        HashSet<long> leftOut = Rule(isFirst && isLast ? block : null).LeftOut;
        int[] rows = [.. Enumerable.Range(0, block.Count).Where(row => !leftOut.Contains(block.Line(row)))];
        return rows.Length == block.Count ? block : new SubsetBlock(block, rows);
    }

    /// <summary>At the end of the file: says what was left out, or is null.</summary>
    /// <param name="removed">How many rows were taken from its blocks.</param>
    public string? Finish(long removed)
    {
        if (_rule is not null && removed < _rule.LeftOut.Count)
        {
            throw file.Invalid("It has subtotals that were found too late. Give -TotalRow Skip to leave them out.");
        }

        return _rule?.Notice;
    }

    private static bool HasLabel(Cells cells, int count) => cells switch
    {
        Utf8Cells text => TotalLabel.IsAmong(text, count),
        _ => Enumerable.Range(0, count).Any(row => cells[row] is { Kind: Kinds.Text } cell
            && TotalLabel.KindOf(cell.Text) != LabelKind.None),
    };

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
        TotalsRule rule = new(skipsAll, file.PlaceOf);
        foreach (SourceBlock block in blocks)
        {
            object?[] cells = new object?[block.Names.Length];
            for (int row = 0; row < block.Count; row++)
            {
                for (int column = 0; column < cells.Length; column++)
                {
                    Cells source = block.Column(column);
                    cells[column] = source is Utf8Cells text ? text.Preview(row) : source.Box(row);
                }

                rule.Add(block.Line(row), cells);
            }
        }

        rule.Finish();
        return rule;
    }
}
