using System.Text;

namespace VariatePS.Data;

/// <summary>Opens a file as UTF-8. Its encoding is that of its byte order mark, else -Encoding, else UTF-8.</summary>
internal static class Utf8Text
{
    private const int LettersAtATime = 1 << 14;

    private static readonly Encoding[] Marked =
    [
        Encoding.UTF8, Encoding.UTF32, new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        Encoding.Unicode, Encoding.BigEndianUnicode,
    ];

    public static Stream Open(FileInput input, out Encoding encoding)
    {
        Encoding? marked = Array.Find(Marked, known => StartsWith(input.Head, known.GetPreamble()));
        encoding = marked ?? input.Options.Encoding ?? new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        if (IsBinary(encoding.GetString(input.Head)))
        {
            throw input.File.Invalid("It is a binary file, not text. If it is text, give its -Encoding.");
        }

        Stream bytes = input.OpenAt(marked?.GetPreamble().Length ?? 0);
        return encoding.CodePage == Encoding.UTF8.CodePage ? bytes : Transcode(bytes, encoding, input.File);
    }

    private static bool StartsWith(byte[] head, byte[] mark) => head.Take(mark.Length).SequenceEqual(mark);

    private static bool IsBinary(string head)
    {
        // Some servers reserve room in a log by padding its end with zeros, and some exports pad their cells.
        string text = head.TrimEnd('\0', '\uFFFD');
        static bool IsNeverInText(char letter) => letter is (> '\0' and < '\a') or (> '\r' and < '\u001A');
        return text.Contains('\0') && (text.Any(IsNeverInText) || 4 * text.Count(letter => letter == 0) > text.Length);
    }

    /// <summary>The portable build has no Encoding.CreateTranscodingStream.</summary>
    private static ForwardStream Transcode(Stream bytes, Encoding encoding, DataFile file)
    {
        Encoding strict = (Encoding)encoding.Clone();
        strict.DecoderFallback = DecoderFallback.ExceptionFallback;
        StreamReader reader = new(bytes, strict, detectEncodingFromByteOrderMarks: false, LettersAtATime);
        Encoder encoder = Encoding.UTF8.GetEncoder();
        char[] letters = new char[LettersAtATime];
        byte[] utf8 = new byte[Encoding.UTF8.GetMaxByteCount(LettersAtATime)];
        MemoryStream ready = new();
        return new((buffer, offset, count) =>
        {
            try
            {
                while (ready.Position == ready.Length && reader.Read(letters, 0, letters.Length) is > 0 and int read)
                {
                    ready = new(utf8, 0, encoder.GetBytes(letters, 0, read, utf8, 0, flush: false));
                }
            }
            catch (DecoderFallbackException error)
            {
                throw file.Invalid($"It is not valid {encoding.WebName}. Give its -Encoding. {error.Message}", error);
            }

            return ready.Read(buffer, offset, count);
        });
    }
}
