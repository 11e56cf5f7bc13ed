using System.Runtime.CompilerServices;

namespace VariatePS;

/// <summary>Finds a uniform's place among cumulative probabilities in about one step (Chen and Asau 1974).</summary>
internal readonly struct GuideTable
{
    // With this many slots for each entry the search seldom steps, so its branch is predicted well.
    private const int SlotsPerEntry = 16;
    private const int MostSlots = 1 << 20;

    private readonly double[] _ends;
    private readonly int[] _starts;
    private readonly double _slots;

    /// <param name="ends">Rising probabilities, of which the last is 1.</param>
    public GuideTable(double[] ends)
    {
        // A power of two, so that u * slots is exact.
        int slots = SlotsPerEntry;
        while (slots < MostSlots && slots / SlotsPerEntry < ends.Length)
        {
            slots *= 2;
        }

        (_ends, _starts, _slots) = (ends, new int[slots], slots);
        for (int slot = 0, index = 0; slot < slots; slot++)
        {
            while (ends[index] < slot / _slots)
            {
                index++;
            }

            _starts[slot] = index;
        }
    }

    /// <summary>The first index whose end is at least u, for u above 0 and below 1.</summary>
    [MethodImpl(Jit.Inline)]
    public int Find(double u)
    {
        int index = _starts[(int)(u * _slots)];
        while (_ends[index] < u)
        {
            index++;
        }

        return index;
    }
}
