using System.IO.Compression;
using System.Text;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>A file of rows as text, in the format's encoding and compression.</summary>
internal sealed class TextSink : RowSink
{
    private readonly Func<TextBatch> _newBatch;
    private readonly Action<string> _warn;
    private readonly OutputEncoding _encoding;
    private readonly Encoder? _encoder;
    private readonly bool _isArray;

    /// <summary>One for all batches, since .NET Framework reads only the first of several gzip members.</summary>
    private readonly GZipStream? _gzip;
    private char[] _characters = [];
    private byte[] _encoded = [];
    private bool _hasBegun;
    private string? _firstFormula;

    private TextSink(FileTarget target, TableFormat format, Func<TextBatch> newBatch, Action<string> warn)
        : base(target)
    {
        _newBatch = newBatch;
        _warn = warn;
        _isArray = format.Kind == FormatKind.JsonArray;
        _encoding = format.Encoding;
        _encoder = _encoding.IsUtf8 ? null : _encoding.NewEncoder();
        _gzip = format.IsCompressed ? new GZipStream(File.Stream, CompressionLevel.Optimal, leaveOpen: true) : null;
    }

    /// <summary>A gzip file of no bytes. Given none, GZipStream writes nothing at all, which gzip refuses.</summary>
    private static byte[] EmptyGzip => [0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 0xFF, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0];

    private Stream Output => _gzip ?? File.Stream;

    public static RowSink Delimited(FileTarget target, TableFormat format, IReadOnlyList<string> names, SinkHost host)
    {
        if (names is [['#', ..] first, ..])
        {
            host.Warn($"The first column is named {Show.Value(first)}, and Import-Csv skips a header that begins "
                + "with #. If it is to read the file, rename the column or put another first.");
        }

        TextSink sink = new(target, format, () => new(new DelimitedWriter(names, format), names, host), host.Warn);
        return sink.Start(batch => batch.AddHeader());
    }

    public static RowSink JsonLines(
        FileTarget target, TableFormat format, IReadOnlyList<string> names, SinkHost host) =>
        new TextSink(target, format, () => new(new JsonLinesWriter(names, format.Encoding), names, host), host.Warn);

    public static RowSink JsonArray(FileTarget target, TableFormat format, IReadOnlyList<string> names, SinkHost host)
    {
        TextBatch NewBatch() => new(new JsonLinesWriter(names, format.Encoding, isInArray: true), names, host);
        return new TextSink(target, format, NewBatch, host.Warn);
    }

    public static RowSink Lines(FileTarget target, TableFormat format, string? headerLine)
    {
        TextSink sink = (TextSink)JsonLines(target, format, [], new SinkHost(value => value, _ => { }));
        return headerLine is null ? sink : sink.Start(batch => batch.AddLine(headerLine));
    }

    public override void Dispose()
    {
        WholeFile.Abandon(_gzip);
        base.Dispose();
    }

    protected override RowBatch CreateBatch() => _newBatch();

    protected override void Append(RowBatch batch)
    {
        TextBatch rows = (TextBatch)batch;
        _firstFormula ??= rows.FirstFormula;
        if (rows.Text.Length > 0)
        {
            Append(rows.Text);
        }
    }

    protected override void Complete()
    {
        if (_firstFormula is not null)
        {
            _warn($"{_firstFormula} would run as a formula in a spreadsheet, so all such text gets an apostrophe in "
                + "front. Use -AllowFormula to write it as it is.");
        }

        if (_isArray)
        {
            TextBuffer end = _newBatch().Text;
            end.Add(_hasBegun ? "\n]\n" : "[]\n");
            Append(end);
        }

        _gzip?.Dispose();
        if (_gzip is not null && File.Stream.Length == 0)
        {
            File.Stream.Write(EmptyGzip, 0, EmptyGzip.Length);
        }
    }

    private TextSink Start(Action<TextBatch> addHeader)
    {
        try
        {
            TextBatch header = _newBatch();
            addHeader(header);
            Write(header);
            return this;
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    private void Append(TextBuffer text)
    {
        if (!_hasBegun)
        {
            // The first row's comma opens the array.
            text.Bytes[0] = _isArray ? (byte)'[' : text.Bytes[0];
            _hasBegun = true;
            Output.Write(_encoding.Preamble, 0, _encoding.Preamble.Length);
        }

        if (_encoder is null)
        {
            Output.Write(text.Bytes, 0, text.Length);
            return;
        }

        if (_characters.Length < text.Length)
        {
            _characters = new char[text.Bytes.Length];
            _encoded = new byte[_encoding.MostBytes(_characters.Length)];
        }

        int characters = Encoding.UTF8.GetChars(text.Bytes, 0, text.Length, _characters, 0);
        int bytes = _encoder.GetBytes(_characters, 0, characters, _encoded, 0, flush: true);
        Output.Write(_encoded, 0, bytes);
    }
}
