using System.Runtime.InteropServices;
using System.Text;

namespace VariatePS.Data;

/// <summary>UTF-8 text that is written again and again, such as a delimiter or a pick.</summary>
internal sealed unsafe class Snippet
{
    public const int HeadSize = 32;

    /// <summary>The first bytes, which one assignment copies with no call and no branch on the length.</summary>
    public readonly HeadBytes Head;

    public Snippet(string text)
    {
        Bytes = Encoding.UTF8.GetBytes(text);
        Length = Bytes.Length;
        HeadBytes head = default;
        Marshal.Copy(Bytes, 0, (IntPtr)(&head), Math.Min(Length, HeadSize));
        Head = head;
    }

    public byte[] Bytes { get; }

    public int Length { get; }

    public struct HeadBytes
    {
        public fixed byte Bytes[HeadSize];
    }
}
