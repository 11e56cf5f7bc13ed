using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;
using VariatePS.Foundation;

namespace VariatePS.Plots;

/// <summary>
/// One panel: an OxyPlot model in the house style, with a heading and notes. Series with a label appear in the legend.
/// </summary>
internal sealed class Chart
{
    public const double ThickLine = 1.8;
    public const double ThinLine = 1.1;

    /// <summary>How many lengths of an axis a point may lie off it and still be drawn where it is.</summary>
    private const double FarOff = 100;

    private const byte GreyBandOpacity = 26;
    private const byte ColouredBandOpacity = 51;

    private readonly ChartAxis _x;
    private readonly ChartAxis _y;

    public Chart(string heading, ChartAxis x, ChartAxis y)
    {
        (Heading, _x, _y) = (heading, x, y);
        Rows = y.Names?.Length ?? 0;
        Model.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.TopLeft,
            LegendOrientation = LegendOrientation.Horizontal,
            LegendFontSize = Lettering.Size,
            LegendItemSpacing = 14,
            LegendSymbolLength = 18,
            LegendPadding = 2,
            LegendMargin = 2,
        });
    }

    public string Heading { get; }

    /// <summary>Sentences that say what the plot leaves out, or how it was made.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>What would make a better plot. It is for the console, not for the picture's reader.</summary>
    public string? Advice { get; set; }

    /// <summary>Whether it is one of several over the same stretch, which are best read one above the other.</summary>
    public bool IsStacked { get; init; }

    /// <summary>How many rows of ordinary height it needs room for.</summary>
    public double Rows { get; init; }

    public PlotModel Model { get; } = new()
    {
        DefaultFontSize = Lettering.Size,
        TextColor = Palette.Text,
        PlotAreaBorderColor = Palette.Faint,
        PlotAreaBorderThickness = new(1, 0, 0, 1),
        Padding = new(0, 0, 6, 2),
    };

    public void Line(
        string? label, OxyColor color, IEnumerable<DataPoint> points, bool dashed = false, double thickness = ThickLine)
    {
        LineSeries line = new()
        {
            Title = label,
            Color = color,
            StrokeThickness = thickness,
            Dashes = dashed ? [3.5, 2] : null,
            MinimumSegmentLength = 0,
        };
        line.Points.AddRange(points.Select(point => point.IsDefined() ? Near(point) : point));
        Model.Series.Add(line);
    }

    /// <summary>A horizontal line across the plot.</summary>
    public void Level(string? label, OxyColor color, double y) =>
        Line(label, color, [new(_x.Range.Low, y), new(_x.Range.High, y)], thickness: ThinLine);

    /// <summary>A vertical line through the plot.</summary>
    public void Upright(string? label, OxyColor color, double x, bool dashed = false) =>
        Line(label, color, [new(x, _y.Range.Low), new(x, _y.Range.High)], dashed, ThinLine);

    /// <summary>Marks whose points lie outside the axes are left out.</summary>
    public void Marks(
        string? label,
        OxyColor color,
        IEnumerable<DataPoint> points,
        double radius,
        MarkerType shape = MarkerType.Circle)
    {
        ScatterSeries marks = new()
        {
            Title = label,
            MarkerFill = color,
            MarkerStroke = color,
            MarkerStrokeThickness = 1.2,
            MarkerSize = radius,
            MarkerType = shape,
        };
        marks.Points.AddRange(points.Where(Shows).Select(point => new ScatterPoint(point.X, point.Y)));
        Model.Series.Add(marks);
    }

    public void Boxes(string? label, OxyColor fill, IEnumerable<Box> boxes, OxyColor outline = default)
    {
        RectangleBarSeries series = new()
        {
            Title = label,
            FillColor = fill,
            StrokeColor = outline,
            StrokeThickness = 0.6,
            LabelFormatString = null,
        };
        foreach ((Extent x, Extent y) in boxes.Where(box => box.Y.Width > 0 && box.X.Width > 0))
        {
            DataPoint start = Near(new(x.Low, y.Low));
            DataPoint end = Near(new(x.High, y.High));
            series.Items.Add(new(start.X, start.Y, end.X, end.Y));
        }

        Model.Series.Add(series);
    }

    /// <summary>A pale area between two curves.</summary>
    public void Band(string? label, OxyColor color, IEnumerable<(double X, double Low, double High)> points)
    {
        OxyColor fill = OxyColor.FromAColor(color == Palette.Ink ? GreyBandOpacity : ColouredBandOpacity, color);
        AreaSeries band = new()
        {
            Fill = fill,
            Color = OxyColors.Transparent,
            Color2 = OxyColors.Transparent,
            MinimumSegmentLength = 0,
        };
        foreach ((double x, double low, double high) in points.Where(point => !double.IsNaN(point.High - point.Low)))
        {
            band.Points.Add(Near(new(x, low)));
            band.Points2.Add(Near(new(x, high)));
        }

        // An area's own legend symbol is a wedge, so an empty series of boxes stands in for it.
        Model.Series.Add(band);
        Boxes(label, fill, []);
    }

    public bool Shows(DataPoint point) => _x.Range.Contains(point.X) && _y.Range.Contains(point.Y);

    public void Render(SvgCanvas canvas, OxyRect area)
    {
        foreach (Series series in Model.Series.Where(series => series.Title is not null))
        {
            series.Title = Lettering.Plain(series.Title, 0.8 * area.Width);
        }

        Model.Axes.Add(_x.Create(AxisPosition.Bottom, area));
        Model.Axes.Add(_y.Create(AxisPosition.Left, area));
        IPlotModel plot = Model;
        plot.Update(updateData: true);
        plot.Render(canvas, area);

        // OxyPlot keeps its exceptions, and draws them in place of the plot.
        if (Model.GetLastPlotException() is { } error)
        {
            string message = $"The {Heading} plot could not be drawn: {error.Message}";
            throw new VariateException(ErrorId.InvalidData, message, cause: error);
        }
    }

    private static double Near(Extent range, double place) => range.Widened(FarOff * range.Width).Clamp(place);

    /// <summary>Brings a point from far off the plot, or from infinity, near enough to be drawn.</summary>
    private DataPoint Near(DataPoint point) => new(Near(_x.Range, point.X), Near(_y.Range, point.Y));
}
