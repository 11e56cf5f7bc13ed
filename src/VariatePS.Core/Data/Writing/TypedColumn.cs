using System.Globalization;
using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>Plain copies of a column's cells, and the type that holds them all.</summary>
internal sealed class TypedColumn(string name, SinkHost host)
{
    private Cell[] _cells = [];
    private object?[]? _knownPicks;
    private bool _areDays;
    private JsonLinesWriter? _json;

    public string Name => name;

    public int Count { get; private set; }

    /// <summary>About how many bytes the cells take.</summary>
    public long Size { get; private set; }

    public ColumnType Type { get; private set; }

    /// <summary>Its type if every cell is blank.</summary>
    public ColumnType Fallback { get; private set; } = ColumnType.Text;

    public ref readonly Cell this[int row] => ref _cells[row];

    public static double AsReal(in Cell cell) =>
        cell.Kind == Kinds.Other ? (double)(decimal)cell.ToObject()! : cell.Real;

    public static decimal AsDecimal(in Cell cell) => cell.Kind == Kinds.Other ? (decimal)cell.ToObject()! : cell.Whole;

    public static DateTime AsUtc(in Cell cell) =>
        cell.Kind == Kinds.Time ? cell.Time.ToUniversalTime() : ((DateTimeOffset)cell.ToObject()!).UtcDateTime;

    /// <summary>Whether a cell is null in a column of anything but text, where the only text is empty.</summary>
    public static bool IsBlank(in Cell cell) => cell.Kind is Kinds.Null or Kinds.Text;

    /// <summary>The cell as a CSV file has it, less the quotes. A list or an object is JSON.</summary>
    public string? AsText(in Cell cell)
    {
        if (cell.Kind is Kinds.Text or Kinds.Null or Kinds.Boolean)
        {
            return cell.ToObject()?.ToString();
        }

        _json ??= new JsonLinesWriter([], new OutputEncoding(null));
        _json.AddPlain(cell.ToObject());
        return _json.Text.Cut(0).Trim('"');
    }

    /// <param name="cells">The column in a block.</param>
    /// <param name="first">The first row to add.</param>
    /// <param name="end">The row after the last.</param>
    /// <param name="firstRowNumber">The number in the table of the block's first row.</param>
    [MethodImpl(Jit.Hot)]
    public void Add(Cells cells, int first, int end, long firstRowNumber)
    {
        int row = first;
        try
        {
            NoteBuffer(cells);
            MakeRoom(end - first);
            for (; row < end; row++)
            {
                Cell cell = cells is RecordCells records && cells.Blanks?[row] != true
                    ? Cell.FromObject(host.Plain(records, row))
                    : Plain(cells[row]);
                Widen(ColumnTypes.Of(cell, _areDays));
                Size += cell.Kind == Kinds.Text ? sizeof(long) + cell.Text.Length : sizeof(long);
                _cells[Count++] = cell;
            }
        }
        catch (VariateException error)
        {
            throw error.InCell(name, firstRowNumber + row);
        }
    }

    public void Add(TypedColumn later)
    {
        MakeRoom(later.Count);
        Array.Copy(later._cells, 0, _cells, Count, later.Count);
        Count += later.Count;
        Size += later.Size;
        Widen(later.Type);
        Fallback = later.Fallback;
    }

    /// <summary>Drops the cells. The type stays, since they were of the same column.</summary>
    public void Clear() => (Count, Size) = (0, 0);

    /// <summary>Refuses cells that do not fit the type which earlier rows gave the column.</summary>
    public void Require(ColumnType settled, long firstRowNumber)
    {
        if (ColumnTypes.Join(settled, Type) == settled)
        {
            return;
        }

        bool Fits(Cell cell) => ColumnTypes.Join(settled, ColumnTypes.Of(cell, settled == ColumnType.Day)) == settled;
        bool IsWholeReal(Cell cell) => cell.Kind == Kinds.Double && cell.Real == (long)cell.Real;
        for (int row = 0; row < Count; row++)
        {
            Cell cell = _cells[row];
            if (settled == ColumnType.Whole && IsWholeReal(cell))
            {
                _cells[row] = Cell.FromInt64((long)cell.Real);
            }
            else if (!Fits(cell) || (settled == ColumnType.Day && !RowWriter.HasNoTimeOfDay(cell.ToObject())))
            {
                throw Misfit(settled, cell).InCell(name, firstRowNumber + row);
            }
        }
    }

    private VariateException Misfit(ColumnType settled, in Cell cell)
    {
        string earlier = settled.ToString().ToLower(CultureInfo.InvariantCulture);
        return new VariateException(
            ErrorId.InvalidData,
            $"{Show.Value(AsText(cell))} does not fit the type that the earlier rows gave the column ({earlier}). "
                + "Give it one type, as with [double] (...) or [string] (...) in its block.",
            cell.ToObject());
    }

    [MethodImpl(Jit.Inline)]
    private Cell Plain(in Cell cell) => cell.Kind == Kinds.Other ? Plain(cell.ToObject()) : cell;

    private Cell Plain(object? value) =>
        value is Numeral numeral ? numeral.ToCell() : Cell.FromObject(host.Plain(value));

    /// <summary>Picks have the type of all that could be picked, however rare.</summary>
    private void NoteBuffer(Cells cells)
    {
        Widen(ColumnTypes.Of(cells));
        Fallback = cells is DateCells ? ColumnType.Time : ColumnType.Text;
        if (cells is not PickCells picks)
        {
            (_knownPicks, _areDays) = (null, cells is DateCells { IsDays: true });
        }
        else if (picks.Table != _knownPicks)
        {
            (_knownPicks, _areDays) = (picks.Table, Array.TrueForAll(picks.Table, RowWriter.HasNoTimeOfDay));
            Array.ForEach(picks.Table, pick => Widen(ColumnTypes.Of(Plain(Cell.FromObject(pick)), _areDays)));
        }
    }

    [MethodImpl(Jit.Inline)]
    private void Widen(ColumnType type) => Type = type == Type ? type : ColumnTypes.Join(Type, type);

    private void MakeRoom(int more)
    {
        if (Count + more > _cells.Length)
        {
            Array.Resize(ref _cells, (int)Math.Min(Math.Max(Count + more, 2L * _cells.Length), Guard.MaxArrayLength));
        }
    }
}
