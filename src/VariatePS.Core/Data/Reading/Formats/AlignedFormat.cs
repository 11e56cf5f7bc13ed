namespace VariatePS;

/// <summary>
/// Columns lined up with spaces, as from Format-Table, df or vmstat. Where the first lines have gutters of blanks between
/// their columns, a word belongs to the column that it stands in. Otherwise each word is a cell.
/// </summary>
internal static class AlignedFormat
{
    public static IEnumerable<SourceBlock>? TryRead(TextInput text)
    {
        if (text.Options.Delimiter is not null || text.Options.HeaderRow > text.Head.Count)
        {
            return null;
        }

        List<HeadLine> lines = TableLines(text, out bool isUnderlined);
        if (lines.Count < 2 || !(isUnderlined || IsAligned(lines, text)))
        {
            return null;
        }

        Layout layout = Layout.Of([.. lines.Select(line => line.Text)], isUnderlined);
        if (layout.Width == 1)
        {
            return null;
        }

        List<HeadRow> rows = [.. lines.Select(line => new HeadRow(layout.Cells(line.Text), line.Number))];
        TableHead head = isUnderlined && text.Options is { Header: null, HeaderRow: null }
            ? TableHead.Named(rows[0].Cells, rows[0].Line + 2, rows[0])
            : TableHead.Find(rows, text.Input);
        text.CheckHeader(head.Row?.Line, head.FirstDataLine - 1);
        text.Verbose($"{TableInfo.Aligned}, {head.Description}");

        // vmstat repeats its header, and the title above it.
        HashSet<string> headers = [.. text.Head.Where(line => line.Number < head.FirstDataLine).Select(line => line.Text)];
        TableInfo table = new(text.File, TableInfo.Aligned)
        {
            MayHoldTotals = true,
            Encoding = text.Encoding,
            RepeatedNames = head.RepeatedNames,
        };
        text.SkipTo(head.FirstDataLine);
        return text.Chunks(TextInput.LastLineEnd).DefaultIfEmpty(new())
            .Select(chunk => new Block(table, Footer.Remove(chunk, null), head.Names, layout, headers));
    }

    /// <summary>The header and the lines of data under it, up to the first empty line.</summary>
    private static List<HeadLine> TableLines(TextInput text, out bool isUnderlined)
    {
        List<HeadLine> lines =
            [.. text.Head.SkipWhile(line => line.Number < text.Options.HeaderRow || line.IsBlank || line.IsComment)];
        int underline = lines.FindIndex(line => IsUnderline(line.Text));
        isUnderlined = underline > 0 && !lines[underline - 1].IsBlank;
        if (isUnderlined)
        {
            lines.RemoveAt(underline);
            lines.RemoveRange(0, underline - 1);
        }
        else if (lines.Count > 2 && !(text.Options.HeaderRow > 0) && IsTitle(lines[0].Text, lines[1].Text))
        {
            lines.RemoveAt(0);
        }

        return [.. lines.SkipWhile(line => line.IsBlank).TakeWhile(line => !line.IsBlank && !line.IsComment)];
    }

    private static bool IsUnderline(string line) => line.Trim(' ', '-').Length == 0 && line.Trim().Contains(' ');

    private static bool IsTitle(string line, string next) =>
        next.Length == 0 || (Words(line).Count is > 1 and int words && 2 * words < Words(next).Count && line.Contains("--"));

    /// <summary>Text of one column has spaces too, so it takes runs of them, or words that are plainly figures.</summary>
    private static bool IsAligned(List<HeadLine> lines, TextInput text)
    {
        string first = lines[0].Text;
        bool IsOnEveryOtherLine(char mark) => lines.Skip(1).All(line => line.Text.Contains(mark));
        if (first.IndexOfAny([.. DelimiterRule.Usual, '"']) >= 0 || text.Options.Header is { Length: 1 })
        {
            return false;
        }

        int width = Words(first).Count;
        if (width > 1 && 2 * lines.Count(line => line.Text.Trim().Contains("  ")) > lines.Count)
        {
            return width > 2 || !DelimiterRule.Usual.Any(IsOnEveryOtherLine);
        }

        List<string[]> rows = [.. lines.Select(line => line.Text.Split([' '], StringSplitOptions.RemoveEmptyEntries))];
        if (width < 2 || text.File.HasExtension(".csv", ".tsv") || rows.Exists(row => row.Length != width))
        {
            return false;
        }

        if (lines.TrueForAll(line => NumberText.Read(line.Text).IsNumber) && text.Options.Header is null)
        {
            throw DelimiterRule.OneOrSeveral(text.File, first);
        }

        bool IsFigures(int column) => rows.Skip(1).All(row => NumberText.Read(row[column]).IsNumber);
        bool areAmounts = lines.Skip(1).All(line => Quantity.Read(line.Text) is { IsNumber: true, Unit: not null });
        return !areAmounts && !DelimiterRule.Usual.Any(IsOnEveryOtherLine) && Enumerable.Range(0, width).Any(IsFigures);
    }

    /// <summary>Where each stretch without spaces begins and ends.</summary>
    private static List<(int Start, int End)> Words(string line)
    {
        List<(int Start, int End)> words = [];
        for (int start = 0; start < line.Length; start++)
        {
            if (line[start] != ' ')
            {
                int end = line.IndexOf(' ', start) is >= 0 and int space ? space : line.Length;
                words.Add((start, end));
                start = end;
            }
        }

        return words;
    }

