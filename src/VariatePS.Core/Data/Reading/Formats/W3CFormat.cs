using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>
/// The W3C extended log format of IIS, Windows Firewall, Exchange and CloudFront. Lines that begin with # are
/// directives, and each #Fields line names the columns from there on.
/// </summary>
internal static class W3CFormat
{
    private const string Fields = "#Fields:";

    public static IEnumerable<SourceBlock>? TryRead(TextInput text)
    {
        List<HeadLine> lines = text.Head.FindAll(line => !line.IsBlank);
        IEnumerable<HeadLine> directives = lines.TakeWhile((line, index) => index == 0 || line.IsComment);
        if (directives.FirstOrDefault(line => IsFields(line.Text)) is not { } fields)
        {
            return null;
        }

        // Exchange writes the names once more, above the directives.
        bool beginsFile = lines[0].IsComment || fields.Text.EndsWith(lines[0].Text, StringComparison.Ordinal);
        if (!beginsFile || text.Options is not { Header: null, HeaderRow: null })
        {
            return null;
        }

        bool hasTabs = lines.Find(line => !line.IsComment)?.Text.Contains('\t') == true;
        char delimiter = fields.Text.Contains(',') ? ',' : hasTabs ? '\t' : ' ';
        text.Verbose($"{TableInfo.W3C} with the fields {Show.List(NamesIn(fields.Text))}");
        text.SkipTo(fields.Number);
        return Blocks(text, new(text.Options.Delimiter ?? delimiter, isLog: true));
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

            yield return new DelimitedBlock(table, chunk, dialect, names);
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

    private static string? FieldsAt(Chunk chunk, int start)
    {
        string line = chunk.Preview(start, LineBreaks.Next(chunk.Bytes, start, chunk.Length));
        return IsFields(line) ? line : null;
    }

    private static bool IsFields(string line) => line.StartsWith(Fields, StringComparison.OrdinalIgnoreCase);

    private static string[] NamesIn(string fields) => fields.Substring(Fields.Length).Trim()
        .Split(fields.Contains(',') ? [','] : [' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
}
