using System.Runtime.CompilerServices;
using System.Text;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>How plainly a cell names a total.</summary>
internal enum LabelKind
{
    None,

    /// <summary>It begins or ends with such a word, as "Total Recall" and "Lump sum" do.</summary>
    Loose,

    /// <summary>Such as "Total", "Total 2025" or "East total".</summary>
    Plain,
}

/// <summary>The words by which spreadsheets and reports mark totals.</summary>
internal static class TotalLabel
{
    private const int LongestLabel = 60;
    private const int SlotBits = 16;
    private const string Decoration = " :*=-_()\u00A0";

    private static readonly char[] BetweenWords = Decoration.ToCharArray();

    /// <summary>These name a total after any other word too.</summary>
    private static readonly string[] Closing =
    [
        "total", "totals", "subtotal", "ergebnis", "totale", "totaal", "\u0438\u0442\u043E\u0433",
        "\u6C47\u603B", "\u96C6\u8A08",
    ];

    private static readonly string[] Words =
    [
        .. Closing, "sum", "overall", "aggregated", "summe", "gesamt", "gesamtsumme", "zwischensumme", "insgesamt",
        "gesamtergebnis", "somme", "totaux", "totales", "totalt", "suma", "soma", "summa", "razem", "celkem", "toplam",
        "\u0438\u0442\u043E\u0433\u043E", "\u0432\u0441\u0435\u0433\u043E", "\u5408\u8BA1", "\u5408\u8A08",
        "\u603B\u8BA1", "\uD569\uACC4",
    ];

    /// <summary>After a word for a total, these leave it plain: "Total for East".</summary>
    private static readonly string[] Links =
        ["for", "of", "all", "general", "generale", "geral", "g\u00E9n\u00E9ral"];

    private static readonly string[] Statistics =
    [
        "average", "avg", "mean", "median", "min", "minimum", "max", "maximum", "count", "mittelwert", "durchschnitt",
        "moyenne", "media", "promedio",
    ];

    private static readonly HashSet<string> WordSet = new(Words, StringComparer.OrdinalIgnoreCase);
    private static readonly bool[] Edges = ListEdges();
    private static readonly bool[] DecorationBytes = ListDecoration();

    /// <summary>Nearly all cells are ruled out by their first and last three letters.</summary>
    [MethodImpl(Jit.Hot)]
    public static LabelKind KindOf(string cell)
    {
        bool mayBe = cell.Length switch
        {
            0 or > LongestLabel => false,
            < 3 => cell[0] > sbyte.MaxValue,
            _ => MayBeEdge(cell, 0, 0) || MayBeEdge(cell, cell.Length - 3, cell.Length - 1),
        };
        return mayBe ? KindOfWords(cell) : LabelKind.None;
    }

    /// <summary>Whether it names a figure that stands under a total, such as "Average".</summary>
    public static bool IsStatistic(string cell) => IsIn(Statistics, cell.Trim(BetweenWords).TrimEnd('.'));

    /// <summary>Whether any of these rows has a label that is at least so plain.</summary>
    public static bool IsAmong(Cells cells, int firstRow, int endRow, LabelKind least) => cells switch
    {
        Utf8Cells text => IsAmongText(text, firstRow, endRow, least),
        TextCells or MixedCells => Enumerable.Range(firstRow, endRow - firstRow)
            .Any(row => cells[row] is { Kind: Kinds.Text } cell && KindOf(cell.Text) >= least),
        _ => false,
    };

    private static LabelKind KindOfWords(string cell)
    {
        if (cell.Split(BetweenWords, StringSplitOptions.RemoveEmptyEntries) is not [_, ..] words)
        {
            return LabelKind.None;
        }

        (string first, string last) = (words[0], words[words.Length - 1]);
        if (!WordSet.Contains(first))
        {
            return IsIn(Closing, last) ? LabelKind.Plain : WordSet.Contains(last) ? LabelKind.Loose : LabelKind.None;
        }

        bool hasOtherWord = words.Skip(1).Any(word => word.Any(char.IsLetter) && !WordSet.Contains(word));
        bool isSetOff = cell.IndexOfAny([':', '(']) > 0 || cell.Contains(" - ");
        return !hasOtherWord || isSetOff || IsIn(Links, words[1]) ? LabelKind.Plain : LabelKind.Loose;
    }

    /// <summary>The same test on bytes, so that few cells need a string.</summary>
    [MethodImpl(Jit.Hot)]
    private static bool IsAmongText(Utf8Cells cells, int firstRow, int endRow, LabelKind least)
    {
        (byte[] bytes, int[] starts, int[] ends) = (cells.Bytes, cells.Starts, cells.Ends);
        (bool[] isEdge, bool[] isDecoration) = (Edges, DecorationBytes);
        for (int row = firstRow; row < endRow; row++)
        {
            (int start, int end) = (starts[row], ends[row]);
            while (start < end && isDecoration[bytes[start]])
            {
                start++;
            }

            while (start < end && isDecoration[bytes[end - 1]])
            {
                end--;
            }

            bool mayBe = end - start >= 3 && (isEdge[Slot(bytes, start)] | isEdge[Slot(bytes, end - 3)]);
            if (mayBe && KindOf(cells.Preview(row)) >= least)
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(Jit.Inline)]
    private static bool MayBeEdge(string cell, int at, int outermost) => cell[outermost] > sbyte.MaxValue
        || DecorationBytes[cell[outermost]]
        || Edges[Slot(cell[at], cell[at + 1], cell[at + 2])];

    [MethodImpl(Jit.Inline)]
    private static uint Slot(byte[] bytes, int at) => Slot(bytes[at], bytes[at + 1], bytes[at + 2]);

    /// <summary>Knuth's multiplicative hash of three bytes, whatever their case.</summary>
    [MethodImpl(Jit.Inline)]
    private static uint Slot(uint first, uint second, uint third) =>
        (((first | (second << 8) | (third << 16)) & 0xDFDFDF) * 2654435761) >> (32 - SlotBits);

    private static bool[] ListEdges()
    {
        bool[] edges = new bool[1 << SlotBits];
        foreach (string word in Words)
        {
            string capitals = word.ToUpperInvariant();
            foreach (string spelling in new[] { word, capitals, capitals[0] + word.Substring(1) })
            {
                byte[] bytes = Encoding.UTF8.GetBytes(spelling);
                edges[Slot(bytes, 0)] = true;
                edges[Slot(bytes, bytes.Length - 3)] = true;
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

    private static bool IsIn(string[] words, string word) => words.Contains(word, StringComparer.OrdinalIgnoreCase);
}
