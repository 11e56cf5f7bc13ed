using VariatePS.Statistics;

namespace VariatePS.Plots;

/// <summary>One side of a <see cref="CellGrid"/>: a range, cut into equal cells.</summary>
internal readonly record struct CellSide(Extent Covered, int Cells)
{
    /// <summary>Rounding to more steps than this across the plot leaves no visible stripes.</summary>
    private const int MostRoundingSteps = 2000;

    private const double LargestWhole = 1e12;

    /// <summary>Cells hold equally many of the values that rounded data can take, or false stripes appear.</summary>
    public static CellSide Of(double[] sorted, Extent range, int mostCells)
    {
        if ((AreWhole(sorted, range) ? 1 : RoundingUnit(sorted, range)) is not double unit)
        {
            return new(range.Padded(0), mostCells);
        }

        double steps = Math.Round(range.Width / unit);
        double stepsEach = Math.Ceiling((steps + 1) / mostCells);
        int cells = (int)(steps / stepsEach) + 1;
        double start = range.Low - (unit / 2);
        return new(new(start, start + (cells * stepsEach * unit)), cells);
    }

    public static bool AreWhole(double[] sorted, Extent range) => range.Size < LargestWhole && Sorted.AreWhole(sorted);

    public int CellOf(double value) => Math.Min(Cells - 1, (int)((value - Covered.Low) / Covered.Width * Cells));

    /// <summary>From the start of one cell to the start of another.</summary>
    public Extent Span(int start, int end) =>
        new(Covered.Low + (Covered.Width / Cells * start), Covered.Low + (Covered.Width / Cells * end));

    /// <summary>The step of which the values in the range are multiples, or null if none is coarse enough.</summary>
    private static double? RoundingUnit(double[] sorted, Extent range)
    {
        IEnumerable<double> distinct = Sorted.Distinct(sorted).Select(tie => tie.Value).Where(range.Contains);
        double[] values = [.. distinct.Take(MostRoundingSteps + 1)];
        if (values.Length is < 2 or > MostRoundingSteps)
        {
            return null;
        }

        double smallestGap = values.Zip(values.Skip(1), (value, next) => next - value).Min();
        double unit = range.Width / Math.Round(range.Width / smallestGap);
        bool IsMultiple(double x) => Math.Abs(Math.IEEERemainder(x - range.Low, unit)) < unit / 100;
        return unit * MostRoundingSteps >= range.Width && Array.TrueForAll(values, IsMultiple) ? unit : null;
    }
}
