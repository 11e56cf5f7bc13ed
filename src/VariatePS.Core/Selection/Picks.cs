using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Selection;

/// <summary>A sample of known size. Its items may be drawn only as they are asked for, so read them once.</summary>
internal sealed class Picks<T>(long size, IEnumerable<T> items)
{
    public long Size => size;

    public IEnumerable<T> Items => items;

    /// <summary>The picks as an array, unless they cannot fit in memory.</summary>
    [MethodImpl(Jit.Hot)]
    public T[] ToArray()
    {
        T[] all = new T[Guard.ArrayLength("Count", size)];
        int done = 0;
        foreach (T pick in items)
        {
            all[done] = pick;
            LongWork.Tick(done++, size);
        }

        return all;
    }
}
