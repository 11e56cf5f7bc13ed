using System.Runtime.CompilerServices;

namespace VariatePS;

/// <summary>What a table's first rows show of its numbers.</summary>
internal sealed record HeaderRow(Func<bool?> ShowsDecimalComma);

/// <summary>Walks the rows of a <see cref="RowSource"/> one at a time.</summary>
internal sealed class RecordReader(IReadOnlyList<DataFile> files, ReadOptions options, ReadLog? log) : IDisposable
{
    private readonly IEnumerator<SourceBlock> _blocks = new RowSource(files, options, log).Scan(b => b).GetEnumerator();
    private SourceBlock _block = new CellsBlock(new(null, string.Empty), [], [], [], 0);
    private int _record = -1;

    public event Action? Ended;

    public long Count { get; private set; }

    public SourceBlock Block => _block;

    public int Row => _record;

    public string[] Columns => _block.Names;

    public bool HasTypedCells => _block is JsonBlock;

    public bool ColumnsVary => _block.Table.ColumnsVary;

    public HeaderRow? Header { get; private set; }

    public bool IsAsLine => options.AsLine;

    public DataFile File => _block.Table.File!;

    public long Line => _block.Line(_record);

    public string Place => _block.Place(_record);

    public bool Read() => Skip(1) == 1;

    [MethodImpl(Jit.Hot)]
    public long Skip(long count)
    {
        long skipped = 0;
        while (skipped < count && (_record + 1 < _block.Count || MoveToNextRecords()))
        {
            int step = (int)Math.Min(count - skipped, _block.Count - 1 - _record);
            _record += step;
            skipped += step;
        }

        Count += skipped;
        return skipped;
    }

    public object? Cell(int column) => _block.Column(column).Box(_record);

    public Utf8Cell Utf8(int column) => _block.Column(column) is Utf8Cells text ? text.At(_record) : default;

    public PlainForm ReadPlain(int column, char mark, out double value) =>
        PlainNumber.Read(Utf8(column), mark, out value);

    public void Dispose() => _blocks.Dispose();

    private bool MoveToNextRecords()
    {
        while (_blocks.MoveNext())
        {
            if (_blocks.Current.Count == 0)
            {
                continue;
            }

            bool isNew = _block.Table != _blocks.Current.Table;
            (_block, _record) = (_blocks.Current, -1);
            if (isNew)
            {
                bool? shows = ShowsDecimalComma();
                Header = ColumnsVary ? null : new(() => shows);
            }

            return true;
        }

        Ended?.Invoke();
        return false;
    }

    private bool? ShowsDecimalComma()
    {
        NumberText[] numbers =
        [
            .. Enumerable.Range(0, Columns.Length).Select(_block.Column).OfType<Utf8Cells>()
                .SelectMany(cells => Enumerable.Range(0, Math.Min(_block.Count, 100)).Select(cells.Preview))
                .Where(cell => !NumberText.IsAddress(cell))
                .Select(cell => Quantity.Read(cell).Number),
        ];
        bool needsComma = Array.Exists(numbers, number => number.IsNumber && double.IsNaN(number.WithPoint));
        bool needsPoint = Array.Exists(numbers, number => number.IsNumber && double.IsNaN(number.WithComma));
        return needsComma == needsPoint ? null : needsComma;
    }
}
