namespace VariatePS.Data;

/// <summary>CSV and its kin, and a list of one column.</summary>
internal static class DelimitedFormat
{
    private static readonly string[] MarkupStarts = ["<?xml", "<Objs", "<!DOCTYPE", "<html"];

    public static IEnumerable<SourceBlock> Read(TextInput text)
    {
        RefuseMarkup(text);
        char? declared = DelimiterRule.Declared(text);
        text.SkipTo(Math.Max(text.Options.HeaderRow ?? 1, declared is null ? 1 : 2));
        while (text.Head is [.., { } last] && text.Head.TrueForAll(line => line.IsBlank))
        {
            text.SkipTo(last.Number + 1);
        }

        DelimiterRule rule = new(text);
        Dialect dialect = new(text.Options.Delimiter ?? declared ?? rule.Find());
        TableHead head = TableHead.Find(rule.Rows(dialect), text.Input);
        text.CheckHeader(head.Row?.Line, head.FirstDataLine - 1);
        string shape = dialect.Delimiter is char delimiter ? $"text separated by {NameOf(delimiter)}" : "one column";
        text.Verbose($"{shape}, {head.Description}");

        TableInfo table = new(text.File, TableInfo.Delimited)
        {
            Delimiter = dialect.Delimiter,
            PointIsDecimal = dialect.Delimiter == ',',
            MayHoldTotals = head.Names.Length > 1,
            HeaderText = head.Row?.Text,
            Encoding = text.Encoding,
            RepeatedNames = head.RepeatedNames,
        };
        text.SkipTo(head.FirstDataLine);
        bool dropsExtraCells = text.Options.Header is not null;
        return text.Chunks(dialect.LastRecordEnd).DefaultIfEmpty(new())
            .Select(chunk => Footer.Remove(chunk, dialect.Delimiter))
            .Select(chunk => new DelimitedBlock(table, chunk, dialect, head.Names, dropsExtraCells));
    }

    private static string NameOf(char delimiter) => delimiter switch
    {
        '\t' => "tabs",
        ' ' => "spaces",
        _ => $"'{delimiter}'",
    };

    private static void RefuseMarkup(TextInput text)
    {
        string first = text.Head.Find(line => !line.IsBlank)?.Text.TrimStart() ?? string.Empty;
        if (Array.Exists(MarkupStarts, start => first.StartsWith(start, StringComparison.OrdinalIgnoreCase)))
        {
            throw text.File.Invalid("It is XML or HTML. Save it as CSV, or pipe in Import-Clixml's objects.");
        }
    }
}
