namespace VariatePS.Statistics;

/// <summary>
/// Data that come in steps, such as tenths or multiples of 4. Bins that hold different numbers of steps would show
/// spikes that are not in the data.
/// </summary>
internal static class DataStep
{
    /// <summary>With more, a bin holds so many steps that one more does not show.</summary>
    private const int MostLevels = 2000;

    private const int LeastLevels = 3;

    /// <summary>
    /// A value that occurs less than this share of the average is a stray, which may lie between steps.
    /// </summary>
    private const double StrayShare = 0.05;

    /// <summary>How far from a step a value may lie, in steps.</summary>
    private const double Allowance = 1e-4;

    /// <summary>In a bin of up to this many steps, half a step more or less shows.</summary>
    private const int FewSteps = 10;

    /// <summary>The edges, or others near them that put equally many steps in each bin.</summary>
    /// <param name="edges">Equal bins that cover low to high.</param>
    /// <param name="sorted">The data.</param>
    /// <param name="low">The smallest value that the bins must hold.</param>
    /// <param name="high">The largest.</param>
    /// <param name="most">About the most bins.</param>
    /// <param name="centred">Whether each value stands for the half step on either side, as against a density.</param>
    public static double[] Respect(double[] edges, double[] sorted, double low, double high, int most, bool centred)
    {
        if (Find(sorted, low, high) is not var (anchor, step))
        {
            return edges;
        }

        double steps = (edges[1] - edges[0]) / step;
        bool fits = steps > 1 - Allowance && IsWhole(steps);
        steps = fits ? Math.Round(steps) : Math.Max(Math.Round(steps), Math.Ceiling((high - low) / step / most));
        bool isCentred = centred && steps <= FewSteps;

        // The last bin includes its upper edge, which would give it a step more than the others.
        bool overfillsLast = steps < FewSteps && RoundOff.AreSame(high, edges[edges.Length - 1]);
        if (fits && !isCentred && !overfillsLast)
        {
            return edges;
        }

        // A round width keeps its round edges. Any other starts at the data, so that the first bin is full.
        double width = steps * step;
        double stepsPastRound = fits ? Math.Round(anchor / step) % steps : 0;
        double start = anchor - ((stepsPastRound + (isCentred ? 0.5 : 0)) * step);
        start += Math.Floor(((low - start) / width) + Allowance) * width;
        int bins = (int)(((high - start) / width) + Allowance) + 1;
        double size = Math.Max(Math.Abs(start), Math.Abs(start + (bins * width)));
        return [.. Enumerable.Range(0, bins + 1).Select(i => RoundOff.Tidy(start + (i * width), size))];
    }

    /// <summary>
    /// One of the values and the step between them, or null unless they repeat and lie whole steps apart.
    /// </summary>
    private static (double Anchor, double Step)? Find(double[] sorted, double low, double high)
    {
        if (Level.Of(sorted, MostLevels) is not { } levels || levels.Count == sorted.Length)
        {
            return null;
        }

        double leastCount = StrayShare * sorted.Length / levels.Count;
        bool IsUsual(Level level) => level.Count >= leastCount && level.Value >= low && level.Value <= high;
        double[] values = [.. levels.Where(IsUsual).Select(level => level.Value)];
        if (values.Length < LeastLevels)
        {
            return null;
        }

        double smallestGap = values.Skip(1).Zip(values, (next, value) => next - value).Min();
        double range = values[values.Length - 1] - values[0];
        double steps = Math.Round(range / smallestGap);
        double step = range / steps;
        bool isMeasurable = steps <= MostLevels && step * Allowance > RoundOff.Near(low, high);
        bool isRegular = Array.TrueForAll(values, value => IsWhole((value - values[0]) / step));
        return isMeasurable && isRegular ? (values[0], step) : null;
    }

    private static bool IsWhole(double steps) => Math.Abs(steps - Math.Round(steps)) < Allowance;
}
