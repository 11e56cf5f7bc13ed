using System.Runtime.CompilerServices;
using System.Text;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>Text where it lies in a block's bytes. A cell that a short row lacks is blank, and also empty.</summary>
internal sealed class Utf8Cells(SourceBlock block, byte[] bytes, int[] starts, int[] ends) : Cells
{
    private static readonly UTF8Encoding Strict =
        new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    /// <summary>At least 64 bytes may be read beyond any cell.</summary>
    public byte[] Bytes => bytes;

    public int[] Starts => starts;

    public int[] Ends => ends;

    /// <summary>Null if the bytes are not valid UTF-8.</summary>
    public static string? Decode(Utf8Cell cell)
    {
        try
        {
            return Strict.GetString(cell.Bytes, cell.Start, cell.Length);
        }
        catch (DecoderFallbackException)
        {
            return null;
        }
    }

    [MethodImpl(Jit.Inline)]
    public Utf8Cell At(int row) => new(bytes, starts[row], ends[row]);

    public string Text(int row) => Decode(At(row)) ?? throw block.Table.File!.NotUtf8(block.Line(row));

    /// <summary>For a look at text that may not be needed: bytes that are not valid become U+FFFD.</summary>
    public string Preview(int row) => Encoding.UTF8.GetString(bytes, starts[row], ends[row] - starts[row]);

    protected override Cell Read(int row) => Cell.FromString(Text(row));

    protected override object ReadBoxed(int row) => Text(row);
}
