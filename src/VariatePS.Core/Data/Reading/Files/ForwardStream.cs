namespace VariatePS.Data;

/// <summary>A function that gives bytes, as the stream that the runtime's decoders need.</summary>
internal sealed class ForwardStream(Func<byte[], int, int, int> read) : Stream
{
    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    /// <summary>Reads until there are count bytes or the stream ends, and returns how many there are.</summary>
    public static int Fill(Stream from, byte[] buffer, int offset, int count)
    {
        int filled = 0;
        while (filled < count && from.Read(buffer, offset + filled, count - filled) is > 0 and int read)
        {
            filled += read;
        }

        return filled;
    }

    /// <summary>Some bytes, and then those of a stream.</summary>
    public static ForwardStream Join(byte[] first, int start, Stream rest)
    {
        MemoryStream head = new(first, start, first.Length - start);
        return new((buffer, offset, count) => (head.Position < head.Length ? head : rest).Read(buffer, offset, count));
    }

    public override int Read(byte[] buffer, int offset, int count) => read(buffer, offset, count);

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
