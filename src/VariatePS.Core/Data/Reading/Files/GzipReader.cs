using System.IO.Compression;

namespace VariatePS.Data;

/// <summary>
/// Unpacks gzip, and fails if it was cut off, where GZipStream alone would just end early. Filler follows the file's
/// bytes. After whole data the unpacker ignores it. After cut data it fails on the filler, or asks for more.
/// </summary>
internal sealed class GzipReader(Stream source) : IDisposable
{
    private const byte FirstOfSignature = 0x1F;

    private readonly byte[] _packed = new byte[1 << 16];
    private GZipStream? _unpacker;
    private int _next;
    private int _end;
    private bool _gaveFiller;
    private bool _wantedMore;

    public int Read(byte[] buffer, int offset, int count)
    {
        int read = _unpacker?.Read(buffer, offset, count) ?? 0;

        // Files may be joined, and .NET Framework stops after each.
        while (read == 0 && HasBytes() && _packed[_next] == FirstOfSignature)
        {
            Dispose();
            _unpacker = new(new ForwardStream(ReadPacked), CompressionMode.Decompress);
            read = _unpacker.Read(buffer, offset, count);
        }

        return _wantedMore ? throw new InvalidDataException() : read;
    }

    public void Dispose() => _unpacker?.Dispose();

    private bool HasBytes()
    {
        if (_next == _end && !_gaveFiller)
        {
            (_next, _end) = (0, source.Read(_packed, 0, _packed.Length));
            if (_end == 0)
            {
                byte[] filler = [0xFF, 0xFF];
                filler.CopyTo(_packed, 0);
                (_end, _gaveFiller) = (filler.Length, true);
            }
        }

        return _next < _end;
    }

    private int ReadPacked(byte[] buffer, int offset, int count)
    {
        if (!HasBytes())
        {
            // Mono's unpacker would swallow an exception.
            _wantedMore = true;
            return 0;
        }

        int length = Math.Min(count, _end - _next);
#if !NET
        // An unpacker that stops must not have taken the start of the next file.
        int start = Array.IndexOf(_packed, FirstOfSignature, _next + 1, length - 1);
        length = start < 0 ? length : start - _next;
#endif
        Array.Copy(_packed, _next, buffer, offset, length);
        _next += length;
        return length;
    }
}
