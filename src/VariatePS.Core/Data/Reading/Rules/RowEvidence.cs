using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>What a row is, to judge by the rows below it.</summary>
internal enum RowRole
{
    /// <summary>Words over words, which could be anything.</summary>
    Words,
    Header,
    Data,

    /// <summary>Some of its cells look like data, and others like names.</summary>
    Ambiguous,
}

/// <summary>Compares each cell of a row with the column below it.</summary>
internal sealed class RowEvidence(List<HeadRow> rows, int index)
{
    /// <summary>Enough to tell what a column holds.</summary>
    private const int MostBelow = 20;

    private const int FirstYear = 1900;
    private const int LastYear = 2100;

    private readonly HeadRow _row = rows[index];

    private enum Sign
    {
        None,
        Word,

        /// <summary>Like the cells below, but also like a name, as in "Plan,10,20" or "Name,Phone1".</summary>
        DataOrName,
        Data,
        Name,
    }

    public RowRole Role()
    {
        List<Sign> signs = [];
        for (int column = 0; column < _row.Width; column++)
        {
            signs.Add(SignOf(column));
            LongWork.Checkpoint();
        }

        bool hasData = signs.Contains(Sign.Data);
        if (!hasData && !signs.Contains(Sign.DataOrName))
        {
            return signs.Contains(Sign.Name) ? RowRole.Header : RowRole.Words;
        }

        if (NumbersItsColumns())
        {
            return _row[0].Length == 0 ? RowRole.Header : RowRole.Ambiguous;
        }

        bool mayBeNames = signs.Contains(Sign.Name) || (!hasData && signs.Contains(Sign.Word));
        return mayBeNames ? RowRole.Ambiguous : RowRole.Data;
    }

    public bool IsOverNumbers(int column) => IsMostly(Below(column), HeadRow.IsNumber);

    /// <summary>Whether nothing sets it apart, as a bare word over dates, codes or addresses would.</summary>
    public bool IsLikeWordsBelow()
    {
        static bool IsWord(string cell) => !HeadRow.HasDigit(cell) && !HeadRow.IsAddress(cell);
        bool StandsOut(int column) => IsWord(_row[column]) && Below(column) is [_, ..] below && !below.Exists(IsWord);
        return Role() == RowRole.Words && !Enumerable.Range(0, _row.Width).Any(StandsOut);
    }

    /// <summary>Whether a cell comes again in its column, other than in a copy of the whole row.</summary>
    public bool Recurs() => rows.Skip(index + 1)
        .Where(row => !row.Cells.SequenceEqual(_row.Cells))
        .Any(row => _row.Cells.Where((cell, column) => HeadRow.IsFilled(cell) && cell == row[column]).Any());

    private static bool IsMostly(List<string> cells, Func<string, bool> test) => 2 * cells.Count(test) > cells.Count;

    private static bool IsYear(string cell) => int.TryParse(cell, out int year) && year is >= FirstYear and <= LastYear;

    /// <summary>What web1 shares with web20, and one date with another.</summary>
    private static string WithoutDigits(string cell) => new([.. cell.Where(letter => !char.IsDigit(letter))]);

    private Sign SignOf(int column)
    {
        string cell = _row[column];
        if (HeadRow.IsMissing(cell))
        {
            return Sign.None;
        }

        List<string> below = Below(column);
        return HeadRow.IsNumber(cell) ? SignOfNumber(cell, below) : SignOfText(cell, below);
    }

    private Sign SignOfNumber(string cell, List<string> below)
    {
        // Load tests head a column of bare times with "95%", and tables by year head amounts with "2024".
        bool isPercentile = cell.Contains('%') && below.Count > 0 && !below.Exists(other => other.Contains('%'));
        bool isYear = IsYear(cell) && !IsMostly(below, IsYear) && _row.Cells.Where(IsYear).Distinct().Skip(1).Any();
        bool isOverWords = below.Count > 1 && !below.Exists(HeadRow.HasDigit);
        if (isPercentile || isYear || isOverWords)
        {
            return Sign.Name;
        }

        return cell.All(char.IsDigit) ? Sign.DataOrName : Sign.Data;
    }

    private Sign SignOfText(string cell, List<string> below)
    {
        if (IsMostly(below, HeadRow.IsNumber))
        {
            return Sign.Name;
        }

        if (HeadRow.IsAddress(cell) && IsMostly(below, HeadRow.IsAddress))
        {
            return Sign.Data;
        }

        if (!HeadRow.HasDigit(cell))
        {
            // A word that comes again below gives no reason to doubt the row's numbers.
            return below.Contains(cell) ? Sign.None : Sign.Word;
        }

        string stem = WithoutDigits(cell);
        bool IsAlike(string other) => HeadRow.HasDigit(other) && WithoutDigits(other.Trim()) == stem;

        // A list of hosts has several stems: web01, web02, db01.
        bool isAmongCodes = char.IsLetter(cell[0]) && below.TrueForAll(HeadRow.HasDigit) && below.Exists(IsAlike);
        if (!isAmongCodes && !IsMostly(below, IsAlike))
        {
            return Sign.Word;
        }

        if (!char.IsLetter(cell[0]))
        {
            return Sign.Data;
        }

        // Names that are numbered along the row, as in "Team1,Team2", are a header all the same.
        return _row.Cells.Where(IsAlike).Skip(1).Any() ? Sign.Word : Sign.DataOrName;
    }

    /// <summary>As pandas and R do for a matrix: "0,1,2", or ",1,2,3" above row names.</summary>
    private bool NumbersItsColumns()
    {
        int first = _row[0].Length == 0 ? 1 : 0;
        bool CountsFrom(int start) => Enumerable.Range(first, _row.UsedWidth - first)
            .All(column => _row[column] == Show.Number(start + column - first));
        return _row.UsedWidth - first > 1 && (CountsFrom(0) || (first == 1 && CountsFrom(1)));
    }

    private List<string> Below(int column) =>
        [.. rows.Skip(index + 1).Select(row => row[column]).Where(cell => !HeadRow.IsMissing(cell)).Take(MostBelow)];
}
