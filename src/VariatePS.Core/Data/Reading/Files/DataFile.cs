using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>
/// A file to read, perhaps twice. Every pass ends where the file ended when it was first opened, so that a log that is
/// still being written gives the same rows each time.
/// </summary>
internal sealed class DataFile(string path)
{
    public const long UnknownLength = long.MaxValue;

    private byte[]? _firstBytes;
    private bool? _hasGrown;

    public string Path => path;

    /// <summary>For messages.</summary>
    public string Name => $"'{path}'";

    /// <summary>Its length when it was first opened.</summary>
    public long Length { get; private set; } = UnknownLength;

    /// <summary>Whether it is a pipe or a device, which gives its bytes once. Known once it has been opened.</summary>
    public bool IsPipe { get; private set; }

    /// <summary>Told without opening it, which would use a pipe up. An empty file looks the same.</summary>
    public bool MayBePipe => path.StartsWith("/dev/", StringComparison.Ordinal)
        || new FileInfo(path) is not { Exists: true, Length: > 0 };

    /// <summary>Whether more had been written by the time this was first asked.</summary>
    public bool HasGrown => _hasGrown ??= new FileInfo(path) is { Exists: true } now && now.Length > Length
        && !now.Attributes.HasFlag(FileAttributes.ReparsePoint);

    /// <summary>Whether it ends in one of these, perhaps before .gz.</summary>
    public bool HasExtension(params string[] extensions) =>
        Array.Exists(extensions, extension => Spelling.EndsWithOneOf(path, extension, extension + ".gz"));

    public FileStream Open()
    {
        if (IsPipe)
        {
            throw Unreadable("It is a pipe, and would have to be read twice. Save its data to a file first.");
        }

        const FileShare WithWriters = FileShare.ReadWrite | FileShare.Delete;
        const int Unbuffered = 1;
        FileStream OpenStream() =>
            new(path, FileMode.Open, FileAccess.Read, WithWriters, Unbuffered, FileOptions.SequentialScan);

        FileStream stream = MayBePipe ? Cores.Await(OpenStream) : OpenStream();
        IsPipe = !stream.CanSeek;

        // The files under /proc have content but no length.
        if (_firstBytes is null && !IsPipe && stream.Length > 0)
        {
            Length = stream.Length;
        }

        return stream;
    }

    /// <summary>Refuses a pass that does not begin as the first did.</summary>
    public void CheckFirstBytes(byte[] firstBytes)
    {
        Length = firstBytes.Length == 0 ? 0 : Length;
        if (!(_firstBytes ??= firstBytes).SequenceEqual(firstBytes))
        {
            throw Changed();
        }
    }

    public VariateException Changed() => Unreadable("It was replaced or shortened while it was being read.");

    public VariateException Unreadable(string cause, Exception? error = null) =>
        new(ErrorId.ReadFailed, $"Cannot read {Name}. {cause}", path, error);

    public VariateException Invalid(string cause, Exception? error = null) =>
        new(ErrorId.InvalidFile, $"Cannot read {Name}. {cause}", path, error);

    public VariateException Invalid(long line, string cause, ErrorId id = ErrorId.InvalidFile) =>
        new(id, $"Line {Show.Number(line)} of {Name} {cause}", path);

    public VariateException NotUtf8(long line) => Invalid(
        line,
        "is not valid UTF-8. Give the file's encoding: -Encoding ansi, or a name such as windows-1252 or koi8-r.");

    public void CheckWidth(int width, long line)
    {
        if (width > ReadOptions.MostColumns)
        {
            string limit = Show.Number(ReadOptions.MostColumns);
            throw Invalid(line, $"has more than {limit} columns (a limit of VariatePS).", ErrorId.LimitExceeded);
        }
    }

    public string PlaceOf(long line) => $"line {Show.Number(line)} of {Name}";
}
