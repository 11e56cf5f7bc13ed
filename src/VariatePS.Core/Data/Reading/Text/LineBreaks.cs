using System.Runtime.CompilerServices;
#if NET
using System.Numerics;
using System.Runtime.Intrinsics;
#endif
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>Searches a chunk's bytes. A line ends with LF, CR LF or CR.</summary>
internal static class LineBreaks
{
    [MethodImpl(Jit.Inline)]
    public static bool IsBreak(byte letter) => letter is (byte)'\n' or (byte)'\r';

    /// <summary>The first line break from start on, or else end.</summary>
    [MethodImpl(Jit.Inline)]
    public static int Next(byte[] bytes, int start, int end)
    {
#if NET
        int length = bytes.AsSpan(start, end - start).IndexOfAny((byte)'\n', (byte)'\r');
        return length < 0 ? end : start + length;
#else
        while (start < end && !IsBreak(bytes[start]))
        {
            start++;
        }

        return start;
#endif
    }

    /// <summary>Where the next line begins.</summary>
    [MethodImpl(Jit.Inline)]
    public static int After(byte[] bytes, int lineBreak) =>
        lineBreak + (bytes[lineBreak] == '\r' && bytes[lineBreak + 1] == '\n' ? 2 : 1);

    /// <summary>Where the line that holds this byte begins.</summary>
    public static int StartOfLine(byte[] bytes, int at)
    {
        while (at > 0 && !EndsLine(bytes, at - 1))
        {
            at--;
        }

        return at;
    }

    [MethodImpl(Jit.Hot)]
    public static unsafe int Count(byte[] bytes, int start, int end)
    {
        int count = 0;
#if NET
        fixed (byte* first = bytes)
        {
            (Vector256<byte> lf, Vector256<byte> cr) = (Vector256.Create((byte)'\n'), Vector256.Create((byte)'\r'));
            for (; start + Vector256<byte>.Count <= end; start += Vector256<byte>.Count)
            {
                Vector256<byte> text = Vector256.Load(first + start);
                Vector256<byte> precedesLf = Vector256.Equals(Vector256.Load(first + start + 1), lf);
                Vector256<byte> isLoneCr = Vector256.AndNot(Vector256.Equals(text, cr), precedesLf);
                count += BitOperations.PopCount((Vector256.Equals(text, lf) | isLoneCr).ExtractMostSignificantBits());
            }
        }
#endif
        for (; start < end; start++)
        {
            count += EndsLine(bytes, start) ? 1 : 0;
        }

        return count;
    }

    [MethodImpl(Jit.Inline)]
    private static bool EndsLine(byte[] bytes, int at) =>
        bytes[at] == '\n' || (bytes[at] == '\r' && bytes[at + 1] != '\n');
}
