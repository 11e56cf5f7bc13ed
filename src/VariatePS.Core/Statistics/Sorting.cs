using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Statistics;

/// <summary>
/// Sorts in place by the American flag radix sort (McIlroy, Bostic and McIlroy 1993). Unlike Array.Sort it
/// can be stopped, and its time grows in step with the length.
/// </summary>
internal static unsafe class Sorting
{
    private const int Buckets = 256;
    private const int InsertionLength = 48;
    private const int CheckpointLength = 1 << 12;
    private const int ShortestOnAllCores = 1 << 17;

    /// <summary>Sorts the array, which holds no NaN, and returns it.</summary>
    public static double[] Sort(double[] values) => Arrange(values, ranks: null);

    /// <summary>
    /// Sorts only so far that <see cref="Sorted.Quantile"/> is right at these probabilities, and the two ends are in
    /// place. Values far from those stay in rough order. A short array is sorted whole, unless it is one of many.
    /// </summary>
    public static double[] SortFor(double[] values, IEnumerable<double> probabilities, bool isOneOfMany = false)
    {
        List<int> ranks = [0, values.Length - 1];
        foreach (double p in probabilities)
        {
            int below = (int)((values.Length - 1) * p);
            ranks.AddRange([below, below + 1]);
        }

        int[] ascending = [.. ranks];
        Array.Sort(ascending);
        return Arrange(values, values.Length < ShortestOnAllCores && !isOneOfMany ? null : ascending);
    }

    public static double[] SortedCopy(double[] values) => Sort((double[])values.Clone());

    private static double[] Arrange(double[] values, int[]? ranks)
    {
        fixed (double* first = values)
        {
            bool hasNegatives = FlipNegatives((long*)first, values.Length);
            try
            {
                SortKeys((long*)first, values.Length, ranks);
            }
            finally
            {
                FlipNegatives((long*)first, hasNegatives ? values.Length : 0);
            }
        }

        return values;
    }

    /// <summary>Makes the bits of doubles order as signed integers do. A second call undoes it.</summary>
    /// <returns>Whether any was negative.</returns>
    [MethodImpl(Jit.Hot)]
    private static bool FlipNegatives(long* keys, int length)
    {
        int first = 0;
        while (first < length && keys[first] >= 0)
        {
            first++;
        }

        for (int i = first; i < length; i++)
        {
            keys[i] ^= (keys[i] >> 63) & long.MaxValue;
        }

        return first < length;
    }

    /// <summary>With ascending ranks, only the buckets that hold one of them are sorted further.</summary>
    [MethodImpl(Jit.Hot)]
    private static void SortKeys(long* keys, int length, int[]? ranks = null)
    {
        long least = long.MaxValue;
        long most = long.MinValue;
        for (int i = 0; i < length; i++)
        {
            least = Math.Min(least, keys[i]);
            most = Math.Max(most, keys[i]);
        }

        if (least >= most)
        {
            return;
        }

        // The buckets span only the keys that are present, so each level settles about eight bits.
        int shift = 0;
        while ((ulong)(most - least) >> shift >= Buckets)
        {
            shift++;
        }

        int* ends = stackalloc int[Buckets];
        Distribute(keys, length, least, shift, ends);
        if (ranks is not null)
        {
            SortBucketsAt(keys, ends, ranks);
            return;
        }

        if (length >= ShortestOnAllCores)
        {
            SortBucketsOnAllCores(keys, ends);
            return;
        }

        for (int bucket = 0; bucket < Buckets; bucket++)
        {
            SortBucket(keys, ends, bucket);
        }
    }

    [MethodImpl(Jit.Hot)]
    private static void SortBucketsAt(long* keys, int* ends, int[] ranks)
    {
        for (int bucket = 0, start = 0, next = 0; bucket < Buckets; start = ends[bucket++])
        {
            int first = next;
            while (next < ranks.Length && ranks[next] < ends[bucket])
            {
                next++;
            }

            if (next > first && ends[bucket] - start <= InsertionLength)
            {
                InsertionSort(keys + start, ends[bucket] - start);
            }
            else if (next > first)
            {
                int[] inside = new int[next - first];
                for (int i = 0; i < inside.Length; i++)
                {
                    inside[i] = ranks[first + i] - start;
                }

                SortKeys(keys + start, ends[bucket] - start, inside);
            }
        }
    }

    private static void SortBucketsOnAllCores(long* keys, int* ends) =>
        Cores.For(Buckets, bucket => SortBucket(keys, ends, bucket));

    [MethodImpl(Jit.Inline)]
    private static void SortBucket(long* keys, int* ends, int bucket)
    {
        int start = bucket == 0 ? 0 : ends[bucket - 1];
        int size = ends[bucket] - start;
        if (size > InsertionLength)
        {
            SortKeys(keys + start, size);
        }
        else
        {
            InsertionSort(keys + start, size);
        }
    }

    /// <summary>Moves each key into its bucket, and writes where the buckets end.</summary>
    [MethodImpl(Jit.Hot)]
    private static void Distribute(long* keys, int length, long least, int shift, int* ends)
    {
        int* next = stackalloc int[Buckets];
        for (int bucket = 0; bucket < Buckets; bucket++)
        {
            next[bucket] = 0;
        }

        for (int i = 0; i < length; i++)
        {
            next[(ulong)(keys[i] - least) >> shift]++;
        }

        for (int bucket = 0, start = 0; bucket < Buckets; start = ends[bucket++])
        {
            ends[bucket] = start + next[bucket];
            next[bucket] = start;
        }

        // Each swap settles one key. Sweeping on, and not following the key that came back, lets reads overlap.
        for (int settled = 0; settled < length;)
        {
            for (int bucket = 0; bucket < Buckets; bucket++)
            {
                for (int i = next[bucket], end = ends[bucket]; i < end; i++)
                {
                    long key = keys[i];
                    int home = next[(ulong)(key - least) >> shift]++;
                    keys[i] = keys[home];
                    keys[home] = key;
                    if (++settled % CheckpointLength == 0)
                    {
                        LongWork.Checkpoint();
                    }
                }
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    private static void InsertionSort(long* keys, int length)
    {
        for (int i = 1; i < length; i++)
        {
            long key = keys[i];
            int place = i;
            for (; place > 0 && keys[place - 1] > key; place--)
            {
                keys[place] = keys[place - 1];
            }

            keys[place] = key;
        }
    }
}
