namespace VariatePS.Data;

/// <summary>The formats that can be read. A file's content tells which it is: the first that fits.</summary>
internal static class FileFormats
{
    public static IEnumerable<SourceBlock> Read(FileInput input) => input.Head switch
    {
        [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] => WorkbookFormat.Read(input),
        _ when input.Options.Sheet is not null => throw Refuse(input, "not a workbook, so it has no -Sheet"),
        [(byte)'P', (byte)'A', (byte)'R', (byte)'1', 0x15, ..] => ParquetFormat.Read(input),
        [(byte)'%', (byte)'P', (byte)'D', (byte)'F', ..] => throw Refuse(input, "a PDF. Export its data as CSV"),
        [0x28, 0xB5, 0x2F, 0xFD, ..] or [0xFD, (byte)'7', (byte)'z', ..] or [(byte)'7', (byte)'z', 0xBC, ..] =>
            throw Refuse(input, "packed by another method than gzip. Unpack it first"),
        _ => ReadText(input),
    };

    private static IEnumerable<SourceBlock> ReadText(FileInput input)
    {
        TextInput text = new(input);
        return LinesFormat.TryRead(text)
            ?? W3CFormat.TryRead(text)
            ?? JsonFormat.TryRead(text)
            ?? AccessLogFormat.TryRead(text)
            ?? AlignedFormat.TryRead(text)
            ?? DelimitedFormat.Read(text);
    }

    private static VariateException Refuse(FileInput input, string kind) => input.File.Invalid($"It is {kind}.");
}
