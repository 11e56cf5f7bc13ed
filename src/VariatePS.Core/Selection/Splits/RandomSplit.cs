using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS.Selection;

/// <summary>
/// Deals items into parts of exact sizes, so that each group is spread as the whole is. Every item's chance of a part
/// is that part's size over the whole. It needs only the sizes of the groups, and keeps two bytes for each item.
/// </summary>
internal sealed class RandomSplit
{
    public const int MostParts = ushort.MaxValue;

    private const int BytesPerItem = sizeof(ushort) + sizeof(int);

    /// <summary>The part of each item, group after group.</summary>
    private readonly ushort[] _parts;

    /// <summary>For each group, the place of its next item.</summary>
    private readonly int[] _next;

    /// <param name="source">The random numbers.</param>
    /// <param name="shares">Checked by <see cref="Guard.Weights"/>.</param>
    /// <param name="groupSizes">How many items each group has.</param>
    public RandomSplit(RandomSource source, double[] shares, long[] groupSizes)
    {
        _parts = new ushort[Guard.ArrayLength("The number of items", groupSizes.Sum(), BytesPerItem)];
        _next = new int[groupSizes.Length];
        if (_parts.Length == 0)
        {
            return;
        }

        long[] partSizes = LargestRemainders.Apportion(source, _parts.Length, shares);
        long[,] counts = ControlledRounding.Round(source, groupSizes, partSizes);
        int[] deck = new int[groupSizes.Max()];
        int first = 0;
        for (int group = 0; group < groupSizes.Length; group++)
        {
            _next[group] = first;
            int left = (int)groupSizes[group];
            for (int i = 0; i < left; i++)
            {
                deck[i] = first++;
            }

            for (int part = 0; part < shares.Length; part++)
            {
                left = Deal(source, deck, left, (int)counts[group, part], (ushort)part);
            }

            LongWork.Tick(group, groupSizes.Length);
        }
    }

    /// <summary>The part of a group's next item. Ask once for each item, in order.</summary>
    [MethodImpl(Jit.Inline)]
    public int NextPart(int group) => _parts[_next[group]++];

    /// <summary>The shuffle of <see cref="DistinctIndexes"/>, with no list of picks. It gives the cards left.</summary>
    [MethodImpl(Jit.Hot)]
    private int Deal(RandomSource source, int[] deck, int left, int count, ushort part)
    {
        // Drawing places ahead of using them lets the cache misses overlap.
        int[] places = new int[Math.Min(count, 1024)];
        for (; count > 0; count -= places.Length)
        {
            int length = Math.Min(count, places.Length);
            lock (source)
            {
                for (int i = 0; i < length; i++)
                {
                    places[i] = (int)UniformIndex.UpTo(source, (ulong)(left - 1 - i));
                }
            }

            for (int i = 0; i < length; i++)
            {
                _parts[deck[places[i]]] = part;
                deck[places[i]] = deck[--left];
            }

            LongWork.Checkpoint();
        }

        return left;
    }
}
