using VariatePS.Foundation;

namespace VariatePS.Statistics;

/// <summary>One of a sample's different values, together with those that differ from it only by round-off.</summary>
internal readonly record struct Level(double Value, int Count)
{
    /// <summary>The levels in ascending order, or null if there are more than the most.</summary>
    public static List<Level>? Of(double[] sorted, int most)
    {
        List<Level> levels = [];
        for (int start = 0, end; start < sorted.Length; start = end)
        {
            if (levels.Count == most)
            {
                return null;
            }

            double value = sorted[start];
            end = Sorted.TieEnd(sorted, start);
            while (end < sorted.Length && RoundOff.AreSame(sorted[start], sorted[end]))
            {
                value = Plainer(value, sorted[end]);
                end = Sorted.TieEnd(sorted, end);
            }

            levels.Add(new(value, end - start));
        }

        return levels;
    }

    private static double Plainer(double one, double other) =>
        Show.Number(other).Length < Show.Number(one).Length ? other : one;
}
