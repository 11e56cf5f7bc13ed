using System.Runtime.CompilerServices;
#if NET
using System.Numerics;
using System.Runtime.Intrinsics;
#endif

namespace VariatePS;

/// <summary>
/// Walks the delimiters, quotes and line breaks of a block in order. It finds those of 64 bytes at once, as in Langdale
/// and Lemire (2019). The caller must stop at a line break that it knows to be there.
/// </summary>
internal unsafe struct Marks(byte* bytes, byte delimiter)
{
#if NET
    private const int Window = 64;

    private int _window;
    private ulong _found;

    [MethodImpl(Jit.Inline)]
    public void MoveTo(int position)
    {
        _window = position;
        _found = InWindow(bytes + position, delimiter);
    }

    [MethodImpl(Jit.Inline)]
    public int Next()
    {
        while (_found == 0)
        {
            MoveTo(_window + Window);
        }

        int position = _window + BitOperations.TrailingZeroCount(_found);
        _found &= _found - 1;
        return position;
    }

    [MethodImpl(Jit.Inline)]
    private static ulong InWindow(byte* start, byte delimiter)
    {
        if (Vector256.IsHardwareAccelerated)
        {
            return InHalf(start, delimiter) | (InHalf(start + (Window / 2), delimiter) << (Window / 2));
        }

        ulong found = 0;
        for (int offset = 0; offset < Window; offset += Vector128<byte>.Count)
        {
            Vector128<byte> text = Vector128.Load(start + offset);
            Vector128<byte> isMark = Vector128.Equals(text, Vector128.Create(delimiter))
                | Vector128.Equals(text, Vector128.Create((byte)'"'))
                | Vector128.Equals(text, Vector128.Create((byte)'\n'))
                | Vector128.Equals(text, Vector128.Create((byte)'\r'));
            found |= (ulong)isMark.ExtractMostSignificantBits() << offset;
        }

        return found;
    }

    [MethodImpl(Jit.Inline)]
    private static ulong InHalf(byte* start, byte delimiter)
    {
        Vector256<byte> text = Vector256.Load(start);
        Vector256<byte> isMark = Vector256.Equals(text, Vector256.Create(delimiter))
            | Vector256.Equals(text, Vector256.Create((byte)'"'))
            | Vector256.Equals(text, Vector256.Create((byte)'\n'))
            | Vector256.Equals(text, Vector256.Create((byte)'\r'));
        return isMark.ExtractMostSignificantBits();
    }
#else
    private int _next;

    public void MoveTo(int position) => _next = position;

    [MethodImpl(Jit.Inline)]
    public int Next()
    {
        while (bytes[_next] != delimiter && (char)bytes[_next] is not ('"' or '\n' or '\r'))
        {
            _next++;
        }

        return _next++;
    }
#endif
}
