namespace VariatePS.Data;

/// <summary>The rules that tell what a cell's text is, without regard to its column.</summary>
internal static class CellText
{
    /// <summary>A double holds 15 digits for certain, and card numbers have 16.</summary>
    public const int LongestNumber = 15;

    private const int ShortestPhoneNumber = 8;

    /// <summary>Whether it stands for "no value" among numbers or times. Among words, only a blank does.</summary>
    public static bool IsGap(string text) => NumberText.IsMissing(text) || NumberText.IsPlaceholder(text);

    /// <summary>Whether its digits name something: 00501, a card number, +4930123456. The hour 09 does not.</summary>
    public static bool IsCode(string text) => text.Trim() switch
    {
        ['+', ..] and { Length: > ShortestPhoneNumber } phone => AreDigits(phone.Substring(1)),
        ['0', _, _, ..] or { Length: > LongestNumber } => AreDigits(text.Trim()),
        _ => false,
    };

    /// <summary>Whether it has the form of a class or a seat: 7A, but also 7B and 7E1, which may be numbers.</summary>
    public static bool IsLabel(string text) => text switch
    {
        [_, .., >= 'A' and <= 'Z'] => AreDigits(text.Remove(text.Length - 1)),
        [_, .., >= 'A' and <= 'Z', >= '0' and <= '9'] => AreDigits(text.Remove(text.Length - 2)),
        _ => false,
    };

    /// <summary>Programs write 70 as 7E+01 or 7.0E1, so 7E1 is a code, which like 00501 still has a size.</summary>
    public static bool IsLikeExponent(string text) => text is [.., 'E', _] && IsLabel(text);

    public static ColumnKind KindOf(string text) => text switch
    {
        _ when bool.TryParse(text, out _) => ColumnKind.Boolean,
        _ when IsCode(text) || NumberText.IsAddress(text) => ColumnKind.Text,
        _ when NumberText.Read(text).IsNumber => ColumnKind.Number,
        _ when TimeText.Read(text).IsTime => ColumnKind.Time,
        _ when text.Contains(':') => DurationText.Read(text) is null ? ColumnKind.Text : ColumnKind.Duration,
        _ => Quantity.Read(text).IsNumber ? ColumnKind.Number : ColumnKind.Text,
    };

    /// <summary>Null for a blank, or a gap.</summary>
    public static ColumnKind? KindOf(Cell cell) => cell.Kind switch
    {
        Kinds.Null => null,
        Kinds.Text => IsGap(cell.Text) ? null : KindOf(cell.Text),
        Kinds.Time => ColumnKind.Time,
        Kinds.Duration => ColumnKind.Duration,
        Kinds.Boolean => ColumnKind.Boolean,
        _ => cell.ToObject() switch
        {
            DBNull => null,
            DateTimeOffset => ColumnKind.Time,
            var value => NumberReader.FromNumeric(value) is null ? ColumnKind.Text : ColumnKind.Number,
        },
    };

    /// <summary>What most of a block's first filled cells are, or null if none is filled.</summary>
    public static ColumnKind? KindOf(Cells cells, int count) => KindOf(Filled(cells, count));

    /// <summary>What most of the first of some filled cells are, or null if there are none.</summary>
    public static ColumnKind? KindOf(IEnumerable<Cell> filled)
    {
        const int CellsToJudge = 100;
        Cell[] judged = [.. filled.Take(CellsToJudge)];

        // Beside 7A, 7B is no size.
        bool hasLabels = judged.Where(cell => cell.Kind == Kinds.Text && IsLabel(cell.Text.ToUpperInvariant()))
            .Any(cell => KindOf(cell) == ColumnKind.Text);
        int[] votes = new int[(int)ColumnKind.Text + 1];
        foreach (Cell cell in judged)
        {
            votes[(int)(hasLabels && IsLabel(cell) ? ColumnKind.Text : KindOf(cell)!.Value)]++;
        }

        return judged.Length == 0 ? null : (ColumnKind)Array.IndexOf(votes, votes.Max());
    }

    public static IEnumerable<Cell> Filled(Cells cells, int count) => Enumerable.Range(0, count)
        .Select(row => cells is Utf8Cells bytes ? Cell.FromString(bytes.Preview(row)) : cells[row])
        .Where(cell => KindOf(cell) is not null);

    public static bool IsLabel(Cell cell) => cell.Kind == Kinds.Text && IsLabel(cell.Text);

    private static bool AreDigits(string text) => text.All(letter => letter is >= '0' and <= '9');
}
