using System.Text;
using System.Text.RegularExpressions;

namespace VariatePS.Data;

/// <summary>The names in a document that has "columns", and arrays for rows, as Azure and pandas write it.</summary>
internal static class JsonColumns
{
    /// <summary>Whether the objects in an array of this name only describe or wrap such a table.</summary>
    public static bool IsFrame(string quotedName) => quotedName.ToUpperInvariant() is "\"COLUMNS\"" or "\"TABLES\"";

    public static bool IsRows(string quotedName) => quotedName.ToUpperInvariant() is "\"ROWS\"" or "\"DATA\"";

    /// <summary>Null unless the head of the document shows that form.</summary>
    public static string[]? Find(Chunk head)
    {
        // One letter for each byte. In pandas, a long index may stand before the rows.
        string text = Encoding.GetEncoding("iso-8859-1").GetString(head.Bytes, 0, head.Length);
        string rows = """(?i)"(rows|data)"\s*:\s*\[\s*[][]""" + (head.IsLast ? string.Empty : @"|""index""\s*:\s*\[");
        int key = text.IndexOf("\"columns\"", StringComparison.OrdinalIgnoreCase);
        if (key < 0 || Regex.Match(text, """(?i)"columns"\s*:\s*(?=\[)""") is not { Success: true } found)
        {
            return null;
        }

        int start = found.Index + found.Length;
        int end = JsonRecordFinder.EndOfValue(head.Bytes, start, head.Length);
        return end > 0 && Regex.IsMatch(text, rows) ? Read(head.Copy(start, end)) : null;
    }

    private static string[]? Read(Chunk list)
    {
        JsonTape tape = new(list);
        try
        {
            tape.Add(0, list.End, mayBeArray: true);
        }
        catch (Exception error) when (error is FormatException or DecoderFallbackException)
        {
            return null;
        }

        List<string> names = [];
        int nameKey = Math.Max(tape.Find("name"), tape.Find("ColumnName"));
        foreach (int column in tape.Inside(0))
        {
            int name = tape.Inside(column).Where(member => tape.Tokens[member].Name == nameKey && nameKey >= 0)
                .DefaultIfEmpty(column).First();
            if (tape.Tokens[name] is not { Kind: JsonKind.Text or JsonKind.Number } token)
            {
                return null;
            }

            names.Add(list.Preview(token.Start, token.End));
        }

        return TableHead.Named([.. names], 1, null).Names;
    }
}
