using System.Runtime.CompilerServices;
using OxyPlot;

namespace VariatePS;

/// <summary>Each value against the next. Where dots would hide each other, the pairs are counted into shaded cells instead.</summary>
internal static class LagChart
{
    private const int MostDots = 10_000;
    private const int MostCells = 50;
    private const int Shades = 5;

    public static Chart Create(PlotData data)
    {
        PlotSample sample = data.Sample!;
        double[] values = sample.Numbers!;
        SampleSize.Require("A lag plot", values.Length, 2);

        Extent range = sample.Range;
        bool whole = range.Size < 1e12 && Sorted.AreWhole(sample.Ascending);
        bool shaded = values.Length > MostDots || sample.HasFewValues;

        // Cells hold equally many of the values that rounded data can take, or stripes would appear that are not in the data.
        (Extent covered, int cells) = (range.Padded(0), MostCells);
        if (shaded && (whole ? 1 : RoundingUnit(sample.Ascending, range)) is double unit)
        {
            double steps = Math.Round(range.Width / unit);
            double each = Math.Ceiling((steps + 1) / MostCells);
            cells = (int)(steps / each) + 1;
            covered = new(range.Low - (unit / 2), range.Low - (unit / 2) + (cells * each * unit));
        }

        Extent axis = covered.Padded(0.02);
        Chart chart = new("Adjacent pairs", new(data.Name, axis, whole), new("Next value", axis, whole));
        if (shaded)
        {
            Shade(chart, CountPairs(values, covered, cells), covered, cells);
        }
        else
        {
            double radius = values.Length switch { <= 100 => 3, <= 1000 => 1.8, <= 4000 => 1.2, _ => 0.8 };
            chart.Marks(Markup.Count(values.Length - 1, "pair", "pairs"), Palette.Sample, values.Zip(values.Skip(1), (x, next) => new DataPoint(x, next)), radius);
        }

        sample.NoteOutside(chart, shaded ? covered : axis);
        return chart;
    }

    /// <summary>The step of which all the values in the range are multiples, or null if they have none or it is too fine to matter.</summary>
    private static double? RoundingUnit(double[] sorted, Extent range)
    {
        const int MostSteps = 40 * MostCells;
        double[] values = [.. Sorted.Distinct(sorted).Select(tie => tie.Value).Where(range.Contains).Take(MostSteps + 1)];
        if (values.Length is < 2 or > MostSteps)
        {
            return null;
        }

        double unit = range.Width / Math.Round(range.Width / values.Zip(values.Skip(1), (a, b) => b - a).Min());
        return unit * MostSteps >= range.Width && Array.TrueForAll(values, x => Math.Abs(Math.IEEERemainder(x - range.Low, unit)) < unit / 100) ? unit : null;
    }

    [MethodImpl(Jit.Hot)]
    private static int[] CountPairs(double[] values, Extent range, int cells)
    {
        int[] counts = new int[cells * cells];
        int before = -1;
        for (int i = 0; i < values.Length; i++)
        {
            int cell = range.Contains(values[i]) ? Math.Min(cells - 1, (int)((values[i] - range.Low) / range.Width * cells)) : -1;
            if (before >= 0 && cell >= 0)
            {
                counts[(cell * cells) + before]++;
            }

            before = cell;
            LongWork.Tick(i, values.Length);
        }

        return counts;
    }

    /// <summary>The shades run from a count of one, not from the lowest count, so that mere noise looks flat.</summary>
    private static void Shade(Chart chart, int[] counts, Extent range, int cells)
    {
        double[] edges = [.. range.Grid(cells)];
        int most = counts.Max();
        long each = Math.Max(1, (long)Math.Ceiling((double)most / Shades));
        for (int shade = 0; shade * each < most; shade++)
        {
            (long first, long last) = ((shade * each) + 1, Math.Min(most, (shade + 1) * each));
            IEnumerable<(Extent, Extent)> boxes = Enumerable.Range(0, counts.Length)
                .Where(i => counts[i] >= first && counts[i] <= last)
                .Select(i => (new Extent(edges[i % cells], edges[(i % cells) + 1]), new Extent(edges[i / cells], edges[(i / cells) + 1])));
            chart.Boxes((each == 1 ? string.Empty : "\u2264 ") + Markup.Count(last), Palette.Tint(Palette.Sample, (shade + 1.0) / Shades), boxes);
        }

        chart.Notes.Add("Shades give the number of pairs in each cell.");
    }
}
