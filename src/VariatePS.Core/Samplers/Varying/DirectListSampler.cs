using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Samplers;

/// <summary>A family's parameters for each item of some lists.</summary>
/// <param name="first">All of them for the first item.</param>
/// <param name="places">Which of them change.</param>
/// <param name="lists">The list for each of those places, all of one length.</param>
internal sealed class ItemNumbers(double[] first, int[] places, double[][] lists)
{
    /// <summary>Room for one item's numbers. Each thread needs its own.</summary>
    public double[] NewScratch() => (double[])first.Clone();

    [MethodImpl(Jit.Inline)]
    public double[] Load(int item, double[] scratch)
    {
        for (int i = 0; i < places.Length; i++)
        {
            scratch[places[i]] = lists[i][item];
        }

        return scratch;
    }

    [MethodImpl(Jit.Hot)]
    public bool AllSuit(DirectDraw draw)
    {
        double[] scratch = NewScratch();
        int length = lists[0].Length;
        int item = 0;
        while (item < length && draw.Takes(Load(item, scratch)))
        {
            LongWork.Tick(item++);
        }

        return item == length;
    }
}

/// <summary>
/// One direct draw for each item. Unlike other samplers it serves one call: its draws follow the items, and a buffer's
/// places are theirs.
/// </summary>
internal sealed class DirectListSampler<T>(DirectDraw<T> draw, ItemNumbers items) : PureSampler<T>
{
    private readonly double[] _scratch = items.NewScratch();
    private int _nextItem;

    public override T Next(RandomSource source) => draw.Next(source, items.Load(_nextItem++, _scratch));

    [MethodImpl(Jit.Hot)]
    public override void Fill(RandomSource source, T[] buffer, int offset, int count)
    {
        double[] scratch = items.NewScratch();
        for (int item = offset; item < offset + count; item++)
        {
            buffer[item] = draw.Next(source, items.Load(item, scratch));
        }
    }
}
