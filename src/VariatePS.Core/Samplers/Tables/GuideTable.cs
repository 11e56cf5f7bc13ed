using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif
using VariatePS.Foundation;

namespace VariatePS.Samplers;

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
        int index = _starts[Truncate(u * _slots)];
        while (_ends[index] < u)
        {
            index++;
        }

        return index;
    }

    /// <summary><see cref="Find"/> for each of many uniforms.</summary>
    [MethodImpl(Jit.Rare)]
    public unsafe void FindAll(double* uniforms, int* found, int count)
    {
        // A local copy keeps the fields in registers.
        GuideTable guide = this;
        for (int i = 0; i < count; i++)
        {
            found[i] = guide.Find(uniforms[i]);
        }
    }

    // On x86 a cast also checks for overflow, which costs as much as the search.
    [MethodImpl(Jit.Inline)]
    private static int Truncate(double x) =>
#if NET
        Sse2.IsSupported ? Sse2.ConvertToInt32WithTruncation(Vector128.CreateScalarUnsafe(x)) :
#endif
        (int)x;
}
