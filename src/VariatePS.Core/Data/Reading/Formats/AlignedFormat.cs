using System.Text;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>Columns lined up with spaces, as from Format-Table, df or vmstat.</summary>
internal static class AlignedFormat
{
    public static IEnumerable<SourceBlock>? TryRead(TextInput text)
    {
        if (text.Options is not { Delimiter: null, Header: null or { Length: > 1 } })
        {
            return null;
        }

        List<HeadLine> lines = TableLines(text, out bool isUnderlined);
        List<string> texts = lines.ConvertAll(line => line.Text);
        if (lines.Count < 2 || !(isUnderlined || IsAligned(texts, text)))
        {
            return null;
        }

        AlignedLayout layout = AlignedLayout.Of(texts, isUnderlined);
        text.File.CheckWidth(layout.Width, lines[0].Number);
        return layout.Width > 1 ? Read(text, lines, layout, isUnderlined) : null;
    }

    private static IEnumerable<SourceBlock> Read(
        TextInput text, List<HeadLine> lines, AlignedLayout layout, bool isUnderlined)
    {
        List<HeadRow> rows = lines.ConvertAll(
            line => new HeadRow([.. layout.Split(line.Text).Select(cell => cell.In(line.Text))], line.Number));
        TableHead head = isUnderlined
            ? TableHead.Named(text.Options.Header ?? rows[0].Cells, rows[0].Line + 2, rows[0])
            : TableHead.Find(rows, text.Input);
        text.CheckHeader(head.Row?.Line, head.FirstDataLine - 1);
        text.Verbose($"{TableInfo.Aligned}, {head.Description}");

        // vmstat repeats its header and the title above it, and so does Format-Table for each group.
        HashSet<string> above =
            [.. text.Head.Where(line => line.Number < head.FirstDataLine).Select(line => line.Text)];
        TableInfo table = new(text.File, TableInfo.Aligned)
        {
            MayHoldTotals = true,
            Encoding = text.Encoding,
            RepeatedNames = head.RepeatedNames,
        };
        text.SkipTo(head.FirstDataLine);
        return text.Chunks(TextInput.LastLineEnd).DefaultIfEmpty(new())
            .Select(chunk => new Block(table, Footer.Remove(chunk, null), head.Names, layout, above));
    }

    /// <summary>The table's first line and those under it, without any underline, up to the first empty one.</summary>
    private static List<HeadLine> TableLines(TextInput text, out bool isUnderlined)
    {
        static bool IsRow(HeadLine line) => !line.IsBlank && !line.IsComment;
        List<HeadLine> lines = [.. text.Head.SkipWhile(line => line.Number < text.Options.HeaderRow || !IsRow(line))];
        int underline = lines.FindIndex(line => IsUnderline(line.Text));
        isUnderlined = underline > 0 && IsRow(lines[underline - 1]) && !IsDelimited(lines[0].Text, underline);
        if (isUnderlined)
        {
            lines.RemoveAt(underline);
            lines.RemoveRange(0, underline - 1);
        }
        else if (lines.Count > 2 && !(text.Options.HeaderRow > 0) && IsTitle(lines[0].Text, lines[1]))
        {
            string title = lines[0].Text;
            lines.RemoveAll(line => line.Text == title);
        }

        return [.. lines.SkipWhile(line => line.IsBlank).TakeWhile(IsRow)];
    }

    private static bool IsUnderline(string line) =>
        line.Trim(' ', '-').Length == 0 && line.Trim().Contains(' ') && line.Contains("--");

    /// <summary>A line of dashes far down in a CSV file is one of its cells.</summary>
    private static bool IsDelimited(string firstLine, int underline) => underline > 1 && HasDelimiter(firstLine);

    private static bool HasDelimiter(string line) => line.IndexOfAny([.. DelimiterRule.Usual, '"']) >= 0;

    /// <summary>vmstat names groups of columns, as in "---swap--".</summary>
    private static bool IsTitle(string line, HeadLine next) => next.IsBlank
        || (line.Contains("--") && 2 * AlignedLayout.Words(line).Count < AlignedLayout.Words(next.Text).Count);

    /// <summary>Text of one column has spaces too, so it takes runs of them, or a column of plain figures.</summary>
    private static bool IsAligned(List<string> lines, TextInput text)
    {
        if (HasDelimiter(lines[0]) || !lines[0].Trim().Contains(' '))
        {
            return false;
        }

        int width = AlignedLayout.Words(lines[0]).Count;
        bool mayBeTitled = DelimiterRule.Usual.Any(mark => lines.Skip(1).All(line => line.Contains(mark)));
        if (2 * lines.Count(line => line.Trim().Contains("  ")) > lines.Count)
        {
            return !mayBeTitled || (width > 2 && lines[0].Trim().Contains("  "));
        }

        List<string[]> rows = lines.ConvertAll(line => line.Split([' '], StringSplitOptions.RemoveEmptyEntries));
        if (mayBeTitled || rows.Exists(row => row.Length != width))
        {
            return false;
        }

        if (text.Options.Header is null && lines.TrueForAll(line => NumberText.Read(line).IsNumber))
        {
            throw DelimiterRule.OneOrSeveral(text.File, lines[0]);
        }

        bool IsFigures(int column) => rows.Skip(1).All(row => NumberText.Read(row[column]).IsNumber);
        bool areAmounts = lines.Skip(1).All(line => Quantity.Read(line) is { IsNumber: true, Unit: not null });
        return !areAmounts && !text.File.HasExtension(".csv", ".tsv") && Enumerable.Range(0, width).Any(IsFigures);
    }

    private sealed class Block(
        TableInfo table, Chunk chunk, string[] names, AlignedLayout layout, HashSet<string> above)
        : LineBlock(table, chunk)
    {
        public override string[] Names => names;

        public override Utf8Cell? RowText(int row) => null;

        protected override bool Split(int start, int end, int line)
        {
            // Places count letters, so all of the line is needed.
            long number = Chunk.FirstLine + line;
            string text = Utf8Cells.Decode(new(Chunk.Bytes, start, end)) ?? throw File.NotUtf8(number);
            if (!HeadRow.IsFilled(text) || above.Contains(text) || IsGroupTitle(text))
            {
                return false;
            }

            if (IsUnderline(text))
            {
                throw File.Invalid(number, "begins a table with other columns. Save the rows with Export-Csv.");
            }

            List<Stretch> cells = layout.Split(text);
            if (cells.Count != layout.Width)
            {
                RefuseUnlessUnfinished(end, line, $"does not have {Show.Number(layout.Width)} words, like the others.");
                return false;
            }

            char[]? wide = text.Length == end - start ? null : text.ToCharArray();
            int BytesBefore(int letter) => wide is null ? letter : Encoding.UTF8.GetByteCount(wide, 0, letter);
            cells.ForEach(cell => AddCell(start + BytesBefore(cell.Start), start + BytesBefore(cell.End)));
            return true;
        }

        /// <summary>Such as "   Directory: C:\Logs", where the first table has the same label.</summary>
        private bool IsGroupTitle(string text) =>
            text.IndexOf(": ", StringComparison.Ordinal) is > 0 and int colon
            && above.Any(title => string.CompareOrdinal(title, 0, text, 0, colon + 1) == 0);
    }
}
