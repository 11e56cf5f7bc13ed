using System.Runtime.CompilerServices;
using System.Text;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>
/// How delimited text is quoted, as Import-Csv has it: a quote is special only at the start of a cell, after any
/// spaces, and inside such a cell it is written twice.
/// </summary>
/// <param name="delimiter">Null for one column.</param>
/// <param name="isLog">Whether a line break always ends the record, and a line that begins with # is none.</param>
internal sealed class Dialect(char? delimiter, bool isLog = false)
{
    private const byte Quote = (byte)'"';

    /// <summary>No text holds these bytes.</summary>
    private static readonly byte[] NoDelimiter = [0xFF, 0x00, 0xFE, 0xFF];

    private readonly byte[] _bytes = delimiter is char letter ? Encoding.UTF8.GetBytes([letter]) : NoDelimiter;

    public char? Delimiter => delimiter;

    public bool IsLog => isLog;

    public byte LastByte => _bytes[_bytes.Length - 1];

    /// <summary>How many bytes the delimiter has before its last.</summary>
    public int Lead => _bytes.Length - 1;

    [MethodImpl(Jit.Inline)]
    public bool IsPadding(byte letter) => letter is (byte)' ' or (byte)'\t' && letter != delimiter;

    public bool DelimiterEndsAt(byte[] bytes, int at)
    {
        for (int back = 0; back <= Lead; back++)
        {
            if (at < back || bytes[at - back] != _bytes[Lead - back])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether a quote that is not inside a quoted cell begins one.</summary>
    public bool OpensCell(byte[] bytes, int quote)
    {
        int before = quote - 1;
        while (before >= 0 && IsPadding(bytes[before]))
        {
            before--;
        }

        return before < 0 || LineBreaks.IsBreak(bytes[before]) || DelimiterEndsAt(bytes, before);
    }

    /// <summary>Whether only spaces lie between a closing quote and the end of its cell.</summary>
    public bool ClosesCell(byte[] bytes, int quote)
    {
        int after = quote + 1;
        while (IsPadding(bytes[after]))
        {
            after++;
        }

        return LineBreaks.IsBreak(bytes[after]) || DelimiterEndsAt(bytes, after + Lead);
    }

    /// <summary>The <see cref="TextInput.RecordEnd"/>: the last line break that is not inside a quoted cell.</summary>
    public int LastRecordEnd(Chunk chunk, int limit)
    {
        int end = TextInput.LastLineEnd(chunk, limit);
        bool hasQuotes = !chunk.IsLast && Array.IndexOf(chunk.Bytes, Quote, 0, end) >= 0;
        while (hasQuotes && OpenQuoteBefore(chunk.Bytes, end) is int opening)
        {
            end = LineBreaks.StartOfLine(chunk.Bytes, opening);
        }

        return end;
    }

    /// <summary>The quote that opens a cell which is still open here, or null.</summary>
    [MethodImpl(Jit.Hot)]
    private int? OpenQuoteBefore(byte[] bytes, int end)
    {
        int? opening = null;
        for (int at = LastPlaceOutsideQuotes(bytes, end); (at = Array.IndexOf(bytes, Quote, at, end - at)) >= 0; at++)
        {
            if (opening is null)
            {
                opening = OpensCell(bytes, at) ? at : null;
            }
            else if (bytes[at + 1] == Quote)
            {
                at++;
            }
            else
            {
                opening = null;
            }
        }

        return opening;
    }

    /// <summary>
    /// A lone quote that cannot open a cell either closes one or is text. No cell is open after it either way, so the
    /// quotes before it need not be followed.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private int LastPlaceOutsideQuotes(byte[] bytes, int end)
    {
        for (int at = end; at > 0 && (at = Array.LastIndexOf(bytes, Quote, at - 1, at)) > 0;)
        {
            bool isLone = bytes[at - 1] != Quote && bytes[at + 1] != Quote;
            if (isLone && !OpensCell(bytes, at))
            {
                return at + 1;
            }
        }

        return 0;
    }
}
