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
    public static ColumnKind? KindOf(Cells cells, int count)
    {
        const int CellsToJudge = 100;
        int[] votes = new int[(int)ColumnKind.Text + 1];
        for (int row = 0, judged = 0; row < count && judged < CellsToJudge; row++)
        {
            if (KindOf(cells is Utf8Cells bytes ? Cell.FromString(bytes.Preview(row)) : cells[row]) is ColumnKind kind)
            {
                votes[(int)kind]++;
                judged++;
            }
        }

        int most = votes.Max();
        return most == 0 ? null : (ColumnKind)Array.IndexOf(votes, most);
    }

    private static bool AreDigits(string text) => text.All(letter => letter is >= '0' and <= '9');
}
