using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>
/// The fast way to format numbers, Booleans and picks, a few rows at a time. Each cell has a slot of one size, filled
/// column by column, so no cell waits to learn where the last one ended. The slots are then joined row by row.
/// </summary>
/// <remarks>
/// A slot holds what comes before the cell, then its value, and in its last byte their length. One more slot in each
/// row holds the row's end. A slot with no length is left to the <see cref="RowWriter"/>.
/// </remarks>
internal sealed unsafe class CellSlots
{
    private const int SlotSize = 2 * Snippet.HeadSize;
    private const int LengthPlace = SlotSize - 1;
    private const int LongestStart = LengthPlace - Snippet.HeadSize;
    private const byte NoLength = byte.MaxValue;

    /// <summary>About as many as stay in the processor's nearest cache.</summary>
    private const int MostSlots = 384;

    private readonly RowWriter _writer;
    private readonly byte[] _slots;
    private readonly int _rowSize;

    public CellSlots(RowWriter writer)
    {
        _writer = writer;
        SlotsInRow = writer.CellStarts.Length + 1;
        Rows = Math.Max(MostSlots / SlotsInRow, 1);
        _rowSize = SlotsInRow * SlotSize;
        _slots = new byte[Rows * _rowSize];
        for (int slot = 0; slot < Rows * SlotsInRow; slot++)
        {
            int column = slot % SlotsInRow;
            bool isEnd = column == SlotsInRow - 1;
            Snippet start = isEnd ? writer.RowEnd : writer.CellStarts[column];
            Buffer.BlockCopy(start.Bytes, 0, _slots, slot * SlotSize, Math.Min(start.Length, LongestStart));
            _slots[(slot * SlotSize) + LengthPlace] = isEnd ? (byte)start.Length : NoLength;
        }
    }

    /// <summary>How many rows it holds.</summary>
    public int Rows { get; }

    public int SlotsInRow { get; }

    /// <summary>Fills the slots of a column, if it is of a kind that has a fast way.</summary>
    /// <param name="column">Its index.</param>
    /// <param name="cells">Its cells.</param>
    /// <param name="choices">For picks, the texts that are known so far.</param>
    /// <param name="first">The first row to take.</param>
    /// <param name="end">The row after the last.</param>
    [MethodImpl(Jit.Hot)]
    public void Fill(int column, Cells cells, Snippet?[]? choices, int first, int end)
    {
        int start = _writer.CellStarts[column].Length;
        if (start > LongestStart || _writer.SimpleMark == RowWriter.NoSimpleMark)
        {
            return;
        }

        fixed (byte* top = &_slots[column * SlotSize])
        {
            switch (cells)
            {
                case { NumberForm: not null }:
                    LeaveOut(top, blanks: null, first, end);
                    return;
                case RealCells reals:
                    FillReals(top, start, reals.Values, first, end);
                    break;
                case WholeCells wholes:
                    FillWholes(top, start, wholes.Values, first, end);
                    break;
                case BooleanCells truths:
                    FillTruths(top, start, truths.Values, first, end);
                    break;
                case PickCells picks when choices is not null:
                    FillPicks(top, start, picks.Indexes, choices, first, end);
                    break;
                default:
                    LeaveOut(top, blanks: null, first, end);
                    return;
            }

            if (cells.Blanks is bool[] blanks)
            {
                LeaveOut(top, blanks, first, end);
            }
        }
    }

    /// <summary>Adds slots to the writer's text, up to the end or one that has no length. Gives that index.</summary>
    [MethodImpl(Jit.Hot)]
    public int Join(int slot, int end)
    {
        TextBuffer text = _writer.Text;
        text.MakeRoom((end - slot + 1L) * SlotSize);
        fixed (byte* slots = &_slots[0], bytes = &text.Bytes[0])
        {
            byte* to = bytes + text.Length;
            byte* from = slots + (slot * SlotSize);
            for (; slot < end && from[LengthPlace] != NoLength; slot++, from += SlotSize)
            {
                int length = from[LengthPlace];
                *(Slot*)to = *(Slot*)from;
                to += length;
            }

            text.Length = (int)(to - bytes);
        }

        return slot;
    }

    [MethodImpl(Jit.Inline)]
    private static void Put(byte* slot, int start, Snippet? value)
    {
        if (value is { Length: <= Snippet.HeadSize })
        {
            *(Snippet.HeadBytes*)(slot + start) = value.Head;
            slot[LengthPlace] = (byte)(start + value.Length);
        }
        else
        {
            slot[LengthPlace] = NoLength;
        }
    }

    [MethodImpl(Jit.Hot)]
    private void FillReals(byte* slot, int start, double[] values, int row, int end)
    {
        byte mark = (byte)_writer.SimpleMark;
        for (; row < end; row++, slot += _rowSize)
        {
            double value = values[row];
            bool isFinite = Math.Abs(value) <= double.MaxValue;
            slot[LengthPlace] = isFinite ? (byte)(NumberDigits.Real(slot + start, value, mark) - slot) : NoLength;
        }
    }

    [MethodImpl(Jit.Hot)]
    private void FillWholes(byte* slot, int start, long[] values, int row, int end)
    {
        for (; row < end; row++, slot += _rowSize)
        {
            slot[LengthPlace] = (byte)(NumberDigits.Whole(slot + start, values[row]) - slot);
        }
    }

    [MethodImpl(Jit.Hot)]
    private void FillTruths(byte* slot, int start, bool[] values, int row, int end)
    {
        Snippet[] truths = _writer.Truths;
        for (; row < end; row++, slot += _rowSize)
        {
            Put(slot, start, truths[values[row] ? 1 : 0]);
        }
    }

    [MethodImpl(Jit.Hot)]
    private void FillPicks(byte* slot, int start, int[] indexes, Snippet?[] choices, int row, int end)
    {
        for (; row < end; row++, slot += _rowSize)
        {
            // A blank row may have any index.
            uint index = (uint)indexes[row];
            Put(slot, start, index < choices.Length ? choices[index] : null);
        }
    }

    /// <summary>Leaves the blank rows to the writer, or with null all rows.</summary>
    [MethodImpl(Jit.Hot)]
    private void LeaveOut(byte* slot, bool[]? blanks, int row, int end)
    {
        for (; row < end; row++, slot += _rowSize)
        {
            if (blanks is null || blanks[row])
            {
                slot[LengthPlace] = NoLength;
            }
        }
    }

    private struct Slot
    {
        public fixed byte Bytes[SlotSize];
    }
}
