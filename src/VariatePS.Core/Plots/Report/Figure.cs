using OxyPlot;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Plots;

/// <summary>Lays charts out in an SVG, two to a row, each with its heading above and its notes below.</summary>
internal static class Figure
{
    private const double LeastPanelWidth = 280;
    private const double LeastPanelHeight = 220;
    private const double LargestSide = 10_000;
    private const double Margin = 14;
    private const double TitleSize = 18;
    private const double HeadingSize = 14;
    private const double NoteSize = 11;
    private const double LineSpacing = 1.45;

    /// <summary>Bold letters are about a tenth wider.</summary>
    private const double Boldness = 1.1;

    /// <summary>Checks what can be checked before the number of charts is known.</summary>
    public static void CheckSize(double? width, double? height)
    {
        Guard.Between("Width", width ?? LeastPanelWidth, LeastPanelWidth, LargestSide);
        Guard.Between("Height", height ?? LeastPanelHeight, LeastPanelHeight, LargestSide);
    }

    /// <param name="charts">One or more charts.</param>
    /// <param name="title">Text for the top, if any.</param>
    /// <param name="width">The width of the whole, or null to suit the charts.</param>
    /// <param name="height">The height of the whole, or null to suit the width.</param>
    public static string Svg(IReadOnlyList<Chart> charts, string? title, double? width = null, double? height = null)
    {
        bool areStacked = charts.All(chart => chart.IsStacked);
        int columns = areStacked || width < 2 * LeastPanelWidth ? 1 : Math.Min(2, charts.Count);
        int rows = (charts.Count + columns - 1) / columns;
        double fullWidth = width ?? (columns == 1 ? 720 : 1000);
        double top = string.IsNullOrEmpty(title) ? 0 : Margin + TitleSize + 4;
        double panelWidth = fullWidth / columns;
        double panelHeight = (height - top) / rows ?? Math.Round(charts.Max(chart => HeightFor(chart, panelWidth)));
        if (height < rows * LeastPanelHeight)
        {
            string plots = Show.Count(charts.Count, "plot", "plots");
            throw Guard.Broken("Height", $"at least {Show.Number(rows * LeastPanelHeight)} for {plots}", height);
        }

        SvgCanvas canvas = new();
        WriteBold(canvas, title ?? string.Empty, new(Margin, Margin), TitleSize, fullWidth - (2 * Margin));
        for (int row = 0; row < rows; row++)
        {
            OxyRect firstPanel = new(0, top + (row * panelHeight), panelWidth, panelHeight);
            DrawRow(canvas, [.. charts.Skip(row * columns).Take(columns)], firstPanel);
        }

        string name = top > 0 ? title! : string.Join(", ", charts.Select(chart => chart.Heading));
        return canvas.ToSvg(fullWidth, top + (rows * panelHeight), name);
    }

    private static double HeightFor(Chart chart, double width)
    {
        const double Frame = 150;
        const double Row = 18;
        const double RoomyRow = 45;

        double usual = Frame + ((chart.IsStacked ? 0.14 : 0.44) * width);
        double roomy = Math.Min(usual, Frame + (Math.Max(2, chart.Rows) * RoomyRow));
        return chart.Rows == 0 ? usual : Math.Max(roomy, Frame + (chart.Rows * Row));
    }

    /// <summary>The plots of a row end level, whatever the lengths of their notes.</summary>
    private static void DrawRow(SvgCanvas canvas, Chart[] charts, OxyRect firstPanel)
    {
        const double NoteLine = NoteSize * LineSpacing;

        OxyRect first = firstPanel.Deflate(new OxyThickness(Margin, Margin, Margin, Margin / 2));
        List<string> NoteLines(Chart chart) => Lettering.Wrap(string.Join(" ", chart.Notes), NoteSize, first.Width);
        double notesHeight = charts.Max(chart => NoteLines(chart).Count) * NoteLine;
        for (int column = 0; column < charts.Length; column++)
        {
            LongWork.Checkpoint();
            Chart chart = charts[column];
            OxyRect panel = first.Offset(column * firstPanel.Width, 0);
            WriteBold(canvas, chart.Heading, panel.TopLeft, HeadingSize, panel.Width);
            chart.Render(canvas, panel.Deflate(new OxyThickness(0, HeadingSize * LineSpacing, 0, notesHeight)));

            double y = panel.Bottom - notesHeight;
            foreach (string line in NoteLines(chart))
            {
                Write(canvas, line, new(panel.Left, y), NoteSize, Palette.Faint, FontWeights.Normal);
                y += NoteLine;
            }
        }
    }

    /// <summary>A long title shrinks a little before it is cut.</summary>
    private static void WriteBold(SvgCanvas canvas, string text, ScreenPoint place, double size, double room)
    {
        double fitting = Math.Floor(room / Lettering.Width(text, Boldness));
        size = Elementary.Clamp(fitting, Math.Min(size, HeadingSize + 1), size);
        Write(canvas, Lettering.Fit(text, size * Boldness, room), place, size, Palette.Text, FontWeights.Bold);
    }

    private static void Write(
        SvgCanvas canvas, string text, ScreenPoint at, double size, OxyColor color, double weight) =>
        canvas.DrawText(at, text, color, "", size, weight, 0, HorizontalAlignment.Left, VerticalAlignment.Top, null);
}
