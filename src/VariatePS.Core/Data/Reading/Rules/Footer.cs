namespace VariatePS.Data;

/// <summary>What tools put after a table: a count of its rows, a fence or border, or remarks after a gap.</summary>
internal static class Footer
{
    private const int MostLines = 8;

    /// <summary>Ends a file's last chunk before them.</summary>
    /// <param name="chunk">Any chunk.</param>
    /// <param name="delimiter">Null if a remark could also be a row.</param>
    public static Chunk Remove(Chunk chunk, char? delimiter)
    {
        int tableEnd = chunk.End;
        string? remark = chunk.Remark = null;
        for (int end = chunk.End, lines = 0; chunk.IsLast && end > 0 && lines < MostLines; lines++)
        {
            int start = LineBreaks.StartOfLine(chunk.Bytes, end - 1);
            string line = chunk.Preview(start, end).Trim();
            bool isRemark = delimiter is char mark && line.IndexOfAny([mark, '"']) < 0 && line.Contains(' ');
            if (line is [] or "```" or ['+', '-', '-', .., '+'] || IsRowCount(line) || (isRemark && line[0] == '#'))
            {
                // Remarks go only if one of these sets them off from the table.
                (tableEnd, chunk.Remark) = (start, remark);
            }
            else if (isRemark)
            {
                remark = line;
            }
            else
            {
                break;
            }

            end = start;
        }

        chunk.EndsMidLine &= tableEnd == chunk.End;
        chunk.EndAt(tableEnd);
        return chunk;
    }

    /// <summary>Such as "(3 rows affected)" from sqlcmd, or "(1 row)" from psql.</summary>
    private static bool IsRowCount(string line) =>
        line is ['(', >= '0' and <= '9', .., ')'] && line.Split(' ') is [_, ['r', 'o', 'w', ..], ..];
}
