using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>
/// Finds where a table begins, under any comments and titles, and whether its first row is a header. Where that can be
/// read in two ways, a column that the call names settles it, or else the user must.
/// </summary>
internal sealed class HeaderRule(List<HeadRow> rows, FileInput input)
{
    private const int MostTitles = 30;

    private int Width { get; } = UsualWidth(rows);

    /// <summary>The index of the table's first row.</summary>
    /// <param name="mayHaveHeader">False if the user said that it has none.</param>
    public int FirstRow(bool mayHaveHeader)
    {
        int first = 0;
        while (first < rows.Count - 1 && IsComment(first, mayHaveHeader))
        {
            first++;
        }

        int limit = Math.Min(rows.Count - 1, first + MostTitles);
        while (first < limit && IsTitle(first, mayHaveHeader))
        {
            first++;
        }

        return first;
    }

    public bool IsHeader(int index)
    {
        HeadRow row = rows[index];
        if (index + 1 < rows.Count && rows[index + 1].IsUnderline)
        {
            return true;
        }

        bool isTextFile = Width == 1 && input.File.HasExtension(".txt", ".log", ".lst");
        bool mayBeData = isTextFile || row.Cells.Any(HeadRow.HasDigit) || row.Cells.Any(HeadRow.IsAddress);
        RowRole role = mayBeData ? RoleOf(index) : RowRole.Header;
        bool mayBeList = isTextFile && role == RowRole.Words;
        if (role != RowRole.Ambiguous && !mayBeList && !MayBeWordsOfData(index))
        {
            return role != RowRole.Data;
        }

        bool namesNumberedColumn = input.Options.NamedColumns.Any(TableHead.IsNumberedName);
        if (HasNamedColumn(row) != namesNumberedColumn)
        {
            return !namesNumberedColumn;
        }

        string lines = mayBeList ? " To pick whole lines, give -AsLine." : string.Empty;
        throw input.File.Invalid(
            row.Line,
            $"({Show.List(row.Cells)}) could be the header or a row of data. Give -HeaderRow "
                + $"{Show.Number(row.Line)} if it is the header, or -HeaderRow 0 if there is none.{lines}");
    }

    /// <summary>The width that most rows have, but for comments and single cells. The wider wins a tie.</summary>
    private static int UsualWidth(List<HeadRow> rows)
    {
        bool dataHaveHash = rows[rows.Count - 1][0] is ['#', ..];
        int[] counts = new int[rows.Max(row => row.UsedWidth) + 2];
        int usual = 1;
        foreach (HeadRow row in rows.Where(row => row.UsedWidth > 1 && (dataHaveHash || row[0] is not ['#', ..])))
        {
            int lead = ++counts[row.UsedWidth] - counts[usual];
            usual = lead > 0 || (lead == 0 && row.UsedWidth > usual) ? row.UsedWidth : usual;
        }

        return usual;
    }

    private static bool HasInnerGap(HeadRow row) => Array.FindIndex(row.Cells, 1, row.UsedWidth - 1, IsBlank) >= 0;

    private static bool IsBlank(string cell) => !HeadRow.IsFilled(cell);

    private RowRole RoleOf(int index) => new RowEvidence(rows, index).Role();

    /// <summary>A name seldom comes again in its own column. -Like, which would show it, doubts more.</summary>
    private bool MayBeWordsOfData(int index)
    {
        RowEvidence evidence = new(rows, index);
        bool isDoubted = input.Options.AreColumnNames?.Invoke(rows[index].Cells) == false || evidence.Recurs();
        return isDoubted && index + 1 < rows.Count && evidence.IsLikeWordsBelow();
    }

    private bool HasNamedColumn(HeadRow row) => row.Cells.Any(
        cell => input.Options.NamedColumns.Contains(cell.Trim(), StringComparer.OrdinalIgnoreCase));

    private bool IsSparse(HeadRow row) => 2 * row.FilledCount <= Width;

