using System.Runtime.CompilerServices;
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
    private static readonly char[] BetweenWords = [.. WordEdges.Decoration];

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

    private static readonly HashSet<string> WordSet = new(Words, StringComparer.OrdinalIgnoreCase);
    private static readonly WordEdges Edges = new(Words);

    [MethodImpl(Jit.Inline)]
    public static LabelKind KindOf(string cell) => Edges.MayBeIn(cell) ? KindOfWords(cell) : LabelKind.None;

    /// <summary>Whether it says nothing else, as "Total" and "Grand Total".</summary>
    public static bool IsWhole(string label) => label.Split(BetweenWords, StringSplitOptions.RemoveEmptyEntries)
        .All(word => WordSet.Contains(word) || IsIn(Links, word) || IsIn(["grand", "sub"], word));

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
        (bool[] isEdge, bool[] isDecoration) = (Edges.IsEdge, WordEdges.IsDecoration);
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

            bool mayBe = end - start >= 3
                && (isEdge[WordEdges.Slot(bytes, start)] | isEdge[WordEdges.Slot(bytes, end - 3)]);
            if (mayBe && KindOf(cells.Preview(row)) >= least)
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsIn(string[] words, string word) => words.Contains(word, StringComparer.OrdinalIgnoreCase);
}
