using System.Runtime.CompilerServices;
using System.Text;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>Rules out nearly all cells that neither begin nor end with one of some words, by three letters.</summary>
internal sealed class WordEdges(IEnumerable<string> words)
{
    /// <summary>What may stand around and between the words of a label.</summary>
    public const string Decoration = " :*=-_()\u00A0";

    private const int LongestLabel = 60;
    private const int SlotBits = 16;

    public static bool[] IsDecoration { get; } = ListDecoration();

    /// <summary>By <see cref="Slot(byte[], int)"/>.</summary>
    public bool[] IsEdge { get; } = ListEdges(words);

    [MethodImpl(Jit.Inline)]
    public static uint Slot(byte[] bytes, int at) => Slot(bytes[at], bytes[at + 1], bytes[at + 2]);

    [MethodImpl(Jit.Inline)]
    public bool MayBeIn(string cell) => cell.Length switch
    {
        0 or > LongestLabel => false,
        < 3 => cell[0] > sbyte.MaxValue,
        _ => MayBeEdge(cell, 0, 0) || MayBeEdge(cell, cell.Length - 3, cell.Length - 1),
    };

    /// <summary>Knuth's multiplicative hash of three bytes, whatever their case.</summary>
    [MethodImpl(Jit.Inline)]
    private static uint Slot(uint first, uint second, uint third) =>
        (((first | (second << 8) | (third << 16)) & 0xDFDFDF) * 2654435761) >> (32 - SlotBits);

    private static bool[] ListEdges(IEnumerable<string> words)
    {
        bool[] edges = new bool[1 << SlotBits];
        foreach (string word in words)
        {
            string capitals = word.ToUpperInvariant();
            foreach (string spelling in new[] { word, capitals, capitals[0] + word.Substring(1) })
            {
                if (Encoding.UTF8.GetBytes(spelling) is { Length: >= 3 } bytes)
                {
                    edges[Slot(bytes, 0)] = true;
                    edges[Slot(bytes, bytes.Length - 3)] = true;
                }
            }
        }

        return edges;
    }

    private static bool[] ListDecoration()
    {
        bool[] isDecoration = new bool[byte.MaxValue + 1];
        foreach (char letter in Decoration)
        {
            isDecoration[letter] = letter <= sbyte.MaxValue;
        }

        return isDecoration;
    }

    [MethodImpl(Jit.Inline)]
    private bool MayBeEdge(string cell, int at, int outermost) => cell[outermost] > sbyte.MaxValue
        || IsDecoration[cell[outermost]]
        || IsEdge[Slot(cell[at], cell[at + 1], cell[at + 2])];
}
