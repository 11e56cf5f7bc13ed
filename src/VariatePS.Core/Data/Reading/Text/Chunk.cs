using System.Runtime.InteropServices;
using System.Text;

namespace VariatePS.Data;

/// <summary>Where a row lies in its chunk.</summary>
/// <param name="Start">Its first byte.</param>
/// <param name="End">Its line break.</param>
/// <param name="FirstCell">Where its cells begin among those of the block.</param>
/// <param name="Width">How many cells it has.</param>
/// <param name="Line">The line on which it begins, counted from the chunk's first.</param>
/// <param name="IsLiteral">Whether its quotes are part of its text.</param>
[StructLayout(LayoutKind.Auto)]
internal readonly record struct RowSpan(int Start, int End, int FirstCell, int Width, int Line, bool IsLiteral = false);

/// <summary>Whole records of a file as UTF-8, and room to note where they lie. Its arrays are used again.</summary>
/// <param name="spares">Where it goes when it is released.</param>
internal sealed class Chunk(Stack<Chunk>? spares = null)
{
    /// <summary>Room after the text, for a closing line break and for reading whole vectors.</summary>
    private const int Padding = 128;

    public byte[] Bytes { get; private set; } = new byte[Padding];

    /// <summary>Where its records end. Text that had to be unescaped is put after them.</summary>
    public int End { get; private set; }

    /// <summary>How many bytes are in use.</summary>
    public int Length { get; set; }

    public long FirstLine { get; set; } = 1;

    /// <summary>Whether the file ends with it.</summary>
    public bool IsLast { get; set; }

    /// <summary>Whether the file ends with it, and its last line break had to be added.</summary>
    public bool EndsMidLine { get; set; }

    /// <summary>The first line of any remarks that were cut from its end.</summary>
    public string? Remark { get; set; }

    public RowSpan[] Rows { get; set; } = new RowSpan[16];

    /// <summary>Places in the bytes, in the format's own way.</summary>
    public int[] Bounds { get; set; } = [];

    /// <summary>Any other table that the format keeps from one use to the next.</summary>
    public object? Scratch { get; set; }

    public void EndAt(int end)
    {
        (End, Length) = (end, end);
        Bytes[end] = 0;
    }

    /// <summary>Makes room for more bytes. Cells that were made before keep the old array.</summary>
    public void Reserve(int more)
    {
        if (Length + more + Padding > Bytes.Length)
        {
            byte[] larger = new byte[Math.Max(Length + more + Padding, Bytes.Length + (Bytes.Length / 2))];
            Array.Copy(Bytes, larger, Length);
            Bytes = larger;
        }
    }

    public void Append(byte[] bytes, int start, int end)
    {
        Reserve(end - start);
        Array.Copy(bytes, start, Bytes, Length, end - start);
        Length += end - start;
    }

    public void Append(string text)
    {
        Reserve(Encoding.UTF8.GetMaxByteCount(text.Length));
        Length += Encoding.UTF8.GetBytes(text, 0, text.Length, Bytes, Length);
    }

    /// <summary>A chunk of its own for a part of this one.</summary>
    public Chunk Copy(int start, int end)
    {
        Chunk copy = new();
        copy.Append(Bytes, start, end);
        copy.EndAt(end - start);
        return copy;
    }

    /// <summary>Bytes that are not valid become U+FFFD.</summary>
    public string Preview(int start, int end) => Encoding.UTF8.GetString(Bytes, start, end - start);

    public void Release() => spares?.Push(this);
}
