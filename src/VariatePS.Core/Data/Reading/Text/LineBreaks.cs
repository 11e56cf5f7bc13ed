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
            (Vector128<byte> lf, Vector128<byte> cr) = (Vector128.Create((byte)'\n'), Vector128.Create((byte)'\r'));
            for (; start + Vector128<byte>.Count <= end; start += Vector128<byte>.Count)
            {
                Vector128<byte> text = Vector128.Load(first + start);
                Vector128<byte> precedesLf = Vector128.Equals(Vector128.Load(first + start + 1), lf);
                Vector128<byte> isLoneCr = Vector128.AndNot(Vector128.Equals(text, cr), precedesLf);
                count += BitOperations.PopCount((Vector128.Equals(text, lf) | isLoneCr).ExtractMostSignificantBits());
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
