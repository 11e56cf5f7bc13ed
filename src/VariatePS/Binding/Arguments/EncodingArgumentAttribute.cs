using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using VariatePS.Foundation;

namespace VariatePS.Commands.Binding;

/// <summary>
/// For an Encoding parameter: a name, a code page or an Encoding. The names mean what they do in PowerShell 7 on
/// every host, so utf8 has no byte order mark.
/// </summary>
internal sealed class EncodingArgumentAttribute : ArgumentConverterAttribute
{
    private const string Rule = "an encoding such as utf8, utf8BOM, unicode or windows-1252, or a code page's number";
    private const int Utf7CodePage = 65000;
    private const int Utf8CodePage = 65001;
    private const int Latin1CodePage = 28591;

    protected override object Read(object? value)
    {
        Encoding? encoding = value switch
        {
            Encoding ready => ready,
            string name => Find(name.Trim()),
            int or long => Find(Show.Value(value)),
            _ => null,
        };

        // UTF-7 hides quotes and delimiters inside runs of letters, and .NET has withdrawn it.
        if (encoding is null || encoding.CodePage == Utf7CodePage)
        {
            throw Guard.Broken(Subject, Rule, value);
        }

        return encoding;
    }

    private static Encoding? Find(string name)
    {
        try
        {
            return PowerShellEncoding(name) ?? RegisteredEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    private static Encoding? PowerShellEncoding(string name) => name.ToUpperInvariant() switch
    {
        "UTF8" or "UTF8NOBOM" => new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),

        // As in each shell's own cmdlets: the ANSI code page on Windows PowerShell, and otherwise UTF-8 with no mark.
        "DEFAULT" => Encoding.Default,
        "UTF8BOM" => Encoding.UTF8,
        "UNICODE" or "UTF16" => Encoding.Unicode,
        "BIGENDIANUNICODE" => Encoding.BigEndianUnicode,
        "UTF32" => Encoding.UTF32,
        "BIGENDIANUTF32" => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        "LATIN1" => Encoding.GetEncoding(Latin1CodePage),
        "ANSI" => Encoding.GetEncoding(CultureInfo.CurrentCulture.TextInfo.ANSICodePage),

        // The system's code page, not the culture's, and outside Windows UTF-8.
        "OEM" when RuntimeInformation.IsOSPlatform(OSPlatform.Windows) => RegisteredEncoding(Show.Number(GetOEMCP())),
        "OEM" => Encoding.Default,
        _ => null,
    };

    [DllImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern uint GetOEMCP();

    private static Encoding RegisteredEncoding(string name)
    {
        bool isCodePage = int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out int codePage);
        Encoding found = isCodePage ? Encoding.GetEncoding(codePage) : Encoding.GetEncoding(name);
        return found.CodePage == Utf8CodePage ? new UTF8Encoding(encoderShouldEmitUTF8Identifier: false) : found;
    }
}