    /// <param name="Width">How many columns there are.</param>
    /// <param name="Columns">Where each stands, or null if each word is a cell, and the last takes the rest.</param>
    /// <param name="EndsInText">Whether the last cell may have several words.</param>
    private sealed record Layout(int Width, List<(int Start, int End)>? Columns, bool EndsInText)
    {
        public static Layout Of(List<string> lines, bool isUnderlined)
        {
            string header = lines[0];
            List<(int Start, int End)> columns = ColumnsBetweenGutters(lines);
            int names = Words(header).Count;
            List<int> counts = [.. lines.Select(line => Words(line).Count)];

            // A wide figure pushes the rest of its line aside, and closes a gutter between two names.
            bool isPushed = columns.Exists(column => Slice(header, column).Trim().Contains("  "));
            bool isRagged = !isUnderlined && (counts.TrueForAll(count => count == names) || isPushed);
            return isRagged && counts.Skip(1).Min() == names
                ? new(names, null, counts.Max() > names)
                : new(columns.Count, columns, EndsInText: true);
        }

        public string[] Cells(string line) => [.. Split(line).Select(cell => Slice(line, cell))];

        /// <summary>The cells of a line. If its words are cells, there may be too few or too many.</summary>
        public List<(int Start, int End)> Split(string line)
        {
            List<(int Start, int End)> words = Words(line);
            if (Columns is null)
            {
                return EndsInText && words.Count > Width
                    ? [.. words.Take(Width - 1), (words[Width - 1].Start, words[words.Count - 1].End)]
                    : words;
            }

            List<(int Start, int End)> cells = [.. new (int, int)[Width]];
            int column = 0;
            foreach ((int Start, int End) word in words)
            {
                while (column + 1 < Width && Overlap(word, Columns[column + 1]) > Overlap(word, Columns[column]))
                {
                    column++;
                }

                cells[column] = (cells[column].End == 0 ? word.Start : cells[column].Start, word.End);
            }

            return cells;
        }

        /// <summary>Below zero for stretches that lie apart.</summary>
        private static int Overlap((int Start, int End) one, (int Start, int End) other) =>
            Math.Min(one.End, other.End) - Math.Max(one.Start, other.Start);

        private static List<(int Start, int End)> ColumnsBetweenGutters(List<string> lines)
        {
            char[] inked = new string(' ', lines.Max(line => line.Length)).ToCharArray();
            foreach (string line in lines)
            {
                for (int at = 0; at < line.Length; at++)
                {
                    inked[at] = line[at] == ' ' ? inked[at] : line[at];
                }
            }

            // A stretch with no name is a later word of the column before it. So is a name with nothing under it,
            // as in "Mounted on", unless Format-Table's spacing shows an empty column.
            List<(int Start, int End)> columns = [];
            foreach ((int Start, int End) stretch in Words(new(inked)))
            {
                bool IsUsedIn(string line) => HeadRow.IsFilled(Slice(line, stretch));
                bool IsLaterWord() => stretch.Start > 1 && Slice(lines[0], (stretch.Start - 2, stretch.Start - 1)) != " "
                    && char.IsLower(lines[0][stretch.Start]) && !lines.Skip(1).Any(IsUsedIn);
                if (columns.Count > 0 && (!IsUsedIn(lines[0]) || IsLaterWord()))
                {
                    columns[columns.Count - 1] = (columns[columns.Count - 1].Start, stretch.End);
                }
                else
                {
                    columns.Add(stretch);
                }
            }

            return columns;
        }

        private static string Slice(string line, (int Start, int End) stretch) => stretch.Start >= line.Length
            ? string.Empty
            : line.Substring(stretch.Start, Math.Min(stretch.End, line.Length) - stretch.Start);
    }

    private sealed class Block(TableInfo table, Chunk chunk, string[] names, Layout layout, HashSet<string> headers)
        : LineBlock(table, chunk)
    {
        public override string[] Names => names;

        public override Utf8Cell? RowText(int row) => null;

        protected override bool Split(int start, int end, int line)
        {
            // Places count letters, so the whole line is needed.
            long number = Chunk.FirstLine + line;
            string text = Utf8Cells.Decode(new(Chunk.Bytes, start, end)) ?? throw File.NotUtf8(number);
            if (!HeadRow.IsFilled(text) || headers.Contains(text) || IsUnderline(text))
            {
                return false;
            }

            List<(int Start, int End)> cells = layout.Split(text);
            if (cells.Count < layout.Width && MayBeUnfinished(end))
            {
                LeaveOutUnfinished(line);
                return false;
            }

            if (cells.Count != layout.Width)
            {
                throw File.Invalid(number, $"has {Show.Number(cells.Count)} words, but the lines above it have {Show.Number(layout.Width)}.");
            }

            int ByteOf(int letter) =>
                start + (text.Length == end - start ? letter : System.Text.Encoding.UTF8.GetByteCount(text.Substring(0, letter)));
            cells.ForEach(cell => AddCell(ByteOf(cell.Start), ByteOf(cell.End)));
            return true;
        }
    }
}
