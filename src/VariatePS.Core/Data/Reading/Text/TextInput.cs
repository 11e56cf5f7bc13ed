using System.Text;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>One of a file's first lines.</summary>
/// <param name="Text">Bytes that are not valid are U+FFFD.</param>
/// <param name="Number">From 1.</param>
/// <param name="Start">Its first byte in <see cref="TextInput.Ahead"/>.</param>
/// <param name="Next">The byte after its line break.</param>
internal sealed record HeadLine(string Text, long Number, int Start, int Next)
{
    public bool IsComment => Text is ['#', ..] or ['`', '`', '`', ..];

    public bool IsBlank => string.IsNullOrWhiteSpace(Text);
}

/// <summary>Shows a text file's first lines, and then cuts it into chunks, which any core can split.</summary>
internal sealed class TextInput
{
    /// <summary>Small enough to stay in a core's cache, with its cells.</summary>
    public const int ChunkLength = 1 << 18;

    /// <summary>So much is left for the next chunk, so that the last one has all of a file's closing lines.</summary>
    private const int HeldBack = 1 << 12;

    private const int HeadLines = 100;
    private const int FewestHeadLines = 10;

    /// <summary>Old DOS tools end a text file with this.</summary>
    private const byte ControlZ = 0x1A;

    private readonly Stream _utf8;
    private readonly Stack<Chunk> _spares = new();
    private List<HeadLine>? _head;

    public TextInput(FileInput input)
    {
        Input = input;
        _utf8 = Utf8Text.Open(input, out Encoding encoding);
        Encoding = encoding;
        Ahead = new(_spares);
        Fill(ChunkLength);
    }

    /// <summary>Says where the last whole record ends, at or before a limit. 0 means that none does.</summary>
    public delegate int RecordEnd(Chunk chunk, int limit);

    public FileInput Input { get; }

    public DataFile File => Input.File;

    public ReadOptions Options => Input.Options;

    public Encoding Encoding { get; }

    /// <summary>The bytes that have been read, and not yet given out.</summary>
    public Chunk Ahead { get; private set; }

    /// <summary>The next whole lines: about 100, besides any comments and blank lines.</summary>
    public List<HeadLine> Head => _head ??= ReadHead();

    /// <summary>The <see cref="RecordEnd"/> of a format in which a line break always ends the record.</summary>
    public static int LastLineEnd(Chunk chunk, int limit) => LineBreaks.StartOfLine(chunk.Bytes, limit);

    public void Verbose(string description) =>
        Input.Verbose($"{(Input.IsGzip ? "gzip, " : string.Empty)}{Encoding.WebName}, {description}");

    /// <summary>Refuses names that are not valid text. They lie on these lines of the head, if on any.</summary>
    public void CheckHeader(long? firstLine, long lastLine)
    {
        bool IsInvalid(HeadLine line) => line.Number >= firstLine && line.Number <= lastLine
            && Utf8Cells.Decode(new(Ahead.Bytes, line.Start, line.Next)) is null;
        if (Options.Header is null && Head.Find(IsInvalid) is { } invalid)
        {
            throw File.NotUtf8(invalid.Number);
        }
    }

    /// <summary>Passes over the lines before this one.</summary>
    public void SkipTo(long line)
    {
        int LastSkippedEnd(Chunk chunk, int limit)
        {
            int end = 0;
            for (long next = chunk.FirstLine; next < line && end < limit; next++)
            {
                end = LineBreaks.After(chunk.Bytes, LineBreaks.Next(chunk.Bytes, end, chunk.Length));
            }

            return end <= limit ? end : LastLineEnd(chunk, limit);
        }

        while (Ahead.FirstLine < line && Next(LastSkippedEnd) is { } skipped)
        {
            skipped.Release();
            LongWork.Checkpoint(Input.FractionRead);
        }
    }

    public IEnumerable<Chunk> Chunks(RecordEnd lastEnd)
    {
        while (Next(lastEnd) is { } chunk)
        {
            yield return chunk;
        }
    }

