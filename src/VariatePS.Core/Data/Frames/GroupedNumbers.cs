using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>Deals a column's numbers out to their groups, in their order, on all cores.</summary>
internal static class GroupedNumbers
{
    private const int Stretches = 4;
    private const int ShortestStretch = 1 << 16;

    /// <summary>Keeps one stretch's counters off the cache line of the next, which another core is writing.</summary>
    private const int Spacing = 32;

    /// <param name="numbers">The column.</param>
    /// <param name="groups">The group of each number.</param>
    /// <param name="groupCount">How many groups there are.</param>
    public static double[][] Split(ChunkedList<double> numbers, ChunkedList<int> groups, int groupCount)
    {
        int length = Math.Max(ShortestStretch, Cores.PartsOf(numbers.Count, Stretches));
        int[][] places = new int[Cores.PartsOf(numbers.Count, length)][];
        Cores.ForRanges(
            numbers.Count, length, (start, count) => places[start / length] = Count(groups, groupCount, start, count));

        // Each stretch's count of a group becomes the place at which it begins to write.
        double[][] parts = new double[groupCount][];
        for (int group = 0; group < groupCount; group++)
        {
            int total = 0;
            foreach (int[] counts in places)
            {
                (counts[group], total) = (total, total + counts[group]);
            }

            parts[group] = BulkArray.New<double>(total);
        }

        void DealStretch(int start, int count) => Deal(numbers, groups, parts, places[start / length], start, count);
        Cores.ForRanges(numbers.Count, length, DealStretch);
        return parts;
    }

    [MethodImpl(Jit.Hot)]
    private static int[] Count(ChunkedList<int> groups, int groupCount, int start, int count)
    {
        int[] counts = new int[groupCount + Spacing];
        for (int end = start + count; start < end;)
        {
            ArraySegment<int> run = groups.Run(start, end);
            int[] groupOf = run.Array!;
            for (int i = run.Offset, last = i + run.Count; i < last; i++)
            {
                counts[groupOf[i]]++;
            }

            start += run.Count;
        }

        return counts;
    }

    [MethodImpl(Jit.Hot)]
    private static void Deal(
        ChunkedList<double> numbers, ChunkedList<int> groups, double[][] parts, int[] next, int start, int count)
    {
        for (int end = start + count; start < end;)
        {
            ArraySegment<int> run = groups.Run(start, end);
            (int[] groupOf, double[] values) = (run.Array!, numbers.Run(start, end).Array!);
            for (int i = run.Offset, last = i + run.Count; i < last; i++)
            {
                int group = groupOf[i];
                parts[group][next[group]++] = values[i];
            }

            start += run.Count;
        }
    }
}
