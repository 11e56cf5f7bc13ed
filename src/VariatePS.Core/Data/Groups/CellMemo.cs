using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>
/// Remembers what was worked out for the short cells seen lately, such as their strings or their groups. A column of
/// names repeats a few cells, and comparing their bytes as four numbers is much quicker than decoding them.
/// </summary>
internal sealed unsafe class CellMemo<T>
{
    private const int SlotBits = 10;
    private const int LongestKept = 4 * sizeof(ulong);

    /// <summary>2^64 over the golden ratio, which spreads near keys far apart (Knuth's multiplicative hash).</summary>
    private const ulong Spreader = 0x9E3779B97F4A7C15;

    private readonly Slot[] _slots = new Slot[1 << SlotBits];
    private T _unkept = default!;

    /// <summary>The place of the cell's result. Unless it is known, the caller must fill that in.</summary>
    /// <param name="cell">A cell of a <see cref="Chunk"/>, whose padding makes it safe to read beyond.</param>
    /// <param name="isKnown">Whether the place holds the result already.</param>
    [MethodImpl(Jit.Inline)]
    public ref T Find(Utf8Cell cell, out bool isKnown)
    {
        int length = cell.Length;
        if (length is 0 or > LongestKept)
        {
            isKnown = false;
            return ref _unkept;
        }

        ulong first, second, third, fourth;
        fixed (byte* bytes = &cell.Bytes[cell.Start])
        {
            first = Word(bytes, 0, length);
            second = Word(bytes, 1, length);
            third = Word(bytes, 2, length);
            fourth = Word(bytes, 3, length);
        }

        ulong hash = (first + (3 * second) + (5 * third) + (7 * fourth)) * Spreader;
        ref Slot slot = ref _slots[hash >> (64 - SlotBits)];
        isKnown = slot.Length == length
            && slot.First == first && slot.Second == second && slot.Third == third && slot.Fourth == fourth;
        if (!isKnown)
        {
            (slot.First, slot.Second, slot.Third, slot.Fourth, slot.Length) = (first, second, third, fourth, length);
        }

        return ref slot.Value;
    }

    /// <summary>Eight of the cell's bytes as a number, without those that lie beyond its end.</summary>
    [MethodImpl(Jit.Inline)]
    private static ulong Word(byte* bytes, int index, int length)
    {
        int left = length - (index * sizeof(ulong));
        if (left <= 0)
        {
            return 0;
        }

        ulong word = ((ulong*)bytes)[index];
        int extraBits = 8 * Math.Max(0, sizeof(ulong) - left);
        return BitConverter.IsLittleEndian ? word & (ulong.MaxValue >> extraBits) : word >> extraBits;
    }

    private struct Slot
    {
        public ulong First;
        public ulong Second;
        public ulong Third;
        public ulong Fourth;
        public int Length;
        public T Value;
    }
}