    private bool HasGapAfter(int index) => rows[index + 1].Line > rows[index].LastLine + 1;

    /// <summary>A header such as "#,Name" begins like a comment, and so does a row such as "#12,Ann".</summary>
    private bool IsComment(int index, bool mayHaveHeader)
    {
        string first = rows[index][0];
        if (first is not ['#', ..] || rows[index].UsedWidth != Width)
        {
            return first is ['#', ..] or ['`', '`', '`', ..];
        }

        bool isRemark = first is ['#', ' ', ..];
        if (first.StartsWith("#TYPE ", StringComparison.Ordinal) || (isRemark && !mayHaveHeader))
        {
            return true;
        }

        bool isOverComment = rows[index + 1][0] is ['#', ' ' or '#', ..];
        return mayHaveHeader && (isOverComment || RoleOf(index + 1) switch
        {
            RowRole.Header => true,
            RowRole.Words => isRemark,
            _ => false,
        });
    }

    private bool IsTitle(int index, bool mayHaveHeader)
    {
        HeadRow row = rows[index];
        if (row.Cells.All(cell => HeadRow.IsNumber(cell) || HeadRow.IsMissing(cell)))
        {
            return false;
        }

        if (Width == 1)
        {
            return mayHaveHeader && FirstAfterGap(index) is int next && RoleOf(next) == RowRole.Header;
        }

        if (row.Width == 1 || !mayHaveHeader)
        {
            return row.Width == 1;
        }

        // Such as "Printed:,5 January" or "Stock,,,".
        bool isLabel = row[0] is [.., ':'];
        if ((isLabel || IsSparse(row) || row.UsedWidth < Width) && FirstAfterGap(index) is int below)
        {
            return RoleOf(below) != RowRole.Data;
        }

        return (IsSparse(row) || row.Width < Width || HasInnerGap(row)) && YieldsToRowBelow(index);
    }

    /// <summary>A row with gaps may be a title, names for groups of columns, or the header itself.</summary>
    private bool YieldsToRowBelow(int index)
    {
        (HeadRow row, HeadRow next) = (rows[index], rows[index + 1]);
        if (next.FilledCount == 1 && row.FilledCount == 1 && index + 2 < rows.Count)
        {
            return YieldsToRowBelow(index + 1);
        }

        if (next.FilledCount <= row.FilledCount || TableHead.IsUnits(rows, index + 1))
        {
            return false;
        }

        RowRole role = RoleOf(index + 1);
        bool isNarrow = 2 * row.Width <= Width;
        bool isPlainTitle = isNarrow || (role == RowRole.Header && (row.Width < Width || IsSparse(row)));
        if (role != RowRole.Data && (isPlainTitle || HasNamedColumn(next)))
        {
            return true;
        }

        bool mayBeHeader = role == RowRole.Header || (role == RowRole.Words && row.FilledCount == 1);
        if (!mayBeHeader || HasNamedColumn(row))
        {
            return false;
        }

        throw input.File.Invalid(
            row.Line,
            $"({Show.List(row.Cells)}) could be the header or a title above it. Give -HeaderRow "
                + $"{Show.Number(row.Line)} or -HeaderRow {Show.Number(next.Line)}.");
    }

    /// <summary>The first row after the next empty line, if no row of the table comes before it.</summary>
    private int? FirstAfterGap(int index)
    {
        for (int above = index; above < Math.Min(rows.Count - 1, index + MostTitles); above++)
        {
            HeadRow row = rows[above];
            bool isOfTable = Width == 1 ? HeadRow.IsNumber(row[0]) : row.UsedWidth >= Width && row[0] is not [.., ':'];
            if (above > index && isOfTable)
            {
                return null;
            }

            if (HasGapAfter(above))
            {
                // Some programs put an empty line after every row.
                bool isDoubleSpaced = above + 2 < rows.Count && HasGapAfter(above + 1);
                return isDoubleSpaced ? null : above + 1;
            }
        }

        return null;
    }
}
