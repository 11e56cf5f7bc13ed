using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>Finds a file's delimiter from its first lines. Comments have no say.</summary>
internal sealed class DelimiterRule(TextInput text)
{
    /// <summary>The earlier wins a tie, since a comma is the likeliest to be part of a cell.</summary>
    public static readonly char[] Usual = ['\t', ';', '|', ','];

    private readonly List<HeadLine> _comments = [.. text.Head.TakeWhile(line => line.IsComment || line.IsBlank)];

    /// <summary>Excel takes the delimiter from a first line such as sep=;.</summary>
    public static char? Declared(TextInput text)
    {
        const string Key = "sep=";
        string first = text.Head is [{ Number: 1 } line, ..] ? line.Text.TrimStart('"') : string.Empty;
        if (!first.StartsWith(Key, StringComparison.OrdinalIgnoreCase) || first.Length == Key.Length)
        {
            return null;
        }

        char declared = first[Key.Length];
        bool isAlone = first.Substring(Key.Length + 1).Trim(declared, '"', ' ', ',').Length == 0;
        return isAlone && declared is <= '~' and not '"' ? declared : null;
    }

    public static VariateException OneOrSeveral(DataFile file, string line) => file.Invalid(
        $"It has no header, and its lines, such as {Show.Value(line)}, could be one number or several. "
            + "Give -Header with a name for each column.");

    /// <summary>The delimiter, or null for one column.</summary>
    public char? Find()
    {
        List<HeadLine> lines = _comments.Count == text.Head.Count ? _comments : [.. text.Head.Skip(_comments.Count)];
        char? best = null;
        (int, int, int) bestFit = (int.MinValue, 0, 0);
        foreach (char candidate in Usual.Where(mark => lines.Exists(line => line.Text.Contains(mark))))
        {
            (List<HeadRow> rows, int strayQuotes) = Split(new(candidate), lines[0], lines[lines.Count - 1]);
            (int Tidy, int Split, int Alike) fit = Fit(rows, strayQuotes);
            List<HeadRow> table = [.. rows.SkipWhile(row => row.Width == 1)];
            bool splitsFirst = table.Count == rows.Count && rows.Count > 0;
            bool splitsMost = fit.Split > 1 && 2 * table.Count(IsUnsplit) <= table.Count;
            bool mayBeTitled = !(text.Options.HeaderRow > 0);
            if ((splitsFirst || (splitsMost && mayBeTitled)) && fit.CompareTo(bestFit) > 0)
            {
                (best, bestFit) = (candidate, fit);
            }
        }

        List<string> filled = [.. lines.Where(line => !line.IsBlank).Select(line => line.Text)];
        return best == ',' && (CommasAreInNumbers(filled) || CommasAreInNames(lines)) ? null : best;
    }

    /// <summary>The first rows. A comment is split alone, so that a quote in it cannot take in the table.</summary>
    public List<HeadRow> Rows(Dialect dialect)
    {
        List<HeadRow> rows =
            [.. _comments.Where(line => !line.IsBlank).SelectMany(line => Split(dialect, line, line).Rows)];
        if (_comments.Count < text.Head.Count)
        {
            rows.AddRange(Split(dialect, text.Head[_comments.Count], text.Head[text.Head.Count - 1]).Rows);
        }

        return rows;
    }

    /// <summary>
    /// How well a delimiter fits: first by how few quotes it leaves in the middle of cells, then by the longest run of
    /// rows that it splits, and then of rows that it splits alike.
    /// </summary>
    private static (int Tidy, int Split, int Alike) Fit(List<HeadRow> rows, int strayQuotes)
    {
        (int split, int alike, int mostSplit, int mostAlike) = (0, 0, 0, 0);
        for (int i = 0; i < rows.Count; i++)
        {
            bool isAlike = i > 0 && rows[i].Width == rows[i - 1].Width;
            split = rows[i].Width > 1 ? split + 1 : 0;
            alike = Math.Min(split, isAlike ? alike + 1 : 1);
            (mostSplit, mostAlike) = (Math.Max(mostSplit, split), Math.Max(mostAlike, alike));
        }

        return (-strayQuotes, mostSplit, mostAlike);
    }

    private static bool IsUnsplit(HeadRow row) => row is { Width: 1, IsUnderline: false };

    /// <summary>Whether the file is one name directly above lines such as "Lee, Ann".</summary>
    private static bool CommasAreInNames(List<HeadLine> lines)
    {
        static bool IsProse(string line) => !line.Replace(", ", " ").Contains(',') && !line.Any(char.IsDigit);
        return lines is [{ Text: string name }, { IsBlank: false }, ..]
            && !name.Contains(',')
            && lines.Skip(1).All(line => IsProse(line.Text));
    }

    /// <summary>Whether the file is one column of numbers such as 1,5, which need no quotes there.</summary>
    private bool CommasAreInNumbers(List<string> lines)
    {
        int lastWord = lines.FindLastIndex(line => !HeadRow.IsNumber(line) && !HeadRow.IsMissing(line));
        if (text.Options.Header is { } names)
        {
            return names.Length == 1 && lastWord < lines.Count - 1;
        }

        if (lastWord >= 0)
        {
            // "x, y" may name one column, unless it stands over lines such as 1,2.
            string name = lines[lastWord];
            bool isOneName = !name.Replace(", ", " ").Contains(',') || name.Split('"') is ["", _, ""];
            bool isOnlyComma = lines.Take(lastWord).All(line => !line.Contains(','));
            bool isSplitAlike = !name.Contains('"') && lines.Skip(lastWord).All(line => line.Contains(','));
            return isOneName && isOnlyComma && !isSplitAlike;
        }

        if (!lines.TrueForAll(line => line.Contains(',')))
        {
            return true;
        }

        // A comment such as "# x,y" may be the header.
        return _comments.LastOrDefault()?.Text.Contains(',') == true ? false : throw OneOrSeveral(text.File, lines[0]);
    }

    /// <summary>The rows of some lines. A bad quote ends them, and is reported when the file is read.</summary>
    private (List<HeadRow> Rows, int StrayQuotes) Split(Dialect dialect, HeadLine first, HeadLine last)
    {
        Chunk chunk = text.Ahead.Copy(first.Start, last.Next);
        (Splitter splitter, List<HeadRow> rows, long line) = (new(chunk, dialect), [], first.Number);
        for (int start = 0; start < chunk.End && splitter.Split(start, 0, 0) is { Width: > 0 } row;)
        {
            text.File.CheckWidth(row.Width, line);
            string[] cells = new string[row.Width];
            for (int column = 0; column < cells.Length; column++)
            {
                Utf8Cell cell = splitter.CellOf(row, column);
                cells[column] = chunk.Preview(cell.Start, cell.End);
            }

            if (Array.Exists(cells, HeadRow.IsFilled))
            {
                string written = chunk.Preview(start, row.End);
                rows.Add(new(cells, line) { LastLine = line + splitter.InnerLines, Text = written });
            }

            (start, line) = (LineBreaks.After(chunk.Bytes, row.End), line + splitter.InnerLines + 1);
        }

        return (rows, splitter.StrayQuotes);
    }
}
