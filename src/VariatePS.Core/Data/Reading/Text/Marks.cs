using System.Runtime.CompilerServices;
#if NET
using System.Numerics;
using System.Runtime.Intrinsics;
#endif
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>
/// Walks the delimiters, quotes and line breaks of a chunk in order. It finds those of 64 bytes at once, as in Langdale
/// and Lemire (2019). The caller must stop at a line break that it knows to be there.
/// </summary>
internal unsafe struct Marks
{
    private readonly byte* _bytes;
    private readonly byte _delimiter;
    private int _next;

    [MethodImpl(Jit.Inline)]
    public Marks(byte* bytes, byte delimiter, int start)
    {
        _bytes = bytes;
        (_delimiter, _next) = (delimiter, start);
    }

#if NET
    private const int Window = 64;

    /// <summary>A bit for each mark that is left in the window that ends at the next byte to look at.</summary>
    private ulong _found;

    /// <summary>Notes the delimiters before the first quote or line break, and returns where that is.</summary>
    [MethodImpl(Jit.Inline)]
    public static int PassPlain(byte* bytes, byte delimiter, int start, ref int* noted)
    {
        for (int at = start; ; at += Window)
        {
            Vector256<byte> low = Vector256.Load(bytes + at);
            Vector256<byte> high = Vector256.Load(bytes + at + (Window / 2));
            ulong stops = Stops(low) | (Stops(high) << (Window / 2));
            ulong found = Delimiters(low, delimiter) | (Delimiters(high, delimiter) << (Window / 2));
            for (found &= ~stops & (stops - 1); found != 0; found &= found - 1)
            {
                *noted++ = at + BitOperations.TrailingZeroCount(found);
            }

            if (stops != 0)
            {
                return at + BitOperations.TrailingZeroCount(stops);
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    public int Next()
    {
        while (_found == 0)
        {
            byte* window = _bytes + _next;
            _found = In(window) | (In(window + (Window / 2)) << (Window / 2));
            _next += Window;
        }

        int position = _next - Window + BitOperations.TrailingZeroCount(_found);
        _found &= _found - 1;
        return position;
    }

    [MethodImpl(Jit.Inline)]
    private static ulong Delimiters(Vector256<byte> text, byte delimiter) =>
        Vector256.Equals(text, Vector256.Create(delimiter)).ExtractMostSignificantBits();

    [MethodImpl(Jit.Inline)]
    private static ulong Stops(Vector256<byte> text)
    {
        Vector256<byte> isStop = Vector256.Equals(text, Vector256.Create((byte)'"'))
            | Vector256.Equals(text, Vector256.Create((byte)'\n'))
            | Vector256.Equals(text, Vector256.Create((byte)'\r'));
        return isStop.ExtractMostSignificantBits();
    }

    [MethodImpl(Jit.Inline)]
    private readonly ulong In(byte* start)
    {
        Vector256<byte> text = Vector256.Load(start);
        return Stops(text) | Delimiters(text, _delimiter);
    }
#else
    [MethodImpl(Jit.Inline)]
    public int Next()
    {
        while (_bytes[_next] != _delimiter && (char)_bytes[_next] is not ('"' or '\n' or '\r'))
        {
            _next++;
        }

        return _next++;
    }
#endif
}
