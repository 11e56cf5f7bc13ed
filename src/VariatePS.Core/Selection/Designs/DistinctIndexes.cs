using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS.Selection;

/// <summary>Indexes from 0 without replacement, in the order picked. On the R engine, those of R's sample.</summary>
internal static class DistinctIndexes
{
    /// <summary>Above this population R redraws repeats instead of shuffling, for samples of up to half.</summary>
    private const long LargestShuffled = 10_000_000;

    private const int BytesPerPick = 40;

    public static long[] Pick(RandomSource source, long population, long count)
    {
        long[] picks = new long[Guard.ArrayLength("Count", count, BytesPerPick)];
        lock (source)
        {
            if (population > LargestShuffled && count <= population / 2)
            {
                RedrawRepeats(source, population, picks);
            }
            else
            {
                Shuffle(source, population, picks);
            }
        }

        return picks;
    }

    /// <summary>Each pick is in proportion to the weights of the items that remain.</summary>
    [MethodImpl(Jit.Hot)]
    public static long[] Pick(RandomSource source, double[] weights, int count)
    {
        (double Share, int Item)[] ranked = Shares.Descending(Shares.Of(weights));
        SumTree remaining = new(Array.ConvertAll(ranked, entry => entry.Share));
        long[] picks = new long[count];
        lock (source)
        {
            for (int i = 0; i < count; i++)
            {
                picks[i] = ranked[remaining.Take(source.NextUniform())].Item;
                LongWork.Tick(i, count);
            }
        }

        return picks;
    }

    [MethodImpl(Jit.Hot)]
    private static void RedrawRepeats(RandomSource source, long population, long[] picks)
    {
        HashSet<long> seen = [];
        while (seen.Count < picks.Length)
        {
            long index = UniformIndex.Below(source, population);
            picks[seen.Count] = index;
            seen.Add(index);
            LongWork.Tick(seen.Count, picks.Length);
        }
    }

    /// <summary>Fisher and Yates's shuffle in Durstenfeld's (1964) form: the last item fills a pick's gap.</summary>
    [MethodImpl(Jit.Hot)]
    private static void Shuffle(RandomSource source, long population, long[] picks)
    {
        Deck deck = new(population, picks.Length);
        for (int i = 0; i < picks.Length; i++)
        {
            int last = (int)population - 1 - i;
            int place = (int)UniformIndex.UpTo(source, (ulong)last);
            picks[i] = deck[place];
            deck[place] = deck[last];
            LongWork.Tick(i, picks.Length);
        }
    }

    /// <summary>
    /// The numbers from 0, at first in order. Each place holds how far it has changed, so that a small sample need
    /// store only the few that did.
    /// </summary>
    private readonly struct Deck
    {
        /// <summary>With fewer places than this for each pick, an array is cheaper than a dictionary.</summary>
        private const int SparsePlacesPerPick = 16;

        private readonly int[]? _dense;
        private readonly Dictionary<int, int> _sparse = [];

        public Deck(long places, int picks)
        {
            if (picks >= places / SparsePlacesPerPick)
            {
                _dense = new int[Guard.ArrayLength("The number of items", places)];
            }
        }

        public int this[int place]
        {
            [MethodImpl(Jit.Inline)]
            get
            {
                if (_dense is not null)
                {
                    return place + _dense[place];
                }

                return _sparse.TryGetValue(place, out int change) ? place + change : place;
            }

            [MethodImpl(Jit.Inline)]
            set
            {
                if (_dense is not null)
                {
                    _dense[place] = value - place;
                }
                else
                {
                    _sparse[place] = value - place;
                }
            }
        }
    }
}
