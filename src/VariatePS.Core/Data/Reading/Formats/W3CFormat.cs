using System.Runtime.CompilerServices;

namespace VariatePS;

/// <summary>
/// The W3C extended log format of IIS, Windows Firewall, Exchange and CloudFront. Lines that begin with # are
/// directives, and each #Fields line names the columns from there on.
/// </summary>
internal static class W3CFormat
{
    private const string Fields = "#Fields:";

    public static IEnumerable<SourceBlock>? TryRead(TextInput text)
    {
        // Exchange writes the names once more, above the directives.
        List<HeadLine> lines = [.. text.Head.Where(line => !line.IsBlank)];
        HeadLine? fields = lines.TakeWhile((line, index) => index == 0 || line.IsComment).FirstOrDefault(IsFields);
        bool isFirst = fields is not null && (lines[0].IsComment || fields.Text.EndsWith(lines[0].Text, StringComparison.Ordinal));
        if (!isFirst || text.Options is not { Header: null, HeaderRow: null })
        {
            return null;
        }

        char blank = lines.Find(line => line.Number > fields!.Number && !line.IsComment)?.Text.Contains('\t') == true ? '\t' : ' ';
        Dialect dialect = new(text.Options.Delimiter ?? (fields!.Text.Contains(',') ? ',' : blank), isLog: true);
        text.Verbose($"{TableInfo.W3C} with the fields {Show.List(NamesIn(fields!.Text))}");
        text.SkipTo(fields.Number);
        return Blocks(text, dialect);
    }

    private static IEnumerable<SourceBlock> Blocks(TextInput text, Dialect dialect)
    {
        TableInfo table = new(text.File, TableInfo.W3C)
        {
            Delimiter = dialect.Delimiter,
            PointIsDecimal = true,
            ColumnsVary = true,
            Encoding = text.Encoding,
        };
        string[] names = [];
        foreach (Chunk chunk in text.Chunks(EndBeforeFields))
        {
            if (FieldsAt(chunk, 0) is string fields && fields != table.HeaderText)
            {
                string[] written = NamesIn(fields);
                text.File.CheckWidth(written.Length, chunk.FirstLine);
                TableHead head = TableHead.Named(written, chunk.FirstLine, null);
                (table, names) = (table with { HeaderText = fields, RepeatedNames = head.RepeatedNames }, head.Names);
            }

            yield return new Block(table, chunk, dialect, names);
        }
    }

    /// <summary>All the rows of a block have the same columns, so a #Fields line begins a chunk.</summary>
    [MethodImpl(Jit.Hot)]
    private static int EndBeforeFields(Chunk chunk, int limit)
    {
        int end = TextInput.LastLineEnd(chunk, limit);
        for (int at = 1; at < end && (at = Array.IndexOf(chunk.Bytes, (byte)'#', at, end - at)) >= 0; at++)
        {
            if (LineBreaks.IsBreak(chunk.Bytes[at - 1]) && FieldsAt(chunk, at) is not null)
            {
                return at;
            }
        }

        return end;
    }

    private static string? FieldsAt(Chunk chunk, int start) =>
        chunk.Preview(start, LineBreaks.Next(chunk.Bytes, start, chunk.Length)) is string line && IsFields(line) ? line : null;

    private static bool IsFields(HeadLine line) => IsFields(line.Text);

    private static bool IsFields(string line) => line.StartsWith(Fields, StringComparison.OrdinalIgnoreCase);

    private static string[] NamesIn(string fields) => fields.Substring(Fields.Length).Trim()
        .Split(fields.Contains(',') ? [','] : [' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    private sealed class Block(TableInfo table, Chunk chunk, Dialect dialect, string[] names)
        : DelimitedBlock(table, chunk, dialect, names)
    {
        protected override void OnExtraCells(in RowSpan row) => throw File.Invalid(
            Chunk.FirstLine + row.Line,
            $"has {Show.Number(row.Width)} fields, but the #Fields line before it names {Show.Number(Names.Length)}.");
    }
}
