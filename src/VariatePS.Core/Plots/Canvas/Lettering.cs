namespace VariatePS.Plots;

/// <summary>How much room text takes. The reader's font is not known, so layouts leave slack.</summary>
internal static class Lettering
{
    public const double Size = 12;

    /// <summary>Never written out. After ^ or _ it stops OxyPlot from reading users' text as a formula.</summary>
    private const char Inert = '\uFFFF';

    private const char FirstWideLetter = '\u2E80';

    /// <summary>About the width in Helvetica or Arial.</summary>
    public static double Width(string text, double size = Size) => size * text.Sum(letter => letter switch
    {
        Inert => 0,
        'i' or 'j' or 'l' or 't' or 'f' or 'r' or 'I' or ' ' or '.' or ',' or ':' or '(' or ')' or '\'' => 0.32,
        'm' or 'w' or 'M' or 'W' or '%' or '@' => 0.9,
        >= FirstWideLetter => 1,
        _ => char.IsUpper(letter) ? 0.72 : 0.58,
    });

    /// <summary>The text, cut short with an ellipsis if it is wider than the room.</summary>
    public static string Fit(string text, double size, double room)
    {
        int length = Math.Min(text.Length, (int)room);
        while (length > 0 && Width(text.Substring(0, length), size) > room)
        {
            length--;
        }

        return length == text.Length ? text : text.Remove(Math.Max(0, length - 1)) + "\u2026";
    }

    /// <summary>A user's text, cut to fit and made safe from OxyPlot's formulas.</summary>
    public static string Plain(string text, double room) =>
        Fit(text, Size, room).Replace("^{", $"^{Inert}{{").Replace("_{", $"_{Inert}{{");

    /// <summary>The words in lines that fit the room.</summary>
    public static List<string> Wrap(string text, double size, double room)
    {
        List<string> lines = [];
        foreach (string word in text.Split([' '], StringSplitOptions.RemoveEmptyEntries))
        {
            if (lines is [.., string last] && Width($"{last} {word}", size) <= room)
            {
                lines[lines.Count - 1] = $"{last} {word}";
            }
            else
            {
                lines.Add(word);
            }
        }

        return lines;
    }
}
