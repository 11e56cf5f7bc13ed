namespace VariatePS.Data;

/// <summary>A cell's text where it lies in a buffer, so that reading it makes no string.</summary>
internal readonly record struct Utf8Cell(byte[] Bytes, int Start, int End)
{
    public int Length => End - Start;
}
