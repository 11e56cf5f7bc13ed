namespace VariatePS.Data;

/// <summary>A stretch of a line, in letters.</summary>
internal readonly record struct Stretch(int Start, int End)
{
    /// <summary>Below zero for stretches that lie apart.</summary>
    public int Overlap(Stretch other) => Math.Min(End, other.End) - Math.Max(Start, other.Start);

    public string In(string line) =>
        Start >= line.Length ? string.Empty : line.Substring(Start, Math.Min(End, line.Length) - Start);
}

/// <summary>
/// How lines are cut into cells. Where the first lines have gutters of blanks between their columns, a word belongs to
/// the column that it stands in. Otherwise each word is a cell.
/// </summary>
/// <param name="Width">How many columns there are.</param>
/// <param name="Columns">Where each stands, or null if each word is a cell.</param>
/// <param name="EndsInText">Whether the last cell takes the rest of the line, as the command does in ps.</param>
internal sealed record AlignedLayout(int Width, List<Stretch>? Columns, bool EndsInText = false)
{
    /// <param name="lines">The first line of the table, and at least one more.</param>
    /// <param name="isUnderlined">Whether dashes stood under the first, so that the columns are straight.</param>
    public static AlignedLayout Of(List<string> lines, bool isUnderlined)
    {
        List<Stretch> columns = ColumnsBetweenGutters(lines);
        List<int> counts = lines.ConvertAll(line => Words(line).Count);
        int names = counts[0];

        // A wide figure pushes the rest of its line aside, and closes the gutter between two names.
        bool isPushed = columns.Exists(column => column.In(lines[0]).Trim().Contains("  "));
        bool isByWords = !isUnderlined && counts.Skip(1).Min() == names && (isPushed || counts.Max() == names);
        return isByWords ? new(names, null, EndsInText: counts.Max() > names) : new(columns.Count, columns);
    }

    public static List<Stretch> Words(string line)
    {
        List<Stretch> words = [];
        for (int start = 0; start < line.Length; start++)
        {
            if (line[start] != ' ')
            {
                int end = line.IndexOf(' ', start) is >= 0 and int space ? space : line.Length;
                words.Add(new(start, end));
                start = end;
            }
        }

        return words;
    }

    /// <summary>The cells of a line. If its words are cells, there may be too few or too many.</summary>
    public List<Stretch> Split(string line)
    {
        List<Stretch> words = Words(line);
        if (Columns is not null)
        {
            return Place(words, Columns);
        }

        return EndsInText && words.Count > Width
            ? [.. words.Take(Width - 1), new(words[Width - 1].Start, words[words.Count - 1].End)]
            : words;
    }

    private static List<Stretch> Place(List<Stretch> words, List<Stretch> columns)
    {
        List<Stretch> cells = [.. new Stretch[columns.Count]];
        int column = 0;
        foreach (Stretch word in words)
        {
            // A word in a gutter goes to the nearer column, unless it carries on the text before it.
            bool carriesOn = cells[column].End > 0 && word.Start == cells[column].End + 1;
            int Fit(int index) => Math.Max(word.Overlap(columns[index]), carriesOn ? 0 : int.MinValue);
            while (column + 1 < columns.Count && Fit(column + 1) > Fit(column))
            {
                column++;
            }

            cells[column] = new(cells[column].End > 0 ? cells[column].Start : word.Start, word.End);
        }

        return cells;
    }

    private static List<Stretch> ColumnsBetweenGutters(List<string> lines)
    {
        char[] overlaid = new string(' ', lines.Max(line => line.Length)).ToCharArray();
        foreach (string line in lines)
        {
            for (int at = 0; at < line.Length; at++)
            {
                overlaid[at] = line[at] == ' ' ? overlaid[at] : line[at];
            }
        }

        List<Stretch> columns = [];
        foreach (Stretch stretch in Words(new(overlaid)))
        {
            if (columns.Count > 0 && ContinuesColumn(stretch, lines))
            {
                columns[columns.Count - 1] = columns[columns.Count - 1] with { End = stretch.End };
            }
            else
            {
                columns.Add(stretch);
            }
        }

        return columns;
    }

    /// <summary>A stretch with no name does. So does the second word of a name, as in "Mounted on".</summary>
    private static bool ContinuesColumn(Stretch stretch, List<string> lines)
    {
        string name = stretch.In(lines[0]);
        if (!HeadRow.IsFilled(name))
        {
            return true;
        }

        bool followsWord = lines[0][stretch.Start - 2] != ' ';
        return followsWord && char.IsLower(name[0]) && !lines.Skip(1).Any(line => HeadRow.IsFilled(stretch.In(line)));
    }
}
