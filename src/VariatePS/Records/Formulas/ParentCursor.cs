using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands.Records;

/// <summary>Follows the rows of a table through their parents, of which it holds one block at a time.</summary>
/// <param name="countOf">How many rows the parent with this index has.</param>
/// <param name="total">The sum of those.</param>
internal sealed class ParentCursor(Func<long, long> countOf, long total) : IDisposable
{
    private IEnumerator<TypedRows>? _blocks;
    private long _parent = -1;
    private long _lastRowOfParent;
    private long _firstInBlock;
    private int _parentsInBlock;

    public long Total => total;

    /// <param name="blocks">The parents, which are read as they are needed.</param>
    public void Start(IEnumerable<TypedRows> blocks) => _blocks = blocks.GetEnumerator();

    /// <summary>Makes the parent of this row the table's input. Rows come in order.</summary>
    public void MoveTo(long rowNumber, FormulaTable table)
    {
        while (rowNumber > _lastRowOfParent)
        {
            _lastRowOfParent += countOf(++_parent);
        }

        while (_parent >= _firstInBlock + _parentsInBlock)
        {
            if (!_blocks!.MoveNext())
            {
                throw new VariateException(ErrorId.ReadFailed, "The file of Parent lost rows while it was in use.");
            }

            _firstInBlock += _parentsInBlock;
            _parentsInBlock = _blocks.Current.Count;
            table.Input = _blocks.Current;
        }

        table.FirstInputRow = rowNumber - (_parent - _firstInBlock);
    }

    public void Dispose() => _blocks?.Dispose();
}
