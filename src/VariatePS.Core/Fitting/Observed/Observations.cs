using VariatePS.Foundation;
using VariatePS.Statistics;

namespace VariatePS.Fitting;

/// <summary>A sample as fitting sees it: its different values, and how they were rounded.</summary>
internal sealed class Observations
{
    /// <summary>
    /// Rounding is ignored while it would move an estimate by under this share of its standard error.
    /// </summary>
    private const double HarmlessBias = 0.05;

    /// <summary>
    /// With this many values on the first or last step, it matters where within that step the range ends.
    /// </summary>
    private const int CrowdedEnd = 10;

    /// <summary>Zeros stand apart if the gap above them exceeds this many steps and this many next gaps.</summary>
    private const int WideGap = 10;

    public Observations(WeightedValues levels, RoundingGrid grid)
    {
        Levels = levels;
        Grid = grid;
        IsCoarse = grid.Step > 0 && RoundingMatters(levels, grid.Step);
    }

    public WeightedValues Levels { get; }

    public RoundingGrid Grid { get; }

    public int Count => (int)Levels.Total;

    /// <summary>Whether the rounding is so coarse that a fit must take each value as the interval around it.</summary>
    public bool IsCoarse { get; }

    public double Zeros => Levels.Min == 0 ? Levels.Weights[0] : 0;

    /// <summary>Whether the zeros of rounded data lie too far below the rest to be merely small values.</summary>
    public bool HasStrayZeros
    {
        get
        {
            double gap = Levels.Values[1];
            double nextGaps = Levels.Values[Math.Min(1 + WideGap, Levels.Length - 1)] - gap;
            return Zeros > 0 && Grid.Step > 0 && gap > Math.Max(WideGap * Grid.Step, nextGaps);
        }
    }

    /// <summary>Refuses data that nothing can be fitted to.</summary>
    public static Observations Of(double[] sorted, string purpose, int leastCount)
    {
        SampleSize.Require(purpose, sorted.Length, leastCount);
        (double min, double max) = (sorted[0], sorted[sorted.Length - 1]);
        if (!Guard.IsFinite(max - min))
        {
            string range = $"from {Show.Number(min)} to {Show.Number(max)}";
            string message = $"{purpose} needs values within a finite range, but they run {range}.";
            throw new VariateException(ErrorId.DataOutOfRange, message, Guard.IsFinite(min) ? max : min);
        }

        if (RoundOff.AreSame(min, max))
        {
            throw SampleSize.Constant(purpose, RoundOff.Tidy(min, Math.Abs(min)));
        }

        WeightedValues levels = WeightedValues.Tally(sorted);
        RoundingGrid grid = RoundingGrid.Of(levels);
        if (SharesSteps(levels, grid))
        {
            levels = WeightedValues.Tally(Array.ConvertAll(sorted, grid.Snap));
        }

        return new(levels, grid);
    }

    /// <summary>Whether round-off has split a step's values, which would each claim its whole interval.</summary>
    private static bool SharesSteps(WeightedValues levels, RoundingGrid grid)
    {
        for (int i = 1; i < levels.Length; i++)
        {
            if (levels.Values[i] - levels.Values[i - 1] < grid.Step / 2)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Rounding adds step^2 / 12 to the variance (Sheppard 1898), which is known to about sqrt(2 / n) of itself. For
    /// positive data, the scale that counts near 0 is the value's own size.
    /// </summary>
    private static bool RoundingMatters(WeightedValues levels, double step)
    {
        double spread = Math.Min(levels.SD, levels.QuartileRange);
        if (spread == 0 || Math.Max(levels.Weights[0], levels.Weights[levels.Length - 1]) >= CrowdedEnd)
        {
            return true;
        }

        bool isPositive = levels.Min >= 0;
        double addedShare = levels.Average(value =>
        {
            double relativeStep = step / (isPositive ? Math.Min(spread, Math.Max(value, step)) : spread);
            return relativeStep * relativeStep / 12;
        });
        return addedShare > HarmlessBias * Math.Sqrt(2 / levels.Total);
    }
}
