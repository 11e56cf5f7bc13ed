using System.Security;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>One pass over a file's bytes, unpacked if they are gzip.</summary>
internal sealed class FileInput : IDisposable
{
    private const int HeadLength = 1024;

    private readonly ReadLog? _log;
    private readonly FileStream _stream;
    private readonly GzipReader? _gzip;
    private readonly Stream _afterHead;
    private long _read;

    /// <param name="file">What to read.</param>
    /// <param name="options">What the user said about it.</param>
    /// <param name="log">Null for a pass that has nothing new to say.</param>
    public FileInput(DataFile file, ReadOptions options, ReadLog? log)
    {
        (File, Options, _log) = (file, options, log);
        _stream = Guarded(file.Open);
        try
        {
            _afterHead = new ForwardStream(ReadFile);
            Head = ReadHead(_afterHead);
            file.CheckFirstBytes(Head);
            if (Head is [0x1F, 0x8B, ..])
            {
                _gzip = new(ForwardStream.Join(Head, 0, _afterHead));
                _afterHead = new ForwardStream((into, at, count) => Guarded(() => _gzip.Read(into, at, count)));
                Head = ReadHead(_afterHead);
            }
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public DataFile File { get; }

    public ReadOptions Options { get; }

    /// <summary>The first bytes.</summary>
    public byte[] Head { get; }

    public bool IsGzip => _gzip is not null;

    /// <summary>NaN if the length is not known. A format that seeks sets it.</summary>
    public double FractionRead { get; set; } = double.NaN;

    /// <summary>The bytes from a place in the head on. They can be read once.</summary>
    public Stream OpenAt(int start) => ForwardStream.Join(Head, start, _afterHead);

    /// <summary>The file from its start, for a format that is not read from front to back.</summary>
    public Stream OpenSeekable()
    {
        if (IsGzip || File.IsPipe)
        {
            throw File.Invalid("This format cannot be read from gzip or a pipe. Save it as a plain file first.");
        }

        _stream.Position = 0;
        return _stream;
    }

    /// <summary>Says how the file is being read, as in "a workbook, sheet 'Costs'".</summary>
    public void Verbose(string description) => _log?.Verbose($"Reading {File.Name} as {description}.");

    public void Dispose()
    {
        _gzip?.Dispose();
        _stream.Dispose();
    }

    private static byte[] ReadHead(Stream stream)
    {
        byte[] head = new byte[HeadLength];
        Array.Resize(ref head, ForwardStream.Fill(stream, head, 0, head.Length));
        return head;
    }

    private int ReadFile(byte[] buffer, int offset, int count)
    {
        int wanted = (int)Math.Min(count, File.Length - _read);
        int ReadStream() => _stream.Read(buffer, offset, wanted);

        int read = Guarded(() => File.IsPipe ? Cores.Await(ReadStream) : ReadStream());
        _read += read;
        if (File.Length == DataFile.UnknownLength)
        {
            return read;
        }

        FractionRead = (double)_read / File.Length;
        return read > 0 || wanted == 0 ? read : throw File.Changed();
    }

    private T Guarded<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InvalidDataException error)
        {
            throw File.Invalid("Its gzip data are cut off or damaged.", error);
        }
        catch (Exception error) when (
            error is IOException or UnauthorizedAccessException or SecurityException or NotSupportedException)
        {
            throw File.Unreadable(error.Message, error);
        }
    }
}
