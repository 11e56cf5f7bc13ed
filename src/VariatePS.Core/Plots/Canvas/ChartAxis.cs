using OxyPlot;
using OxyPlot.Axes;
using VariatePS.Statistics;

namespace VariatePS.Plots;

/// <summary>What one axis shows.</summary>
/// <param name="Title">Its label.</param>
/// <param name="Range">Its ends.</param>
/// <param name="IsWhole">Whether ticks fall on whole numbers only, if there is room for any.</param>
internal sealed record ChartAxis(string Title, Extent Range, bool IsWhole = false)
{
    /// <summary>About what the other axis and the legend take from a panel's width or height.</summary>
    private const double Margins = 70;

    /// <summary>An axis this many of its lengths from zero is labelled with distances from a round number.</summary>
    private const double FarFromZero = 1e5;

    private const double Headroom = 1.05;
    private const double RoomUp = 30;
    private const double LeastRoomAcross = 40;
    private const double GapBetweenLabels = 16;

    private static readonly double[] RoundSteps = [1, 2, 5, 10, 20, 50];

    public Extent Range { get; } = Range.Drawable();

    /// <summary>Whether its places are logarithms to base 10, labelled with the values that they stand for.</summary>
    public bool IsLog { get; init; }

    /// <summary>Whether its places are times, as numbers of <see cref="TimeEdges"/>.</summary>
    public bool IsTime { get; init; }

    /// <summary>The names of its rows, if it has rows.</summary>
    public string[]? Names { get; private init; }

    /// <summary>From zero to a little above the tallest bar or curve.</summary>
    public static ChartAxis Heights(string title, double tallest, bool isWhole = false) =>
        new(title, new(0, Headroom * tallest), isWhole);

    /// <summary>A row for each name, at 0, 1, 2 and so on from the top down. One or two get room around them.</summary>
    public static ChartAxis Rows(string title, string[] names)
    {
        double margin = 0.6 + Math.Max(0, (3.0 - names.Length) / 2);
        return new(title, new Extent(0, names.Length - 1).Widened(margin)) { Names = names };
    }

    public LinearAxis Create(AxisPosition position, OxyRect panel)
    {
        bool across = position == AxisPosition.Bottom;
        double length = (across ? panel.Width : panel.Height) - Margins;
        TickAxis axis = new()
        {
            Position = position,
            Minimum = Range.Low,
            Maximum = Range.High,
            Title = Lettering.Plain(IsLog ? $"{Title}, log scale" : Title, 0.85 * length),
            TitleFontSize = Lettering.Size,
            ClipTitle = false,
            AxisTitleDistance = 8,
            MajorTickSize = 4,
            MinorTickSize = 0,
            TicklineColor = Palette.Faint,
            MajorGridlineStyle = across || Names is not null ? LineStyle.None : LineStyle.Solid,
            MajorGridlineColor = Palette.Grid,
        };

        if (Names is not null)
        {
            LabelRows(axis, Names, length, panel.Width);
        }
        else if (IsTime)
        {
            LabelTimes(axis, length);
        }
        else if (IsLog)
        {
            LabelLogarithms(axis, length, across);
        }
        else
        {
            LabelNumbers(axis, length, across);
        }

        return axis;
    }

    private static double Room(string label, bool across) =>
        across ? Math.Max(LeastRoomAcross, GapBetweenLabels + Lettering.Width(label)) : RoomUp;

    private static void LabelRows(LinearAxis axis, string[] names, double length, double panelWidth)
    {
        axis.MajorStep = axis.MinorStep = 1;
        (axis.StartPosition, axis.EndPosition) = (1, 0);
        axis.MajorTickSize = 0;
        axis.FontSize = Math.Min(Lettering.Size, length / names.Length / 1.1);
        axis.LabelFormatter = row =>
            Lettering.Plain(names.ElementAtOrDefault((int)Math.Round(row)) ?? string.Empty, 0.35 * panelWidth);
    }

    private void LabelTimes(TickAxis axis, double length)
    {
        TimeTicks ticks = new(Range, length);
        (axis.Ticks, axis.LabelFormatter) = (ticks.Places, ticks.Label);
        axis.Title = ticks.Period is string period ? $"{Lettering.Plain(Title, 0.4 * length)}, {period}" : axis.Title;
    }

    private void LabelLogarithms(TickAxis axis, double length, bool across)
    {
        double room = Range.Grid(20).Max(place => Room(LogTicks.Label(Math.Floor(place)), across));
        axis.Ticks = LogTicks.Choose(Range, leastGap: room / length * Range.Width);
        if (axis.Ticks.Length >= 2)
        {
            axis.LabelFormatter = LogTicks.Label;
            return;
        }

        // Too short for round values, so the labels take the digits that tell them apart.
        int digits = 3 + (int)Math.Max(0, -Math.Log10(Range.Width));
        axis.Ticks = [.. Range.Widened(-Range.Width / 8).Grid(3)];
        axis.LabelFormatter = tick => Markup.Number(Math.Pow(10, tick), digits);
    }

    // OxyPlot's own choice lets long labels overlap, and is not round at extreme scales.
    private void LabelNumbers(LinearAxis axis, double length, bool across)
    {
        double unit = Math.Pow(10, Math.Ceiling(Math.Log10(Range.Width)) + 1);
        double origin = Range.Size > FarFromZero * Range.Width ? Math.Round(Range.Low / unit) * unit : 0;
        double size = new Extent(Range.Low - origin, Range.High - origin).Size;
        if (origin != 0)
        {
            char sign = origin > 0 ? '\u2212' : '+';
            axis.Title = $"{Lettering.Plain(Title, 0.4 * length)} {sign} {Markup.Number(Math.Abs(origin), 15)}";
        }

        bool HasRoom(double step) => step / Range.Width * length >= Room(Markup.Tick(-size, step, size), across);
        bool SuitsValues(double step) => step > 0.9 || !IsWhole || Range.Width < 1;
        IEnumerable<double> steps = RoundSteps.Select(round => round * unit / 1000);
        double chosen = steps.Where(HasRoom).Where(SuitsValues).DefaultIfEmpty(unit / 10).First();
        axis.MajorStep = axis.MinorStep = chosen;
        axis.LabelFormatter = tick => Markup.Tick(tick - origin, chosen, size);
    }

    /// <summary>An axis whose ticks may be listed, in place of evenly spaced.</summary>
    private sealed class TickAxis : LinearAxis
    {
        public double[]? Ticks { get; set; }

        public override void GetTickValues(
            out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
        {
            if (Ticks is null)
            {
                base.GetTickValues(out majorLabelValues, out majorTickValues, out minorTickValues);
                return;
            }

            (majorLabelValues, majorTickValues, minorTickValues) = (Ticks, Ticks, []);
        }
    }
}
