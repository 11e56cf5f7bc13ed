using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Selection;

/// <summary>
/// Remembers each row's group or part for a second pass, so that no script block runs twice. A label that is under
/// 127 takes one byte.
/// </summary>
internal sealed class RowLabels
{
    /// <summary>The label of a row that -Where left out.</summary>
    public const int None = -1;

    private const int More = 0x80;
    private const int BitsInByte = 7;

    private readonly ChunkedList<byte> _bytes = new();
    private int _read;

    [MethodImpl(Jit.Inline)]
    public void Add(int label)
    {
        int rest = label - None;
        for (; rest >= More; rest >>= BitsInByte)
        {
            _bytes.Add((byte)(rest | More));
        }

        _bytes.Add((byte)rest);
    }

    /// <summary>The labels in the order that they were added, and then <see cref="None"/>.</summary>
    [MethodImpl(Jit.Inline)]
    public int Next()
    {
        int stored = 0;
        for (int shift = 0, next = More; next >= More && _read < _bytes.Count; shift += BitsInByte)
        {
            next = _bytes[_read++];
            stored |= (next & ~More) << shift;
        }

        return stored + None;
    }
}
