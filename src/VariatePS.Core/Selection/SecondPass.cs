using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Selection;

/// <summary>Fetches picks that are known by their indexes, from items that were only counted.</summary>
internal static class SecondPass
{
    /// <summary>For the indexes, their order and the result, but not the items themselves.</summary>
    public const int BytesPerPick = 20;

    /// <param name="cursor">Before the first item.</param>
    /// <param name="indexes">For each group, its picks as indexes among its items. They may repeat.</param>
    /// <param name="keepOrder">Whether to give them in the order of the items, and not of the indexes.</param>
    [MethodImpl(Jit.Hot)]
    public static object?[] Fetch(IItemCursor cursor, long[][] indexes, bool keepOrder)
    {
        Wanted[] groups = new Wanted[indexes.Length];
        int total = 0;
        for (int group = 0; group < groups.Length; group++)
        {
            groups[group] = new Wanted(indexes[group], firstPlace: total);
            total += indexes[group].Length;
        }

        object?[] picks = new object?[total];
        int found = 0;
        for (long step = 0; found < total; step++)
        {
            LongWork.Tick(step);
            Wanted wanted = groups is [Wanted only]
                ? SkipToPick(cursor, only)
                : groups[NextGroup(cursor, groups.Length)];
            object? item = wanted.IsAtPick ? cursor.Item() : null;
            while (wanted.IsAtPick)
            {
                int place = wanted.TakePlace();
                picks[keepOrder ? found : place] = item;
                found++;
            }

            wanted.Passed++;
        }

        return picks;
    }

    /// <summary>The items of each group, as many as the first pass counted.</summary>
    public static List<object?>[] FetchAll(IItemCursor cursor, long[] populations)
    {
        List<object?>[] items = Array.ConvertAll(populations, _ => new List<object?>());
        long total = populations.Sum();
        for (long step = 0; step < total; step++)
        {
            LongWork.Tick(step, total);
            int group = NextGroup(cursor, items.Length);
            if (items[group].Count == populations[group])
            {
                throw Changed();
            }

            items[group].Add(cursor.Item());
        }

        return items;
    }

    public static VariateException Changed() =>
        new(ErrorId.ReadFailed, "The file was rewritten while it was being sampled. Try again, or sample a copy.");

    private static Wanted SkipToPick(IItemCursor cursor, Wanted wanted)
    {
        if (!cursor.Advance(wanted.NextPick - wanted.Passed))
        {
            throw Changed();
        }

        wanted.Passed = wanted.NextPick;
        return wanted;
    }

    private static int NextGroup(IItemCursor cursor, int groupCount) =>
        cursor.Advance(0) && cursor.Group() is int group && group < groupCount ? group : throw Changed();

    /// <summary>One group's picks in the order in which they are met, each with its place in the result.</summary>
    private sealed class Wanted
    {
        private readonly long[] _indexes;
        private readonly int[] _places;
        private int _taken;

        public Wanted(long[] indexes, int firstPlace)
        {
            _indexes = indexes;
            _places = [.. Enumerable.Range(firstPlace, indexes.Length)];
            Array.Sort(_indexes, _places);
        }

        /// <summary>How many of the group's items came before the current one.</summary>
        public long Passed { get; set; }

        public long NextPick => _indexes[_taken];

        public bool IsAtPick => _taken < _indexes.Length && NextPick == Passed;

        public int TakePlace() => _places[_taken++];
    }
}