    private Chunk? Next(RecordEnd lastEnd)
    {
        Fill(ChunkLength);
        while (Ahead.Length > 0)
        {
            int end = lastEnd(Ahead, Ahead.IsLast ? Ahead.Length : Ahead.Length - HeldBack);
            if (end > 0 || Ahead.IsLast)
            {
                return CutAt(end > 0 ? end : Ahead.Length);
            }

            if (!TryGrow())
            {
                throw TooLong();
            }
        }

        return null;
    }

    private Chunk CutAt(int end)
    {
        Chunk chunk = Ahead;
        Ahead = _spares.Count > 0 ? _spares.Pop() : new(_spares);
        Ahead.Length = 0;
        Ahead.Append(chunk.Bytes, end, chunk.Length);
        Ahead.Bytes[Ahead.Length] = 0;
        Ahead.FirstLine = chunk.FirstLine + LineBreaks.Count(chunk.Bytes, 0, end);
        (Ahead.IsLast, Ahead.EndsMidLine) = (chunk.IsLast, chunk.EndsMidLine);
        chunk.IsLast &= Ahead.Length == 0;
        chunk.EndsMidLine &= chunk.IsLast;
        chunk.EndAt(end);
        _head = null;
        return chunk;
    }

    private bool TryGrow()
    {
        const int Most = ReadOptions.LongestRecord + HeldBack;
        if (Ahead.IsLast || Ahead.Length >= Most)
        {
            return false;
        }

        Fill(Math.Min(2 * Ahead.Length, Most));
        return true;
    }

    private void Fill(int length)
    {
        int wanted = length - Ahead.Length;
        if (Ahead.IsLast || wanted <= 0)
        {
            return;
        }

        Ahead.Reserve(wanted);
        Ahead.Length += ForwardStream.Fill(_utf8, Ahead.Bytes, Ahead.Length, wanted);
        Ahead.Bytes[Ahead.Length] = 0;
        if (Ahead.Length < length)
        {
            CloseLastLine(Ahead);
        }
    }

    private void CloseLastLine(Chunk last)
    {
        last.IsLast = true;
        while (last.Length > 0 && last.Bytes[last.Length - 1] is 0 or ControlZ)
        {
            last.Length--;
        }

        int wholeLines = LastLineEnd(last, last.Length);
        if (wholeLines < last.Length && File.HasGrown)
        {
            // The line was still being written when the file was opened.
            last.Length = wholeLines;
        }
        else if (wholeLines < last.Length)
        {
            last.Bytes[last.Length++] = (byte)'\n';
            last.EndsMidLine = true;
        }

        last.Bytes[last.Length] = 0;
    }

    private List<HeadLine> ReadHead()
    {
        List<HeadLine> lines = [];
        int filled = 0;
        Fill(ChunkLength);
        for (int start = 0; filled < HeadLines;)
        {
            int end = LineBreaks.Next(Ahead.Bytes, start, Ahead.Length);
            if (end < (Ahead.IsLast ? Ahead.Length : Ahead.Length - 1))
            {
                int next = LineBreaks.After(Ahead.Bytes, end);
                HeadLine line = new(Ahead.Preview(start, end), Ahead.FirstLine + lines.Count, start, next);
                lines.Add(line);
                filled += line.IsComment || line.Text.Trim(',', ';', '\t', ' ').Length == 0 ? 0 : 1;
                start = next;
                LongWork.Tick(lines.Count);
            }
            else if (filled >= FewestHeadLines || lines.Count > ChunkLength || !TryGrow())
            {
                break;
            }
        }

        return lines;
    }

    private VariateException TooLong() => File.Invalid(
        Ahead.FirstLine,
        $"begins a record of more than {Show.Number(ReadOptions.LongestRecord >> 20)} MB (a limit of VariatePS). "
            + "Is there a quote that is never closed?",
        ErrorId.LimitExceeded);
}
