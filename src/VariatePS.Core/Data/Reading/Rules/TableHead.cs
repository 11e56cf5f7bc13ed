using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>The names of a table's columns, and where its data begin.</summary>
/// <param name="Names">All different.</param>
/// <param name="RepeatedNames">Those that the header has more than once.</param>
/// <param name="FirstDataLine">Lines before it are titles, the header and what goes with them.</param>
/// <param name="Row">The row that names the columns, or null if none does.</param>
internal sealed record TableHead(string[] Names, string[] RepeatedNames, long FirstDataLine, HeadRow? Row)
{
    private const int LongestUnit = 12;

    /// <summary>For -Verbose.</summary>
    public string Description =>
        $"{(Row is null ? "with no header" : $"with the header on line {Show.Number(Row.Line)}")}: {Show.List(Names)}";

    /// <param name="rows">The first rows that are not blank. With -HeaderRow, they must include that one.</param>
    /// <param name="input">Has the user's options.</param>
    public static TableHead Find(List<HeadRow> rows, FileInput input)
    {
        (string[]? given, int? line) = (input.Options.Header, input.Options.HeaderRow);
        if (line > 0)
        {
            rows = [.. rows.SkipWhile(row => row.Line < line)];
            return rows.Count > 0 && rows[0].Line == line
                ? WithHeader(rows, input)
                : throw input.File.Invalid($"HeaderRow is {Show.Number(line.Value)}, but that line holds no names.");
        }

        if (rows.Count == 0)
        {
            return new(given ?? [], [], 1, null);
        }

        HeaderRule rule = new(rows, input);
        bool mayHaveHeader = given is null && line is null;
        int first = rule.FirstRow(mayHaveHeader);
        IEnumerable<string> cells = rows[first].Cells.Select(cell => cell.Trim());
        bool repeatsGiven = line is null && given?.SequenceEqual(cells, StringComparer.OrdinalIgnoreCase) == true;
        List<HeadRow> table = [.. rows.Skip(first)];
        if (repeatsGiven || (mayHaveHeader && rule.IsHeader(first)))
        {
            return WithHeader(table, input);
        }

        return Named(given ?? new string[table.Max(row => row.UsedWidth)], table[0].Line, null);
    }

    /// <summary>Names the blank ones H1, H2 and so on, as Import-Csv does, and numbers those that repeat.</summary>
    public static TableHead Named(string[] written, long firstDataLine, HeadRow? row)
    {
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        HashSet<string> repeated = new(written.Where(HeadRow.IsFilled).Where(name => !taken.Add(name)), taken.Comparer);
        Dictionary<string, int> lastNumbers = new(taken.Comparer);
        string Numbered(string stem)
        {
            lastNumbers.TryGetValue(stem, out int number);
            string name;
            do
            {
                name = stem + Show.Number(++number);
            }
            while (!taken.Add(name));
            lastNumbers[stem] = number;
            return name;
        }

        string Unique(string name) => repeated.Contains(name) ? Numbered(name + "_") : name;
        string[] names = Array.ConvertAll(written, name => HeadRow.IsFilled(name) ? Unique(name) : Numbered("H"));
        return new(names, [.. repeated], firstDataLine, row);
    }

    public static bool IsNumberedName(string name) => name is ['H' or 'h', _, ..] && name.Skip(1).All(char.IsDigit);

    /// <summary>A row such as ",ms,(kg)": at least one unit, and no other word but over a column of numbers.</summary>
    public static bool IsUnits(List<HeadRow> rows, int index)
    {
        if (index + 1 >= rows.Count || Array.Exists(rows[index].Cells, cell => cell is [>= '0' and <= '9', ..]))
        {
            return false;
        }

        (HeadRow row, RowEvidence evidence) = (rows[index], new(rows, index));
        bool Fits(int column) =>
            IsLikeUnit(row[column]) || HeadRow.IsMissing(row[column]) || evidence.IsOverNumbers(column);
        return row.Cells.Any(cell => IsLikeUnit(cell.Trim()))
            && evidence.Role() == RowRole.Header
            && Enumerable.Range(0, row.Width).All(Fits);
    }

    private static TableHead WithHeader(List<HeadRow> table, FileInput input)
    {
        HeadRow header = table[0];
        bool isUnderlined = table.Count > 1 && table[1].IsUnderline;
        int rowsAbove = isUnderlined || IsUnits(table, 1) ? 2 : 1;
        long firstDataLine = table[rowsAbove - 1].LastLine + 1;
        if (input.Options.Header is { } given)
        {
            return Named(given, firstDataLine, header with { Text = null });
        }

        // A delimiter at the end of each line makes no column.
        List<HeadRow> data = [.. table.Skip(rowsAbove)];
        int usedWidth = table.Max(row => row.UsedWidth);
        string[] written = header.Cells;
        Array.Resize(ref written, HasUnnamedText(header, data) ? usedWidth : Math.Min(header.Width, usedWidth));
        return Named(written, firstDataLine, written.Length > header.Width ? header with { Text = null } : header);
    }

    /// <summary>
    /// Event Viewer leaves its last column unnamed. An extra number is more likely half of a decimal comma, or the
    /// sign that the unnamed column is the first, as R has it.
    /// </summary>
    private static bool HasUnnamedText(HeadRow header, List<HeadRow> data)
    {
        bool CountsRows() => data.Select((row, index) => row[0] == Show.Number(index + 1)).All(counts => counts);
        bool HasExtraText(HeadRow row) => row.Width == header.Width + 1 && !HeadRow.IsNumber(row[header.Width]);
        return header.Width > 1 && data.TrueForAll(HasExtraText) && !CountsRows();
    }

    private static bool IsLikeUnit(string cell) =>
        (cell.Length <= LongestUnit && cell is ['(', .., ')'] or ['[', .., ']']) || Unit.Find(cell) is not null;
}
