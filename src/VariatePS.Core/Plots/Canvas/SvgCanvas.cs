using System.Globalization;
using System.Text;
using OxyPlot;

namespace VariatePS.Plots;

/// <summary>
/// What OxyPlot draws on. It joins neighbouring shapes of one style into a path, which keeps files small, and it uses
/// no ids, so that several plots can share a page.
/// </summary>
internal sealed class SvgCanvas : RenderContextBase
{
    /// <summary>OxyPlot clips a legend to its measured width, and systems without Arial use wider fonts.</summary>
    private const double Slack = 1.15;

    private readonly StringBuilder _body = new();
    private readonly StringBuilder _path = new();
    private string _pathStyle = string.Empty;
    private int _clips;

    public override int ClipCount => _clips;

    /// <summary>The drawing as an svg element on white, which is a whole file or a part of a page.</summary>
    public string ToSvg(double width, double height, string title)
    {
        const string Style = "role=\"img\" font-family=\"Helvetica, Arial, sans-serif\" stroke-linejoin=\"round\"";

        EndPath();
        return $"<svg xmlns=\"http://www.w3.org/2000/svg\" {Frame(new(0, 0, width, height))} {Style}>\n"
            + $"<title>{Markup.Escape(title)}</title>\n"
            + "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
            + $"{_body}</svg>\n";
    }

    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin) =>
        Trace(points, Style(OxyColors.Undefined, stroke, thickness, dashArray), closed: false);

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin) =>
        Trace(points, Style(fill, stroke, thickness, dashArray), closed: true);

    // A stroke of no length with round ends is a dot.
    public override void DrawEllipse(
        OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode)
    {
        Use(Style(OxyColors.Undefined, fill, rect.Width, null) + " stroke-linecap=\"round\"");
        _path.Append('M').Append(N(rect.Center.X)).Append(' ').Append(N(rect.Center.Y)).Append("h0");
    }

    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string fontFamily,
        double fontSize,
        double fontWeight,
        double rotate,
        HorizontalAlignment halign,
        VerticalAlignment valign,
        OxySize? maxSize)
    {
        if (string.IsNullOrEmpty(text))
        {
            return;
        }

        string place = $"x=\"{N(p.X)}\" y=\"{N(p.Y + (fontSize * DropToBaseline(valign)))}\"";
        string font = $"font-size=\"{N(fontSize)}\" fill=\"{Hex(fill)}\"";
        string weight = fontWeight >= FontWeights.Bold ? " font-weight=\"bold\"" : string.Empty;
        string turn = rotate == 0 ? string.Empty : $" transform=\"rotate({N(rotate)} {N(p.X)} {N(p.Y)})\"";
        Element($"<text {place} {font}{Anchor(halign)}{weight}{turn}>{Markup.Escape(text)}</text>");
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text) ? OxySize.Empty : new(Slack * Lettering.Width(text, fontSize), 1.2 * fontSize);

    // An inner svg element clips what it holds.
    public override void PushClip(OxyRect clippingRectangle)
    {
        Element($"<svg x=\"{N(clippingRectangle.Left)}\" y=\"{N(clippingRectangle.Top)}\" {Frame(clippingRectangle)}>");
        _clips++;
    }

    public override void PopClip()
    {
        Element("</svg>");
        _clips--;
    }

    private static string N(double value) => (Math.Round(value, 1) + 0.0).ToString("0.#", CultureInfo.InvariantCulture);

    private static string Hex(OxyColor color) => color.IsVisible() ? $"#{color.R:x2}{color.G:x2}{color.B:x2}" : "none";

    private static string Frame(OxyRect area)
    {
        (string width, string height) = (N(area.Width), N(area.Height));
        return $"width=\"{width}\" height=\"{height}\" viewBox=\"{N(area.Left)} {N(area.Top)} {width} {height}\"";
    }

    private static double DropToBaseline(VerticalAlignment alignment) => alignment switch
    {
        VerticalAlignment.Top => 0.95,
        VerticalAlignment.Middle => 0.35,
        _ => -0.25,
    };

    private static string Anchor(HorizontalAlignment alignment) => alignment switch
    {
        HorizontalAlignment.Center => " text-anchor=\"middle\"",
        HorizontalAlignment.Right => " text-anchor=\"end\"",
        _ => string.Empty,
    };

    private static string Style(OxyColor fill, OxyColor stroke, double thickness, double[]? dashes)
    {
        string style = $"fill=\"{Hex(fill)}\"";
        if (fill.A is > 0 and < byte.MaxValue)
        {
            style += $" fill-opacity=\"{N((double)fill.A / byte.MaxValue)}\"";
        }

        if (stroke.IsVisible() && thickness > 0)
        {
            style += $" stroke=\"{Hex(stroke)}\" stroke-width=\"{N(thickness)}\"";
        }

        if (dashes is { Length: > 0 })
        {
            style += $" stroke-dasharray=\"{string.Join(" ", dashes.Select(dash => N(dash * thickness)))}\"";
        }

        return style;
    }

    private void Trace(IList<ScreenPoint> points, string style, bool closed)
    {
        Use(style);
        (string? lastX, string? lastY) = (null, null);
        foreach (ScreenPoint point in points)
        {
            (string x, string y) = (N(point.X), N(point.Y));
            _path.Append((IsLevel: y == lastY, IsUpright: x == lastX) switch
            {
                _ when lastX is null => $"M{x} {y}",
                (IsLevel: true, IsUpright: true) => string.Empty,
                (IsLevel: true, _) => "H" + x,
                (_, IsUpright: true) => "V" + y,
                _ => $"L{x} {y}",
            });
            (lastX, lastY) = (x, y);
        }

        if (closed && points.Count > 0)
        {
            _path.Append('Z');
        }
    }

    private void Use(string style)
    {
        if (style != _pathStyle)
        {
            EndPath();
            _pathStyle = style;
        }
    }

    private void Element(string markup)
    {
        EndPath();
        _body.Append(markup).Append('\n');
    }

    private void EndPath()
    {
        if (_path.Length > 0)
        {
            _body.Append("<path ").Append(_pathStyle).Append(" d=\"").Append(_path).Append("\"/>\n");
            _path.Clear();
        }
    }
}
