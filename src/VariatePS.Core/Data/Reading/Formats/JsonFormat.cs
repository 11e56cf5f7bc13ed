namespace VariatePS.Data;

/// <summary>JSON Lines, and a JSON document that is or holds one array of records.</summary>
internal static class JsonFormat
{
    private const string Advice = "Pipe it in: Get-Content -Raw <file> | ConvertFrom-Json.";

    public static IEnumerable<SourceBlock>? TryRead(TextInput text)
    {
        if (text.Options is not { Delimiter: null, Header: null, HeaderRow: null })
        {
            return null;
        }

        // A document may be all one line, and then longer than the head.
        const int Enough = 256;
        List<HeadLine> lines = [.. text.Head.Where(line => JsonBlock.HoldsData(line.Text)).Take(2)];
        int start = lines.Count > 0 ? lines[0].Start : 0;
        string opening = text.Ahead.Preview(start, Math.Min(start + Enough, text.Ahead.Length));
        string first = lines.Count > 0 ? lines[0].Text.Trim() : string.Empty;
        bool endsOnItsLine = first is [.., '}'] && lines.Count > 1;
        bool isLines = endsOnItsLine || (first.Length > 1 && text.File.HasExtension(".jsonl", ".ndjson"));
        switch (string.Concat(opening.Split()))
        {
            case ['{', '"' or '}', ..] when isLines:
                text.Verbose(TableInfo.JsonLines);
                TableInfo table = Describe(text, TableInfo.JsonLines);
                return text.Chunks(TextInput.LastLineEnd).Select(chunk => new JsonBlock(table, chunk));
            case ['{', '"' or '}', ..] or ['[', '{' or ']', ..]:
                text.SkipTo(lines.Count > 0 ? lines[0].Number : 1);
                return ReadDocument(text);
            case ['[', '[' or '"' or '-' or (>= '0' and <= '9'), ..]
                when first is "[" or [] || IsOneArray(lines[0], text):
                throw text.File.Invalid($"It is JSON whose rows are not objects, so they have no names. {Advice}");
            default:
                return null;
        }
    }

    /// <summary>Lines of a log may also begin and end with brackets.</summary>
    private static bool IsOneArray(HeadLine line, TextInput text)
    {
        int end = JsonRecordFinder.EndOfValue(text.Ahead.Bytes, line.Start, line.Next);
        return end > 0 && !HeadRow.IsFilled(text.Ahead.Preview(end, line.Next));
    }

    private static IEnumerable<SourceBlock> ReadDocument(TextInput text)
    {
        text.Verbose(TableInfo.JsonDocument);
        TableInfo table = Describe(text, TableInfo.JsonDocument) with { MayHoldTotals = true };
        string[]? columns = JsonColumns.Find(text.Ahead);
        JsonRecordFinder finder = new(text.File, OutermostAreRecords(text, columns is not null), columns is not null);
        foreach (Chunk chunk in text.Chunks(finder.LastRecordEnd))
        {
            yield return new JsonBlock(table, chunk, finder.Found, columns);
        }

        if (!finder.IsClosed)
        {
            throw JsonRecordFinder.CutOff(text.File);
        }
    }

    /// <summary>Whether other objects follow the first, as from jq, or it holds no array of records.</summary>
    private static bool OutermostAreRecords(TextInput text, bool hasColumns)
    {
        Chunk ahead = text.Ahead;
        static bool IsVisible(byte letter) => letter is > (byte)' ' and not (byte)'`';
        int NextVisible(int at) => Array.FindIndex(ahead.Bytes, at, ahead.Length - at, IsVisible);
        int start = NextVisible(0);
        int end = ahead.Bytes[start] == '{' ? JsonRecordFinder.EndOfValue(ahead.Bytes, start, ahead.Length) : -1;
        if (end < 0 || NextVisible(end) >= 0 || hasColumns)
        {
            return end >= 0 && NextVisible(end) >= 0;
        }

        JsonRecordFinder trial = new(text.File, takesOutermost: false, hasColumns: false);
        trial.LastRecordEnd(ahead, end);
        return !trial.HasArray;
    }

    private static TableInfo Describe(TextInput text, string format) =>
        new(text.File, format) { ColumnsVary = true, Encoding = text.Encoding };
}
