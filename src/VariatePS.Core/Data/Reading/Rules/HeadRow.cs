namespace VariatePS.Data;

/// <summary>One of a table's first rows, as text.</summary>
/// <param name="Cells">At least one is not blank.</param>
/// <param name="Line">Where it begins.</param>
internal sealed record HeadRow(string[] Cells, long Line)
{
    public int Width => Cells.Length;

    /// <summary>The cells up to the last that is not blank.</summary>
    public int UsedWidth { get; } = Array.FindLastIndex(Cells, IsFilled) + 1;

    public int FilledCount => Cells.Count(IsFilled);

    /// <summary>A row of text may have several lines.</summary>
    public long LastLine { get; init; } = Line;

    /// <summary>The row as it was written, if it is text.</summary>
    public string? Text { get; init; }

    /// <summary>Whether it is the dashes that sqlcmd, psql and Markdown put under the names.</summary>
    public bool IsUnderline =>
        string.Concat(Cells).Trim(' ', '-', ':', '+').Length == 0 && Cells.Any(cell => cell.Contains("--"));

    public string this[int column] => column < Width ? Cells[column].Trim() : string.Empty;

    public static bool IsFilled(string cell) => !string.IsNullOrWhiteSpace(cell);

    public static bool HasDigit(string cell) => cell.Any(char.IsDigit);

    /// <summary>Whether it is a mail or web address.</summary>
    public static bool IsAddress(string cell) =>
        cell.Contains("://") || (cell.Split('@') is [not "", var domain] && domain.Contains('.'));

    public static bool IsNumber(string cell) => HasDigit(cell) && Quantity.Read(cell).IsNumber;

    public static bool IsMissing(string cell) =>
        NumberText.IsMissing(cell) || NumberText.IsPlaceholder(cell) || cell.TrimStart('-') is "Inf" or "inf";
}
