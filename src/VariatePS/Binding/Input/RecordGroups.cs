using System.Runtime.CompilerServices;

namespace VariatePS.Commands;

/// <summary>Finds the group of a file's record. Cells that were seen before need no string and no key.</summary>
internal sealed class RecordGroups(GroupReader groups, object[] groupBy)
{
    private const int Unknown = -1;

    private readonly KeyColumn[] _columns = Array.ConvertAll(groupBy, property => new KeyColumn(property));
    private readonly CellMemo<int> _groupByCell = new();
    private Dictionary<long, int>? _groupByCodes;

    [MethodImpl(Jit.Inline)]
    public int Read(RecordReader reader) => _columns is [KeyColumn only] ? ReadOne(reader, only) : ReadSeveral(reader);

    [MethodImpl(Jit.Inline)]
    private int ReadOne(RecordReader reader, KeyColumn only)
    {
        ref int group = ref _groupByCell.Find(only.CellIn(reader), out bool isKnown);
        if (!isKnown)
        {
            group = groups.Read(reader, reader.Count);
        }

        return group;
    }

    /// <summary>Packs a code for each cell into one number, while every code fits its share of the bits.</summary>
    [MethodImpl(Jit.Rare)]
    private int ReadSeveral(RecordReader reader)
    {
        const int Bits = 62;
        const int MostBitsEach = 16;
        int bitsEach = Math.Min(Bits / _columns.Length, MostBitsEach);
        long codes = 0;
        foreach (KeyColumn column in _columns)
        {
            int code = column.CodeIn(reader, limit: 1 << bitsEach);
            if (code == Unknown)
            {
                return groups.Read(reader, reader.Count);
            }

            codes = (codes << bitsEach) + code;
        }

        _groupByCodes ??= [];
        if (!_groupByCodes.TryGetValue(codes, out int group))
        {
            group = _groupByCodes[codes] = groups.Read(reader, reader.Count);
        }

        return group;
    }

    private sealed class KeyColumn(object property)
    {
        private readonly PropertySelector _selector = new("GroupBy", property);
        private readonly Dictionary<string, int> _codeByText = [];
        private CellMemo<int>? _codeByCell;

        /// <summary>Empty for a script block, a JSON value or a column that is not there.</summary>
        [MethodImpl(Jit.Inline)]
        public Utf8Cell CellIn(RecordReader reader)
        {
            int column = _selector.ColumnIn(reader);
            return column == PropertySelector.NoColumn ? default : reader.Utf8(column);
        }

        /// <summary>Numbers the different texts from 0, up to a limit.</summary>
        [MethodImpl(Jit.Inline)]
        public int CodeIn(RecordReader reader, int limit)
        {
            Utf8Cell cell = CellIn(reader);
            if (cell.Length == 0)
            {
                return Unknown;
            }

            _codeByCell ??= new();
            ref int code = ref _codeByCell.Find(cell, out bool isKnown);
            if (!isKnown)
            {
                code = CodeOf(Utf8Cells.Decode(cell) ?? throw reader.File.NotUtf8(reader.Line), limit);
            }

            return code;
        }

        private int CodeOf(string text, int limit)
        {
            if (_codeByText.TryGetValue(text, out int code))
            {
                return code;
            }

            return _codeByText.Count < limit ? _codeByText[text] = _codeByText.Count : Unknown;
        }
    }
}
