using VariatePS.Numerics;

namespace VariatePS.Commands.Describing;

/// <summary>Bars made of characters.</summary>
/// <param name="width">The length of a full bar.</param>
/// <param name="peak">The value that it stands for.</param>
/// <param name="unicode">Whether the console can show blocks and lines.</param>
internal sealed class TextBars(int width, double peak, bool unicode)
{
    /// <summary>The blocks of seven eighths down to one follow it.</summary>
    private const char FullBlock = '\u2588';

    private char Block => unicode ? FullBlock : '#';

    private char Line => unicode ? '\u2502' : '|';

    /// <summary>A bar with a line at the expected count. A count above 0 always shows something.</summary>
    public string OfCount(double count, double expected)
    {
        int parts = unicode ? 8 : 1;
        int length = (int)Math.Max(Math.Min(count, 1), Math.Round(Share(count) * width * parts));
        string bar = new(Block, length / parts);
        if (length % parts > 0)
        {
            bar += (char)(FullBlock + parts - (length % parts));
        }

        double reach = Share(expected) * width;
        if (reach < 0.5)
        {
            return bar;
        }

        int mark = (int)Math.Ceiling(reach) - 1;
        return bar.PadRight(mark + 1).Remove(mark, 1).Insert(mark, Line.ToString());
    }

    /// <summary>A bar to the left or right of a line, with colons at the bound and a star if it passes them.</summary>
    public string OfCorrelation(double correlation, double bound)
    {
        string star = Math.Abs(correlation) > bound ? "* " : "  ";
        int half = (width - star.Length - 1) / 2;
        int Cells(double value) => (int)Math.Round(Share(value) * half);
        char[] cells = new string(' ', (2 * half) + 1).ToCharArray();
        cells[half - Cells(bound)] = ':';
        cells[half + Cells(bound)] = ':';
        for (int offset = Cells(correlation); offset != 0; offset -= Math.Sign(offset))
        {
            cells[half + offset] = Block;
        }

        cells[half] = Line;
        return star + new string(cells).TrimEnd();
    }

    private double Share(double value) => Elementary.Clamp(value / peak, -1, 1);
}
