using System.Globalization;
using System.Text;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>The encoding of a file being written. Where .NET would put a question mark, it refuses.</summary>
internal sealed class OutputEncoding
{
    private const int Utf8CodePage = 65001;

    private readonly Encoding _strict;

    /// <param name="encoding">Null stands for UTF-8 with no byte order mark.</param>
    public OutputEncoding(Encoding? encoding)
    {
        Preamble = encoding?.GetPreamble() ?? [];
        _strict = (Encoding)(encoding ?? Encoding.UTF8).Clone();
        _strict.EncoderFallback = EncoderFallback.ExceptionFallback;
    }

    /// <summary>The byte order mark, if there is one.</summary>
    public byte[] Preamble { get; }

    public bool IsUtf8 => _strict.CodePage == Utf8CodePage;

    public bool IsUnicode => _strict is UTF8Encoding or UnicodeEncoding or UTF32Encoding;

    public Encoder NewEncoder() => _strict.GetEncoder();

    public int MostBytes(int characters) => _strict.GetMaxByteCount(characters);

    /// <summary>The first character of the text that the encoding cannot hold, or null.</summary>
    public string? FindMissing(string text)
    {
        try
        {
            _ = _strict.GetByteCount(text);
            return null;
        }
        catch (EncoderFallbackException error)
        {
            bool isPair = error.IsUnknownSurrogate();
            return isPair ? $"{error.CharUnknownHigh}{error.CharUnknownLow}" : $"{error.CharUnknown}";
        }
    }

    /// <param name="character">What <see cref="FindMissing"/> gave.</param>
    /// <param name="subject">The start of the message: what has the character.</param>
    public VariateException Lacks(string character, string subject)
    {
        bool isPair = character.Length == 2;
        int codePoint = isPair ? char.ConvertToUtf32(character, 0) : character[0];
        string code = "U+" + codePoint.ToString("X4", CultureInfo.InvariantCulture);
        string fault = !isPair && char.IsSurrogate(character[0])
            ? $"half of a character ({code}), which no encoding can hold. It was probably cut between the halves."
            : $"'{character}' ({code}), which Encoding {_strict.WebName} cannot hold. Use -Encoding utf8 or utf8BOM.";
        return new VariateException(ErrorId.InvalidData, $"{subject} has {fault}", character);
    }
}
