using System.Runtime.CompilerServices;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Selection;

/// <summary>The second pass over the rows of files.</summary>
/// <param name="source">The files.</param>
/// <param name="labels">Each row's group, or null if all rows are in one.</param>
/// <param name="take">Makes an item of a row.</param>
internal sealed class RowCursor(RowSource source, RowLabels? labels, Func<SourceBlock, int, object?> take)
    : IItemCursor, IDisposable
{
    private readonly IEnumerator<SourceBlock> _blocks = source.Scan(block => block).GetEnumerator();
    private int _count;
    private long _row = -1;
    private int _group;

    [MethodImpl(Jit.Hot)]
    public bool Advance(long skipped)
    {
        if (labels is null)
        {
            return Move(skipped + 1);
        }

        for (long left = skipped + 1; left > 0; left -= _group == RowLabels.None ? 0 : 1)
        {
            if (!Move(1))
            {
                return false;
            }

            _group = labels.Next();
        }

        return true;
    }

    public int Group() => _group;

    public object? Item() => take(_blocks.Current, (int)_row);

    public void Dispose() => _blocks.Dispose();

    [MethodImpl(Jit.Inline)]
    private bool Move(long rows)
    {
        for (_row += rows; _row >= _count; _count = _blocks.Current.Count)
        {
            _row -= _count;
            if (!_blocks.MoveNext())
            {
                return false;
            }
        }

        return true;
    }
}
